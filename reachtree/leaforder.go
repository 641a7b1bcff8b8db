package reachtree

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
