// Package tree relabels a rooted forest into preorder with the largest child first.
// Every subtree and every heavy path is then a range of positions.
package tree

import "github.com/cpgraph/cpgraph/internal/num"

// Link places a position on its heavy path.
type Link struct {
	Top int32 // the highest position of the heavy path
	Up  int32 // the parent of Top, or -1
}

// Layout is a forest in heavy-first preorder. Pos is indexed by vertex, the rest by position.
// Its methods take and return positions, with -1 for none.
type Layout struct {
	Pos    []int32
	Vertex []int32
	Size   []int32
	Depth  []int32
	Links  []Link
}

// place numbers peeled nodes, given with children before parents.
func place(nodes []node, order []int32) *Layout {
	n := len(nodes)
	l := &Layout{make([]int32, n), make([]int32, n), make([]int32, n), make([]int32, n), make([]Link, n)}
	// A placed node keeps its position in waiting, and the next one for a light child in size.
	var nextRoot int32
	for i := n - 1; i >= 0; i-- {
		v := order[i]
		child := &nodes[v]
		pos, up := nextRoot, int32(-1)
		if child.link < 0 {
			nextRoot += child.size
		} else if parent := &nodes[child.link]; child.size == parent.largest {
			pos, up, parent.largest = parent.waiting+1, parent.waiting, 0
		} else {
			pos, up = parent.size, parent.waiting
			parent.size += child.size
		}
		l.Vertex[pos], l.Size[pos], l.Links[pos] = v, child.size, Link{pos, up}
		child.waiting, child.size = pos, pos+1+child.largest
	}
	for v := range nodes {
		l.Pos[v] = nodes[v].waiting
	}
	for pos, link := range l.Links {
		if link.Up >= 0 {
			l.Depth[pos] = l.Depth[link.Up] + 1
			if int(link.Up) == pos-1 {
				l.Links[pos] = l.Links[pos-1]
			}
		}
	}
	return l
}

// EdgePositions returns the position of the lower end of each edge of the tree.
func (l *Layout) EdgePositions(edges [][2]int) []int32 {
	lower := make([]int32, len(edges))
	for id, edge := range edges {
		lower[id] = max(l.Pos[edge[0]], l.Pos[edge[1]])
	}
	return lower
}

// Parent returns the parent of pos.
func (l *Layout) Parent(pos int32) int32 {
	if link := l.Links[pos]; link.Top == pos {
		return link.Up
	}
	return pos - 1
}

// End returns the position just after the subtree of pos.
func (l *Layout) End(pos int32) int32 { return pos + l.Size[pos] }

// Contains reports whether pos is in the subtree of top.
func (l *Layout) Contains(top, pos int32) bool { return uint32(pos-top) < uint32(l.Size[top]) }

// VertexAt returns the vertex at pos, if pos is not -1.
func (l *Layout) VertexAt(pos int32) (v int, ok bool) {
	if pos < 0 {
		return 0, false
	}
	return int(l.Vertex[pos]), true
}

// Parents returns the parent vertex of every vertex, with -1 at the roots.
func (l *Layout) Parents() []int {
	parents := make([]int, len(l.Pos))
	for pos, v := range l.Vertex {
		parents[v] = -1
		if up := l.Parent(int32(pos)); up >= 0 {
			parents[v] = int(l.Vertex[up])
		}
	}
	return parents
}

// AppendChildren appends the child vertices of pos, the largest first.
func (l *Layout) AppendChildren(dst []int, pos int32) []int {
	for child := pos + 1; child < l.End(pos); child = l.End(child) {
		dst = append(dst, int(l.Vertex[child]))
	}
	return dst
}

// CountBefore returns, for each position and for the end, how many earlier positions hold a
// vertex below limit. Forests that add nodes after a graph's vertices count those vertices with it.
func (l *Layout) CountBefore(limit int) []int32 {
	counts := make([]int32, len(l.Vertex)+1)
	for pos, v := range l.Vertex {
		counts[pos+1] = counts[pos] + int32(num.Bit(int(v) < limit))
	}
	return counts
}
