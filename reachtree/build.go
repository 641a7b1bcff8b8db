package reachtree

import (
	"github.com/cpgraph/cpgraph/internal/tree"
	"github.com/cpgraph/cpgraph/internal/unionfind"
)

// build adds the edges in the given order, which it overwrites.
func build(n int, edges [][2]int, order []int32, form Form) *Tree {
	most := len(edges)
	if form == MergingEdges {
		most = min(most, n)
	}
	// Until the layout exists, a leaf's above is its parent inner node, and its place is the newest
	// inner node of the set it leads. A range holds only its size, in hi, and its turn, in lo.
	t := &Tree{edgeCount: len(edges), leaves: make([]leaf, n), rangeOf: make([]span, 0, most)}
	for v := range t.leaves {
		t.leaves[v] = leaf{-1, -1}
	}
	sets, parents := unionfind.New(n), make([]int32, 0, most)
	adopt := func(leader, node int32) {
		if newest := t.leaves[leader].place; newest < 0 {
			t.leaves[leader].above = node
		} else {
			parents[newest] = node
		}
	}
	eachInOrder(edges, order, func(turn int, u, v int32) {
		a, b, node := sets.Find(u), sets.Find(v), int32(len(parents))
		if a == b && form == MergingEdges {
			return
		}
		if adopt(a, node); a != b {
			adopt(b, node)
			a = sets.Link(a, b)
		}
		t.leaves[a].place, order[node] = node, order[turn]
		parents, t.rangeOf = append(parents, -1), append(t.rangeOf, span{int32(turn), sets.Size(a)})
	})
	t.inner, _ = tree.FromParents(parents)
	t.edgeOf, t.turnAt, t.leafOrder = order[:len(parents)], parents, sets // their memory is free again
	t.placeLeaves(t.placeInner())
	return t
}

// eachInOrder visits the edges with the given ids. It fetches them a batch ahead, where their cache
// misses overlap; between a union-find's mispredicted branches they would not.
func eachInOrder(edges [][2]int, order []int32, visit func(turn int, u, v int32)) {
	var batch [64][2]int
	for first := 0; first < len(order); first += len(batch) {
		ids := order[first:min(first+len(batch), len(order))]
		for i, id := range ids {
			batch[i] = edges[id]
		}
		for i := range ids {
			visit(first+i, int32(batch[i][0]), int32(batch[i][1]))
		}
	}
}

// placeInner gives each inner node its range: the heavy child the start of its parent's, the other
// the end. It returns the number of places taken.
func (t *Tree) placeInner() (taken int32) {
	for pos, node := range t.inner.Vertex {
		turn, size, lo := t.rangeOf[node].lo, t.rangeOf[node].hi, taken
		if parent := t.inner.Parent(int32(pos)); parent < 0 {
			taken += size
		} else if around := t.rangeOf[t.inner.Vertex[parent]]; int(parent) == pos-1 {
			lo = around.lo
		} else {
			lo = around.hi - size
		}
		t.turnAt[pos], t.rangeOf[node] = turn, span{lo, lo + size}
	}
	return taken
}

// placeLeaves gives each vertex the last free place in its parent's range, and those with no parent
// the places from taken on.
func (t *Tree) placeLeaves(taken int32) {
	for place := range t.leafOrder {
		t.leafOrder[place] = -1
	}
	for v, l := range t.leaves {
		if l.above < 0 {
			l.place = taken
			taken++
		} else {
			l = leaf{t.inner.Pos[l.above], t.rangeOf[l.above].hi - 1}
			l.place -= 1 + t.leafOrder[l.place]>>31 // one back if its sibling is there
		}
		t.leaves[v], t.leafOrder[l.place] = l, int32(v)
	}
}
