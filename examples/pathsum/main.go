// Pathsum solves Library Checker's vertex_add_path_sum.
// A path's sum comes from the sums between the root and its ends and their LCA.
// No query depends on an answer, so they go in batches.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/hld"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, q := in.Count(), in.Count()
	values := in.Int64s(n)
	tree := contest.Must(hld.New(n, in.Graph(n, n-1, 0), 0))
	sums := contest.Must(hld.NewPointSums(tree.Vertices(), values))
	batch := sums.Batch(func(sum int64) { out.Int64(sum).Line() })
	for range q {
		if kind, u := in.Between(0, 1), in.Index(n, 0); kind == 0 {
			batch.Add(u, in.Int64())
		} else {
			batch.Sum(tree.Path(u, in.Index(n, 0)))
		}
	}
	batch.Flush()
}
