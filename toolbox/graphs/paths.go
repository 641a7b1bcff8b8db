package graphs

import "slices"

// Paths is the result of a search for shortest paths. The zero Paths has no vertices.
type Paths[W Number] struct {
	graph         *Graph
	distances     []W
	via           []int32 // the last edge of each vertex's path, or one of the constants
	negativeCycle Walk
}

const (
	viaSource    = -1
	viaNothing   = -2
	viaUnbounded = -3
)

func newPaths[W Number](g *Graph) *Paths[W] {
	p := &Paths[W]{graph: g, distances: make([]W, g.n), via: make([]int32, g.n)}
	for v := range p.via {
		p.via[v] = viaNothing
	}
	return p
}

// Distance returns the length of the shortest path to v, unless v is unreachable or [Paths.Unbounded]. O(1).
func (p *Paths[W]) Distance(v int) (distance W, ok bool) {
	pkg.Index("v", v, len(p.via))
	if p.via[v] < viaSource {
		return 0, false
	}
	return p.distances[v], true
}

// Unbounded reports whether v has no least distance, because a negative cycle lies on a way to it. O(1).
func (p *Paths[W]) Unbounded(v int) bool {
	pkg.Index("v", v, len(p.via))
	return p.via[v] == viaUnbounded
}

// NegativeCycle returns a negative cycle that a source reaches, if there is one. No vertex repeats
// inside it. O(its length), in new slices.
func (p *Paths[W]) NegativeCycle() (cycle Walk, ok bool) {
	return Walk{slices.Clone(p.negativeCycle.Vertices), slices.Clone(p.negativeCycle.Edges)}, p.negativeCycle.Edges != nil
}

// PathTo returns the shortest path to v, if v has a distance. O(its length), in new slices.
func (p *Paths[W]) PathTo(v int) (path Walk, ok bool) {
	if _, ok := p.Distance(v); !ok {
		return Walk{}, false
	}
	return p.graph.walk(p.descent(-1, v)), true
}

// descent returns the edges of the path to v from top, or from the source if top is not on it.
func (p *Paths[W]) descent(top, v int) (first int, edges []int) {
	for edges = []int{}; v != top && p.via[v] >= 0; v = p.graph.across(int(p.via[v]), v) {
		edges = append(edges, int(p.via[v]))
	}
	slices.Reverse(edges)
	return v, edges
}

// Parents returns the vertex before each on its path, as hld.FromParents takes them. It is -1 where a
// path starts, and where there is none. O(n), in a new slice.
func (p *Paths[W]) Parents() []int {
	parents := make([]int, len(p.via))
	for v, edge := range p.via {
		parents[v] = -1
		if edge >= 0 {
			parents[v] = p.graph.across(int(edge), v)
		}
	}
	return parents
}
