// Package minima finds the least value in any range of a fixed slice, in O(1) time and O(n) memory.
package minima

import (
	"math"
	"math/bits"

	"github.com/cpgraph/cpgraph/internal/num"
)

const blockSize = 64

// Table sees a range as the end of one block, some whole blocks, and the start of another.
type Table struct {
	values  []int32
	records []records // by block
	levels  [][]int32 // levels[k][i] is the least value in the 2^k blocks from i on
}

// records has a bit for each value of a block that no value on one side of it is less than.
// The least of a block's start or end is the record that is nearest to the cut.
type records struct{ fromLeft, fromRight uint64 }

// New keeps values.
func New(values []int32) Table {
	level := make([]int32, (len(values)+blockSize-1)/blockSize)
	t := Table{values: values, records: make([]records, len(level)), levels: [][]int32{level}}
	for b := range level {
		t.records[b], level[b] = recordsOf(values[b*blockSize : min((b+1)*blockSize, len(values))])
	}
	for half := 1; half < len(level); half *= 2 {
		wider := make([]int32, len(level)-half)
		for i := range wider {
			wider[i] = min(level[i], level[i+half])
		}
		t.levels, level = append(t.levels, wider), wider
	}
	return t
}

// recordsOf gives value i bit i of fromRight, and bit 63-i of fromLeft.
func recordsOf(block []int32) (r records, least int32) {
	left, right := int32(math.MaxInt32), int32(math.MaxInt32)
	for i, value := range block {
		mirrored := block[len(block)-1-i]
		r = records{2*r.fromLeft + uint64(num.Bit(value <= left)), 2*r.fromRight + uint64(num.Bit(mirrored <= right))}
		left, right = min(left, value), min(right, mirrored)
	}
	r.fromLeft <<= blockSize - len(block)
	return r, left
}

// Least returns the least of the values from first to last, both included.
func (t *Table) Least(first, last int32) int32 {
	lo, hi := uint(first), uint(last)
	if lo/blockSize == hi/blockSize {
		least := t.values[lo]
		for _, value := range t.values[lo+1 : hi+1] { // slices.Min would bring its licence into an old judge's bundle
			least = min(least, value)
		}
		return least
	}
	head := lo + uint(bits.TrailingZeros64(t.records[lo/blockSize].fromRight>>(lo%blockSize)))
	tail := hi - uint(bits.TrailingZeros64(t.records[hi/blockSize].fromLeft>>(^hi%blockSize)))
	least := min(t.values[head], t.values[tail])
	if lo, hi = lo/blockSize+1, hi/blockSize; lo < hi {
		k := bits.Len(hi-lo) - 1
		level := t.levels[k]
		least = min(least, level[lo], level[hi-1<<k])
	}
	return least
}
