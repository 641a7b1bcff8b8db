package segtree

import (
	"math/bits"

	"github.com/cpgraph/cpgraph/internal/preload"
)

// Point is a segment tree with point updates.
type Point[S any] struct {
	combine func(left, right S) S
	nodes   []S
}

// NewPoint returns a tree over a copy of values.
func NewPoint[S any](values []S, combine func(left, right S) S) *Point[S] {
	nodes := make([]S, 2*len(values))
	copy(nodes[len(values):], values)
	fillInner(nodes, combine)
	return &Point[S]{combine, nodes}
}

// Set replaces value i.
func (t *Point[S]) Set(i int, value S) {
	leaf := len(t.nodes)/2 + i
	t.nodes[leaf] = value
	pullAbove(t.nodes, leaf, t.combine)
}

// Fold combines the values in [lo, hi) from left to right.
func (t *Point[S]) Fold(lo, hi int) S {
	nodes := t.nodes
	lo, hi = lo+len(nodes)/2, hi-1+len(nodes)/2
	left, right := nodes[lo], nodes[hi]
	if lo == hi {
		return left
	}
	// Both ends climb until they are neighbours. Which way each turns is as good as random, so the turns
	// are collected into sets, and not branched on.
	climbs := bits.Len(uint(hi-lo)) - 1
	climbs += ancestor(hi, climbs) - ancestor(lo, climbs) - 1
	if climbs > cachedLevels {
		preloadClimbs(nodes, lo, hi, climbs-cachedLevels)
	}
	below := heights(1)<<(climbs&31) - 1
	for turns := ^heights(lo) & below; turns != 0; turns = turns.rest() {
		left = t.combine(left, nodes[ancestor(lo, turns.lowest())+1])
	}
	for turns := heights(hi) & below; turns != 0; turns = turns.rest() {
		right = t.combine(nodes[ancestor(hi, turns.lowest())-1], right)
	}
	return t.combine(left, right)
}

// cachedLevels is how many levels at the top of a climb go without preloading.
const cachedLevels = 9

// preloadClimbs loads the lowest ancestors of two leaves. Between calls of combine, their cache misses would not overlap.
func preloadClimbs[S any](nodes []S, first, last, levels int) {
	var aboveFirst, aboveLast S
	for height := 1; height <= levels; height++ {
		aboveFirst, aboveLast = nodes[ancestor(first, height)], nodes[ancestor(last, height)]
	}
	preload.Keep([2]S{aboveFirst, aboveLast})
}
