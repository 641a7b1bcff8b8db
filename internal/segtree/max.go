package segtree

import "cmp"

const (
	maxFanoutBits = 4
	maxFanout     = 1 << maxFanoutBits
)

// Max finds the first greatest value of a range, with concrete code. Each level holds the winners
// of sixteen entries of the level below, so a query is a few short scans of adjacent memory.
type Max[T cmp.Ordered] struct {
	values  [][]T     // by level; level 0 is the array
	indices [][]int32 // by level: where in the array each value is
}

// NewMax takes over values, which hold no NaN.
func NewMax[T cmp.Ordered](values []T) *Max[T] {
	indices := make([]int32, len(values))
	for i := range indices {
		indices[i] = int32(i)
	}
	t := &Max[T]{[][]T{values}, [][]int32{indices}}
	for size := len(values); size > maxFanout; {
		size = (size + maxFanout - 1) / maxFanout
		t.values, t.indices = append(t.values, make([]T, size)), append(t.indices, make([]int32, size))
		for group := range size {
			t.refresh(len(t.values)-1, group)
		}
	}
	return t
}

func (t *Max[T]) refresh(level, group int) {
	below := t.values[level-1]
	best := firstGreatest(below, group*maxFanout, min((group+1)*maxFanout, len(below)))
	t.values[level][group], t.indices[level][group] = below[best], t.indices[level-1][best]
}

func firstGreatest[T cmp.Ordered](values []T, lo, hi int) int {
	best, greatest := 0, values[lo]
	for i, value := range values[lo:hi] {
		if value > greatest {
			best = i
		}
		greatest = max(greatest, value)
	}
	return lo + best
}

// Get returns value i.
func (t *Max[T]) Get(i int) T { return t.values[0][i] }

// Set replaces value i.
func (t *Max[T]) Set(i int, value T) {
	if t.values[0][i] == value {
		return
	}
	t.values[0][i] = value
	for level := 1; level < len(t.values); level++ {
		group := i >> (maxFanoutBits * level)
		if int(t.indices[level][group]) != i && value < t.values[level][group] {
			return // it neither was nor is the winner
		}
		t.refresh(level, group)
	}
}

// Find returns the first index in [lo, hi) with the greatest value.
func (t *Max[T]) Find(lo, hi int) (index int, value T) {
	best, greatest := int32(lo), t.values[0][lo]
	scan := func(level, lo, hi int) {
		if lo < hi {
			i := firstGreatest(t.values[level], lo, hi)
			if value, index := t.values[level][i], t.indices[level][i]; value > greatest || value == greatest && index < best {
				best, greatest = index, value
			}
		}
	}
	for level := 0; ; level++ {
		if hi-lo <= 2*maxFanout {
			scan(level, lo, hi)
			return int(best), greatest
		}
		innerLo, innerHi := (lo+maxFanout-1)/maxFanout, hi/maxFanout
		scan(level, lo, innerLo*maxFanout)
		scan(level, innerHi*maxFanout, hi)
		lo, hi = innerLo, innerHi
	}
}
