package euler_test

import (
	"errors"
	"io"
	"math/big"
	"slices"
	"testing"

	"github.com/cpgraph/cpgraph/euler"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

func TestRefusals(t *testing.T) {
	star, step, loops := [][2]int{{0, 1}, {0, 2}, {0, 3}}, [][2]int{{1, 2}}, [][2]int{{0, 0}, {1, 1}}
	directed := func(edges [][2]int) *euler.Graph { return testkit.Must(euler.New(4, edges, euler.Directed)) }
	undirected := func(edges [][2]int) *euler.Graph { return testkit.Must(euler.New(4, edges, euler.Undirected)) }
	testkit.Refusals(t,
		testkit.Refuses(testkit.Err(undirected(star).Trail()), euler.ErrDegree, "euler: no Euler trail: vertex 2 has odd degree, and so do two before it"),
		testkit.Refuses(testkit.Err(directed(star).Trail()), euler.ErrDegree,
			"euler: no Euler trail: vertex 0 is unbalanced; only one start and one end may be, each by one edge"),
		testkit.Refuses(testkit.Err(undirected(step).Cycle()), euler.ErrDegree, "euler: no Euler cycle: vertex 1 has odd degree"),
		testkit.Refuses(testkit.Err(directed(step).Cycle()), euler.ErrDegree, "euler: no Euler cycle: vertex 1 is unbalanced: its in-degree and out-degree differ"),
		testkit.Refuses(testkit.Err(directed(step).TrailFrom(2)), euler.ErrDegree, "euler: no Euler trail from vertex 2: vertex 1 is unbalanced and must be the start"),
		testkit.Refuses(testkit.Err(undirected(step).TrailFrom(0)), euler.ErrDegree, "euler: no Euler trail from vertex 0: its degree is even and that of vertex 1 is odd"),
		testkit.Refuses(testkit.Err(directed(loops).CycleFrom(3)), euler.ErrDegree, "euler: no Euler trail from vertex 3: it has no edges"),
		testkit.Refuses(testkit.Err(directed(loops).Trail()), euler.ErrDisconnected, "euler: no Euler trail: edges 0 and 1 lie in different components"),
		testkit.Refuses(euler.CheckTrail(2, loops, []int64{1e18, 1}, 0), euler.ErrDisconnected, "euler: no Euler trail: edges 0 and 1 lie in different components"),
		testkit.Refuses(euler.CheckTrail(2, loops, []int64{1, -1}, 0), euler.ErrWeight, "euler: edge 1 (1, 1): count -1 is negative"),
		testkit.Refuses(testkit.Err(euler.New(1, nil, 2)), euler.ErrArgument, "euler: direction 2 is neither Directed nor Undirected"),
		testkit.Refuses(testkit.Err(euler.CountCircuits(1, nil, 1e9)), euler.ErrArgument, "euler: modulus 1000000000 is not a prime below 2^31"),
		testkit.Refuses(testkit.Err(euler.CountCircuits(10_001, bothWays(gen.Path, 10_001), 7)), euler.ErrSize,
			"euler: 10001 vertices have edges: counting circuits takes at most 10000"),
		testkit.Refuses(euler.Trail{Vertices: []int{1}}.WriteDOT(io.Discard, 0, "a"), euler.ErrLength, "euler: 1 names for a trail through vertex 1"),
		testkit.Refuses(euler.Trail{Vertices: []int{-1}}.WriteDOT(io.Discard, 0), euler.ErrVertex, "euler: the trail has the negative vertex -1"),
	)
}

func FuzzBadArguments(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		n, edges, cause := s.WildGraph()
		direction, counts, modulus := euler.Direction(s.Index(2)), s.Values(s.Length(len(edges)), -1, 30), int64(s.Index(30))
		badDirection := testkit.If(!testkit.Inside(2, int(direction)), euler.ErrArgument)
		// Whether there is a trail is checked elsewhere; here that answer counts as success.
		refused := func(err error, causes ...error) bool {
			return testkit.Refused(t, "euler", testkit.If(!errors.Is(err, euler.ErrNoTrail), err), causes...)
		}
		refused(testkit.Err(euler.FindTrail(n, edges, direction)), cause, badDirection)
		refused(testkit.Err(euler.Cover(n, edges, direction)), cause, badDirection)
		refused(euler.CheckCycle(n, edges, counts, direction), cause, badDirection,
			testkit.If(len(counts) != len(edges), euler.ErrLength), testkit.If(slices.Contains(counts, -1), euler.ErrWeight))
		refused(testkit.Err(euler.CountCircuits(n, edges, modulus)), cause, testkit.If(!big.NewInt(modulus).ProbablyPrime(0), euler.ErrArgument))
		if g, err := euler.New(n, edges, direction); !refused(err, cause, badDirection) {
			start := s.Index(n)
			refused(testkit.Err(g.TrailFrom(start)), testkit.If(!testkit.Inside(n, start), euler.ErrVertex))
			refused(testkit.Err(g.CycleFrom(start)), testkit.If(!testkit.Inside(n, start), euler.ErrVertex))
		}
	})
}

// The limit on counting is on the vertices that have edges, however many others there are.
func FuzzCountingLimit(f *testing.F) {
	testkit.FuzzLarge(f, 10, func(t *testing.T, s *testkit.Script) {
		busy := testkit.Pick(s, s.Between(2, 9), 10_001+s.Below(9))
		count, err := euler.CountCircuits(20_000, bothWays(gen.Star, busy), 1_000_003)
		if !testkit.Refused(t, "euler", err, testkit.If(busy > 10_000, euler.ErrSize)) {
			want := 1 // the orders in which the centre, whose first edge is fixed, can visit its leaves
			for leaves := 2; leaves < busy-1; leaves++ {
				want *= leaves
			}
			testkit.Equal(t, want, int(count))
		}
	})
}
