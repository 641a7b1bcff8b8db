package segtree

// Direction is the end of a range that a search starts from.
type Direction int

// A direction is also the index of the child that is met first.
const (
	Forward Direction = iota
	Backward
)

// scan is the fold of what a search has passed, always combined from left to right.
type scan[S any] struct {
	combine   func(left, right S) S
	direction Direction
	passed    S
	started   bool
}

// pass takes in the next stretch, unless holds is false with it.
func (s *scan[S]) pass(stretch S, holds func(S) bool) bool {
	switch {
	case !s.started:
	case s.direction == Forward:
		stretch = s.combine(s.passed, stretch)
	default:
		stretch = s.combine(stretch, s.passed)
	}
	if !holds(stretch) {
		return false
	}
	s.passed, s.started = stretch, true
	return true
}

// nth returns the i-th index of [lo, hi) in this direction.
func (d Direction) nth(i, lo, hi int) int {
	if d == Forward {
		return lo + i
	}
	return hi - 1 - i
}

// Search returns the first index of [lo, hi), in the given direction, at which holds is false for
// the fold up to and including it. The range may be empty.
func (t *Point[S]) Search(lo, hi int, direction Direction, holds func(S) bool) (index int, ok bool) {
	leaves := len(t.nodes) / 2
	var buffer [64]int32
	cover := appendCover(buffer[:0], leaves+lo, leaves+hi)
	s := scan[S]{combine: t.combine, direction: direction}
	for i := range cover {
		node := int(cover[direction.nth(i, 0, len(cover))])
		if s.pass(t.nodes[node], holds) {
			continue
		}
		for node < leaves {
			node = 2*node + int(direction)
			if s.pass(t.nodes[node], holds) {
				node ^= 1
			}
		}
		return node - leaves, true
	}
	return 0, false
}

// appendCover appends, from left to right, the fewest nodes whose leaves are [lo, hi).
// It recurses once a level.
func appendCover(dst []int32, lo, hi int) []int32 {
	if lo >= hi {
		return dst
	}
	if lo&1 == 1 {
		dst = append(dst, int32(lo))
	}
	dst = appendCover(dst, (lo+1)/2, hi/2)
	if hi&1 == 1 {
		dst = append(dst, int32(hi-1))
	}
	return dst
}

// Search is [Point.Search]. Like a fold, it pushes no tags down.
func (t *Lazy[S, F]) Search(lo, hi int, direction Direction, holds func(S) bool) (index int, ok bool) {
	s := lazySearch[S, F]{scan: scan[S]{combine: t.Combine, direction: direction}, tree: t, lo: lo, hi: hi}
	return s.below(1, 0, t.leaves<<blockBits, owed[F]{}, holds)
}

type lazySearch[S, F any] struct {
	scan   scan[S]
	tree   *Lazy[S, F]
	lo, hi int
}

// owed is the composition of the tags above a node, if there are any.
type owed[F any] struct {
	update  F
	present bool
}

func (t *Lazy[S, F]) settled(value S, above owed[F]) S {
	if above.present {
		return t.Apply(above.update, value)
	}
	return value
}

// below searches the node that covers width items from start. It recurses once a level.
func (s *lazySearch[S, F]) below(node, start, width int, above owed[F], holds func(S) bool) (int, bool) {
	t := s.tree
	lo, hi := max(s.lo, start), min(s.hi, start+width)
	if lo >= hi || hi-lo == width && s.scan.pass(t.settled(*t.value(node), above), holds) {
		return 0, false
	}
	if p := &t.pairs[node>>1]; p.tagged == sideBit(node) && above.present {
		above.update = t.Compose(above.update, p.tag)
	} else if p.tagged == sideBit(node) {
		above = owed[F]{p.tag, true}
	}
	if node >= t.leaves {
		for i := range hi - lo {
			if index := s.scan.direction.nth(i, lo, hi); !s.scan.pass(t.settled(t.items[index], above), holds) {
				return index, true
			}
		}
		return 0, false
	}
	half, first := width/2, int(s.scan.direction)
	if index, ok := s.below(2*node+first, start+first*half, half, above, holds); ok {
		return index, true
	}
	return s.below(2*node+1-first, start+(1-first)*half, half, above, holds)
}
