package treesqrt

import (
	"math/bits"
	"slices"

	"github.com/cpgraph/cpgraph/internal/adjacency"
)

// finder looks for a root of a graph on three or more vertices. In a tree's square, every maximal
// clique is one inner vertex, its centre, with all its tree neighbours. Given a clique and its
// centre, the rest of the tree is forced.
type finder struct {
	lists  adjacency.Lists
	states []state
	queue  []int32
	chosen []uint64 // the tree's edges, as a set of ids
}

// state is all zero for a vertex that nothing has touched.
type state struct {
	seenBy int32 // the last scanned neighbour, plus 1; it also exposes repeated edges
	value  int32 // in findClique the neighbours in the clique, in grow the parent plus 1
}

// findClique returns a maximal clique and the members that could be its centre.
func (f *finder) findClique() (clique, centres []int32) {
	const inside = -1
	clique = append(make([]int32, 0, len(f.lists.From(0))+1), 0)
	f.countNeighbours(0)
	for _, arc := range f.lists.From(0) {
		if int(f.states[arc.To].value) == len(clique) {
			clique = append(clique, arc.To)
			f.countNeighbours(arc.To)
		}
	}
	if len(clique) == len(f.states) {
		return clique, clique
	}
	for _, member := range clique {
		f.states[member].value = inside
	}
	// An outsider with two neighbours in the clique hangs from one, and the other is the centre.
	// An outsider with only one hangs further down, out of the centre's sight.
	outsider := slices.IndexFunc(f.states, func(s state) bool { return s.value == 2 })
	if outsider < 0 {
		return clique, nil
	}
	isFar := func(arc adjacency.Arc) bool { return f.states[arc.To].value == 1 }
	for _, arc := range f.lists.From(int32(outsider)) {
		if member := &f.states[arc.To]; member.value == inside {
			member.value = 0 // so that a repeated edge does not bring it up again
			if !slices.ContainsFunc(f.lists.From(arc.To), isFar) {
				centres = append(centres, arc.To)
			}
		}
	}
	return clique, centres
}

func (f *finder) countNeighbours(member int32) {
	for _, arc := range f.lists.From(member) {
		if s := &f.states[arc.To]; s.seenBy != member+1 {
			s.seenBy = member + 1
			s.value++
		}
	}
}

// grow builds the tree breadth first from the centre and reports whether its square is the graph.
// A vertex is seen first by its grandparent and then by its parent. Every edge is checked to span
// at most two tree edges, and then it is enough to count them: the square is never built.
func (f *finder) grow(clique []int32, centre int32) bool {
	states, queue := f.states, append(f.queue[:0], centre)
	clear(states)
	f.chosen = make([]uint64, len(f.lists.Arcs)/128+1)
	for _, member := range clique {
		states[member].seenBy = -1 // as if by a grandparent
	}
	states[centre].value = -1 // placed, under no vertex
	var missing int64         // arcs of the tree's square, less those of the graph
	for head := 0; head < len(queue); head++ {
		v, placed := queue[head], len(queue)
		parent, grandparent := states[v].value, int32(-1)
		if head > 0 {
			grandparent = states[parent-1].value
		}
		for _, arc := range f.lists.From(v) {
			s := &states[arc.To]
			if s.seenBy == v+1 {
				continue
			}
			if s.value == 0 && s.seenBy != 0 {
				s.value, queue = v+1, append(queue, arc.To)
				f.chosen[arc.Edge>>6] |= 1 << (arc.Edge & 63)
			} else if s.value != 0 && s.value != parent && arc.To+1 != parent && arc.To+1 != grandparent {
				return false
			}
			s.seenBy = v + 1
			missing--
		}
		degree := int64(len(queue) - placed + min(head, 1))
		missing += degree * degree // an arc to each tree neighbour, and one between every two
	}
	return len(queue) == len(states) && missing == 0
}

// parents returns the tree that grow built.
func (f *finder) parents() []int32 {
	parents := make([]int32, len(f.states))
	for v, s := range f.states {
		parents[v] = max(s.value-1, -1)
	}
	return parents
}

// appendTree appends the edge ids of the tree that grow built.
func (f *finder) appendTree(ids []int32) []int32 {
	ids = slices.Grow(ids, len(f.states))
	for i, word := range f.chosen {
		for ; word != 0; word &= word - 1 {
			ids = append(ids, int32(64*i+bits.TrailingZeros64(word)))
		}
	}
	return ids
}

// appendStar appends the ids of the edges at centre, without repeats.
func (f *finder) appendStar(ids []int32, centre int32) []int32 {
	clear(f.states)
	for _, arc := range f.lists.From(centre) {
		if s := &f.states[arc.To]; s.seenBy == 0 {
			s.seenBy, ids = centre+1, append(ids, arc.Edge)
		}
	}
	return ids
}
