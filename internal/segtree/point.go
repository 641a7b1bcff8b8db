// Package segtree folds ranges of an array under updates, in O(log n) an operation.
// Ranges are half-open and never empty. Folding writes nothing.
package segtree

// Point is a segment tree with point updates. Node i has children 2i and 2i+1.
type Point[S any] struct {
	combine func(left, right S) S
	nodes   []S
}

// NewPoint returns a tree over a copy of values.
func NewPoint[S any](values []S, combine func(left, right S) S) *Point[S] {
	nodes := make([]S, 2*len(values))
	copy(nodes[len(values):], values)
	fillInner(nodes, combine)
	return &Point[S]{combine, nodes}
}

// fillInner computes the first half of nodes from the leaves in the second.
func fillInner[S any](nodes []S, combine func(left, right S) S) {
	for i := len(nodes)/2 - 1; i > 0; i-- {
		nodes[i] = combine(nodes[2*i], nodes[2*i+1])
	}
}

// pullAbove computes the ancestors of node again.
func pullAbove[S any](nodes []S, node int, combine func(left, right S) S) {
	for ; node > 1; node >>= 1 {
		nodes[node>>1] = combine(nodes[node&^1], nodes[node|1])
	}
}

// Set replaces value i.
func (t *Point[S]) Set(i int, value S) {
	leaf := len(t.nodes)/2 + i
	t.nodes[leaf] = value
	pullAbove(t.nodes, leaf, t.combine)
}

// Fold combines the values in [lo, hi) from left to right.
func (t *Point[S]) Fold(lo, hi int) S {
	nodes := t.nodes
	lo, hi = lo+len(nodes)/2, hi-1+len(nodes)/2
	left, right := nodes[lo], nodes[hi]
	if lo == hi {
		return left
	}
	for ; hi-lo > 1; lo, hi = lo>>1, hi>>1 { // nodes strictly between lo and hi remain
		if lo&1 == 0 {
			left = t.combine(left, nodes[lo+1])
		}
		if hi&1 == 1 {
			right = t.combine(nodes[hi-1], right)
		}
	}
	return t.combine(left, right)
}
