package euler

import (
	"slices"

	"github.com/cpgraph/cpgraph/internal/adjacency"
)

// walker runs Hierholzer's algorithm, using each edge once over all its walks.
type walker struct {
	lists adjacency.Lists
	next  []int32 // by vertex: its first arc that has not been tried
	used  []bool  // by edge
}

func newWalker(lists adjacency.Lists, edgeCount int) walker {
	return walker{lists, slices.Clone(lists.Start), make([]bool, edgeCount)}
}

// walk uses up the component of start, whose degrees must allow it. The walk in progress is a stack
// at the front of room and finished steps fill it from the back, so it needs one place for each
// unused edge and one more vertex. The result is the tail of room.
func (w *walker) walk(start int, room Trail) Trail {
	vertices, edges := room.Vertices, room.Edges
	depth, done := 0, len(edges)
	for at := start; ; {
		i, end := w.next[at], w.lists.Start[at+1]
		for i < end && w.used[w.lists.Arcs[i].Edge] {
			i++
		}
		if i < end {
			arc := w.lists.Arcs[i]
			w.next[at], w.used[arc.Edge] = i+1, true
			vertices[depth], edges[depth], at = at, int(arc.Edge), int(arc.To)
			depth++
			continue
		}
		w.next[at], vertices[done] = end, at
		if depth == 0 {
			return Trail{vertices[done:], edges[done:]}
		}
		depth, done = depth-1, done-1
		edges[done], at = edges[depth], vertices[depth]
	}
}

func newRoom(edgeCount int) Trail {
	both := make([]int, 2*edgeCount+1)
	return Trail{both[: edgeCount+1 : edgeCount+1], both[edgeCount+1:]}
}

// walkAll walks from a start that the degrees allow, and fails if that leaves edges unused.
func (g *Graph) walkAll(start int) (Trail, error) {
	w := newWalker(g.lists, g.edgeCount)
	trail := w.walk(start, newRoom(g.edgeCount))
	switch len(trail.Edges) {
	case g.edgeCount:
		return trail, nil
	case 0:
		return Trail{}, &obstacle{ErrDegree, "trail from vertex %[1]d: it has no edges", [2]int{start}}
	default:
		return Trail{}, apart(trail.Edges[0], slices.Index(w.used, false))
	}
}
