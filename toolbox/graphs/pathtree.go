package graphs

// pathTree is a tree that gains leaves and loses subtrees: a ring of its vertices in preorder, with their
// depths. Its root is one more vertex after the graph's.
type pathTree []treeNode

type treeNode struct {
	before, after int32
	depth         int32 // from 1 at the root, or 0 outside the tree
}

func newPathTree(n int) pathTree {
	t := make(pathTree, n+1)
	t[n] = treeNode{before: int32(n), after: int32(n), depth: 1}
	return t
}

func (t pathTree) root() int { return len(t) - 1 }

func (t pathTree) has(v int) bool { return t[v].depth > 0 }

// attach makes v, which is outside the tree, a child of parent.
func (t pathTree) attach(v, parent int) {
	after := t[parent].after
	t[v] = treeNode{before: int32(parent), after: after, depth: t[parent].depth + 1}
	t[parent].after, t[after].before = int32(v), int32(v)
}

// cut removes v and all below it, if it is in the tree. O(1) for each vertex removed.
func (t pathTree) cut(v int) {
	if !t.has(v) {
		return
	}
	end := t[v].after
	for ; t[end].depth > t[v].depth; end = t[end].after {
		t[end].depth = 0
	}
	t[t[v].before].after, t[end].before, t[v].depth = end, t[v].before, 0
}
