package cliques_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/cliques"
)

// matrix tells which pairs of different vertices are joined.
type matrix [][]bool

func newMatrix(n int, edges [][2]int) matrix {
	m := make(matrix, n)
	for v := range m {
		m[v] = make([]bool, n)
	}
	for _, edge := range edges {
		m[edge[0]][edge[1]], m[edge[1]][edge[0]] = edge[0] != edge[1], edge[0] != edge[1]
	}
	return m
}

// pairs lists the pairs that are joined, or those that are not.
func (m matrix) pairs(joined bool) (edges [][2]int) {
	for u := range m {
		for v := range u {
			if m[u][v] == joined {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return edges
}

func (m matrix) extends(clique []int, v int) bool {
	return !slices.ContainsFunc(clique, func(u int) bool { return !m[u][v] })
}

// cliques lists all that are not empty, by rising size.
func (m matrix) cliques() [][]int {
	all := [][]int{{}}
	for i := 0; i < len(all); i++ {
		for v := range m {
			if (i == 0 || v > all[i][len(all[i])-1]) && m.extends(all[i], v) {
				all = append(all, append(slices.Clone(all[i]), v))
			}
		}
	}
	return all[1:]
}

// canColour tries every colour for each vertex in turn.
func (m matrix) canColour(colours []int, count int) bool {
	for colour := 0; colour < count && len(colours) < len(m); colour++ {
		clashes := testkit.Where(len(colours), func(u int) bool { return m[u][len(colours)] && colours[u] == colour })
		if len(clashes) == 0 && m.canColour(append(colours, colour), count) {
			return true
		}
		if !slices.Contains(colours, colour) {
			break
		}
	}
	return len(colours) == len(m)
}

func names(sets [][]int, keep func(set []int) bool) []string {
	all := []string{}
	for _, set := range sets {
		if slices.Sort(set); keep(set) {
			all = append(all, fmt.Sprint(set))
		}
	}
	slices.Sort(all)
	return all
}

func triangles(n int, edges [][2]int, visit func([]int) bool) error {
	return cliques.Triangles(n, edges, func(a, b int, thirds []int) bool {
		return len(thirds) > 0 && !slices.ContainsFunc(thirds, func(c int) bool { return !visit([]int{a, b, c}) })
	})
}

func checkCliques(t *testing.T, s *testkit.Script, n int, edges [][2]int) {
	m, keepAll := newMatrix(n, edges), func([]int) bool { return true }
	all := m.cliques()
	for _, row := range []struct {
		enumerate func(int, [][2]int, func([]int) bool) error
		keep      func(clique []int) bool
	}{
		{cliques.Cliques, keepAll},
		{triangles, func(clique []int) bool { return len(clique) == 3 }},
		{cliques.MaximalCliques, func(clique []int) bool {
			return len(testkit.Where(n, func(v int) bool { return m.extends(clique, v) })) == 0
		}},
	} {
		var got [][]int
		require.NoError(t, row.enumerate(n, edges, func(clique []int) bool { got = append(got, slices.Clone(clique)); return true }))
		require.Equal(t, names(all, row.keep), names(got, keepAll))
		limit, visits := s.Between(1, 9), 0
		require.NoError(t, row.enumerate(n, edges, func([]int) bool { visits++; return visits < limit }))
		require.Equal(t, min(limit, len(got)), visits)
	}
	isLargest := func(clique []int) bool { return len(clique) == len(all[len(all)-1]) }
	largest := names(all, isLargest)
	if n == 0 {
		largest = []string{"[]"}
	}
	require.Contains(t, largest, fmt.Sprint(testkit.Must(cliques.MaximumClique(n, edges))))
	require.Contains(t, largest, fmt.Sprint(testkit.Must(cliques.MaximumIndependentSet(n, m.pairs(false)))))
}

func FuzzCliques(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n := s.Below(11)
		edges := s.Edges(n, 40)
		if s.Below(3) == 0 {
			edges = newMatrix(n, edges[:len(edges)/3]).pairs(false)
		}
		checkCliques(t, s, n, edges)
	})
}

// One vertex has over 64 later neighbours, so sets have several words. They lie in two halves with few edges inside,
// which keeps the cliques few.
func FuzzWideCliques(f *testing.F) {
	testkit.FuzzLarge(f, 2, func(t *testing.T, s *testkit.Script) {
		half, rng := s.Between(70, 80), gen.Rand(uint64(s.Below(256)))
		var edges [][2]int
		for u := range 2 * half {
			for v := range u {
				if isInside := u/half == v/half; isInside == (rng.IntN(100) == 0) {
					edges = append(edges, [2]int{u, v})
				}
			}
		}
		checkCliques(t, s, 2*half, edges)
	})
}

func FuzzMinimumColouring(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n := s.Below(17)
		edges := s.Edges(n, testkit.Pick(s, 2*n, 6*n))
		if n >= 10 && s.Below(2) == 0 { // two odd cycles, which need more colours than their cliques
			edges = edges[:len(edges)/4]
			for v := range 10 {
				edges = append(edges, [2]int{v, v/5*5 + (v+1)%5})
			}
		}
		colours, count, err := cliques.MinimumColouring(n, edges)
		require.NoError(t, err)
		require.Len(t, colours, n)
		require.True(t, testkit.Inside(count, colours...))
		for _, edge := range edges {
			require.True(t, edge[0] == edge[1] || colours[edge[0]] != colours[edge[1]])
		}
		require.True(t, count == 0 || !newMatrix(n, edges).canColour(nil, count-1))
	})
}

func FuzzFourCycles(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n := testkit.Pick(s, 0, 4, 5, 6, 8, 12)
		edges := s.Edges(n, 24)
		copies := map[[2]int]int64{}
		for _, edge := range edges {
			copies[edge]++
			copies[[2]int{edge[1], edge[0]}]++
		}
		want := make([]int64, len(edges))
		for id, edge := range edges {
			for pair := range n * n {
				if u, v, w, x := edge[0], edge[1], pair/n, pair%n; len(map[int]bool{u: true, v: true, w: true, x: true}) == 4 {
					want[id] += copies[[2]int{v, w}] * copies[[2]int{w, x}] * copies[[2]int{x, u}]
				}
			}
		}
		// Isolated vertices make it cheaper to reset the counts one by one.
		require.Equal(t, want, testkit.Must(cliques.FourCycles(n+testkit.Pick(s, 0, 200), edges)))
	})
}

func FuzzInvalidArguments(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n, edges, want := s.WildGraph()
		visit := func([]int) bool { return true }
		for _, err := range []error{
			triangles(n, edges, visit), cliques.Cliques(n, edges, visit), cliques.MaximalCliques(n, edges, visit),
			testkit.Err(cliques.FourCycles(n, edges)), testkit.Err(cliques.MaximumClique(n, edges)),
			testkit.Err(cliques.MaximumIndependentSet(n, edges)), testkit.Err(chromatic(n, edges)),
		} {
			testkit.Refused(t, "cliques", err, want)
		}
	})
}
