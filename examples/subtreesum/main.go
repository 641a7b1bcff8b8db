// Subtreesum solves Library Checker's vertex_add_subtree_sum.
// A subtree is a range of the preorder.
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
	tree := contest.Must(hld.FromParents(in.Parents(n, 0)))
	sums := contest.Must(hld.NewPointSums(tree.Vertices(), values))
	batch := sums.Batch(func(sum int64) { out.Int64(sum).Line() })
	for range q {
		if kind, u := in.Between(0, 1), in.Index(n, 0); kind == 0 {
			batch.Add(u, in.Int64())
		} else {
			batch.Sum(tree.Subtree(u))
		}
	}
	batch.Flush()
}
