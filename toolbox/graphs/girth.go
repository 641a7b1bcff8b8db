package graphs

import (
	"slices"

	"github.com/cpgraph/cpgraph/internal/adjacency"
	"github.com/cpgraph/cpgraph/internal/heap"
	"github.com/cpgraph/cpgraph/internal/num"
	"github.com/cpgraph/cpgraph/internal/paths"
)

// ShortestCycle returns a cycle with the fewest edges, whose number is the girth, by a BFS from each vertex. Cycles
// are those of [Graph.FindCycle]. O(n (n + m)) at worst, and far less if the cycle is short or there are few.
func (g *Graph) ShortestCycle() (cycle Walk, ok bool) { return shortestCycle[int](g, nil) }

// ShortestCycle is [Graph.ShortestCycle] for a minimum-weight cycle, by Dijkstra's algorithm from each vertex.
// Weights must not be negative, and W must hold the cycle's total. O(n m log m) at worst.
func ShortestCycle[W Number](g *Graph, weights []W) (cycle Walk, ok bool, err error) {
	if err := checkLengths(g, weights); err != nil {
		return Walk{}, false, err
	}
	if cycle, ok = shortestCycle(g, weights); !ok {
		if _, exists := g.FindCycle(); exists {
			return Walk{}, false, pkg.Errorf(ErrOverflow, "the weight of every cycle overflows %T", W(0))
		}
	}
	return cycle, ok, nil
}

// cycleSearch removes each vertex once the cycles through it are known, and with it all that are then on no cycle
// for want of edges.
type cycleSearch[W Number] struct {
	paths.Tree[W]
	*adjacency.Outgoing
	weights      []W // nil for lengths of 1
	isUndirected bool
	spare        []int32 // the edges that enter a vertex, less those that a cycle needs; negative once it is removed
	isSettled    []bool
	reached      []int32 // in turn, and so the queue of a BFS
	queue        heap.Heap
	least        W
	isFound      bool
}

func shortestCycle[W Number](g *Graph, weights []W) (cycle Walk, ok bool) {
	s := cycleSearch[W]{
		Tree: paths.NewTree[W](g.n, g.edges), Outgoing: g.outgoing(), weights: weights,
		isUndirected: g.direction == Undirected, spare: make([]int32, g.n), isSettled: make([]bool, g.n),
	}
	for _, step := range s.Steps {
		s.spare[step.To]++
	}
	for v := range s.spare {
		if s.spare[v] -= int32(1 + num.Bit(s.isUndirected)); s.spare[v] < 0 {
			s.reached = append(s.reached, int32(v))
		}
	}
	for source := range int32(g.n) {
		if s.removeReached(); s.spare[source] < 0 {
			continue
		}
		if v, closing := s.search(source); v >= 0 {
			cycle = g.walk(s.closedBy(v, closing))
		}
		for _, v := range s.reached {
			s.Via[v], s.isSettled[v] = paths.Unreached, false
		}
		s.spare[source], s.reached = -1, append(s.reached[:0], source)
	}
	return cycle, s.isFound
}

func (s *cycleSearch[W]) removeReached() {
	for i := 0; i < len(s.reached); i++ {
		for _, step := range s.Of(s.reached[i]) {
			if s.spare[step.To]--; s.spare[step.To] == -1 {
				s.reached = append(s.reached, step.To)
			}
		}
	}
	s.reached = s.reached[:0]
}

// search returns the step that closes a cycle shorter than all before, and the vertex that it leaves, or else -1.
func (s *cycleSearch[W]) search(source int32) (from int32, closing adjacency.Step) {
	s.queue.Clear()
	s.reach(source, 0, paths.Source)
	from = -1
	for settled := 0; settled < len(s.reached); settled++ { //nolint:intrange // the list grows
		v := s.reached[settled]
		for s.weights != nil {
			if _, v = s.queue.Pop(); !s.isSettled[v] {
				break
			}
		}
		// An undirected cycle is closed from its middle.
		distance := s.Distances[v]
		if s.isFound && (distance >= s.least || s.isUndirected && distance >= s.least-distance) {
			break
		}
		s.isSettled[v] = true
		for _, step := range s.Of(v) {
			weight := W(1)
			if s.weights != nil {
				weight = s.weights[step.Edge]
			}
			switch total, fits := num.AddLengths(distance, weight); {
			case !fits || s.spare[step.To] < 0 || step.Edge == s.Via[v]:
			case step.To == source || s.isUndirected && s.isSettled[step.To]:
				if total, fits = num.AddLengths(total, s.Distances[step.To]); fits && (!s.isFound || total < s.least) {
					s.least, s.isFound, from, closing = total, true, v, step
				}
			case s.Via[step.To] == paths.Unreached || total < s.Distances[step.To]:
				s.reach(step.To, total, step.Edge)
			}
		}
	}
	return from, closing
}

func (s *cycleSearch[W]) reach(v int32, distance W, via int32) {
	if s.Via[v] == paths.Unreached {
		s.reached = append(s.reached, v)
	}
	if s.Distances[v], s.Via[v] = distance, via; s.weights != nil {
		s.queue.Push(num.LengthKey(distance), v)
	}
}

// closedBy returns the cycle that a step closes with the tree, without the part that both its paths share.
func (s *cycleSearch[W]) closedBy(v int32, closing adjacency.Step) (first int, edges []int) {
	first, out := s.Descent(-1, int(v))
	_, back := s.Descent(-1, int(closing.To))
	for len(out) > 0 && len(back) > 0 && out[0] == back[0] {
		first, out, back = paths.Across(s.Edges[out[0]], first), out[1:], back[1:]
	}
	slices.Reverse(back)
	return first, append(append(out, int(closing.Edge)), back...)
}
