package reachtree

import (
	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/tree"
	"github.com/cpgraph/cpgraph/internal/unionfind"
)

// Builder grows a [Tree] one edge at a time, and knows at any moment what a vertex reaches.
// When all queries are known in advance, that is faster than asking the finished tree.
// It is not safe for concurrent use.
type Builder struct {
	// Until the tree is finished, a leaf's above is an inner node, and the memory of places and of
	// ranges is on loan: see newest and unplaced.
	tree    *Tree
	form    Form
	sets    unionfind.Sets
	parents []int32 // by inner node, or -1
}

// newest is the inner node of a leader's set, or -1. Beside the leader's parent, it costs no cache miss of its own.
func (b *Builder) newest(leader int32) *int32 { return &b.tree.leaves[leader].place }

// NewBuilder starts with n vertices and no edges. O(n).
func NewBuilder(n int, form Form) (*Builder, error) {
	if err := checkInput(n, nil, form); err != nil {
		return nil, err
	}
	return newBuilder(n, n, form), nil
}

// newBuilder makes room for this many inner nodes.
func newBuilder(n, room int, form Form) *Builder {
	t := &Tree{leaves: make([]leaf, n), rangeOf: make([]span, 0, room), edgeOf: make([]int32, 0, room)}
	for v := range t.leaves {
		t.leaves[v] = leaf{above: -1, place: -1}
	}
	return &Builder{tree: t, form: form, sets: unionfind.New(n), parents: make([]int32, 0, room)}
}

// AddEdge adds the next edge and returns its id, which counts the successful calls from 0.
// O(α(n)) amortised.
func (b *Builder) AddEdge(u, v int) (id int, err error) {
	t := b.tree
	if t == nil || t.inner != nil || max(uint(u), uint(v)) >= uint(len(t.leaves)) || t.edgeCount == check.MaxSize {
		return 0, b.refuse(u, v)
	}
	id = t.edgeCount
	b.add(int32(id), int32(u), int32(v))
	return id, nil
}

// refuse says why an edge cannot be added.
func (b *Builder) refuse(u, v int) error {
	if b.isFinished() {
		return pkg.Errorf(ErrArgument, "the builder is finished: Tree has been called")
	}
	id, n := b.tree.edgeCount, b.tree.Len()
	name := check.Edge(id, [2]int{u, v})
	return check.First(pkg.Vertex(name, u, n), pkg.Vertex(name, v, n), pkg.Size("edges", id+1))
}

func (b *Builder) isFinished() bool {
	if b.tree == nil {
		pkg.Unbuilt("Builder", "NewBuilder")
	}
	return b.tree.inner != nil
}

func (b *Builder) add(id, u, v int32) {
	t := b.tree
	first, second, node, turn := b.sets.Find(u), b.sets.Find(v), int32(len(b.parents)), int32(t.edgeCount)
	t.edgeCount++
	if first == second && b.form == MergingEdges {
		return
	}
	b.adopt(first, node)
	if first != second {
		b.adopt(second, node)
		first = b.sets.Link(first, second)
	}
	*b.newest(first), b.parents = node, append(b.parents, -1)
	t.edgeOf, t.rangeOf = append(t.edgeOf, id), append(t.rangeOf, unplaced(turn, b.sets.Size(first)))
}

// nodeOf returns the inner node of a leader's set, or -1. Most sets are single vertices, which need no look.
func (b *Builder) nodeOf(leader int32) int32 {
	if b.form == MergingEdges && b.sets.Size(leader) == 1 {
		return -1
	}
	return *b.newest(leader)
}

func (b *Builder) adopt(leader, node int32) {
	if child := b.nodeOf(leader); child >= 0 {
		b.parents[child] = node
	} else {
		b.tree.leaves[leader].above = node
	}
}

// Reach returns the node for all that v reaches by the edges so far. It has the same number in the
// finished tree. O(α(n)) amortised, and O(log n) once finished.
func (b *Builder) Reach(v int) (node int) {
	if b.isFinished() {
		return b.tree.ReachAfter(v, b.tree.edgeCount)
	}
	pkg.Index("v", v, b.tree.Len())
	if newest := b.nodeOf(b.sets.Find(int32(v))); newest >= 0 {
		return b.tree.Len() + int(newest)
	}
	return v
}

// Tree finishes the tree and returns it. No edge can be added afterwards. O(nodes).
func (b *Builder) Tree() *Tree {
	t := b.tree
	if !b.isFinished() {
		// The order of peeling settles ties in the leaf order, which users can see.
		t.inner, _ = tree.FromParents(b.parents)
		t.turnAt, t.leafOrder = b.parents, b.sets // their memory is free again
		t.placeLeaves(t.placeInner())
	}
	return t
}

// eachInOrder visits the edges with the given ids. It fetches them a batch ahead, where their cache
// misses overlap; between a union-find's mispredicted branches they would not.
func eachInOrder(edges [][2]int, order []int32, visit func(id, u, v int32)) {
	var batch [batchSize][2]int
	for first := 0; first < len(order); first += len(batch) {
		ids := order[first:min(first+len(batch), len(order))]
		for i, id := range ids {
			batch[i] = edges[id]
		}
		for i, id := range ids {
			visit(id, int32(batch[i][0]), int32(batch[i][1]))
		}
	}
}
