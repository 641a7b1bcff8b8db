package hld

import (
	"github.com/cpgraph/cpgraph/internal/fenwick"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// PointSums keeps an int64 on each item, changes one item at a time, and sums parts.
// It is faster than [Sums]. A result is exact whenever it fits an int64.
// The first path asked about may build a table, in O(n).
type PointSums struct {
	layout  *Layout
	tour    tree.Tour
	extents []tree.Extent    // by item: the subtree of its vertex, or of its lower end
	sums    *fenwick.Blocked // by position
	// Here each value counts from its position to the end of its subtree, so the prefix sum up to a
	// position is the sum from the root down to it. Copies of a PointSums share the pointer.
	descents *onDemand[*fenwick.Blocked]
}

// NewPointSums starts item i of layout at values[i]. O(n).
func NewPointSums(layout *Layout, values []int64) (*PointSums, error) {
	if err := layout.check(len(values)); err != nil {
		return nil, err
	}
	t := layout.tree
	s := &PointSums{layout: layout, tour: t.tour(), extents: t.tour(), descents: &onDemand[*fenwick.Blocked]{}}
	if layout.skipTop == 1 {
		s.extents = t.edgeExtents()
	}
	s.sums = fenwick.NewBlocked(t.n, func(arranged []int64) {
		for item, extent := range s.extents {
			arranged[extent.Lo] = values[item]
		}
	})
	return s, nil
}

func (s *PointSums) extent(item int) tree.Extent {
	pkg.Index("item", item, len(s.extents))
	return s.extents[item]
}

// Add adds x to the value of an item. O(log n).
func (s *PointSums) Add(item int, x int64) {
	extent := s.extent(item)
	s.sums.Add(extent.Lo, x)
	if descents := s.descents.value; descents != nil {
		descents.Move(extent.Lo, extent.Hi, x)
	}
}

// Sum returns the sum over part. O(log n).
func (s *PointSums) Sum(part Part) int64 {
	s.layout.builtBy("PointSums").checkOwner(part)
	first, skipTop := s.tour[part.first], s.layout.skipTop
	if part.isPath() {
		from, to, descents := first.Lo, s.tour[part.last].Lo, s.descents.get(s.buildDescents)
		top := part.tree.lcas().Meet(from, to)
		return s.sums.Sum(top+skipTop, top+1) + descents.Sum(top+1, from+1) + descents.Sum(top+1, to+1)
	}
	sum := s.sums.Sum(first.Lo+skipTop, first.Hi)
	if part.last != noHole {
		sum -= s.sums.Sum(s.tour[part.last].Lo, s.tour[part.last].Hi)
	}
	return sum
}

func (s *PointSums) buildDescents() *fenwick.Blocked {
	return fenwick.NewBlocked(len(s.tour), func(descents []int64) {
		for _, extent := range s.extents {
			value := s.sums.Sum(extent.Lo, extent.Lo+1)
			descents[extent.Lo] += value
			descents[extent.Hi] -= value
		}
	})
}

// Get returns the value of an item. O(1).
func (s *PointSums) Get(item int) int64 {
	pos := s.extent(item).Lo
	return s.sums.Sum(pos, pos+1)
}

// Set replaces the value of an item. O(log n).
func (s *PointSums) Set(item int, value int64) { s.Add(item, value-s.Get(item)) }
