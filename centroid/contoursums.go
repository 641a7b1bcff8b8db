package centroid

import "github.com/cpgraph/cpgraph/internal/fenwick"

// ContourSums keeps an int64 on each vertex and sums the vertices within a range of distances from
// any vertex. A result is exact whenever it fits an int64. It takes O(n log n) memory.
type ContourSums struct {
	tree    *Tree[int]
	cells   []int64
	records []contours // by centroid
}

// contours locates two Fenwick trees over one component, cells[start:middle] by distance from its
// centroid and cells[middle:end] by distance from the parent centroid, less 1.
type contours struct {
	start       int
	middle, end int32 // from start
	parent      int32
}

// NewContourSums starts vertex v of a tree at values[v]. O(n log n).
func NewContourSums(n int, edges [][2]int, values []int64) (*ContourSums, error) {
	splitter, err := newSplitter(n, edges)
	if err != nil {
		return nil, err
	}
	if err := pkg.Length("values", len(values), "vertices", n); err != nil {
		return nil, err
	}
	s := &ContourSums{tree: newUnweighted(splitter), records: make([]contours, n)}
	splitter.each(func(c component) {
		s.tree.recordHops(c)
		record := contours{start: len(s.cells), parent: c.parent}
		record.middle = s.appendTree(c.members, values)
		if record.end = record.middle; c.parent >= 0 {
			record.end += s.appendTree(c.branch, values)
		}
		s.records[c.members[0].vertex] = record
	})
	return s, nil
}

// appendTree adds the Fenwick tree of members by depth below the first, and returns its length.
func (s *ContourSums) appendTree(members []member, values []int64) int32 {
	start := len(s.cells)
	if cap(s.cells)-start < len(members) {
		s.cells = append(make([]int64, 0, 3*(start+len(members))), s.cells...)
	}
	cells, length := s.cells[start:start+len(members)], int32(0)
	for _, m := range members {
		depth := m.depth - members[0].depth
		cells[depth] += values[m.vertex]
		length = max(length, depth+1)
	}
	fenwick.Build(cells[:length])
	s.cells = s.cells[:start+int(length)]
	return length
}

func (s *ContourSums) trees(r contours) (own, forParent fenwick.Tree) {
	cells := s.cells[r.start:]
	return cells[:r.middle], cells[r.middle:r.end]
}

// Add adds x to the value of v. O(log² n).
func (s *ContourSums) Add(v int, x int64) {
	for c, level := int32(v), s.tree.node("v", v).level; level >= 0; c, level = s.records[c].parent, level-1 {
		own, forParent := s.trees(s.records[c])
		if own.Add(s.tree.distance(int32(v), level), x); level > 0 {
			forParent.Add(s.tree.distance(int32(v), level-1)-1, x)
		}
	}
}

// Sum returns the sum over the vertices whose distance from v is in [lo, hi).
// It panics unless 0 ≤ lo ≤ hi; hi may pass the longest distance. O(log² n).
func (s *ContourSums) Sum(v, lo, hi int) int64 {
	if lo < 0 || lo > hi {
		pkg.Panicf("distances [%d, %d) are no range; they need 0 <= lo <= hi", lo, hi)
	}
	var sum int64
	var cameFrom fenwick.Tree // the branch that holds v, which lower centroids have counted
	for c, level := int32(v), s.tree.node("v", v).level; level >= 0; c, level = s.records[c].parent, level-1 {
		own, forParent := s.trees(s.records[c])
		spent := s.tree.distance(int32(v), level)
		sum += clampedSum(own, lo-spent, hi-spent) - clampedSum(cameFrom, lo-spent-1, hi-spent-1)
		cameFrom = forParent
	}
	return sum
}

func clampedSum(t fenwick.Tree, lo, hi int) int64 {
	if lo, hi = max(lo, 0), min(hi, len(t)); lo < hi {
		return t.Sum(lo, hi)
	}
	return 0
}
