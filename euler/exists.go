package euler

import (
	"math/bits"

	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/unionfind"
)

// CheckTrail returns nil if the graph with counts[i] copies of edges[i] has an Euler trail, and
// otherwise an error as [Graph.Trail] does. Counts may be 0, and degrees may pass the int64 range.
// O((n + m) α(n)), however large the counts.
func CheckTrail(n int, edges [][2]int, counts []int64, direction Direction) error {
	return checkCounted(n, edges, counts, direction, ends.allowTrail)
}

// CheckCycle is [CheckTrail] for a walk that ends where it begins. To ask for a trail from s to t,
// add one edge from t to s. O((n + m) α(n)).
func CheckCycle(n int, edges [][2]int, counts []int64, direction Direction) error {
	return checkCounted(n, edges, counts, direction, ends.allowCycle)
}

func checkCounted(n int, edges [][2]int, counts []int64, direction Direction, allow func(ends) error) error {
	if err := checkInput(n, edges, direction); err != nil {
		return err
	}
	if err := pkg.Length("counts", len(counts), "edges", len(edges)); err != nil {
		return err
	}
	for id, count := range counts {
		if count < 0 {
			return pkg.Errorf(ErrWeight, "%s: count %d is negative", check.Edge(id, edges[id]), count)
		}
	}
	if err := allow(findEnds(countedSurpluses(n, edges, counts, direction), direction)); err != nil {
		return err
	}
	return checkConnected(n, edges, func(id int) bool { return counts[id] > 0 })
}

// countedSurpluses is surpluses with multiplicities, and with 2 for any surplus beyond ±1.
func countedSurpluses(n int, edges [][2]int, counts []int64, direction Direction) []int32 {
	low, high := make([]uint64, n), make([]int32, n) // the halves of 96-bit sums
	for id, edge := range edges {
		var carry, borrow uint64
		low[edge[0]], carry = bits.Add64(low[edge[0]], uint64(counts[id]), 0)
		low[edge[1]], borrow = bits.Sub64(low[edge[1]], uint64(counts[id]), 0)
		high[edge[0]] += int32(carry)
		high[edge[1]] -= int32(borrow)
	}
	for v, word := range low {
		switch value := int64(word); {
		case direction == Undirected:
			high[v] = int32(value & 1)
		case -1 <= value && value <= 1 && int64(high[v]) == value>>63:
			high[v] = int32(value)
		default:
			high[v] = 2
		}
	}
	return high
}

// checkConnected fails unless the edges that are present lie in one component.
func checkConnected(n int, edges [][2]int, present func(id int) bool) error {
	sets, first := unionfind.New(n), none
	for id, edge := range edges {
		if present(id) {
			sets.Union(int32(edge[0]), int32(edge[1]))
		}
	}
	var leader int32
	for id, edge := range edges {
		if !present(id) {
			continue
		}
		if found := sets.Find(int32(edge[0])); first == none {
			first, leader = id, found
		} else if found != leader {
			return apart(first, id)
		}
	}
	return nil
}
