package segtree

import "math/bits"

// heights is a set of heights above the leaves, a bit for each.
type heights uint32

// heightsApart returns those at which two leaves have different ancestors. At the highest these are siblings.
func heightsApart(a, b int) heights { return 1<<bits.Len32(uint32(a^b)) - 1 }

// siblingsBetween returns the heights of the nodes that cover what lies between two leaves:
// right siblings of the first's ancestors, and left siblings of the last's.
func siblingsBetween(first, last int) (afterFirst, beforeLast heights) {
	below := heightsApart(first, last) >> 1
	return ^heights(first) & below, heights(last) & below
}

func (h heights) lowest() int { return bits.TrailingZeros32(uint32(h)) }

func (h heights) highest() int { return bits.Len32(uint32(h)) - 1 }

// rest leaves out the lowest.
func (h heights) rest() heights { return h & (h - 1) }

// startsBy reports whether h has a height that none of other is below.
func (h heights) startsBy(other heights) bool { return h&(other^(other-1)) != 0 }
