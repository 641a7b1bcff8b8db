package segtree

import "math/bits"

// Summary describes a range of int64s that is not empty.
type Summary struct{ Sum, Min, Max int64 }

// Merge describes two ranges together.
func (s Summary) Merge(other Summary) Summary {
	return Summary{s.Sum + other.Sum, min(s.Min, other.Min), max(s.Max, other.Max)}
}

func (s Summary) plus(x int64, width int) Summary {
	return Summary{s.Sum + x*int64(width), s.Min + x, s.Max + x}
}

func constant(x int64, width int) Summary { return Summary{x * int64(width), x, x} }

// Stats is a lazy tree with concrete code for adding and assigning. It needs no assignment tag:
// a node whose Min equals its Max is constant, and what its children hold does not count.
type Stats []statsNode

type statsNode struct {
	Summary
	added int64 // included here but not yet in the children
}

// Change adds X to values, or replaces them with X.
type Change struct {
	X       int64
	Replace bool
}

// NewStats returns a tree over values, padded with zeros.
func NewStats(values []int64) Stats {
	leaves := 1 << bits.Len(uint(max(len(values), 1)-1))
	t := make(Stats, 2*leaves)
	for i, value := range values {
		t[leaves+i].Summary = constant(value, 1)
	}
	for i := leaves - 1; i > 0; i-- {
		t[i].Summary = t[2*i].Merge(t[2*i+1].Summary)
	}
	return t
}

// Update changes the values in [lo, hi).
func (t Stats) Update(lo, hi int, change Change) { t.update(1, len(t)/2, lo, hi, change) }

// Fold describes the values in [lo, hi).
func (t Stats) Fold(lo, hi int) Summary { return t.fold(1, len(t)/2, lo, hi) }

// In update and fold, lo and hi count from the node's own left end.
func (t Stats) update(i, width, lo, hi int, change Change) {
	node, half := &t[i], width/2
	if hi-lo == width {
		node.change(change, width)
		return
	}
	left, right := &t[2*i], &t[2*i+1]
	if node.Min == node.Max {
		left.Summary, right.Summary = constant(node.Min, half), constant(node.Min, half)
	} else if node.added != 0 {
		left.change(Change{X: node.added}, half)
		right.change(Change{X: node.added}, half)
	}
	if lo < half {
		t.update(2*i, half, lo, min(hi, half), change)
	}
	if hi > half {
		t.update(2*i+1, half, max(lo-half, 0), hi-half, change)
	}
	*node = statsNode{Summary: left.Merge(right.Summary)}
}

func (node *statsNode) change(change Change, width int) {
	if change.Replace {
		node.Summary = constant(change.X, width)
	} else {
		node.Summary = node.plus(change.X, width)
		node.added += change.X
	}
}

func (t Stats) fold(i, width, lo, hi int) Summary {
	node, half := &t[i], width/2
	var below Summary
	switch {
	case hi-lo == width:
		return node.Summary
	case node.Min == node.Max:
		return constant(node.Min, hi-lo)
	case hi <= half:
		below = t.fold(2*i, half, lo, hi)
	case lo >= half:
		below = t.fold(2*i+1, half, lo-half, hi-half)
	default:
		below = t.fold(2*i, half, lo, half).Merge(t.fold(2*i+1, half, 0, hi-half))
	}
	return below.plus(node.added, hi-lo)
}
