package tree

import "github.com/cpgraph/cpgraph/internal/minima"

// LCATable finds lowest common ancestors in O(1) time and O(n) memory.
//
// For positions a < b of a preorder, the vertices in (a, b] all lie below the LCA and one is its child.
// So the LCA is the least parent in that range, if parents go by labels that rise from the root.
// A Layout's labels are its positions. A Rising forest's are its vertices, which spares it an array.
type LCATable struct {
	Pos      []int32      // by vertex: its position in the forest's Tour
	parents  minima.Table // by position: the parent's label, or -1
	vertices []int32      // by label, unless they are the labels
}

// LCATable returns the table over l's positions.
func (l *Layout) LCATable() *LCATable {
	parents := make([]int32, len(l.Pos))
	for pos := range parents {
		parents[pos] = l.Parent(int32(pos))
	}
	return &LCATable{Pos: l.Pos, parents: minima.New(parents), vertices: l.Vertex}
}

// LCATable returns the table over r's positions.
func (r Rising) LCATable() *LCATable {
	positions, parents := r.positions(), make([]int32, len(r))
	for v, parent := range r {
		parents[positions[v]] = parent
	}
	return &LCATable{Pos: positions, parents: minima.New(parents)}
}

// Meet returns the position of the LCA of two positions, or -1 if they are in different trees.
func (t *LCATable) Meet(a, b int32) int32 {
	if a == b {
		return a
	}
	label := t.leastParent(a, b)
	if t.vertices == nil && label >= 0 {
		return t.Pos[label]
	}
	return label
}

// LCA returns the LCA of two vertices, or -1 if they are in different trees.
func (t *LCATable) LCA(u, v int32) int32 {
	if u == v {
		return u
	}
	label := t.leastParent(t.Pos[u], t.Pos[v])
	if t.vertices != nil && label >= 0 {
		return t.vertices[label]
	}
	return label
}

func (t *LCATable) leastParent(a, b int32) int32 { return t.parents.Least(min(a, b)+1, max(a, b)) }
