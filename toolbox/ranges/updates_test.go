package ranges_test

import (
	"fmt"
	"testing"

	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/ranges"
)

func least(a, b int64) int64 { return min(a, b) }

func FuzzLazyUpdates(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		want := s.Values(s.Below(90), 100, 200)
		values := testkit.Must(ranges.NewLazyUpdates(want, ranges.Action[int64, int64]{Apply: least, Compose: least}))
		for range 20 {
			lo, hi, valid := s.Range(len(want))
			limit := int64(s.Below(200))
			testkit.PanicsUnless(t, valid, "ranges", func() { values.Update(lo, hi, limit) })
			for i := lo; valid && i < hi; i++ {
				want[i] = min(want[i], limit)
			}
		}
		for i := range want {
			testkit.Equal(t, want[i], values.Get(i))
		}
		testkit.PanicsUnless(t, false, "ranges", func() { values.Fold(0, 0) })
		testkit.PanicsUnless(t, false, "ranges", func() { values.SearchBackward(0, 0, nil) })
	})
}

func ExampleNewLazyUpdates() {
	prices, _ := ranges.NewLazyUpdates([]int64{9, 2, 9}, ranges.Action[int64, int64]{Apply: least, Compose: least})
	prices.Update(0, 2, 5)
	fmt.Println(prices.Get(0), prices.Get(1), prices.Get(2))
	// Output: 5 2 9
}
