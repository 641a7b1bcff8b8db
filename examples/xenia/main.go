// Xenia solves Codeforces 342E: the distance to the nearest red vertex, as vertices turn red.
// Each centroid remembers the red vertex of its component that is nearest to it.
// No query depends on an answer, so they go in batches.
package main

import (
	"github.com/cpgraph/cpgraph/centroid"
	"github.com/cpgraph/cpgraph/contest"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, q := in.Count(), in.Count()
	tree := contest.Must(centroid.New(n, in.Graph(n, n-1, 1)))
	nearest := contest.Must(centroid.NewNearest(tree))
	red := nearest.Batch(func(_, distance int, _ bool) { out.Int(distance).Line() })
	red.Mark(0)
	for range q {
		if kind, v := in.Between(1, 2), in.Index(n, 1); kind == 1 {
			red.Mark(v)
		} else {
			red.Find(v)
		}
	}
	red.Flush()
}
