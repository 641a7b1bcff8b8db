package hld

import "github.com/cpgraph/cpgraph/internal/paged"

// DP describes a dynamic programme over a tree by the steps of this recursion, in which T is what is
// known about a subtree and B what is known about some branches of a vertex:
//
//	solve(v):
//		branches := Empty
//		for each child of v, with the edge to it:
//			branches = Merge(branches, AddEdge(solve(child), edge, child))
//		return AddVertex(branches, v)
//
// [Reroot] runs it for every root at once, and [NewDynamicDP] keeps it up to date. When the tree is
// hung from another root, child is whichever end of the edge is then the lower.
// No step needs an inverse, and none may change its arguments. [CheckDP] tests the laws.
type DP[T, B any] struct {
	// Empty stands for no branches. Law: Merge(Empty, b) is b.
	Empty B
	// Merge puts two sets of branches of one vertex together.
	// Law: neither their order nor their grouping matters.
	Merge func(a, b B) B
	// AddEdge makes a branch of the subtree of child and the edge above it.
	AddEdge func(subtree T, edge, child int) B
	// AddVertex makes a subtree of v and its branches.
	AddVertex func(branches B, v int) T

	// Join is needed only by [NewDynamicDP]. There a T is a piece: a subtree with a top vertex and a
	// bottom vertex, from which more may be hung later. AddVertex makes a piece whose top and bottom
	// are both v. Join hangs lower, whose top is child, from the bottom of upper. The result has upper's
	// top and lower's bottom.
	//
	// Laws: its grouping does not matter, and it agrees with the recursion: read as a finished subtree,
	// Join(AddVertex(b, v), lower, edge, child) is AddVertex(Merge(b, AddEdge(lower, edge, child)), v).
	// AddEdge, and whatever reads your answer, must not depend on which vertex is the bottom.
	Join func(upper, lower T, edge, child int) T
}

func (dp *DP[T, B]) check(t *Tree) error {
	if t == nil {
		return pkg.Errorf(ErrArgument, "the tree is nil")
	}
	if dp.Merge == nil || dp.AddEdge == nil || dp.AddVertex == nil {
		return pkg.Errorf(ErrArgument, "the DP needs a Merge, an AddEdge and an AddVertex function")
	}
	return nil
}

// sibling is a child of some vertex, as a branch, with the merged branches of the children after it.
type sibling[B any] struct {
	pos           int32
	branch, later B
}

// gather overwrites children with those of a position, and merges all their branches. Subtrees are by position.
func (dp *DP[T, B]) gather(children *[]sibling[B], t *Tree, subtrees []T, pos int32) (all B) {
	shape, edges, list := t.heavy(), t.edgeIDs(), (*children)[:0]
	for child := pos + 1; child < shape.End(pos); child = shape.End(child) {
		list = paged.Push(list, sibling[B]{pos: child, branch: dp.AddEdge(subtrees[child], int(edges[child]), int(shape.Vertex[child]))})
	}
	all, *children = dp.Empty, list
	for i := len(list) - 1; i >= 0; i-- {
		list[i].later, all = all, dp.Merge(list[i].branch, all)
	}
	return all
}

// solve runs the recursion, and returns the subtree at each position. Children is room for gather.
func (dp *DP[T, B]) solve(children *[]sibling[B], t *Tree) (subtrees []T) {
	subtrees = make([]T, t.Len())
	for pos := int32(t.Len()) - 1; pos >= 0; pos-- {
		subtrees[pos] = dp.AddVertex(dp.gather(children, t, subtrees, pos), int(t.heavy().Vertex[pos]))
	}
	return subtrees
}
