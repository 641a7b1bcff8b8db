// Package hld answers questions about paths and subtrees by heavy-light decomposition.
//
// A [Tree] knows the shape: ancestors, distances, the k-th vertex of a path. To keep values on it,
// pick a [Layout], [Tree.Vertices] or [Tree.Edges], and one of these structures:
//
//   - [PointSums]: add to one item, sum a part.
//   - [Sums]: add to a part, sum a part.
//   - [Stats]: add or assign to a part; sum, minimum and maximum.
//   - [Folds]: set one item, fold a part with any monoid.
//   - [Lazy]: any monoid and any update.
//
// A [Part] is a path or a subtree, so a query reads sums.Sum(tree.Path(u, v)).
//
// Vertices count from 0. A query panics on an index out of range, before it changes anything.
// Only updates write: any number of goroutines may query while none updates.
package hld

import (
	"fmt"

	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/tree"
)

const pkg check.Package = "hld"

// Errors from this package match one of these with [errors.Is].
var (
	ErrSize         = check.ErrSize         // a count outside [0, 1e9]
	ErrVertex       = check.ErrVertex       // a vertex outside [0, n)
	ErrLength       = check.ErrLength       // a slice that does not match the number of items
	ErrArgument     = check.ErrArgument     // a missing function, a zero Layout, a bad label base
	ErrCycle        = check.ErrCycle        // a cycle, self-loop or parallel edge
	ErrDisconnected = check.ErrDisconnected // fewer than n-1 edges
)

// Tree is a rooted tree or forest, split into heavy paths. It never changes once built.
type Tree struct {
	shape   tree.Layout
	edgePos []int32 // by edge id: the position of the lower end
}

// New roots the tree with the given n-1 edges. The empty tree has n = 0 and root 0. O(n).
func New(n int, edges [][2]int, root int) (*Tree, error) {
	shape, err := tree.FromEdges(pkg, n, edges, root)
	if err != nil {
		return nil, err
	}
	return &Tree{*shape, shape.EdgePositions(edges)}, nil
}

// FromParents builds the forest in which v has parent parents[v], or is a root if that is -1.
// The edge from v to its parent has id v; the ids of roots belong to no path or subtree. O(n).
func FromParents(parents []int) (*Tree, error) {
	n := len(parents)
	if err := pkg.Size("vertices", n); err != nil {
		return nil, err
	}
	for v, parent := range parents {
		if parent < -1 || parent >= n {
			return nil, pkg.BadVertex(fmt.Sprintf("parent of %d", v), parent, n)
		}
	}
	shape, onCycle := tree.FromParents(parents)
	if shape == nil {
		return nil, pkg.Errorf(ErrCycle, "vertex %d is on a cycle of parents; a root's parent is -1", onCycle)
	}
	return &Tree{*shape, shape.Pos}, nil
}

// position checks the query argument with this name.
func (t *Tree) position(name string, v int) int32 {
	pkg.Index(name, v, len(t.shape.Pos))
	return t.shape.Pos[v]
}

// Len returns the number of vertices. O(1).
func (t *Tree) Len() int { return len(t.shape.Pos) }

// Parent returns the parent of v, unless v is a root. O(1).
func (t *Tree) Parent(v int) (parent int, ok bool) {
	return t.shape.VertexAt(t.shape.Parent(t.position("v", v)))
}

// AppendChildren appends the children of v to dst, the heavy one first. O(children).
func (t *Tree) AppendChildren(dst []int, v int) []int {
	return t.shape.AppendChildren(dst, t.position("v", v))
}

// Depth returns the number of edges between v and its root. O(1).
func (t *Tree) Depth(v int) int { return int(t.shape.Depth[t.position("v", v)]) }

// Size returns the number of vertices in the subtree of v, v included. O(1).
func (t *Tree) Size(v int) int { return int(t.shape.Size[t.position("v", v)]) }

// Range returns the positions [lo, hi) of the subtree of v in [Tree.Vertices]; v is at lo. O(1).
func (t *Tree) Range(v int) (lo, hi int) {
	pos := t.position("v", v)
	return int(pos), int(t.shape.End(pos))
}

// IsAncestor reports whether v is in the subtree of u, which includes u. O(1).
func (t *Tree) IsAncestor(u, v int) bool {
	return t.shape.Contains(t.position("u", u), t.position("v", v))
}
