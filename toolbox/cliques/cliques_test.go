package cliques_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/cliques"
)

// mycielski returns a graph with no triangle that needs this many colours.
func mycielski(colours int) (n int, edges [][2]int) {
	n, edges = 2, [][2]int{{0, 1}}
	for ; colours > 2; colours, n = colours-1, 2*n+1 {
		for _, edge := range edges {
			edges = append(edges, [2]int{edge[0], n + edge[1]}, [2]int{edge[1], n + edge[0]})
		}
		for v := range n {
			edges = append(edges, [2]int{n + v, 2 * n})
		}
	}
	return n, edges
}

func joined(n int, isEdge func(u, v int) bool) (edges [][2]int) {
	for u := range n {
		for v := range u {
			if isEdge(u, v) {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return edges
}

func TestKnownGraphs(t *testing.T) {
	_, fiveColours := mycielski(5)
	for _, row := range []struct {
		name                         string
		n                            int
		edges                        [][2]int
		clique, independent, colours int
	}{
		{"empty", 0, nil, 0, 0, 0},
		{"a loop and parallel edges", 3, [][2]int{{0, 0}, {1, 2}, {2, 1}}, 2, 2, 2},
		{"isolated vertices, as many as may be", 10_000, nil, 1, 10_000, 1},
		{"a triangle of the least degree", 9, joined(9, func(u, v int) bool { return u < 3 || v >= 3 && u/3 != v/3 }), 3, 4, 3},
		{"Mycielski", 23, fiveColours, 2, 11, 5},
		{"complete", 130, joined(130, func(int, int) bool { return true }), 130, 1, 130},
		{"odd cycle", 201, joined(201, func(u, v int) bool { return u-v == 1 || u-v == 200 }), 2, 100, 3},
		{"many pentagons", 500, joined(500, func(u, v int) bool { return u/5 == v/5 && (u-v)%3 == 1 }), 2, 200, 3},
		{"rooks", 81, joined(81, func(u, v int) bool { return u/9 == v/9 || u%9 == v%9 }), 9, 9, 9},
	} {
		assert.Len(t, testkit.Must(cliques.MaximumClique(row.n, row.edges)), row.clique, row.name)
		assert.Len(t, testkit.Must(cliques.MaximumIndependentSet(row.n, row.edges)), row.independent, row.name)
		assert.Equal(t, row.colours, testkit.Must(chromatic(row.n, row.edges)), row.name)
	}
}

func TestLargeTrees(t *testing.T) {
	n := 10_000
	if testkit.IsThorough() {
		n = 1_000_000
	}
	for _, shape := range []gen.Shape{gen.Path, gen.Star} {
		edges, count := gen.Tree(gen.Rand(1), shape, n), 0
		visit := func([]int) bool { count++; return true }
		require.NoError(t, cliques.Cliques(n, edges, visit))
		require.NoError(t, cliques.MaximalCliques(n, edges, visit))
		require.NoError(t, triangles(n, edges, visit))
		assert.Equal(t, n+2*(n-1), count)
		assert.Len(t, testkit.Must(cliques.MaximumClique(n, edges)), 2)
		assert.Len(t, testkit.Must(cliques.FourCycles(n, edges)), n-1)
	}
}

func TestRefusals(t *testing.T) {
	const tooMany = "cliques: 10001 vertices: this exponential search takes at most 10000"
	testkit.Refusals(t,
		testkit.Refuses(testkit.Err(chromatic(10_001, nil)), cliques.ErrSize, tooMany),
		testkit.Refuses(testkit.Err(cliques.MaximumIndependentSet(10_001, nil)), cliques.ErrSize, tooMany),
		testkit.Refuses(cliques.Triangles(0, nil, nil), cliques.ErrArgument, "cliques: the visit function is nil"),
		testkit.Refuses(cliques.Cliques(0, nil, nil), cliques.ErrArgument, "cliques: the visit function is nil"),
		testkit.Refuses(cliques.MaximalCliques(0, nil, nil), cliques.ErrArgument, "cliques: the visit function is nil"),
	)
}

// One edge closes a path of three bundles of parallel edges.
func TestFourCyclesAtTheLimitOfInt64(t *testing.T) {
	testkit.Thorough(t)
	bundles := func(copies int) [][2]int {
		edges := append(make([][2]int, 0, 3*copies+1), [2]int{3, 0})
		for i := range 3 * copies {
			edges = append(edges, [2]int{i % 3, i%3 + 1})
		}
		return edges
	}
	assert.Equal(t, int64(8e18), testkit.Must(cliques.FourCycles(4, bundles(2_000_000)))[0])
	assert.ErrorIs(t, testkit.Err(cliques.FourCycles(4, bundles(1<<21))), cliques.ErrOverflow)
}

var kite = [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}, {3, 4}}

func ExampleTriangles() {
	through := make([]int, 5)
	testkit.Must(0, cliques.Triangles(5, kite, func(a, b int, thirds []int) bool {
		through[a] += len(thirds)
		through[b] += len(thirds)
		for _, c := range thirds {
			through[c]++
		}
		return true
	}))
	fmt.Println(through)
	// Output: [2 1 2 1 0]
}

func ExampleFourCycles() {
	fmt.Println(cliques.FourCycles(5, kite))
	// Output: [1 1 1 1 0 0] <nil>
}

func ExampleMaximalCliques() {
	bySize := make([]int, 4)
	testkit.Must(0, cliques.MaximalCliques(5, kite, func(clique []int) bool {
		bySize[len(clique)]++
		return true
	}))
	fmt.Println(bySize)
	// Output: [0 0 1 2]
}

func ExampleMaximumIndependentSet() {
	fmt.Println(cliques.MaximumIndependentSet(4, [][2]int{{0, 1}, {0, 2}, {0, 3}}))
	// Output: [1 2 3] <nil>
}

func chromatic(n int, edges [][2]int) (int, error) {
	_, count, err := cliques.MinimumColouring(n, edges)
	return count, err
}

func ExampleMinimumColouring() {
	fmt.Println(cliques.MinimumColouring(5, kite))
	// Output: [1 2 0 2 0] 3 <nil>
}

// benchDense measures a graph with m random edges, on as few vertices as would make half of all pairs.
func benchDense(b *testing.B, run func(n int, edges [][2]int) error) {
	testkit.BenchSizes(b, func(m int) func(int) {
		n := int(2 * math.Sqrt(float64(m)))
		edges := gen.Pairs(gen.Rand(1), n, m)
		return func(int) { testkit.Must(0, run(n, edges)) }
	})
}

func BenchmarkTriangles(b *testing.B) {
	benchDense(b, func(n int, edges [][2]int) error {
		return cliques.Triangles(n, edges, func(int, int, []int) bool { return true })
	})
}

func BenchmarkFourCycles(b *testing.B) {
	benchDense(b, func(n int, edges [][2]int) error { return testkit.Err(cliques.FourCycles(n, edges)) })
}

func BenchmarkSparseCliques(b *testing.B) {
	testkit.Bench(b, func(shape gen.Shape, n int) func(int) {
		edges, visit := gen.Graph(gen.Rand(1), shape, n, 3*n), func([]int) bool { return true }
		return func(int) {
			testkit.Must(0, cliques.Cliques(n, edges, visit))
			testkit.Must(0, cliques.MaximalCliques(n, edges, visit))
		}
	})
}

// These are the sizes that the comments promise, at the densities that are hardest for each search.
func BenchmarkExponential(b *testing.B) {
	clique := func(n int, edges [][2]int) error { return testkit.Err(cliques.MaximumClique(n, edges)) }
	independent := func(n int, edges [][2]int) error { return testkit.Err(cliques.MaximumIndependentSet(n, edges)) }
	colouring := func(n int, edges [][2]int) error { return testkit.Err(chromatic(n, edges)) }
	maximal := func(n int, edges [][2]int) error {
		return cliques.MaximalCliques(n, edges, func([]int) bool { return true })
	}
	for _, row := range []struct {
		name       string
		n, percent int
		run        func(n int, edges [][2]int) error
	}{
		{"clique", 120, 90, clique}, {"clique", 500, 50, clique}, {"independent", 120, 4, independent}, {"independent", 120, 8, independent},
		{"colouring", 50, 50, colouring}, {"colouring", 50, 80, colouring}, {"maximal", 200, 50, maximal},
	} {
		b.Run(fmt.Sprintf("search=%s/n=%d/percent=%d", row.name, row.n, row.percent), func(b *testing.B) {
			rng := gen.Rand(1)
			for range b.N {
				testkit.Must(0, row.run(row.n, joined(row.n, func(int, int) bool { return rng.IntN(100) < row.percent })))
			}
		})
	}
}
