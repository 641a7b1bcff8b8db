package segtreegraph_test

import (
	"fmt"
	"testing"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/segtreegraph"
)

// rangeGraph widens both ends of each edge of a sparse graph into a short range.
func rangeGraph(shape gen.Shape, n int) *segtreegraph.Graph[int64] {
	rng, g := gen.Rand(1), testkit.Must(segtreegraph.New[int64](n))
	for _, edge := range gen.Tree(rng, shape, n) {
		u, v := edge[0], edge[1]
		testkit.Must(g.AddRangeToRange(max(u-rng.IntN(60), 0), u+1, v, min(v+1+rng.IntN(60), n), rng.Int64N(1e9)))
	}
	return g
}

func BenchmarkPlainEdges(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges, weights := gen.Tree(gen.Rand(1), shape, n), gen.Values(gen.Rand(2), n, 0, 1e9)
		return func(int) {
			g := testkit.Must(segtreegraph.New[int64](n))
			for id, edge := range edges {
				testkit.Must(g.AddUndirectedEdge(edge[0], edge[1], weights[id]))
			}
			testkit.Must(g.ShortestPaths(0))
		}
	})
}

func BenchmarkRangeSearch(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		g := rangeGraph(shape, n)
		return func(int) { testkit.Must(g.ShortestPaths(0, n/3, n/2)) }
	})
}

// BenchmarkNestedRanges has every range inside the one before, with weights that give no order.
func BenchmarkNestedRanges(b *testing.B) {
	for _, weight := range []int{0, 1} {
		for _, n := range testkit.Sizes(b) {
			b.Run(fmt.Sprintf("weight=%d/n=%d", weight, n), func(b *testing.B) {
				b.ReportAllocs()
				for range b.N {
					g := testkit.Must(segtreegraph.New[int](n))
					for lo := 1; lo < n/2; lo++ {
						testkit.Must(g.AddRangeToRange(lo, n-lo, lo-1, n-lo+1, weight))
						testkit.Must(g.AddVertexToRange(lo, lo-1, n-lo+1, weight))
					}
					testkit.Must(g.ShortestPaths(n / 2))
				}
			})
		}
	}
}
