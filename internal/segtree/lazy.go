package segtree

import "math/bits"

// Algebra says how values combine and how updates act on them.
type Algebra[S, F any] struct {
	Combine func(left, right S) S
	Apply   func(update F, value S) S
	Compose func(later, earlier F) F
}

// Lazy is a segment tree with range updates. A node's value includes its own tag but not those of
// its ancestors, which are always newer. The leaves are padded with copies of the last value,
// which no fold includes, so no identity is needed.
type Lazy[S, F any] struct {
	Algebra[S, F]
	values []S
	tags   []F // one for each inner node; their number is a power of two
	// pending is the set of nodes whose tag counts. Apart from the tags it stays in cache,
	// so branches on it do not wait for memory.
	pending []uint64
}

// NewLazy returns a tree over value(0) to value(n-1).
func NewLazy[S, F any](n int, value func(i int) S, algebra Algebra[S, F]) *Lazy[S, F] {
	if n == 0 {
		return &Lazy[S, F]{}
	}
	leaves := 1 << bits.Len(uint(n-1))
	padded := NewPoint(leaves, func(i int) S { return value(min(i, n-1)) }, algebra.Combine)
	return &Lazy[S, F]{algebra, padded.nodes, make([]F, leaves), make([]uint64, leaves/64+1)}
}

// Fold combines the values in [lo, hi) from left to right.
// It applies tags to the partial results on the way up instead of pushing them down.
func (t *Lazy[S, F]) Fold(lo, hi int) S {
	values, tags := t.values, t.tags
	lo, hi = lo+len(tags), hi-1+len(tags)
	left, right := values[lo], values[hi]
	if lo != hi {
		for lo^hi != 1 {
			if lo&1 == 0 {
				left = t.Combine(left, values[lo+1])
			}
			if hi&1 == 1 {
				right = t.Combine(values[hi-1], right)
			}
			if lo >>= 1; t.isPending(lo) {
				left = t.Apply(tags[lo], left)
			}
			if hi >>= 1; t.isPending(hi) {
				right = t.Apply(tags[hi], right)
			}
		}
		left = t.Combine(left, right)
	}
	for lo >>= 1; lo > 0; lo >>= 1 {
		if t.isPending(lo) {
			left = t.Apply(tags[lo], left)
		}
	}
	return left
}

// Set replaces value i.
func (t *Lazy[S, F]) Set(i int, value S) {
	i += len(t.tags)
	t.pushAbove(i, i)
	t.values[i] = value
	t.pullAbove(i)
}

// Update applies update to every value in [lo, hi).
func (t *Lazy[S, F]) Update(lo, hi int, update F) {
	lo, hi = lo+len(t.tags), hi-1+len(t.tags)
	t.pushAbove(lo, hi)
	if t.act(lo, update); lo != hi {
		t.act(hi, update)
		for values := t.values; lo^hi != 1; lo, hi = lo>>1, hi>>1 {
			if lo&1 == 0 {
				t.act(lo+1, update)
			}
			if hi&1 == 1 {
				t.act(hi-1, update)
			}
			values[lo>>1] = t.Combine(values[lo&^1], values[lo|1])
			values[hi>>1] = t.Combine(values[hi&^1], values[hi|1])
		}
	}
	t.pullAbove(lo)
}

func (t *Lazy[S, F]) isPending(node int) bool { return t.pending[node>>6]>>(node&63)&1 != 0 }

func (t *Lazy[S, F]) act(node int, update F) {
	t.values[node] = t.Apply(update, t.values[node])
	if node < len(t.tags) {
		if t.isPending(node) {
			update = t.Compose(update, t.tags[node])
		}
		t.tags[node] = update
		t.pending[node>>6] |= 1 << (node & 63)
	}
}

// pushAbove clears the tags above two leaves, on both sides in step so that their cache misses overlap.
func (t *Lazy[S, F]) pushAbove(lo, hi int) {
	for height := bits.Len(uint(lo)) - 1; height > 0; height-- {
		for _, leaf := range [2]int{lo, hi} {
			if node := leaf >> (height & 63); t.isPending(node) {
				t.pending[node>>6] &^= 1 << (node & 63)
				t.act(2*node, t.tags[node])
				t.act(2*node+1, t.tags[node])
			}
		}
	}
}

func (t *Lazy[S, F]) pullAbove(node int) {
	for values := t.values; node > 1; node >>= 1 {
		values[node>>1] = t.Combine(values[node&^1], values[node|1])
	}
}
