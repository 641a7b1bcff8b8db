package tree

import (
	"math"
	"math/bits"

	"github.com/cpgraph/cpgraph/internal/num"
)

// LCATable finds lowest common ancestors in O(1) time and O(n) memory.
//
// For positions a < b of a preorder, the vertices in (a, b] all lie below the LCA and one is its child.
// So the LCA is the least parent in that range. The range is the rest of one block of 64, some whole
// blocks, which a sparse table covers, and the start of another.
type LCATable struct {
	ends    []rangeEnd // by vertex
	parents []int32    // by position: the parent's position, or -1
	blocks  [][]int32  // blocks[k][i] is the least parent in the 2^k blocks from i on
}

// rangeEnd is all that a query needs of one vertex, in one place.
type rangeEnd struct {
	pos     int32
	after   int32 // the least parent in its block after pos
	through int32 // the least parent in its block up to and including pos
}

const lcaBlock = 64

// NewLCATable is given, for each position of a preorder, the vertex and its parent's position.
// It keeps parents.
func NewLCATable(vertices, parents []int32) LCATable {
	t := LCATable{ends: make([]rangeEnd, len(vertices)), parents: parents}
	level := make([]int32, (len(parents)+lcaBlock-1)/lcaBlock)
	for block := range level {
		first := block * lcaBlock
		inBlock := parents[first:min(first+lcaBlock, len(parents))]
		var after [lcaBlock]int32
		least := int32(math.MaxInt32)
		for i := len(inBlock) - 1; i >= 0; i-- {
			after[i], least = least, min(least, inBlock[i])
		}
		level[block], least = least, math.MaxInt32
		for i, parent := range inBlock {
			least = min(least, parent)
			t.ends[vertices[first+i]] = rangeEnd{pos: int32(first + i), after: after[i], through: least}
		}
	}
	t.blocks = [][]int32{level}
	for half := 1; half < len(level); half *= 2 {
		wider := make([]int32, len(level)-half)
		for i := range wider {
			wider[i] = min(level[i], level[i+half])
		}
		t.blocks, level = append(t.blocks, wider), wider
	}
	return t
}

// Meet returns the positions of two vertices and of their LCA, which is -1 if they are in different trees.
func (t *LCATable) Meet(u, v int) (a, b, top int32) {
	first, second := &t.ends[u], &t.ends[v]
	a, b = first.pos, second.pos
	after, through := choose(a < b, first.after, second.after), choose(a < b, second.through, first.through)
	lo, hi := uint32(min(a, b))/lcaBlock+1, uint32(max(a, b))/lcaBlock
	if lo < hi {
		k := bits.Len32(hi-lo) - 1
		level := t.blocks[k]
		return a, b, min(after, through, level[lo], level[hi-1<<k])
	}
	if lo == hi {
		return a, b, min(after, through)
	}
	top = min(a, b)
	for _, parent := range t.parents[top+1 : max(a, b)+1] {
		top = min(top, parent)
	}
	return a, b, top
}

// Warm loads what Meet will read about these vertices, in a loop short enough for the cache misses to
// overlap. The result only keeps the loads from being dropped.
//
//go:noinline
func (t *LCATable) Warm(vertices []int32) (sum int32) {
	for _, v := range vertices {
		sum += t.ends[v].pos + t.ends[v].through
	}
	return sum
}

// AppendPositions appends the position of each vertex.
func (t *LCATable) AppendPositions(dst, vertices []int32) []int32 {
	for _, v := range vertices {
		dst = append(dst, t.ends[v].pos)
	}
	return dst
}

// Depths returns the depth at each position.
func (t *LCATable) Depths() []int32 {
	depths := make([]int32, len(t.parents))
	for pos, parent := range t.parents {
		if parent >= 0 {
			depths[pos] = depths[parent] + 1
		}
	}
	return depths
}

// choose is a conditional without a branch, for conditions that are as good as random.
func choose(condition bool, ifTrue, ifFalse int32) int32 {
	return ifFalse ^ (ifTrue^ifFalse)&-int32(num.Bit(condition))
}
