package centroid

import "github.com/cpgraph/cpgraph/internal/tree"

// The textbook finds each centroid by searching adjacency lists. Here a component is always a slice in
// preorder, so its centroid is found by skipping subtrees, and once the slice is rooted there, each
// branch is a range of it: the next component, again in preorder.

// member is a vertex of a component that is stored in preorder.
type member struct {
	vertex int32
	size   int32 // of its subtree within the component
	depth  int32 // edges to the centroid that the component was last rooted at
	edge   int32 // toward that centroid; see nameEdges
}

// component is a piece of the tree at the moment its centroid is removed.
type component struct {
	members []member // rooted at the centroid, so each branch is a range
	branch  []member // the same vertices as a branch of the parent's component
	level   int32
	parent  int32 // the centroid removed just before, or -1
}

// splitter decomposes a tree without adjacency lists. Re-rooting a preorder is a few block copies,
// from the buffer of one level into that of the next.
type splitter struct {
	buffers [2][]member
	spine   []int32 // the members from the old root down to the centroid
	pos     []int32 // by vertex: where it starts in the first buffer
	height  int32   // of the tree, from vertex 0
	visit   func(c component)
}

func newSplitter(n int, edges [][2]int) (*splitter, error) {
	shape, err := tree.FromEdges(pkg, n, edges, 0)
	if err != nil {
		return nil, err
	}
	both := make([]member, 2*n)
	var height int32
	for pos, v := range shape.Vertex {
		height = max(height, shape.Depth[pos])
		both[pos] = member{vertex: v, size: shape.Size[pos], depth: shape.Depth[pos], edge: -1}
	}
	// The layout is done with, and lends its memory to the spine.
	return &splitter{buffers: [2][]member{both[:n], both[n:]}, spine: shape.Size, pos: shape.Pos, height: height}, nil
}

// nameEdges gives the members their edges, which only some visitors want. It comes before each.
func (s *splitter) nameEdges(edges [][2]int) {
	for id, edge := range edges {
		s.buffers[0][max(s.pos[edge[0]], s.pos[edge[1]])].edge = int32(id)
	}
}

// each visits every component, in preorder of the centroid tree. It may be called once.
func (s *splitter) each(visit func(c component)) {
	s.visit = visit
	if len(s.buffers[0]) > 0 {
		s.split(s.buffers[0], s.buffers[1], 0, -1)
	}
}

// split recurses to a depth of log n at most.
func (s *splitter) split(branch, members []member, level, parent int32) {
	s.reroot(branch, members)
	s.visit(component{members: members, branch: branch, level: level, parent: parent})
	for lo := 1; lo < len(members); {
		hi := lo + int(members[lo].size)
		s.split(members[lo:hi], branch[lo:hi], level+1, members[0].vertex)
		lo = hi
	}
}

// reroot writes src into dst, rooted at its centroid: the deepest member with over half of them below it.
func (s *splitter) reroot(src, dst []member) {
	total, spine := int32(len(src)), s.spine[:1]
	spine[0] = 0
	for i := int32(1); i < total; {
		if size := src[i].size; size > total/2 {
			spine = append(spine, i)
			i++
		} else {
			i += size
		}
	}
	// Each ancestor becomes the last child of the one that was below it, and brings its other children.
	child := spine[len(spine)-1]
	filled := shift(dst, src[child:child+src[child].size], -src[child].depth)
	dst[0].size, dst[0].edge = total, -1
	for depth := int32(1); int(depth) < len(spine); depth++ {
		at := spine[len(spine)-1-int(depth)]
		above, below := src[at], src[child]
		dst[filled] = member{vertex: above.vertex, size: total - below.size, depth: depth, edge: below.edge}
		filled++
		if above.size > below.size+1 {
			filled += shift(dst[filled:], src[at+1:child], depth-above.depth)
			filled += shift(dst[filled:], src[child+below.size:at+above.size], depth-above.depth)
		}
		child = at
	}
}

// shift copies members, adding to their depths, and returns their number.
func shift(dst, src []member, deeper int32) int {
	dst = dst[:len(src)]
	for i := range src {
		dst[i] = src[i]
		dst[i].depth = src[i].depth + deeper
	}
	return len(src)
}
