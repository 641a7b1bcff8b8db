package graphs_test

import (
	"math"
	"testing"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/graphs"
)

// benchGraph measures building a graph of 2n edges and one operation on it.
func benchGraph(b *testing.B, direction graphs.Direction, operation func(g *graphs.Graph)) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges := gen.Graph(gen.Rand(1), shape, n, 2*n)
		return func(int) { operation(testkit.Must(graphs.New(n, edges, direction))) }
	})
}

func BenchmarkBreadthFirst(b *testing.B) {
	benchGraph(b, graphs.Undirected, func(g *graphs.Graph) { testkit.Must(g.BreadthFirst(0)) })
}

func BenchmarkDepthFirst(b *testing.B) {
	benchGraph(b, graphs.Undirected, func(g *graphs.Graph) { _ = g.DepthFirst(graphs.Steps{Enter: func(int, int, int) {}}) })
}

func BenchmarkTopologicalOrder(b *testing.B) {
	benchGraph(b, graphs.Directed, func(g *graphs.Graph) { g.TopologicalOrder() })
}

func BenchmarkFindCycle(b *testing.B) {
	benchGraph(b, graphs.Directed, func(g *graphs.Graph) { g.FindCycle() })
}

func BenchmarkFindOddCycle(b *testing.B) {
	benchGraph(b, graphs.Undirected, func(g *graphs.Graph) { g.FindOddCycle() })
}

func BenchmarkCondense(b *testing.B) {
	benchGraph(b, graphs.Directed, func(g *graphs.Graph) { g.Condense() })
}

func BenchmarkShortestPaths(b *testing.B) {
	testkit.BenchSizes(b, func(n int) func(int) {
		g, weights := testkit.Must(graphs.New(n, gen.Pairs(gen.Rand(1), n, 4*n), graphs.Directed)), gen.Values(gen.Rand(2), 4*n, -10, 1000)
		return func(int) { testkit.Must(graphs.ShortestPaths(g, weights, 0, 1, 2)) }
	})
}

// Here n counts the edges of a complete graph.
func BenchmarkAllPairs(b *testing.B) {
	testkit.BenchSizes(b, func(m int) func(int) {
		n := int(math.Sqrt(float64(m)))
		g, weights := testkit.Must(graphs.New(n, gen.Pairs(gen.Rand(1), n, m), graphs.Directed)), gen.Values(gen.Rand(2), m, 0, 1e9)
		return func(int) { testkit.Must(graphs.NewAllPairs(g, weights)) }
	})
}

func BenchmarkTwoSAT(b *testing.B) {
	testkit.BenchSizes(b, func(n int) func(int) {
		formula := testkit.Must(graphs.NewTwoSAT(n))
		for _, pair := range gen.Pairs(gen.Rand(1), 2*n, n) {
			_ = formula.AddClause(pair[0]-n, pair[1]-n)
		}
		return func(int) { formula.Solve() }
	})
}

func BenchmarkSuccessor(b *testing.B) {
	testkit.BenchSizes(b, func(n int) func(int) {
		next, query := make([]int, n), testkit.Queries(n)
		for v := range next {
			next[v], _ = query(v)
		}
		g := testkit.Must(graphs.NewFunctional(next))
		return func(i int) {
			v, k := query(i)
			g.Successor(v, int64(k%1000))
		}
	})
}
