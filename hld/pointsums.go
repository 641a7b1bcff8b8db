package hld

import (
	"github.com/cpgraph/cpgraph/internal/fenwick"
	"github.com/cpgraph/cpgraph/internal/num"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// PointSums keeps an int64 on each item, changes one item at a time, and sums parts.
// It is faster than [Sums]. A result is exact whenever it fits an int64.
// The first path asked about may build a table, in O(n).
type PointSums struct {
	layout  *Layout
	extents []tree.Extent   // by item: the subtree of its vertex, or of its lower end, in the tour
	sums    fenwick.Blocked // by position of the tour
	*deferredSums
}

// deferredSums is the work that a PointSums puts off. It is behind a pointer so that copies share it.
type deferredSums struct {
	// Each value counts from its position to the end of its subtree, so the prefix sum up to a
	// position is the sum from the root down to it.
	descents onDemand[fenwick.Blocked]

	// The latest additions wait here, where queries look at them one by one. They enter the tables
	// together, so that their cache misses overlap.
	waiting []addition
}

type addition struct {
	item int
	x    int64
}

const (
	mostWaiting = 8
	fewItems    = 1 << 15 // their tables stay in cache, so nothing waits
)

// NewPointSums starts item i of layout at values[i]. O(n).
func NewPointSums(layout *Layout, values []int64) (*PointSums, error) {
	if err := layout.check(len(values)); err != nil {
		return nil, err
	}
	t := layout.tree
	s := &PointSums{layout: layout, extents: t.extents(), deferredSums: &deferredSums{}}
	if len(values) >= fewItems {
		s.waiting = make([]addition, 0, mostWaiting)
	}
	if layout.skipTop == 1 && !t.fromParents {
		s.extents = make([]tree.Extent, len(values))
		for edge, pos := range t.edgePos {
			s.extents[edge] = tree.Extent{Lo: pos, Hi: t.shape.End(pos)}
		}
	}
	s.sums = fenwick.NewBlocked(t.n, func(arranged []int64) {
		for item, extent := range s.extents {
			arranged[extent.Lo] = values[item]
		}
	})
	return s, nil
}

// Add adds x to the value of an item. O(log n).
func (s *PointSums) Add(item int, x int64) {
	pkg.Index("item", item, len(s.extents))
	if len(s.extents) < fewItems {
		s.enter(s.extents[item], x)
		return
	}
	s.waiting = append(s.waiting, addition{item, x})
	if len(s.waiting) == mostWaiting {
		s.enterWaiting()
	}
}

func (s *PointSums) enter(extent tree.Extent, x int64) {
	s.sums.Add(extent.Lo, x)
	if descents := &s.descents.value; descents.IsBuilt() {
		descents.Move(extent.Lo, extent.Hi, x)
	}
}

func (s *PointSums) enterWaiting() {
	var positions [mostWaiting]int32
	for i, a := range s.waiting {
		positions[i] = s.extents[a.item].Lo
	}
	s.sums.Fetch(positions[:])
	if descents := &s.descents.value; descents.IsBuilt() {
		descents.Fetch(positions[:])
	}
	for _, a := range s.waiting {
		s.enter(s.extents[a.item], a.x)
	}
	s.waiting = s.waiting[:0]
}

// Sum returns the sum over part. O(log n).
func (s *PointSums) Sum(part Part) int64 {
	s.layout.builtBy("PointSums").checkOwner(part)
	if part.isPath() && part.tree.climbs {
		return s.sumSegments(part)
	}
	if part.isPath() {
		return s.sumPath(part.tree.meetings().Meet(int(part.first), int(part.last)))
	}
	extents := part.tree.extents()
	whole := extents[part.first]
	sum := s.sumRange(tree.Extent{Lo: whole.Lo + s.layout.skipTop, Hi: whole.Hi})
	if part.last != noHole {
		sum -= s.sumRange(extents[part.last])
	}
	return sum
}

func (s *PointSums) sumRange(positions tree.Extent) (sum int64) {
	for _, a := range s.waiting {
		sum += a.x * int64(num.Bit(positions.Holds(s.extents[a.item].Lo)))
	}
	return sum + s.sums.Sum(positions.Lo, positions.Hi)
}

// sumSegments serves trees whose paths have O(1) segments, and spares them the table of descents.
func (s *PointSums) sumSegments(part Part) (sum int64) {
	var w walk
	w.start(s.layout, part)
	for w.next() {
		sum += s.sumRange(tree.Extent{Lo: int32(w.Lo), Hi: int32(w.Hi)})
	}
	return sum
}

func (s *PointSums) sumPath(from, to, top int32) (sum int64) {
	descents, topCounts := s.descents.get(s.buildDescents), int64(1-s.layout.skipTop)
	for _, a := range s.waiting {
		below := s.extents[a.item]
		sum += a.x * (int64(num.Bit(below.Holds(from) != below.Holds(to))) + topCounts*int64(num.Bit(below.Lo == top)))
	}
	return sum + topCounts*s.sums.Sum(top, top+1) + descents.Sum(top+1, from+1) + descents.Sum(top+1, to+1)
}

func (s *PointSums) buildDescents() fenwick.Blocked {
	t := s.layout.tree
	return fenwick.NewBlocked(t.n, func(descents []int64) {
		spread := func(extent tree.Extent) {
			value := s.sums.Sum(extent.Lo, extent.Lo+1)
			descents[extent.Lo] += value
			descents[extent.Hi] -= value
		}
		if t.rising != nil {
			for _, extent := range s.extents {
				spread(extent)
			}
			return
		}
		for pos, size := range t.heavy().Size { // in this order, memory is read in sequence
			spread(tree.Extent{Lo: int32(pos), Hi: int32(pos) + size})
		}
	})
}

// Get returns the value of an item. O(1).
func (s *PointSums) Get(item int) int64 {
	pkg.Index("item", item, len(s.extents))
	pos := s.extents[item].Lo
	return s.sumRange(tree.Extent{Lo: pos, Hi: pos + 1})
}

// Set replaces the value of an item. O(log n).
func (s *PointSums) Set(item int, value int64) { s.Add(item, value-s.Get(item)) }
