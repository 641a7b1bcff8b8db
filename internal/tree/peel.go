package tree

import "github.com/cpgraph/cpgraph/internal/num"

// A forest is rooted with no adjacency lists, by removing leaves until none is left. Each vertex keeps
// the number of its remaining neighbours and their XOR. Once only one remains, the XOR names it, and
// that is the parent.

// cell is the state of one vertex. It has the shape of a Link, whose memory it becomes, and these
// methods name what its two numbers mean until then.
type cell Link

// others counts, before peeling, the remaining neighbours besides one for the parent.
func (c *cell) others() *int32 { return &c.Top }

// neighbours is their XOR, the parent included, and so the parent alone from the moment of peeling.
func (c *cell) neighbours() *int32 { return &c.Up }

func (c *cell) parent() int32 { return c.Up }

// setRank marks the vertex as peeled, with a negative number in place of its count.
func (c *cell) setRank(rank int) { c.Top = ^int32(rank) }

func (c *cell) rank() int32 { return ^c.Top }

func (c *cell) isPeeled() bool { return c.Top < 0 }

func (c *cell) meet(neighbour int32) {
	*c.neighbours() ^= neighbour
	*c.others()++
}

// Peeled is a rooted forest.
type Peeled struct {
	Order []int32 // children before parents
	cells []cell  // by vertex
}

// Parent returns the parent of v, or -1.
func (p *Peeled) Parent(v int32) int32 { return p.cells[v].parent() }

// Rank returns the index of v in Order.
func (p *Peeled) Rank(v int32) int32 { return p.cells[v].rank() }

// FromParents lays out a forest whose parents are in [-1, n), with -1 at the roots.
// If they form a cycle it returns nil and a vertex on the cycle.
func FromParents[I int | int32](parents []I) (layout *Layout, onCycle int) {
	cells := make([]cell, len(parents))
	for v, parent := range parents {
		*cells[v].neighbours() = int32(parent)
		if parent >= 0 {
			*cells[parent].others()++
		}
	}
	if p := peel(cells, parentsOnly); len(p.Order) == len(cells) {
		return p.layout(), 0
	}
	for cells[onCycle].isPeeled() {
		onCycle++
	}
	return nil, onCycle
}

func isolated(n int) []cell {
	cells := make([]cell, n)
	for v := range cells {
		*cells[v].others() = -1
	}
	return cells
}

func join(cells []cell, edge [2]int) {
	cells[edge[0]].meet(int32(edge[1]))
	cells[edge[1]].meet(int32(edge[0]))
}

// peelToward roots each tree at its vertex among roots, or else at whichever is peeled last.
func peelToward(cells []cell, roots ...int) Peeled {
	for _, root := range roots {
		cells[root].meet(-1) // a neighbour that is never peeled, and so ends up as the parent
	}
	return peel(cells, allNeighbours)
}

// xorOf says what the cells' XORs hold. It is a mask for the leaf that is taken out of one.
type xorOf int32

const (
	parentsOnly   xorOf = 0
	allNeighbours xorOf = -1
)

// peel removes leaves until none is left; vertices on cycles stay. A vertex is written to the queue
// in any case, and counted only if it belongs there, which spares a branch that could not be predicted.
func peel(cells []cell, held xorOf) Peeled {
	queue, tail := make([]int32, len(cells)+1), 0
	for v := range cells {
		queue[tail] = int32(v)
		tail += num.Bit(*cells[v].others() <= 0)
	}
	for head := 0; head < tail; head++ {
		v := queue[head]
		leaf := &cells[v]
		parent := choose(*leaf.others() < 0, -1, *leaf.neighbours()) // with no neighbour left, it is a root
		*leaf.neighbours() = parent
		leaf.setRank(head)
		if parent >= 0 {
			above := &cells[parent]
			*above.neighbours() ^= v & int32(held)
			*above.others()--
			queue[tail] = parent
			tail += num.Bit(*above.others() == 0)
		}
	}
	return Peeled{Order: queue[:tail], cells: cells}
}
