package reachtree_test

import (
	"testing"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/reachtree"
)

// input is a tree of the given shape with a tenth more edges.
func input(shape gen.Shape, n int) ([][2]int, []int64) {
	return gen.Graph(gen.Rand(1), shape, n, n+n/10), gen.Values(gen.Rand(2), n+n/10, 0, 1e9)
}

func randomTree(shape gen.Shape, n int) *reachtree.Weighted[int64] {
	edges, weights := input(shape, n)
	return testkit.Must(reachtree.NewWeighted(n, edges, weights, reachtree.Rising, reachtree.MergingEdges))
}

func BenchmarkNewWeighted(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges, weights := input(shape, n)
		return func(int) {
			testkit.Must(reachtree.NewWeighted(n, edges, weights, reachtree.Rising, reachtree.MergingEdges))
		}
	})
}

func BenchmarkSpanningForestEqualWeights(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges, weights := input(shape, n)
		clear(weights)
		return func(int) { testkit.Must(reachtree.MinimumSpanningForest(n, edges, weights)) }
	})
}

func BenchmarkReach(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		tree, query := randomTree(shape, n), testkit.Queries(n)
		return func(i int) {
			v, share := query(i)
			tree.Reach(v, 1e9*int64(share)/int64(n))
		}
	})
}

// Each operation is one query.
func BenchmarkAppendReaches(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		const batch = 256
		tree, query := randomTree(shape, n), testkit.Queries(n)
		nodes, limits := make([]int, batch), make([]int64, batch)
		return func(i int) {
			v, share := query(i)
			nodes[i%batch], limits[i%batch] = v, 1e9*int64(share)/int64(n)
			if i%batch == batch-1 {
				tree.AppendReaches(nodes[:0], nodes, limits)
			}
		}
	})
}
