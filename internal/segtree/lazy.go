package segtree

import "math/bits"

const (
	blockBits     = 3
	fetchedLevels = 4
	longRange     = 1 << 14 // shorter ranges are not worth fetching nodes ahead for
)

// Lazy is a segment tree with range updates. Its leaves are blocks of eight items, which keeps the
// nodes few enough to stay in cache. A node's value includes its own tag but not those of its
// ancestors, which are always newer. The leaves are padded with copies of the last block,
// which no fold includes, so no identity is needed.
type Lazy[S, F any] struct {
	Algebra[S, F]
	items  []S
	leaves int // a power of two
	nodes  []lazyNode[S, F]
	// pending is the set of nodes whose tag counts. Kept apart from the tags,
	// it spares branches from waiting for memory.
	pending []uint64
	// What is read early, only to bring it into cache:
	fetchedItems  [2]S
	fetchedValues [fetchedLevels][2]S
}

// lazyNode keeps a tag beside its value, since they are read together.
type lazyNode[S, F any] struct {
	value S
	tag   F
}

// NewLazy takes over items.
func NewLazy[S, F any](items []S, algebra Algebra[S, F]) *Lazy[S, F] {
	t := &Lazy[S, F]{Algebra: algebra, items: items}
	if len(items) == 0 {
		return t
	}
	last := (len(items) - 1) >> blockBits
	t.leaves = 1 << bits.Len(uint(last))
	t.nodes, t.pending = make([]lazyNode[S, F], 2*t.leaves), make([]uint64, t.leaves/32+1)
	for leaf := t.leaves; leaf < len(t.nodes); leaf++ {
		t.nodes[leaf].value = t.foldItems(t.within(min(leaf, t.leaves+last), 0, len(items)))
	}
	for node := t.leaves - 1; node > 0; node-- {
		t.nodes[node].value = t.Combine(t.nodes[2*node].value, t.nodes[2*node+1].value)
	}
	return t
}

// ends returns the leaves that hold the first and the last item of [lo, hi).
func (t *Lazy[S, F]) ends(lo, hi int) (first, last int) {
	return t.leaves + lo>>blockBits, t.leaves + (hi-1)>>blockBits
}

// within returns the items of a leaf that are in [lo, hi).
func (t *Lazy[S, F]) within(leaf, lo, hi int) []S {
	start := (leaf - t.leaves) << blockBits
	return t.items[max(lo, start):min(hi, start+1<<blockBits)]
}

func (t *Lazy[S, F]) foldItems(items []S) S {
	fold := items[0]
	for _, item := range items[1:] {
		fold = t.Combine(fold, item)
	}
	return fold
}

// Fold combines the items in [lo, hi) from left to right.
// It applies tags to the partial results on the way up instead of pushing them down.
func (t *Lazy[S, F]) Fold(lo, hi int) S {
	first, last := t.ends(lo, hi)
	head, tail := t.within(first, lo, hi), t.within(last, lo, hi)
	left, right := head[0], tail[0] // both are asked for before either is waited on
	for _, item := range head[1:] {
		left = t.Combine(left, item)
	}
	if first != last {
		for _, item := range tail[1:] {
			right = t.Combine(right, item)
		}
		for ; first != last; first, last = first>>1, last>>1 {
			if t.isPending(first) {
				left = t.Apply(t.nodes[first].tag, left)
			}
			if t.isPending(last) {
				right = t.Apply(t.nodes[last].tag, right)
			}
			if isLeft(first) && first+1 < last {
				left = t.Combine(left, t.nodes[first+1].value)
			}
			if !isLeft(last) && first+1 < last {
				right = t.Combine(t.nodes[last-1].value, right)
			}
		}
		left = t.Combine(left, right)
	}
	for ; first > 0; first >>= 1 {
		if t.isPending(first) {
			left = t.Apply(t.nodes[first].tag, left)
		}
	}
	return left
}

// Set replaces item i.
func (t *Lazy[S, F]) Set(i int, value S) {
	leaf, _ := t.ends(i, i+1)
	t.pushAbove(leaf, leaf)
	t.pushIntoItems(leaf)
	t.items[i] = value
	t.nodes[leaf].value = t.foldItems(t.within(leaf, 0, len(t.items)))
	t.pullAbove(leaf)
}

