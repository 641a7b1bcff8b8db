package blockcut

import "github.com/cpgraph/cpgraph/internal/tree"

// Bag is the user's state for [SmallToLarge]: a set of vertices, with whatever it counts about them.
type Bag interface {
	Add(v int)
	Remove(v int)
}

// SmallToLarge calls visit once for every node of the forest, children before parents, while bag
// holds exactly the vertices of that node's subtree. Below block node n+b, those are the piece that
// removing the block's parent cuts off.
//
// The largest child's vertices stay in the bag and the others are moved in, which makes O(n log n)
// calls to Add and Remove. There is only one bag, so it can be plain arrays. It must start empty,
// and it ends empty.
func SmallToLarge[B Bag](f *Forest, bag B, visit func(node int, bag B)) {
	smallToLarge(f.shape, f.Len(), bag, visit)
}

// smallToLarge goes through the preorder backward. A node's heavy child is then the position just
// done, and its light subtrees were done, and emptied out, before that.
func smallToLarge[B Bag](shape *tree.Layout, n int, bag B, visit func(node int, bag B)) {
	for pos := int32(len(shape.Vertex)) - 1; pos >= 0; pos-- {
		node, end := int(shape.Vertex[pos]), shape.End(pos)
		if node < n {
			bag.Add(node)
		}
		if pos+1 < end {
			for _, light := range shape.Vertex[shape.End(pos+1):end] {
				if int(light) < n {
					bag.Add(int(light))
				}
			}
		}
		visit(node, bag)
		if shape.Link(pos).Top == pos {
			for _, below := range shape.Vertex[pos:end] {
				if int(below) < n {
					bag.Remove(int(below))
				}
			}
		}
	}
}
