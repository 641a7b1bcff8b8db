package reachtree

import "github.com/cpgraph/cpgraph/internal/num"

// unplaced is what an inner node keeps in its range until it has one: how many edges were added
// before its own, and its number of vertices.
func unplaced(turn, size int32) span { return span{turn, size} }

func (s span) turnAndSize() (turn, size int32) { return s.lo, s.hi }

// placeInner gives each inner node its range: the heavy child the start of its parent's, the other
// the end. It returns the number of places taken.
func (t *Tree) placeInner() (taken int32) {
	for pos, node := range t.inner.Vertex {
		turn, size := t.rangeOf[node].turnAndSize()
		lo := taken
		switch parent := t.inner.Parent(int32(pos)); {
		case parent < 0:
			taken += size
		case int(parent) == pos-1:
			lo = t.rangeOf[t.inner.Vertex[parent]].lo
		default:
			lo = t.rangeOf[t.inner.Vertex[parent]].hi - size
		}
		t.turnAt[pos], t.rangeOf[node] = turn, span{lo, lo + size}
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
