// Package testkit holds what the tests of several packages share.
package testkit

import (
	"math"
	"math/bits"
	"testing"

	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/gen"
)

// Script reads a fuzzer's bytes as a series of choices. Once they run out, every choice is the first.
type Script struct{ data []byte }

// Fuzz runs test on fixed pseudo-random scripts under go test, and on mutated ones under -fuzz.
func Fuzz(f *testing.F, test func(t *testing.T, s *Script)) { FuzzLarge(f, 300, test) }

// FuzzLarge is Fuzz with fewer fixed scripts, for a test that builds an input large enough to switch code on.
func FuzzLarge(f *testing.F, scripts int, test func(t *testing.T, s *Script)) {
	for _, s := range Scripts(scripts) {
		f.Add(s.data)
	}
	f.Fuzz(func(t *testing.T, data []byte) { test(t, &Script{data}) })
}

// Scripts returns the same pseudo-random scripts every time.
func Scripts(count int) []*Script {
	rng, scripts := gen.Rand(1), make([]*Script, count)
	for i := range scripts {
		scripts[i] = &Script{make([]byte, 512)}
		for j := range scripts[i].data {
			scripts[i].data[j] = byte(rng.Uint32())
		}
	}
	return scripts
}

// Below chooses a number in [0, n), for n at most 256.
func (s *Script) Below(n int) int {
	if len(s.data) == 0 {
		return 0
	}
	choice := int(s.data[0]) % n
	s.data = s.data[1:]
	return choice
}

// Between chooses a number in [lo, hi].
func (s *Script) Between(lo, hi int) int { return lo + s.Below(hi-lo+1) }

// Rarely is true about once in sixteen choices.
func (s *Script) Rarely() bool { return s.Below(16) == 15 }

// Pick chooses one of the options.
func Pick[T any](s *Script, options ...T) T { return options[s.Below(len(options))] }

// Values chooses n numbers in [lo, hi].
func (s *Script) Values(n, lo, hi int) []int64 {
	values := make([]int64, n)
	for i := range values {
		values[i] = int64(s.Between(lo, hi))
	}
	return values
}

// Edges chooses a multigraph on n vertices with at most limit edges.
func (s *Script) Edges(n, limit int) [][2]int {
	if n == 0 {
		return nil
	}
	edges := make([][2]int, s.Between(0, limit))
	for i := range edges {
		edges[i] = [2]int{s.Below(n), s.Below(n)}
	}
	return edges
}

// Tree chooses a tree on n vertices, of any shape.
func (s *Script) Tree(n int) [][2]int {
	return gen.Tree(gen.Rand(uint64(s.Below(256)<<8|s.Below(256))), Pick(s, gen.Shapes...), n)
}

// truncatesToZero is -2³² where int has 64 bits: a valid index if narrowed before it is checked.
const truncatesToZero = -1 << (bits.UintSize / 2)

// Index chooses a number that is usually in [0, n) and rarely outside.
func (s *Script) Index(n int) int {
	if n <= 0 || s.Rarely() {
		return Pick(s, n, -1, n+1, math.MaxInt, math.MinInt, truncatesToZero)
	}
	return s.Below(n)
}

// WildGraph chooses a small graph that may be invalid, with the sentinel its refusal must match.
func (s *Script) WildGraph() (n int, edges [][2]int, want error) {
	n = s.Between(0, 7)
	edges = make([][2]int, Pick(s, max(n-1, 0), s.Between(0, 8)))
	for i := range edges {
		edges[i] = [2]int{s.Index(n), s.Index(n)}
		if !Inside(n, edges[i][0], edges[i][1]) {
			want = check.ErrVertex
		}
	}
	if s.Rarely() {
		return Pick(s, -1, check.MaxSize+1, math.MaxInt, math.MinInt), edges, check.ErrSize
	}
	return n, edges, want
}

// Inside reports whether all indices are in [0, n).
func Inside(n int, indices ...int) bool {
	for _, i := range indices {
		if i < 0 || i >= n {
			return false
		}
	}
	return true
}

// WildTree is WildGraph for operations that need a tree.
func (s *Script) WildTree() (n int, edges [][2]int, want error) {
	n, edges, want = s.WildGraph()
	switch {
	case want != nil || IsTree(n, edges):
		return n, edges, want
	case len(edges) < n-1:
		return n, edges, check.ErrDisconnected
	default:
		return n, edges, check.ErrCycle
	}
}

// Length chooses a slice length that is usually want.
func (s *Script) Length(want int) int {
	if want < 0 || want > 255 || s.Rarely() {
		return s.Below(4)
	}
	return want
}

// Range chooses the ends of a range of [0, n), which may be empty and is rarely invalid.
func (s *Script) Range(n int) (lo, hi int, valid bool) {
	lo, hi = s.Index(n+1), s.Index(n+1)
	if lo > hi && !s.Rarely() {
		lo, hi = hi, lo
	}
	if Inside(n+1, lo, hi) && hi-lo > 4 && s.Below(3) == 0 {
		hi = lo + s.Below(4)
	}
	return lo, hi, 0 <= lo && lo <= hi && hi <= n
}
