package wavelet_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/internal/wavelet"
)

func TestWholeRanges(t *testing.T) {
	for _, n := range []int32{1, 7, 8, 63, 64, 65, 511, 512} {
		assert.Equal(t, int(n), wavelet.New(make([]int32, n), int(n)).Count(0, n, 0, n, math.MaxInt))
	}
}

func FuzzCount(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n := s.Between(1, 200)
		values, stored := s.Values(n, 0, n-1), make([]int32, n)
		for i, value := range values {
			stored[i] = int32(value)
		}
		matrix := wavelet.New(stored, len(stored))
		for range 20 {
			lo, least := s.Below(n), s.Below(n)
			hi, limit := s.Between(lo, n), s.Between(least, n)
			want := len(testkit.Where(hi, func(i int) bool { return lo <= i && least <= int(values[i]) && int(values[i]) < limit }))
			testkit.Equal(t, want, matrix.Count(int32(lo), int32(hi), int32(least), int32(limit), n))
			testkit.Equal(t, want > 0, matrix.Count(int32(lo), int32(hi), int32(least), int32(limit), 1) > 0)
		}
	})
}

// Limits of every width give from one level to all eleven.
func FuzzOrder(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		rng, limit := gen.Rand(uint64(s.Below(256))), 1<<s.Below(31)-s.Below(2)
		values := make([]int32, s.Between(1, 200))
		for i := range values {
			values[i] = rng.Int32N(int32(max(limit, 1))) &^ (1<<s.Below(4) - 1)
		}
		matrix := wavelet.New(slices.Clone(values), max(limit, 1))
		for range 10 {
			lo := s.Below(len(values))
			hi := s.Between(lo+1, len(values))
			span, sorted := wavelet.Span{Lo: uint32(lo), Hi: uint32(hi)}, slices.Clone(values[lo:hi])
			slices.Sort(sorted)
			k := s.Below(len(sorted))
			all := wavelet.Span{Hi: uint32(len(values))}
			detour := wavelet.Selection{Added: [2]wavelet.Span{all}, Removed: [2]wavelet.Span{{Hi: span.Lo}, {Lo: span.Hi, Hi: all.Hi}}}
			testkit.Equal(t, int(sorted[k]), matrix.Kth(span, k))
			testkit.Equal(t, int(sorted[k]), detour.Kth(matrix, matrix, k))
			testkit.Equal(t, slices.Index(sorted, sorted[k]), detour.Below(matrix, matrix, int(sorted[k])))
			testkit.Equal(t, len(sorted), matrix.Below(span, max(limit, 1)))
		}
	})
}

func BenchmarkNew(b *testing.B) {
	for range b.N {
		wavelet.New(make([]int32, 1e5), 1e5)
	}
}

func ExampleMatrix() {
	fmt.Println(wavelet.New([]int32{2, 0, 3, 1}, 4).Count(0, 3, 2, 4, 4))
	// Output: 2
}
