package reachtree

// ReachAfter returns the node for all that v reaches once the first k edges have been added.
// It panics unless k is in [0, m]. O(log n).
func (t *Tree) ReachAfter(v, k int) (node int) {
	pkg.Index("k", k, t.edgeCount+1)
	return int(t.shape.Vertex[t.shape.Highest(t.vertexPosition("v", v), func(pos int32) bool {
		return int(t.turnAt[pos]) < k
	})])
}

// LCA returns the node at which vertices u and v first became connected, if they ever did. O(log n).
func (t *Tree) LCA(u, v int) (node int, ok bool) {
	return t.shape.VertexAt(t.shape.LCA(t.vertexPosition("u", u), t.vertexPosition("v", v)))
}

// Bottleneck returns the edge that first connected u and v: every path between them has an edge
// added no earlier. There is none if u is v or they are never connected. O(log n).
func (t *Tree) Bottleneck(u, v int) (edge int, ok bool) {
	if node, ok := t.LCA(u, v); ok {
		return t.Edge(node)
	}
	return 0, false
}

// LowestAncestor returns the lowest of node and its ancestors for which holds is true, if any.
// Once true, holds must stay true further up. O(log n) calls.
func (t *Tree) LowestAncestor(node int, holds func(node int) bool) (ancestor int, ok bool) {
	pos := t.nodePosition(node)
	if holds(node) {
		return node, true
	}
	pos = t.shape.Highest(pos, func(pos int32) bool { return !holds(int(t.shape.Vertex[pos])) })
	return t.shape.VertexAt(t.shape.Parent(pos))
}
