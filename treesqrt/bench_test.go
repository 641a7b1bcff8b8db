package treesqrt_test

import (
	"math"
	"testing"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/treesqrt"
)

// squareWithEdges returns the square of a tree of the given shape, with about m edges.
func squareWithEdges(shape gen.Shape, m int) (n int, square [][2]int) {
	switch n = m / 3; shape {
	case gen.Star:
		n = int(math.Sqrt(2*float64(m))) + 1
	case gen.Broom:
		n = int(math.Sqrt(8 * float64(m)))
	case gen.Path:
		n = m/2 + 1
	}
	return n, testkit.Must(treesqrt.Square(n, gen.Tree(gen.Rand(1), shape, n)))
}

// In these, n in the name is about the number of edges.

func BenchmarkRoot(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, m int) func(int) {
		n, square := squareWithEdges(shape, m)
		return func(int) { testkit.Must(treesqrt.Root(n, square)) }
	})
}

func BenchmarkManyTiny(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, m int) func(int) {
		n, square := squareWithEdges(shape, 18)
		return func(int) {
			for range m / len(square) {
				testkit.Must(treesqrt.Root(n, square))
			}
		}
	})
}
