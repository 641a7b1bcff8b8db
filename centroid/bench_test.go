package centroid_test

import (
	"testing"

	"github.com/cpgraph/cpgraph/centroid"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/ranges"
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

func BenchmarkNearestBatch(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		tree, query := testkit.Must(centroid.New(n, gen.Tree(gen.Rand(1), shape, n))), testkit.Queries(n)
		batch := testkit.Must(centroid.NewNearest(tree)).Batch(func(int, int, bool) {})
		return func(i int) {
			u, v := query(i)
			batch.Mark(u)
			batch.Find(v)
		}
	})
}

func BenchmarkCountPairsWithin(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges, weights := gen.Tree(gen.Rand(1), shape, n), gen.Values(gen.Rand(2), n-1, 0, 1e6)
		return func(int) { testkit.Must(centroid.CountPairsWithin(n, edges, weights, 1e10)) }
	})
}

// Each operation of these is one update and one query.

func BenchmarkContourSums(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		sums, query := testkit.Must(centroid.NewContourSums(n, gen.Tree(gen.Rand(1), shape, n), make([]int64, n))), testkit.Queries(n)
		return func(i int) {
			u, v := query(i)
			sums.Add(u, sums.Sum(v, 2, 2+u))
		}
	})
}

func BenchmarkContourAdds(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		adds, query := testkit.Must(centroid.NewContourAdds(n, gen.Tree(gen.Rand(1), shape, n), make([]int64, n))), testkit.Queries(n)
		return func(i int) {
			u, v := query(i)
			adds.Add(v, 2, 2+u, adds.Get(u))
		}
	})
}

func BenchmarkContours(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		contours, query := testkit.Must(centroid.NewContours(n, gen.Tree(gen.Rand(1), shape, n))), testkit.Queries(n)
		sums := testkit.Must(ranges.NewPointSums(make([]int64, contours.PlaceCount())))
		return func(i int) {
			var places [64]int
			var spans [64][2]int
			var sum int64
			u, v := query(i)
			for _, span := range contours.AppendRanges(spans[:0], v, 2, 2+u) {
				sum += sums.Sum(span[0], span[1])
			}
			for _, place := range contours.AppendPlaces(places[:0], u) {
				sums.Add(place, sum)
			}
		}
	})
}
