package graphs_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/toolbox/graphs"
)

func converted[W graphs.Number](weights []int64) []W {
	list := make([]W, len(weights))
	for i, weight := range weights {
		list[i] = W(weight)
	}
	return list
}

func checkPaths[W graphs.Number](t *testing.T, m model, paths *graphs.Paths[W], weights []int64, sources []int) {
	want, parents := m.distances(weights, sources...), paths.Parents()
	for v, distance := range want {
		testkit.Equal(t, testkit.Maybe(W(distance), unbounded < distance && distance < far), testkit.Maybe(paths.Distance(v)))
		if listed := paths.Distances(99)[v]; unbounded < distance && distance < far {
			testkit.Equal(t, W(distance), listed)
		} else {
			testkit.Equal(t, 99, listed)
		}
		testkit.Equal(t, distance == unbounded, paths.Unbounded(v))
		path, ok := paths.PathTo(v)
		testkit.Equal(t, testkit.Maybe(testkit.At(path.Vertices, 0)), testkit.Maybe(paths.Source(v)))
		testkit.Equal(t, testkit.Maybe(testkit.At(path.Vertices, len(path.Edges)-1)), testkit.Maybe(parents[v], parents[v] != -1))
		if testkit.Equal(t, testkit.Maybe(paths.Distance(v)), testkit.Maybe(W(lengthOf(path, weights)), ok)); ok {
			first, last := m.checkWalk(t, path)
			require.True(t, slices.Contains(sources, first) && last == v)
		}
	}
	cycle, ok := paths.NegativeCycle()
	if testkit.Equal(t, slices.Contains(want, unbounded), ok); ok {
		m.checkCycle(t, cycle)
		require.True(t, lengthOf(cycle, weights) < 0 && want[cycle.Vertices[0]] == unbounded)
	}
	testkit.PanicsUnless(t, false, "graphs", func() { paths.PathTo(m.n) })
	testkit.PanicsUnless(t, false, "graphs", func() { paths.Unbounded(-1) })
}

func FuzzBreadthFirst(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		m, g := chooseModel(s, chooseDirection(s))
		sources, cause := chooseVertices(s, m.n)
		if paths, err := g.BreadthFirst(sources...); !testkit.Refused(t, "graphs", err, cause) {
			checkPaths(t, m, paths, s.Values(len(m.edges), 1, 1), sources)
		}
	})
}

func FuzzNegativeWeights(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		testkit.Pick(s,
			func() { checkWeighted[int64](t, s, -4, 9, unbounded, far) },
			func() { checkWeighted[float32](t, s, -2, 5, unbounded, far) },
			func() { checkWeighted[int8](t, s, -90, 127, math.MinInt8, math.MaxInt8) },
			func() { checkWeighted[uint8](t, s, 0, 255, 0, math.MaxUint8) },
		)()
	})
}

// checkWeighted chooses weights in [lo, hi], for a W that holds [least, most].
func checkWeighted[W graphs.Number](t *testing.T, s *testkit.Script, lo, hi int, least, most int64) {
	m, g := chooseModel(s, testkit.Pick(s, graphs.Directed, chooseDirection(s)))
	weights := s.Values(s.Length(len(m.edges)), lo, hi)
	sources, cause := chooseVertices(s, m.n)
	paths, err := graphs.ShortestPaths(g, converted[W](weights), sources...)
	pairs, pairsErr := graphs.NewAllPairs(g, converted[W](weights))
	if badLength := testkit.If(len(weights) != len(m.edges), graphs.ErrLength); badLength != nil {
		testkit.Refused(t, "graphs", err, badLength)
		testkit.Refused(t, "graphs", pairsErr, badLength)
		return
	}
	overflows := func(limit int64) func(int64) bool {
		return func(distance int64) bool {
			return unbounded < distance && distance < far && (distance < least || distance > limit)
		}
	}
	isNarrow := least > unbounded

	want := m.distances(weights, sources...)
	mayFail := isNarrow && slices.Contains(want, unbounded) && errors.Is(err, graphs.ErrOverflow)
	if !mayFail && !testkit.Refused(t, "graphs", err, cause, testkit.If(slices.ContainsFunc(want, overflows(most)), graphs.ErrOverflow)) {
		checkPaths(t, m, paths, weights, sources)
	}

	var all []int64
	for u := range m.n {
		all = append(all, m.distances(weights, u)...)
	}
	mayFail = isNarrow && slices.Min(append(weights, 0)) < 0 && errors.Is(pairsErr, graphs.ErrOverflow)
	if mayFail || testkit.Refused(t, "graphs", pairsErr, testkit.If(slices.ContainsFunc(all, overflows(most-1)), graphs.ErrOverflow)) {
		return
	}
	for i, distance := range all {
		testkit.Equal(t, testkit.Maybe(W(distance), unbounded < distance && distance < far), testkit.Maybe(pairs.Distance(i/m.n, i%m.n)))
		testkit.Equal(t, distance == unbounded, pairs.Unbounded(i/m.n, i%m.n))
	}
	u, v := s.Index(m.n), s.Index(m.n)
	testkit.PanicsUnless(t, testkit.Inside(m.n, u, v), "graphs", func() { pairs.Distance(u, v) })
}

