package fenwick

import (
	"github.com/cpgraph/cpgraph/internal/paged"
	"github.com/cpgraph/cpgraph/internal/preload"
)

const blockSize = 8 // one cache line

// Blocked is a Tree over blocks of values, and the prefix sums within each block. The tree is small
// enough to stay in cache, so an operation waits for memory once at each end.
type Blocked struct {
	before []int64 // the sum of the values before each in its block
	blocks Tree
}

// NewBlocked holds n values, and has room to change one more. Fill writes them into the zeros that it is given.
func NewBlocked(n int, fill func(values []int64)) *Blocked {
	b := &Blocked{before: make([]int64, (n/blockSize+1)*blockSize), blocks: paged.Zeros[int64](n/blockSize + 1)}
	fill(b.before)
	for i, value := range b.before {
		b.before[i] = b.blocks[i/blockSize]
		b.blocks[i/blockSize] += value
	}
	Build(b.blocks)
	return b
}

// Preload loads what changes and sums at these indices will wait for.
func (b *Blocked) Preload(indices []int32) { preload.At(b.before, indices) }

// Add adds x to value i.
func (b *Blocked) Add(i int32, x int64) {
	b.addInBlock(uint32(i), x)
	b.blocks.Add(int(i)/blockSize, x)
}

// Move is [Tree.Move].
func (b *Blocked) Move(i, j int32, x int64) {
	b.addInBlock(uint32(i), x)
	b.addInBlock(uint32(j), -x)
	b.blocks.Move(int(i)/blockSize, int(j)/blockSize, x)
}

// laterMasks[r][k] is all ones if k > r.
var laterMasks = [blockSize][blockSize]int64{
	{0, -1, -1, -1, -1, -1, -1, -1},
	{0, 0, -1, -1, -1, -1, -1, -1},
	{0, 0, 0, -1, -1, -1, -1, -1},
	{0, 0, 0, 0, -1, -1, -1, -1},
	{0, 0, 0, 0, 0, -1, -1, -1},
	{0, 0, 0, 0, 0, 0, -1, -1},
	{0, 0, 0, 0, 0, 0, 0, -1},
	{0, 0, 0, 0, 0, 0, 0, 0},
}

// addInBlock is written out, since a loop's length could not be predicted.
func (b *Blocked) addInBlock(i uint32, x int64) {
	first := uint(i) / blockSize * blockSize
	block, later := b.before[first:first+blockSize:first+blockSize], &laterMasks[i%blockSize]
	block[1] += x & later[1]
	block[2] += x & later[2]
	block[3] += x & later[3]
	block[4] += x & later[4]
	block[5] += x & later[5]
	block[6] += x & later[6]
	block[7] += x & later[7]
}

// Sum returns the sum of the values in [lo, hi).
func (b *Blocked) Sum(lo, hi int32) int64 {
	return b.before[hi] - b.before[lo] + b.blocks.Sum(int(uint32(lo)/blockSize), int(uint32(hi)/blockSize))
}
