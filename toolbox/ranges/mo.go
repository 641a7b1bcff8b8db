package ranges

import (
	"github.com/cpgraph/cpgraph/internal/mo"
	"github.com/cpgraph/cpgraph/internal/num"
)

// MoOrder is the order of Mo's algorithm for q ranges {lo, hi} of [0, n). It returns their indices, so that moving
// both ends of a window from each range to the next takes O(n √q) steps in all. O(q), in a new slice.
func MoOrder(n int, queries [][2]int) ([]int, error) {
	if err := pkg.Size("values", n); err != nil {
		return nil, err
	}
	for i, query := range queries {
		if lo, hi := query[0], query[1]; lo < 0 || lo > hi || hi > n {
			return nil, pkg.Errorf(ErrRange, "query %d: [%d, %d) is no range of [0, %d)", i, lo, hi, n)
		}
	}
	order := mo.Order(n, len(queries), func(query int) (lo, hi int) { return queries[query][0], queries[query][1] })
	return num.AppendInts(make([]int, 0, len(order)), order), nil
}
