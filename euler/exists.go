package euler

import (
	"math"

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
	net := balances{low: make([]int64, n), wraps: make([]int32, n)}
	for id, count := range counts {
		if count < 0 {
			return pkg.Errorf(ErrWeight, "%s: count %d is negative", check.Edge(id, edges[id]), count)
		}
		if u, v := edges[id][0], edges[id][1]; u != v {
			net.move(u, v, count)
		}
	}
	if err := allow(findEnds(net.surpluses(direction), direction)); err != nil {
		return err
	}
	return checkConnected(n, edges, counts)
}

// balances holds each vertex's out-degree less its in-degree, as low + wraps·2⁶⁴.
type balances struct {
	low   []int64
	wraps []int32
}

// move adds a count that is not negative to the balance of u, and takes it from that of v.
func (b *balances) move(u, v int, count int64) {
	if b.low[u] > math.MaxInt64-count {
		b.wraps[u]++
	}
	if b.low[v] < math.MinInt64+count {
		b.wraps[v]--
	}
	b.low[u] += count
	b.low[v] -= count
}

// surpluses is as the function of that name, with 2 standing for anything beyond ±1. It uses b up.
func (b *balances) surpluses(direction Direction) []int32 {
	surplus := b.wraps // memory changes hands
	for v, low := range b.low {
		switch {
		case direction == Undirected:
			surplus[v] = int32(low & 1)
		case b.wraps[v] == 0 && -1 <= low && low <= 1:
			surplus[v] = int32(low)
		default:
			surplus[v] = 2
		}
	}
	return surplus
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
