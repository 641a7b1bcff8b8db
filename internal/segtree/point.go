// Package segtree folds ranges of an array under updates, in O(log n) an operation.
// Ranges are half-open and never empty. Folding writes nothing.
package segtree

// Point is a segment tree with point updates. Node i has children 2i and 2i+1.
type Point[S any] struct {
	combine func(left, right S) S
	nodes   []S
}

// NewPoint returns a tree over value(0) to value(n-1).
func NewPoint[S any](n int, value func(i int) S, combine func(left, right S) S) *Point[S] {
	nodes := make([]S, 2*n)
	for i := range n {
		nodes[n+i] = value(i)
	}
	for i := n - 1; i > 0; i-- {
		nodes[i] = combine(nodes[2*i], nodes[2*i+1])
	}
	return &Point[S]{combine, nodes}
}

// Set replaces value i.
func (t *Point[S]) Set(i int, value S) {
	nodes := t.nodes
	i += len(nodes) / 2
	for nodes[i] = value; i > 1; i >>= 1 {
		nodes[i>>1] = t.combine(nodes[i&^1], nodes[i|1])
	}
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
