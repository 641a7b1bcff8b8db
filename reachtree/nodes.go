package reachtree

import "github.com/cpgraph/cpgraph/internal/num"

// Len returns the number of vertices. O(1).
func (t *Tree) Len() int {
	if t == nil { // as it is inside the zero Weighted
		panic("reachtree: the zero Weighted cannot be used; get one from NewWeighted or NewVertexWeighted")
	}
	return len(t.leaves)
}

// NodeCount returns the number of nodes, the vertices included. O(1).
func (t *Tree) NodeCount() int { return t.Len() + len(t.edgeOf) }

// leaf checks the query argument with this name.
func (t *Tree) leaf(name string, v int) leaf {
	pkg.Index(name, v, t.Len())
	return t.leaves[v]
}

// above returns the position of a node's parent, or -1.
func (t *Tree) above(node int) int32 {
	pkg.Index("node", node, t.NodeCount())
	if node < t.Len() {
		return t.leaves[node].above
	}
	return t.inner.Parent(t.inner.Pos[node-t.Len()])
}

// nodeAt returns the node at a position, if that is not -1.
func (t *Tree) nodeAt(pos int32) (node int, ok bool) {
	if pos < 0 {
		return 0, false
	}
	return t.Len() + int(t.inner.Vertex[pos]), true
}

// Edge returns the id of the edge that made node, unless node is a vertex. O(1).
func (t *Tree) Edge(node int) (edge int, ok bool) {
	pkg.Index("node", node, t.NodeCount())
	if node < t.Len() {
		return 0, false
	}
	return int(t.edgeOf[node-t.Len()]), true
}

// Parent returns the parent of node, unless node is a root. O(1).
func (t *Tree) Parent(node int) (parent int, ok bool) {
	return t.nodeAt(t.above(node))
}

// AppendChildren appends the children of node to dst: two for an edge that merged components,
// one for an edge inside a component, none for a vertex. O(1).
func (t *Tree) AppendChildren(dst []int, node int) []int {
	lo, hi := t.Range(node)
	if node < t.Len() {
		return dst
	}
	// Inner children come first in the leaf order, and the places they leave are vertices.
	pos := t.inner.Pos[node-t.Len()]
	for child := pos + 1; child < t.inner.End(pos); child = t.inner.End(child) {
		index := t.inner.Vertex[child]
		dst, lo = append(dst, t.Len()+int(index)), int(t.rangeOf[index].hi)
	}
	return num.AppendInts(dst, t.leafOrder[lo:hi])
}

// Parents returns each node's parent, with -1 at the roots, as hld.FromParents takes it.
// O(nodes), in a new slice.
func (t *Tree) Parents() []int {
	parents := make([]int, t.NodeCount())
	for node := range parents {
		parents[node] = -1
		if parent, ok := t.Parent(node); ok {
			parents[node] = parent
		}
	}
	return parents
}

// Size returns the number of vertices below node. O(1).
func (t *Tree) Size(node int) int {
	lo, hi := t.Range(node)
	return hi - lo
}

// Range returns the positions [lo, hi) of the vertices below node in the leaf order.
// A vertex's own position is its lo. O(1).
func (t *Tree) Range(node int) (lo, hi int) {
	pkg.Index("node", node, t.NodeCount())
	below := t.span(node)
	return int(below.lo), int(below.hi)
}

func (t *Tree) span(node int) span {
	if node < len(t.leaves) {
		return span{t.leaves[node].place, t.leaves[node].place + 1}
	}
	return t.rangeOf[node-len(t.leaves)]
}

// At returns the vertex at a position of the leaf order. O(1).
func (t *Tree) At(position int) int {
	pkg.Index("position", position, t.Len())
	return int(t.leafOrder[position])
}

// Fold returns, for every node, the values of the vertices below it combined in leaf order:
// the sum or maximum of each reachable set, say. There is one value a vertex. O(nodes).
func Fold[S any](t *Tree, values []S, combine func(first, second S) S) ([]S, error) {
	if t == nil || combine == nil {
		return nil, pkg.Errorf(ErrArgument, "Fold needs a tree and a combine function")
	}
	if err := pkg.Length("values", len(values), "vertices", t.Len()); err != nil {
		return nil, err
	}
	folds := make([]S, t.NodeCount())
	var buffer [2]int
	for node := copy(folds, values); node < len(folds); node++ {
		children := t.AppendChildren(buffer[:0], node)
		folds[node] = folds[children[0]]
		if len(children) == 2 {
			folds[node] = combine(folds[node], folds[children[1]])
		}
	}
	return folds, nil
}
