package hld

import (
	"cmp"

	"github.com/cpgraph/cpgraph/internal/ranks"
	"github.com/cpgraph/cpgraph/internal/wavelet"
)

// OrderStats finds the k-th smallest value on a path or in a subtree, with wavelet matrices in place of a persistent
// segment tree. Equal values each count. Beside a copy of the values it takes 2n log₂ n / 3 bytes, and it never
// changes once built.
type OrderStats[T cmp.Ordered] struct {
	layout *Layout
	sorted ranks.Sorted[T]
	// The ranks in the order that a depth-first walk enters the items, and in the order that it leaves
	// them. What it enters on the way down to a vertex, less what it leaves, is the path.
	entered, left wavelet.Matrix
}

// NewOrderStats gives item i of layout the value values[i], which is not NaN. O(n log n).
func NewOrderStats[T cmp.Ordered](layout *Layout, values []T) (*OrderStats[T], error) {
	arranged, err := arrange(layout, values)
	if err != nil {
		return nil, err
	}
	if err := ranks.CheckOrdered(pkg, values); err != nil {
		return nil, err
	}
	sorted, preorder := ranks.Of(arranged)
	shape, postorder := layout.tree.heavy(), make([]int32, len(preorder))
	for pos, rank := range preorder {
		postorder[shape.End(int32(pos))-1-shape.Depth[pos]] = rank
	}
	return &OrderStats[T]{layout: layout, sorted: sorted, entered: wavelet.New(preorder, len(sorted)), left: wavelet.New(postorder, len(sorted))}, nil
}

func (o *OrderStats[T]) selection(part Part) (s wavelet.Selection) {
	var w walk
	w.start(o.layout.builtBy("OrderStats"), part)
	if !part.isPath() {
		for i := 0; w.next(); i++ {
			s.Added[i] = wavelet.Span{Lo: uint32(w.Lo), Hi: uint32(w.Hi)}
		}
		return s
	}
	shape := w.shape
	leftBefore := func(pos int32) uint32 { return uint32(pos - shape.Depth[pos]) }
	top := shape.LCA(w.from, w.to)
	for i, end := range [2]int32{w.from, w.to} {
		s.Added[i] = wavelet.Span{Lo: uint32(top + 1), Hi: uint32(end + 1)}
		s.Removed[i] = wavelet.Span{Lo: leftBefore(top), Hi: leftBefore(end)}
	}
	s.Added[0].Lo = uint32(top + w.skipTop)
	return s
}

// KthSmallest returns the k-th smallest value of part, counting from 0, if it has that many.
// It panics if k < 0. O(log n).
func (o *OrderStats[T]) KthSmallest(part Part, k int) (value T, ok bool) {
	s := o.selection(part)
	pkg.NotNegative("k", k)
	return o.kth(s, k)
}

// KthLargest is [OrderStats.KthSmallest] from the other end. O(log n).
func (o *OrderStats[T]) KthLargest(part Part, k int) (value T, ok bool) {
	s := o.selection(part)
	pkg.NotNegative("k", k)
	return o.kth(s, s.Len()-1-k)
}

func (o *OrderStats[T]) kth(s wavelet.Selection, k int) (value T, ok bool) {
	if k < 0 || k >= s.Len() {
		return value, false
	}
	return o.sorted[s.Kth(o.entered, o.left, k)], true
}

// CountBelow returns how many values of part are less than x. It panics if x is NaN. O(log n).
func (o *OrderStats[T]) CountBelow(part Part, x T) int {
	return o.selection(part).Below(o.entered, o.left, o.sorted.Limit(pkg, x))
}
