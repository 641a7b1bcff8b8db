// Pathaddsum adds to and sums the paths and subtrees of a tree.
// In heavy-first preorder a subtree is one range, and a path is O(log n) of them.
// No query depends on an answer, so they go in batches.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/hld"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, q := in.Count(), in.Count()
	tree := contest.Must(hld.New(n, in.Graph(n, n-1, 1), 0))
	sums := contest.Must(hld.NewSums(tree.Vertices(), make([]int64, n)))
	batch := sums.Batch(func(sum int64) { out.Int64(sum).Line() })
	for range q {
		switch kind, u := in.Between(1, 4), in.Index(n, 1); kind {
		case 1:
			batch.Add(tree.Path(u, in.Index(n, 1)), in.Int64())
		case 2:
			batch.Sum(tree.Path(u, in.Index(n, 1)))
		case 3:
			batch.Add(tree.Subtree(u), in.Int64())
		case 4:
			batch.Sum(tree.Subtree(u))
		}
	}
	batch.Flush()
}
