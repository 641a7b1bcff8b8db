package hld

import (
	"sync"
	"sync/atomic"

	"github.com/cpgraph/cpgraph/internal/tree"
)

// Each table is built on first use, so that only those who need it pay for it. That includes the heavy
// paths themselves when every parent is less than its child: LCAs and point sums do as well with any
// preorder, the tour, and such a tree has a cheaper one. In other trees the tour is the heavy-first order.

// onDemand is a value that is built once, by whichever reader first needs it. If a user's function
// panics on the way, the value stays zero and the next reader tries again, as with sync.Once none would.
type onDemand[T any] struct {
	isBuilt  uint32 // atomic.Bool is too new for Go 1.18
	building sync.Mutex
	value    T
}

func (d *onDemand[T]) get(build func() T) *T {
	if atomic.LoadUint32(&d.isBuilt) == 0 {
		d.buildOnce(build)
	}
	return &d.value
}

func (d *onDemand[T]) buildOnce(build func() T) {
	d.building.Lock()
	defer d.building.Unlock()
	if d.isBuilt == 0 {
		d.value = build()
		atomic.StoreUint32(&d.isBuilt, 1)
	}
}

// heavy returns the tree in heavy-first order.
func (t *Tree) heavy() *tree.Layout {
	if !t.bornWithShape {
		t.layOutRising()
	}
	return t.shape
}

func (t *Tree) layOutRising() {
	t.layOut.Do(func() { t.shape, _ = tree.FromParents(t.rising) })
}

// extents returns the subtree of each vertex in the tour.
func (t *Tree) extents() []tree.Extent {
	return *t.tour.get(t.buildExtents)
}

func (t *Tree) buildExtents() []tree.Extent {
	if t.rising != nil {
		return tree.RisingExtents(t.rising)
	}
	return t.heavy().Extents()
}

// meetings finds LCAs as positions of the tour.
type meetings struct {
	tree.LCATable
	// By position:
	vertices []int32
	depths   onDemand[[]int32]
}

func (t *Tree) meetings() *meetings { return *t.lcas.get(t.buildMeetings) }

func (t *Tree) buildMeetings() *meetings {
	parents := make([]int32, t.n)
	if t.rising == nil {
		shape := t.heavy()
		for pos := range parents {
			parents[pos] = shape.Parent(int32(pos))
		}
		return &meetings{LCATable: tree.NewLCATable(shape.Vertex, parents), vertices: shape.Vertex}
	}
	vertices := make([]int32, t.n)
	extents := tree.RisingExtents(t.rising) // not kept, since most who ask for LCAs need no subtrees
	for v, parent := range t.rising {
		pos := extents[v].Lo
		vertices[pos], parents[pos] = int32(v), -1
		if parent >= 0 {
			parents[pos] = extents[parent].Lo
		}
	}
	return &meetings{LCATable: tree.NewLCATable(vertices, parents), vertices: vertices}
}

// depths returns the depth at each position of the tour.
func (t *Tree) depths() []int32 {
	if t.rising == nil {
		return t.heavy().Depth
	}
	m := t.meetings()
	return *m.depths.get(m.Depths)
}

// rareTables are kept out of the Tree, whose size is much of what a tiny one costs.
type rareTables struct{ edgeAt, bottoms onDemand[[]int32] }

func (t *Tree) rareTables() *rareTables {
	return *t.rare.get(func() *rareTables { return &rareTables{} })
}

// bottoms returns the last position of each position's heavy path.
func (t *Tree) bottoms() []int32 { return *t.rareTables().bottoms.get(t.heavy().Bottoms) }

// edgeIDs returns the id of the edge above each position, or -1.
func (t *Tree) edgeIDs() []int32 {
	return *t.rareTables().edgeAt.get(func() []int32 {
		ids := make([]int32, t.Len())
		for pos := range ids {
			ids[pos] = -1
		}
		for id, pos := range t.edgePositions() {
			ids[pos] = int32(id)
		}
		return ids
	})
}

// edgePositions returns the position of each edge's lower end.
func (t *Tree) edgePositions() []int32 {
	if t.fromParents {
		return t.heavy().Pos
	}
	return t.edgePos
}
