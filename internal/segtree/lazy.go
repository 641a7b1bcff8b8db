package segtree

import "math/bits"

// Algebra says how values combine and how updates act on them.
type Algebra[S, F any] struct {
	Identity S
	Combine  func(left, right S) S
	Apply    func(update F, value S) S
	Compose  func(later, earlier F) F
}

// Lazy is a segment tree with range updates. A node's value includes its own tag but not those of
// its ancestors, which are always newer. Only nodes inside an updated range are ever tagged, so
// Apply never sees the padding.
type Lazy[S, F any] struct {
	Algebra[S, F]
	values []S
	tags   []tag[F] // one for each inner node; their number is a power of two
}

type tag[F any] struct {
	update  F
	pending bool
}

// NewLazy returns a tree over value(0) to value(n-1).
func NewLazy[S, F any](n int, value func(i int) S, algebra Algebra[S, F]) *Lazy[S, F] {
	leaves := 1 << bits.Len(uint(max(n, 1)-1))
	padded := NewPoint(leaves, func(i int) S {
		if i < n {
			return value(i)
		}
		return algebra.Identity
	}, algebra.Combine)
	return &Lazy[S, F]{algebra, padded.nodes, make([]tag[F], leaves)}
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
			if lo >>= 1; tags[lo].pending {
				left = t.Apply(tags[lo].update, left)
			}
			if hi >>= 1; tags[hi].pending {
				right = t.Apply(tags[hi].update, right)
			}
		}
		left = t.Combine(left, right)
	}
	for lo >>= 1; lo > 0; lo >>= 1 {
		if tags[lo].pending {
			left = t.Apply(tags[lo].update, left)
		}
	}
	return left
}

// Set replaces value i.
func (t *Lazy[S, F]) Set(i int, value S) {
	i += len(t.tags)
	t.pushAbove(i, bits.Len(uint(i))-1)
	t.values[i] = value
	t.pullAbove(i)
}

// Update applies update to every value in [lo, hi).
func (t *Lazy[S, F]) Update(lo, hi int, update F) {
	lo, hi = lo+len(t.tags), hi-1+len(t.tags)
	t.pushAbove(lo, bits.Len(uint(lo))-1)
	t.act(lo, update)
	if lo != hi {
		t.pushAbove(hi, bits.Len(uint(lo^hi))-1)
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

func (t *Lazy[S, F]) act(node int, update F) {
	t.values[node] = t.Apply(update, t.values[node])
	if node < len(t.tags) {
		tag := &t.tags[node]
		if tag.pending {
			update = t.Compose(update, tag.update)
		}
		tag.update, tag.pending = update, true
	}
}

// pushAbove clears the tags of the given number of nearest ancestors of a leaf.
func (t *Lazy[S, F]) pushAbove(leaf, ancestors int) {
	for ; ancestors > 0; ancestors-- {
		node := leaf >> ancestors
		if tag := &t.tags[node]; tag.pending {
			tag.pending = false
			t.act(2*node, tag.update)
			t.act(2*node+1, tag.update)
		}
	}
}

func (t *Lazy[S, F]) pullAbove(node int) {
	for values := t.values; node > 1; node >>= 1 {
		values[node>>1] = t.Combine(values[node&^1], values[node|1])
	}
}
