package ranges_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/ranges"
)

func FuzzMoOrder(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n, queries, allValid := s.Below(30), make([][2]int, s.Below(8)), true
		for i := range queries {
			lo, hi, valid := s.Range(n)
			queries[i], allValid = [2]int{lo, hi}, allValid && valid
		}
		if order, err := ranges.MoOrder(n, queries); !testkit.Refused(t, "ranges", err, testkit.If(!allValid, ranges.ErrRange)) {
			require.ElementsMatch(t, testkit.Where(len(queries), testkit.Always), order)
		}
	})
}

func randomRanges(n, count int) [][2]int {
	queries := gen.Pairs(gen.Rand(1), n+1, count)
	for i, ends := range queries {
		queries[i] = [2]int{min(ends[0], ends[1]), max(ends[0], ends[1])}
	}
	return queries
}

func TestMoOrderMovesLittle(t *testing.T) {
	for _, size := range [][2]int{{10_000, 10_000}, {100_000, 100}, {100, 10_000}} {
		queries, at, steps := randomRanges(size[0], size[1]), [2]int{}, 0.0
		for _, i := range testkit.Must(ranges.MoOrder(size[0], queries)) {
			steps, at = steps+math.Abs(float64(queries[i][0]-at[0]))+math.Abs(float64(queries[i][1]-at[1])), queries[i]
		}
		assert.Less(t, steps, 1.2*float64(size[0])*math.Sqrt(float64(size[1])), size)
	}
}

func ExampleMoOrder() {
	fmt.Println(ranges.MoOrder(9, [][2]int{{0, 9}, {7, 8}, {1, 2}}))
	// Output: [2 0 1] <nil>
}

func BenchmarkMoOrder(b *testing.B) {
	testkit.BenchSizes(b, func(n int) func(int) {
		queries := randomRanges(n, n)
		return func(int) { testkit.Must(ranges.MoOrder(n, queries)) }
	})
}
