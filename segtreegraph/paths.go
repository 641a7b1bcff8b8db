package segtreegraph

import (
	"math"
	"slices"
)

// Paths is the result of a search. Later additions to the graph do not change it.
// It is safe for concurrent readers while nothing is being added to the graph.
type Paths[W Number] struct {
	graph   *Graph[W]
	hidden  int32      // vertex v has slot hidden+v
	labels  []label[W] // by slot
	settled settledSet
}

// label is the best known way into a slot.
type label[W Number] struct {
	distance W
	from     int32 // the slot before
	via      int32 // an arc's index plus 1, ^i for span i, or one of the constants
}

const (
	viaNothing = 0
	viaSource  = math.MaxInt32
)

// Path is a shortest path. Edge Edges[i] leads from Vertices[i] to Vertices[i+1].
// No vertex repeats, and hubs and the inside of chains do not show.
type Path[W Number] struct {
	Length   W
	Vertices []int
	Edges    []int
}

// Distance returns the length of the shortest path to v, if there is one. O(1).
// It panics if v was not a vertex at the time of the search.
func (p *Paths[W]) Distance(v int) (distance W, ok bool) {
	pkg.Index("v", v, len(p.labels)-int(p.hidden))
	if slot := p.hidden + int32(v); p.settled.has(slot) {
		return p.labels[slot].distance, true
	}
	return 0, false
}

// PathTo returns the shortest path to v, if there is one, in new slices. It takes time linear in
// the edges and chain steps on the path, and panics as [Paths.Distance] does.
func (p *Paths[W]) PathTo(v int) (path Path[W], ok bool) {
	if path.Length, ok = p.Distance(v); !ok {
		return path, false
	}
	count := 0
	p.trace(v, func(int, int32) { count++ })
	path.Vertices, path.Edges = append(make([]int, 0, count+1), v), make([]int, 0, count)
	p.trace(v, func(from int, via int32) {
		path.Vertices, path.Edges = append(path.Vertices, from), append(path.Edges, p.edgeID(via))
	})
	slices.Reverse(path.Vertices)
	slices.Reverse(path.Edges)
	return path, true
}

// trace visits the vertices before v, nearest first, each with the arc or span that leaves it.
func (p *Paths[W]) trace(v int, visit func(from int, via int32)) {
	for at := p.labels[int(p.hidden)+v]; at.via != viaSource; at = p.labels[at.from] {
		if at.from >= p.hidden {
			visit(int(at.from-p.hidden), at.via)
		}
	}
}

func (p *Paths[W]) edgeID(via int32) int {
	if via < 0 {
		return int(p.graph.spans.At(int(^via)).id)
	}
	return int(*p.graph.arcIDs.At(int(via - 1)))
}