func TestWeightRefusals(t *testing.T) {
	g := testkit.Must(graphs.New(3, [][2]int{{0, 1}, {1, 2}}, graphs.Directed))
	testkit.Refusals(t,
		testkit.Refuses(g.DepthFirstEdges(graphs.Steps{}, nil), graphs.ErrArgument, "graphs: the nonTree function is nil"),
		testkit.Refuses(testkit.Err(graphs.ShortestPaths[int](nil, nil)), graphs.ErrArgument, "graphs: the graph is nil"),
		testkit.Refuses(testkit.Err(graphs.ShortestPaths(g, []float64{1, math.NaN()})), graphs.ErrWeight, "graphs: edge 1: weight NaN is not finite"),
		testkit.Refuses(testkit.Err(graphs.ShortestPaths(g, []int8{-100, -29}, 0)), graphs.ErrOverflow, "graphs: the distance to vertex 2 overflows int8"),
		testkit.Refuses(testkit.Err(graphs.NewAllPairs(g, []int8{100, 27})), graphs.ErrOverflow, "graphs: the distance from vertex 0 to 2 overflows int8"),
		testkit.Refuses(testkit.Err(graphs.NewAllPairs(g, []int8{-1, 127})), graphs.ErrOverflow, "graphs: edge 1: weight 127 is not below the greatest int8"),
		testkit.Refuses(testkit.Err(graphs.NewAllPairs[int](testkit.Must(graphs.New(40_000, nil, 0)), nil)), graphs.ErrSize,
			"graphs: 40000 vertices have over 1000000000 pairs"),
	)
}

// Vertex 1 gets nearer by too little to show at vertex 2, which must still be searched from.
func TestRoundingLosesNoVertex(t *testing.T) {
	g := testkit.Must(graphs.New(5, [][2]int{{0, 1}, {0, 3}, {1, 2}, {3, 1}, {2, 4}}, graphs.Directed))
	paths := testkit.Must(graphs.ShortestPaths(g, []float64{2, 0, 1e30, 1, 0}, 0))
	assert.Equal(t, testkit.Maybe(1e30, true), testkit.Maybe(paths.Distance(4)))
}

// The textbook's distances double at each step here, and overflow any type.
func TestDenseNegativeCyclesDoNotRunAway(t *testing.T) {
	const n = 130
	var edges [][2]int
	var weights []int32
	for i := range (n - 1) * n {
		edges, weights = append(edges, [2]int{i / n, i % n}), append(weights, -1_000_000)
	}
	g := testkit.Must(graphs.New(n, edges, graphs.Directed))
	pairs := testkit.Must(graphs.NewAllPairs(g, weights))
	assert.True(t, pairs.Unbounded(0, n-1) && !pairs.Unbounded(n-1, n-1) && testkit.Must(graphs.ShortestPaths(g, weights, 0)).Unbounded(n-1))
}

// Vertex 1 improves after it has reached 3, whose distance is too great to show the gain.
func TestRoundingThatSwallowsAGain(t *testing.T) {
	g := testkit.Must(graphs.New(5, [][2]int{{0, 1}, {0, 2}, {2, 1}, {1, 3}, {3, 4}, {4, 0}}, graphs.Directed))
	paths := testkit.Must(graphs.ShortestPaths(g, []float64{1, 1, -0.5, 1e18, 0, 0}, 0))
	assert.Equal(t, []float64{0, 0.5, 1, 1e18, 1e18}, paths.Distances(-1))
}
