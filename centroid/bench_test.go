package centroid_test

import (
	"testing"

	"github.com/cpgraph/cpgraph/centroid"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

func BenchmarkNew(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges := gen.Tree(gen.Rand(1), shape, n)
		return func(int) { testkit.Must(centroid.New(n, edges)) }
	})
}

// BenchmarkManyTiny has as many edges in all as BenchmarkNew, in trees of ten.
func BenchmarkManyTiny(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges := gen.Tree(gen.Rand(1), shape, 11)
		return func(int) {
			for range n / len(edges) {
				testkit.Must(centroid.New(11, edges))
			}
		}
	})
}

func BenchmarkCountVertexPaths(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges, values := gen.Tree(gen.Rand(1), shape, n), gen.Values(gen.Rand(2), n, -1e9, 1e9)
		return func(int) { testkit.Must(centroid.CountVertexPaths(n, edges, values, 0)) }
	})
}

func BenchmarkDistanceCounts(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges := gen.Tree(gen.Rand(1), shape, n)
		return func(int) { testkit.Must(centroid.DistanceCounts(n, edges)) }
	})
}

// Each operation is one Mark and one Find.
func BenchmarkNearest(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		tree, query := testkit.Must(centroid.New(n, gen.Tree(gen.Rand(1), shape, n))), testkit.Queries(n)
		nearest := testkit.Must(centroid.NewNearest(tree))
		return func(i int) {
			u, v := query(i)
			nearest.Mark(u)
			nearest.Find(v)
		}
	})
}
