// Package segtree folds ranges of an array under updates, in O(log n) an operation.
// Ranges are half-open and never empty. Folding writes nothing.
//
// The binary trees work from the leaves up, without recursion. Node i has children 2i and 2i+1. An
// operation starts at the leaves of a range's two ends and climbs from both. On the way, the right
// siblings of the first and the left siblings of the last cover exactly what lies between.
package segtree

func isLeft(node int) bool { return node&1 == 0 }

func areSiblings(a, b int) bool { return a^b == 1 }

// ancestor masks the height only so that the shift needs no check.
func ancestor(node, height int) int { return node >> (height & 63) }

// fillInner computes the first half of nodes from the leaves in the second. It leaves out those
// that would join the last leaf to the first, which no range holds.
func fillInner[S any](nodes []S, combine func(left, right S) S) {
	for lo, hi := parentsOf(len(nodes)/2, len(nodes)); lo < hi; lo, hi = parentsOf(lo, hi) {
		for i := lo; i < hi; i++ {
			nodes[i] = combine(nodes[2*i], nodes[2*i+1])
		}
	}
}

// pullAbove computes again those ancestors of a leaf that fillInner does.
func pullAbove[S any](nodes []S, leaf int, combine func(left, right S) S) {
	lo, hi := parentsOf(len(nodes)/2, len(nodes))
	for node := leaf >> 1; lo <= node && node < hi; node >>= 1 {
		nodes[node] = combine(nodes[2*node], nodes[2*node+1])
		lo, hi = parentsOf(lo, hi)
	}
}

// parentsOf returns the nodes that have both children in [lo, hi).
func parentsOf(lo, hi int) (parentsLo, parentsHi int) { return (lo + 1) >> 1, hi >> 1 }
