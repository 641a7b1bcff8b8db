package euler

import (
	"math/bits"

	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/paged"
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
	balances := paged.Zeros[balance](n)
	for id, count := range counts {
		if count < 0 {
			return pkg.Errorf(ErrWeight, "%s: count %d is negative", check.Edge(id, edges[id]), count)
		}
		if u, v := edges[id][0], edges[id][1]; count > 0 && u != v {
			balances[u].add(count)
			balances[v].add(-count)
		}
	}
	surplus := make([]int32, n)
	for v, b := range balances {
		surplus[v] = b.surplus(direction)
	}
	if err := allow(findEnds(surplus, direction)); err != nil {
		return err
	}
	return checkConnected(n, edges, counts)
}

// balance is a 128-bit sum.
type balance struct{ high, low uint64 }

func (b *balance) add(x int64) {
	low, carry := bits.Add64(b.low, uint64(x), 0)
	b.high, b.low = b.high+uint64(x>>63)+carry, low
}

// surplus is an entry of surpluses, with 2 standing for anything beyond ±1.
func (b balance) surplus(direction Direction) int32 {
	switch value := int64(b.low); {
	case direction == Undirected:
		return int32(value & 1)
	case -1 <= value && value <= 1 && int64(b.high) == value>>63:
		return int32(value)
	default:
		return 2
	}
}

// checkConnected fails unless the edges lie in one component. Those with a count of 0 are absent;
// with nil counts, none is.
func checkConnected(n int, edges [][2]int, counts []int64) error {
	sets, first := unionfind.New(n), none
	for id, edge := range edges {
		if edge[0] != edge[1] && (counts == nil || counts[id] > 0) {
			sets.Union(int32(edge[0]), int32(edge[1]))
		}
	}
	var leader int32
	for id, edge := range edges {
		if counts != nil && counts[id] == 0 {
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
