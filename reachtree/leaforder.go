package reachtree

import "github.com/cpgraph/cpgraph/internal/num"

// placeInner moves each inner node's range from 0 to its place: the heavy child's to the start of its
// parent's, the other's to the end. It returns the number of places taken.
func (t *Tree) placeInner(turns []int32) (taken int32) {
	for pos, node := range t.inner.Vertex {
		lo, size := taken, t.rangeOf[node].hi
		switch parent := t.inner.Parent(int32(pos)); {
		case parent < 0:
			taken += size
		case int(parent) == pos-1:
			lo = t.rangeOf[t.inner.Vertex[parent]].lo
		default:
			lo = t.rangeOf[t.inner.Vertex[parent]].hi - size
		}
		t.turnAt[pos], t.rangeOf[node] = turns[node], span{lo, lo + size}
	}
	return taken
}

// placeLeaves gives each vertex the last free place in the range of the inner node above it, and
// those with none the places from taken on.
func (t *Tree) placeLeaves(taken int32) {
	const free = -1
	for place := range t.leafOrder {
		t.leafOrder[place] = free
	}
	for v := range t.leaves {
		node, l := t.leaves[v].above, leaf{above: -1, place: taken}
		if node < 0 {
			taken++
		} else {
			l = leaf{above: t.inner.Pos[node], place: t.rangeOf[node].hi - 1}
			l.place -= int32(num.Bit(t.leafOrder[l.place] != free)) // its sibling is there
		}
		t.leaves[v], t.leafOrder[l.place] = l, int32(v)
	}
}
