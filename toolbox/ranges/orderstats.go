package ranges

import (
	"cmp"

	"github.com/cpgraph/cpgraph/internal/ranks"
	"github.com/cpgraph/cpgraph/internal/wavelet"
)

// OrderStats is a wavelet matrix, which finds the k-th smallest value in any range of a fixed slice. Equal values each
// count. Beside a copy of the values it takes n log₂ n / 3 bytes.
type OrderStats[T cmp.Ordered] struct {
	sorted ranks.Sorted[T]
	ranks  wavelet.Matrix
	length int
}

// NewOrderStats prepares values, none of which may be NaN. O(n log n).
func NewOrderStats[T cmp.Ordered](values []T) (*OrderStats[T], error) {
	if err := checkSize(values); err != nil {
		return nil, err
	}
	if err := ranks.CheckOrdered(pkg, values); err != nil {
		return nil, err
	}
	sorted, ranked := ranks.Of(values)
	return &OrderStats[T]{sorted, wavelet.New(ranked, len(sorted)), len(values)}, nil
}

func (o *OrderStats[T]) span(lo, hi int) wavelet.Span {
	pkg.Range(lo, hi, o.length)
	return wavelet.Span{Lo: uint32(lo), Hi: uint32(hi)}
}

// KthSmallest returns the k-th smallest value in [lo, hi), counting from 0, if there are that many.
// It panics if k < 0. O(log n).
func (o *OrderStats[T]) KthSmallest(lo, hi, k int) (value T, ok bool) {
	span := o.span(lo, hi)
	pkg.NotNegative("k", k)
	if k >= span.Len() {
		return value, false
	}
	return o.sorted[o.ranks.Kth(span, k)], true
}

// KthLargest is [OrderStats.KthSmallest] from the other end. O(log n).
func (o *OrderStats[T]) KthLargest(lo, hi, k int) (value T, ok bool) {
	if 0 <= k && k < o.span(lo, hi).Len() {
		k = hi - lo - 1 - k
	}
	return o.KthSmallest(lo, hi, k)
}

// CountBelow returns how many values in [lo, hi) are less than x. It panics if x is NaN. O(log n).
func (o *OrderStats[T]) CountBelow(lo, hi int, x T) int {
	return o.ranks.Below(o.span(lo, hi), o.sorted.Limit(pkg, x))
}
