package flow

import (
	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/paged"
)

// BoundedNetwork is a flow network with lower bounds, and with supplies and demands (a b-flow). A flow is feasible
// if each edge's is within its bounds, and each vertex sends out its supply more than it takes in. With no supplies
// that is a circulation. Each solve starts afresh, and one that finds no flow changes nothing.
// The zero BoundedNetwork has no vertices.
type BoundedNetwork[C Integer] struct {
	supplies   []int64
	edges      paged.List[boundedEdge]
	potentials []int64 // nil unless the flow comes from Cheapest
}

type boundedEdge struct {
	pricedEdge
	lower, upper, flow int64
}

// span is the capacity that is left once the lower bound flows.
func (e *boundedEdge) span() uint64 { return uint64(e.upper - e.lower) }

// NewBoundedNetwork returns a network of n vertices, with no edges and no supplies. O(n).
func NewBoundedNetwork[C Integer](n int) (*BoundedNetwork[C], error) {
	if err := pkg.Size("vertices", n); err != nil {
		return nil, err
	}
	return &BoundedNetwork[C]{supplies: make([]int64, n)}, nil
}

// AddEdge adds an edge whose flow must be from lower to upper, at a cost for each unit, and returns its id.
// All three may be negative. For no upper bound, give the greatest C. O(1).
func (g *BoundedNetwork[C]) AddEdge(from, to int, lower, upper, cost C) (id int, err error) {
	id = g.edges.Len()
	if n := len(g.supplies); max(uint(from), uint(to)) >= uint(n) || id == check.MaxSize {
		return 0, badEdge(id, from, to, n)
	}
	if lower > upper {
		return 0, pkg.Errorf(ErrWeight, "edge %d: the lower bound %d is above the upper bound %d", id, lower, upper)
	}
	g.edges.Append(boundedEdge{pricedEdge: pricedEdge{int32(from), int32(to), int64(cost)}, lower: int64(lower), upper: int64(upper)})
	return id, nil
}

// SetSupply sets how much more leaves v than enters it. A negative supply is a demand. O(1).
func (g *BoundedNetwork[C]) SetSupply(v int, supply C) error {
	if err := pkg.Vertex("supply", v, len(g.supplies)); err != nil {
		return err
	}
	g.supplies[v] = int64(supply)
	return nil
}

// shifted returns the supplies that are left once every lower bound flows, with the sum of the positive ones
// and that of the negative ones, as a demand.
func (g *BoundedNetwork[C]) shifted() (supplies []int64, supply, demand int64, err error) {
	sums := make([]wideSum, len(g.supplies))
	for id := range g.edges.Len() {
		e := g.edges.At(id)
		sums[e.from].addProduct(e.lower, -1)
		sums[e.to].addProduct(e.lower, 1)
	}
	supplies = make([]int64, len(sums))
	var totals [2]wideSum
	fits := true
	for v := 0; v < len(sums) && fits; v++ {
		sums[v].addProduct(g.supplies[v], 1)
		supplies[v], fits = narrowed[int64](&sums[v])
		totals[0].addProduct(max(supplies[v], 0), 1)
		totals[1].addProduct(min(supplies[v], 0), -1)
	}
	supply, supplyFits := narrowed[int64](&totals[0])
	demand, demandFits := narrowed[int64](&totals[1])
	if !fits || !supplyFits || !demandFits {
		return nil, 0, 0, pkg.Errorf(ErrOverflow, "the supplies or the demands, with the lower bounds, overflow int64 in sum")
	}
	return supplies, supply, demand, nil
}

// Cheapest finds a minimum-cost feasible flow by the network simplex, and reports whether there is any. Negative
// cycles are allowed. If all costs are 0, it only decides feasibility, by one maximum flow.
//
// It fails with [ErrOverflow] if the costs on a path could sum to over 2⁶⁰ in size, or if the supplies and lower
// bounds overflow an int64 in sum. Each pivot takes O(n + m). Their number has no polynomial bound, but in practice
// it is a few times n + m, whatever the amounts.
func (g *BoundedNetwork[C]) Cheapest() (ok bool, err error) {
	supplies, supply, demand, err := g.shifted()
	if err != nil || supply != demand {
		return false, err
	}
	longest, err := g.costBound()
	if err != nil {
		return false, err
	}
	if longest == 0 {
		plain, isFeasible := g.circulate(supplies, supply, none, none)
		if isFeasible {
			g.accept(plain.flowOn, make([]int64, len(supplies)))
		}
		return isFeasible, nil
	}
	size := g.edges.Len() + len(supplies)
	pricing, amounts := make([]pricedEdge, g.edges.Len(), size), make([]edgeAmounts, g.edges.Len(), size)
	for id := range pricing {
		if e := g.edges.At(id); e.span() > 0 { // any other becomes a free self-loop
			pricing[id], amounts[id].capacity = e.pricedEdge, e.span()
		}
	}
	s := newSimplex(pricing, amounts, supplies, longest+1)
	if !s.solve() {
		return false, nil
	}
	g.accept(func(id int) int64 {
		if a := s.amounts[id]; a.isTurned {
			return int64(a.capacity - a.flow)
		}
		return int64(s.amounts[id].flow)
	}, s.potentials)
	return true, nil
}

// costBound returns at least the size of any path's cost, and 0 only if no cost matters. A path or a cycle
// has each edge once, and leaves each vertex once.
func (g *BoundedNetwork[C]) costBound() (int64, error) {
	var byEdges, byVertices uint64
	dearest := make([]uint64, len(g.supplies))
	for id := range g.edges.Len() {
		if e := g.edges.At(id); e.span() > 0 {
			size := min(uint64(e.cost), -uint64(e.cost))
			byEdges, dearest[e.from], dearest[e.to] = min(byEdges+size, mostCost+1), max(dearest[e.from], size), max(dearest[e.to], size)
		}
	}
	for _, size := range dearest {
		byVertices = min(byVertices+size, mostCost+1)
	}
	if min(byEdges, byVertices) > mostCost {
		return 0, tooCostly()
	}
	return int64(min(byEdges, byVertices)), nil
}

// accept is given each edge's flow above its lower bound.
func (g *BoundedNetwork[C]) accept(aboveLower func(id int) int64, potentials []int64) {
	for id := range g.edges.Len() {
		g.edges.At(id).flow = g.edges.At(id).lower + aboveLower(id)
	}
	g.potentials = potentials
}

// Flow returns the amount on an edge, in the flow that was found last, or 0 if the edge is newer. O(1).
func (g *BoundedNetwork[C]) Flow(edge int) C {
	pkg.Index("edge", edge, g.edges.Len())
	return C(g.edges.At(edge).flow)
}

// Cost returns the total cost of that flow, if C holds it. The flow itself can be read in any case. O(m).
func (g *BoundedNetwork[C]) Cost() (cost C, ok bool) {
	var sum wideSum
	for id := range g.edges.Len() {
		sum.addProduct(g.edges.At(id).flow, g.edges.At(id).cost)
	}
	return narrowed[C](&sum)
}

// Potential returns the dual value p(v) that proves the flow of [BoundedNetwork.Cheapest] optimal. An edge's reduced cost,
// cost + p(from) - p(to), is at least 0 unless its flow is at the upper bound, and at most 0 unless it is at the lower.
// It panics if the flow does not come from Cheapest. O(1).
func (g *BoundedNetwork[C]) Potential(v int) int64 {
	pkg.Index("v", v, len(g.supplies))
	if g.potentials == nil {
		pkg.Panicf("there are no potentials; call Cheapest first")
	}
	return g.potentials[v]
}
