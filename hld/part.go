package hld

// Part is a path or a subtree of one [Tree]. It stands for its vertices or for its edges,
// according to the [Layout] it is used with. Using it with another tree panics.
type Part struct {
	tree *Tree
	// The positions of a path's ends, or a subtree's range of positions.
	from, to int32
	// A subtree leaves out the subtree at this position, unless it is noHole. It is isPath for a path.
	hole int32
}

const (
	noHole = 0 // position 0 is a root, which is never left out
	isPath = -1
)

// Path returns the path from u to v, both included. It panics if they are in different trees of
// a forest, which [Tree.LCA] tells. O(1) in a tree, O(log n) in a forest.
func (t *Tree) Path(u, v int) Part {
	a, b := t.position("u", u), t.position("v", v)
	if !t.shape.Contains(0, max(a, b)) {
		t.checkConnected(a, b)
	}
	return Part{t, a, b, isPath}
}

// Subtree returns v and everything below it. The edge from v to its parent is not in it. O(1).
func (t *Tree) Subtree(v int) Part {
	pos := t.position("v", v)
	return Part{t, pos, t.shape.End(pos), noHole}
}

// SubtreeUnder is [Tree.Subtree] with the tree hung from root instead.
// It panics if v and root are in different trees. O(log n).
func (t *Tree) SubtreeUnder(v, root int) Part {
	pos, hung := t.position("v", v), t.position("root", root)
	t.checkConnected(pos, hung)
	if !t.shape.Contains(pos, hung) {
		return t.Subtree(v)
	}
	top := t.shape.Root(pos)
	whole := Part{t, top, t.shape.End(top), noHole}
	if pos != hung {
		whole.hole = t.shape.ChildToward(pos, hung)
	}
	return whole
}

func (t *Tree) checkConnected(a, b int32) {
	if t.shape.LCA(a, b) < 0 {
		pkg.Panicf("vertices %d and %d are in different trees", t.shape.Vertex[a], t.shape.Vertex[b])
	}
}

// walk yields the segments of a part from both ends inward, with no buffer. Reversed segments
// follow those found before them; the others precede those found before them.
type walk struct {
	Segment
	rest    Part
	skipTop int32
}

// next moves to the next segment, which is never empty, and reports whether there was one.
func (w *walk) next() bool {
	rest := &w.rest
	if rest.tree == nil {
		return false
	}
	shape := &rest.tree.shape
	switch rest.hole {
	case isPath:
		// The later end climbs: its heavy path cannot hold the LCA unless it holds the other end too.
		early, late := min(rest.from, rest.to), max(rest.from, rest.to)
		link, rising := shape.Link(late), rest.from > rest.to
		if link.Top > early {
			w.Segment = Segment{int(link.Top), int(late) + 1, rising}
			if rising {
				rest.from = link.Up
			} else {
				rest.to = link.Up
			}
			return true
		}
		w.Segment = Segment{int(early + w.skipTop), int(late) + 1, rising}
	case noHole:
		w.Segment = Segment{Lo: int(rest.from + w.skipTop), Hi: int(rest.to)}
	default:
		w.Segment = Segment{Lo: int(shape.End(rest.hole)), Hi: int(rest.to)}
		rest.to, rest.hole = rest.hole, noHole
		return w.Lo < w.Hi || w.next()
	}
	rest.tree = nil
	return w.Lo < w.Hi
}
