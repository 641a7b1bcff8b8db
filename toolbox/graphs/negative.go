package graphs

import "github.com/cpgraph/cpgraph/internal/num"

// ShortestPaths finds the shortest path to every vertex from the nearest of the sources. Weights are finite
// and may be negative; an undirected negative edge is a negative cycle, there and back. With none
// negative, package segtreegraph is faster. To find a negative cycle anywhere, make every vertex a source.
//
// It fails with [ErrOverflow] if W cannot hold a distance, and may if it cannot hold a path to an
// unbounded vertex. With floats, rounding decides whether a cycle of length 0 is negative.
// O(nm) time at worst and mostly far less, in O(n + m) memory.
func ShortestPaths[W Number](g *Graph, weights []W, sources ...int) (*Paths[W], error) {
	if err := checkWeights(g, weights); err != nil {
		return nil, err
	}
	if err := g.checkVertices("source", sources); err != nil {
		return nil, err
	}
	s := relaxation[W]{Paths: newPaths[W](g), weights: weights, tree: newPathTree(g.n), isQueued: make([]bool, g.n)}
	for _, source := range sources {
		if s.via[source] == viaNothing {
			s.label(source, s.tree.root(), 0, viaSource)
		}
	}
	for ; len(s.queue) > 0; s.queue = s.queue[1:] {
		if err := s.relaxFrom(int(s.queue[0])); err != nil {
			return nil, err
		}
	}
	for _, v := range s.tooFar {
		if s.via[v] == viaNothing {
			return nil, s.overflow(v)
		}
	}
	return s.Paths, nil
}

func checkWeights[W Number](g *Graph, weights []W) error {
	if g == nil {
		return pkg.Errorf(ErrArgument, "the graph is nil")
	}
	for id, weight := range weights {
		if !num.IsFinite(weight) {
			return pkg.Errorf(ErrWeight, "edge %d: weight %v is not finite", id, weight)
		}
	}
	return pkg.Length("weights", len(weights), "edges", len(g.edges))
}

// relaxation is Bellman and Ford's search with Tarjan's rule: when a distance falls, the paths through
// that vertex leave the tree until they are found again. So each distance is that of a path with no
// repeated vertex, and a negative cycle shows as soon as it closes.
type relaxation[W Number] struct {
	*Paths[W]
	weights  []W
	tree     pathTree
	queue    []int32
	isQueued []bool
	tooFar   []int // vertices that were offered a distance past the greatest W
}

func (s *relaxation[W]) relaxFrom(v int) error {
	s.isQueued[v] = false
	for _, arc := range s.graph.Arcs(v) {
		if !s.tree.has(v) || s.via[v] == viaUnbounded {
			break
		}
		to, weight := arc.To, s.weights[arc.Edge]
		total, fits := num.Add(s.distances[v], weight)
		switch {
		case s.via[to] == viaUnbounded:
		case !fits && weight < 0:
			return s.overflow(to)
		case !fits && s.via[to] == viaNothing:
			s.tooFar = append(s.tooFar, to)
		case !fits:
		// A vertex that has left the tree returns at the same distance too, since rounding may swallow its gain.
		case s.via[to] == viaNothing || total < s.distances[to] || total == s.distances[to] && !s.tree.has(to):
			if s.tree.cut(to); s.tree.has(v) {
				s.label(to, v, total, int32(arc.Edge))
			} else { // v was below it
				s.closeCycle(v, arc)
			}
		}
	}
	return nil
}

func (s *relaxation[W]) label(v, parent int, distance W, via int32) {
	s.distances[v], s.via[v] = distance, via
	s.tree.attach(v, parent)
	if !s.isQueued[v] {
		s.isQueued[v], s.queue = true, append(s.queue, int32(v))
	}
}

// closeCycle notes the negative cycle that an arc from v closes, and takes all that it reaches out of the search.
func (s *relaxation[W]) closeCycle(v int, arc Arc) {
	if s.negativeCycle.Edges == nil {
		top, edges := s.descent(arc.To, v)
		s.negativeCycle = s.graph.walk(top, append(edges, arc.Edge))
	}
	s.via[v] = viaUnbounded
	for pending := []int{v}; len(pending) > 0; pending = pending[1:] {
		for _, next := range s.graph.Arcs(pending[0]) {
			if s.via[next.To] != viaUnbounded {
				s.via[next.To], pending = viaUnbounded, append(pending, next.To)
			}
		}
	}
}

func (s *relaxation[W]) overflow(v int) error {
	return pkg.Errorf(ErrOverflow, "the distance to vertex %d overflows %T", v, W(0))
}
