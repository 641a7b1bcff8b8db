package flow

import "math"

// Maximise finds a maximum flow with lower bounds from source to sink, and reports whether any flow is feasible.
// The amount is what leaves the source beyond its supply, and may be negative. Costs play no part. It fails with
// [ErrOverflow] if C cannot hold the amount, or if the supplies and lower bounds overflow an int64 in sum.
// O(n²m) at worst, for two maximum flows.
func (g *BoundedNetwork[C]) Maximise(source, sink int) (amount C, ok bool, err error) {
	return g.optimise(source, sink, 1)
}

// Minimise is [BoundedNetwork.Maximise] for a minimum flow. It is negative if flow can go from the sink to the source
// to make up for the lower bounds. O(n²m) at worst.
func (g *BoundedNetwork[C]) Minimise(source, sink int) (amount C, ok bool, err error) {
	return g.optimise(source, sink, -1)
}

// optimise makes the amount times sign greatest.
func (g *BoundedNetwork[C]) optimise(source, sink int, sign int64) (amount C, isFeasible bool, err error) {
	if err := checkEnds(len(g.supplies), source, sink); err != nil {
		return 0, false, err
	}
	supplies, supply, demand, err := g.shifted()
	if err != nil || supply != demand {
		return 0, false, err
	}
	from, to := int32(source), int32(sink)
	plain, isFeasible := g.circulate(supplies, supply, from, to)
	if !isFeasible {
		return 0, false, nil
	}
	// The edge that closed the circulation goes, and its flow is the amount so far.
	var total wideSum
	f, closing := plain.solver, g.edges.Len()
	total.addProduct(plain.flowOn(closing), 1)
	f.arcs[f.along[closing]].capacity, f.back(f.along[closing]).capacity = 0, 0
	if sign < 0 {
		from, to = to, from
	}
	for range 3 { // enough to cross all of int64
		sent := f.send(from, to, math.MaxInt64)
		if total.addProduct(int64(sent), sign); sent < math.MaxInt64 {
			break
		}
	}
	amount, fits := narrowed[C](&total)
	if !fits {
		return 0, false, tooMuchFlow[C]()
	}
	f.isAllChanged = true
	plain.store(f.residual)
	g.accept(plain.flowOn, nil)
	return amount, true, nil
}

// circulate looks for a feasible flow, as a maximum flow from a new source to a new sink. The edges keep their ids.
// Unless source is none, the next edge lets any amount go from sink to source or back.
func (g *BoundedNetwork[C]) circulate(supplies []int64, supply int64, source, sink int32) (plain *Network[int64], isFeasible bool) {
	n := int32(len(supplies))
	plain = &Network[int64]{network: network{n: int(n) + 2, hasWideEdge: true}}
	for id := range g.edges.Len() {
		e := g.edges.At(id)
		plain.edges.Append(edge{from: e.from, to: e.to, capacity: e.span()})
	}
	if source != none {
		plain.edges.Append(edge{from: sink, to: source, capacity: math.MaxInt64, isUndirected: true})
	}
	for v, own := range supplies {
		if own > 0 {
			plain.edges.Append(edge{from: n, to: int32(v), capacity: uint64(own)})
		} else if own < 0 {
			plain.edges.Append(edge{from: int32(v), to: n + 1, capacity: uint64(-own)})
		}
	}
	isFeasible = plain.prepare().send(n, n+1, uint64(supply)) == uint64(supply)
	plain.store(plain.solver.residual)
	return plain, isFeasible
}
