package chains

import (
	"github.com/cpgraph/cpgraph/internal/balance"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// Folds keeps the operands of a plan, folded away from the root and toward it.
type Folds[S any] struct {
	plan        plan
	combine     func(first, second S) S
	down, up    []S // by slot; one slice if commutative
	commutative bool
}

// NewFolds starts with a value for each position. O(n).
func NewFolds[S any](shape *tree.Layout, values []S, combine func(first, second S) S, commutative bool) *Folds[S] {
	f := &Folds[S]{plan: newPlan(shape), combine: combine, down: make([]S, 2*len(values)), commutative: commutative}
	f.up = f.down
	if !commutative {
		f.up = make([]S, 2*len(values))
	}
	for pos, value := range values {
		slot := f.plan.leaves[pos]
		f.down[slot], f.up[slot] = value, value
		for slot.IsRight() { // which completes its node
			slot = f.pull(slot)
		}
	}
	return f
}

// pull computes the node that reads slot, and returns the slot of its result.
func (f *Folds[S]) pull(slot balance.Slot) balance.Slot {
	result := f.plan.nodes[slot.Node()]
	f.down[result] = f.combine(f.down[slot.Left()], f.down[slot.Right()])
	if !f.commutative {
		f.up[result] = f.combine(f.up[slot.Right()], f.up[slot.Left()])
	}
	return result
}

// Set replaces the value at a position.
func (f *Folds[S]) Set(pos int, value S) {
	slot := f.plan.leaves[pos]
	f.down[slot], f.up[slot] = value, value
	for f.plan.nodes[slot.Node()] != noNode {
		slot = f.pull(slot)
	}
}

// Fold combines the path between two positions of one tree, leaving out its top if skipTop is 1.
func (f *Folds[S]) Fold(from, to, skipTop int32) Partial[S] {
	var head, tail Partial[S]
	// The later end hops. Its stretch cannot hold the LCA unless it holds the other end too.
	for hops := f.plan.hops; hops[max(from, to)].start > min(from, to); {
		if from > to {
			head, from = head.Then(f.up[balance.LeftOf(from)], f.combine), hops[from].above
		} else {
			tail, to = tail.After(f.down[balance.LeftOf(to)], f.combine), hops[to].above
		}
	}
	switch {
	case from >= to+skipTop:
		head = head.Then(f.rising(from, to+skipTop), f.combine)
	case to > from:
		tail = tail.After(f.falling(from+skipTop, to), f.combine)
	}
	return head.Join(tail, f.combine)
}

// falling folds the positions from first to last, which end the left operand of node last.
func (f *Folds[S]) falling(first, last int32) S {
	slot := f.plan.leaves[first]
	fold := f.down[slot]
	for ; slot.Node() < last; slot = f.plan.nodes[slot.Node()] {
		if !slot.IsRight() {
			fold = f.combine(fold, f.down[slot.Right()])
		}
	}
	return fold
}

// rising is falling the other way.
func (f *Folds[S]) rising(last, first int32) S {
	slot := f.plan.leaves[first]
	fold := f.up[slot]
	for ; slot.Node() < last; slot = f.plan.nodes[slot.Node()] {
		if !slot.IsRight() {
			fold = f.combine(f.up[slot.Right()], fold)
		}
	}
	return fold
}
