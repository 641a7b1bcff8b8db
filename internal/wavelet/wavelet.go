// Package wavelet counts the points of a permutation in a rectangle, in O(log n) and O(n) words.
package wavelet

import "math/bits"

// Matrix is a wavelet matrix. Each level holds one bit of every value, the highest bit first,
// and then moves the values with a 0 there in front of the others.
type Matrix []level

type level struct {
	blocks []block
	zeros  uint32
}

type block struct{ bits, onesBefore uint32 }

// New returns the matrix of values that are all in [0, len(values)). It overwrites them.
func New(values []int32) Matrix {
	m := make(Matrix, bits.Len(uint(len(values))))
	withOne := make([]int32, len(values))
	for depth := range m {
		shift := uint(len(m)-1-depth) % 32
		blocks := make([]block, len(values)/32+1)
		var zeros, ones uint32
		for b := range blocks {
			filled := block{onesBefore: ones}
			for i, value := range values[32*b : min(32*b+32, len(values))] {
				bit := uint32(value) >> shift & 1
				filled.bits |= bit << (uint(i) % 32)
				values[zeros], withOne[ones] = value, value
				zeros, ones = zeros+1-bit, ones+bit
			}
			blocks[b] = filled
		}
		copy(values[zeros:], withOne[:ones])
		m[depth] = level{blocks, zeros}
	}
	return m
}

// Count returns how many values at indices [lo, hi) are in [least, limit).
func (m Matrix) Count(lo, hi, least, limit int32) int {
	return m.countBelow(uint32(lo), uint32(hi), uint32(limit)) - m.countBelow(uint32(lo), uint32(hi), uint32(least))
}

func (m Matrix) countBelow(lo, hi, limit uint32) int {
	var count uint32
	limit <<= 32 - len(m)
	for depth := 0; depth < len(m) && lo < hi && limit != 0; depth++ {
		level := &m[depth]
		onesLo, onesHi := level.onesBefore(lo), level.onesBefore(hi)
		isOne := uint32(int32(limit) >> 31) // a mask, since this bit is as good as random
		lo, hi = lo-onesLo, hi-onesHi
		count += (hi - lo) & isOne
		lo += (level.zeros + onesLo - lo) & isOne
		hi += (level.zeros + onesHi - hi) & isOne
		limit <<= 1
	}
	return int(count)
}

func (l *level) onesBefore(i uint32) uint32 {
	b := l.blocks[i/32]
	return b.onesBefore + uint32(bits.OnesCount32(b.bits&(1<<(i%32)-1)))
}
