package euler

import (
	"math/bits"
	"slices"

	"github.com/cpgraph/cpgraph/internal/adjacency"
)

// walker runs Hierholzer's algorithm, using each edge once over all its walks.
type walker struct {
	lists   adjacency.Linked // First loses each arc as it is tried
	used    []uint64         // a set of edge ids
	toEdges uint             // the shift from an arc's number to its edge's id
}

func newWalker(lists adjacency.Linked, direction Direction) walker {
	w := walker{lists: lists}
	if direction == Undirected {
		w.toEdges = 1
	}
	w.used = make([]uint64, len(lists.After)>>w.toEdges/64+1)
	return w
}

// walk uses up the component of start, whose degrees must allow it. The walk in progress is a stack
// at the front of room and finished steps fill it from the back, so it needs one place for each
// unused edge and one more vertex. The result is the tail of room.
func (w *walker) walk(start int, room Trail) Trail {
	vertices, edges, first := room.Vertices, room.Edges, w.lists.First
	depth, done := 0, len(edges)
	for at := start; ; {
		if arc := first[at]; arc.Link != 0 {
			first[at] = w.lists.After[arc.Link-1]
			if edge := uint32(arc.Link-1) >> (w.toEdges % 2); w.used[edge/64]>>(edge%64)&1 == 0 {
				w.used[edge/64] |= 1 << (edge % 64)
				vertices[depth], edges[depth], at = at, int(edge), int(arc.To)
				depth++
			}
			continue
		}
		if vertices[done] = at; depth == 0 {
			return Trail{vertices[done:], edges[done:]}
		}
		depth, done = depth-1, done-1
		edges[done], at = edges[depth], vertices[depth]
	}
}

func (w *walker) firstUnused() int {
	word := slices.IndexFunc(w.used, func(word uint64) bool { return ^word != 0 })
	return 64*word + bits.TrailingZeros64(^w.used[word])
}

func newRoom(edgeCount int) Trail {
	both := make([]int, 2*edgeCount+1)
	return Trail{both[: edgeCount+1 : edgeCount+1], both[edgeCount+1:]}
}

// walkAll walks from a start that the degrees allow, and fails if that leaves edges unused.
func (g *Graph) walkAll(start int) (Trail, error) {
	w := newWalker(g.lists, g.ends.direction)
	if !g.singleUse {
		w.lists.First = slices.Clone(g.lists.First)
	}
	trail := w.walk(start, newRoom(g.edgeCount))
	switch len(trail.Edges) {
	case g.edgeCount:
		return trail, nil
	case 0:
		return Trail{}, &obstacle{ErrDegree, "trail from vertex %[1]d: it has no edges", [2]int{start}}
	default:
		return Trail{}, apart(trail.Edges[0], w.firstUnused())
	}
}