// Update applies update to every item in [lo, hi).
func (t *Lazy[S, F]) Update(lo, hi int, update F) {
	first, last := t.ends(lo, hi)
	t.fetchedItems = [2]S{t.items[lo], t.items[hi-1]}
	if hi-lo > longRange {
		t.fetchNodes(first, last)
	}
	t.pushAbove(first, last)
	t.updateLeaf(first, lo, hi, update)
	if first != last {
		t.updateLeaf(last, lo, hi, update)
		for nodes := t.nodes; !areSiblings(first, last); first, last = first>>1, last>>1 {
			if isLeft(first) {
				t.act(first+1, update)
			}
			if !isLeft(last) {
				t.act(last-1, update)
			}
			nodes[first>>1].value = t.Combine(nodes[leftOfPair(first)].value, nodes[rightOfPair(first)].value)
			nodes[last>>1].value = t.Combine(nodes[leftOfPair(last)].value, nodes[rightOfPair(last)].value)
		}
	}
	t.pullAbove(first)
}

// fetchNodes loads the lowest ancestors of two leaves, which are the least likely to be in cache,
// so that those misses overlap.
func (t *Lazy[S, F]) fetchNodes(first, last int) {
	for height := range fetchedLevels {
		t.fetchedValues[height][0], t.fetchedValues[height][1] = t.nodes[first>>height].value, t.nodes[last>>height].value
	}
}

func (t *Lazy[S, F]) pullAbove(node int) {
	for nodes := t.nodes; node > 1; node >>= 1 {
		nodes[node>>1].value = t.Combine(nodes[leftOfPair(node)].value, nodes[rightOfPair(node)].value)
	}
}

func (t *Lazy[S, F]) updateLeaf(leaf, lo, hi int, update F) {
	t.pushIntoItems(leaf)
	t.applyToItems(t.within(leaf, lo, hi), update)
	t.nodes[leaf].value = t.foldItems(t.within(leaf, 0, len(t.items)))
}

func (t *Lazy[S, F]) applyToItems(items []S, update F) {
	for i, item := range items {
		items[i] = t.Apply(update, item)
	}
}

func (t *Lazy[S, F]) isPending(node int) bool { return t.pending[node>>6]>>(node&63)&1 != 0 }

func (t *Lazy[S, F]) clearPending(node int) { t.pending[node>>6] &^= 1 << (node & 63) }

func (t *Lazy[S, F]) act(node int, update F) {
	value := &t.nodes[node].value
	*value = t.Apply(update, *value)
	t.tag(node, update)
}

func (t *Lazy[S, F]) tag(node int, update F) {
	if t.isPending(node) {
		update = t.Compose(update, t.nodes[node].tag)
	}
	t.nodes[node].tag = update
	t.pending[node>>6] |= 1 << (node & 63)
}

// pushAbove clears the tags above two leaves.
// The values on the two routes go stale, and the caller computes them again.
func (t *Lazy[S, F]) pushAbove(first, last int) {
	t.pushDown(first, bits.Len(uint(first))-1)
	t.pushDown(last, bits.Len(uint(first^last))-1)
}

// pushDown clears the tags of this many nearest ancestors of a leaf. What they owe is carried down,
// and stored only beside the route and at the leaf.
func (t *Lazy[S, F]) pushDown(leaf, ancestors int) {
	height := ancestors
	for height > 0 && !t.isPending(ancestor(leaf, height)) {
		height--
	}
	if height <= 0 {
		return
	}
	owed := t.nodes[ancestor(leaf, height)].tag
	t.clearPending(ancestor(leaf, height))
	for height--; height > 0; height-- {
		node := ancestor(leaf, height)
		t.act(node^1, owed)
		if t.isPending(node) {
			owed = t.Compose(owed, t.nodes[node].tag)
			t.clearPending(node)
		}
	}
	t.act(leaf^1, owed)
	t.tag(leaf, owed)
}

func (t *Lazy[S, F]) pushIntoItems(leaf int) {
	if t.isPending(leaf) {
		t.clearPending(leaf)
		t.applyToItems(t.within(leaf, 0, len(t.items)), t.nodes[leaf].tag)
	}
}
