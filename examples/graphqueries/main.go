// Graphqueries solves Codeforces 1416D: take the largest value that v reaches, as edges are deleted.
// Backward in time the edges are added, and what a query's vertex reaches is a node of the Kruskal
// tree. Forward in time, each query then takes the largest value below its node.
package main

import (
	"slices"

	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/reachtree"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, m, q := in.Count(), in.Count(), in.Count()
	values, edges := in.Ints(n), in.Graph(n, m, 1)
	nodes, edgesLeft := make([]int, 0, q), make([]int, 0, q) // by query; a node starts as the vertex
	deletions, deleted := make([]int, 0, m), make([]bool, m)
	for range q {
		if in.Between(1, 2) == 1 {
			nodes, edgesLeft = append(nodes, in.Index(n, 1)), append(edgesLeft, m-len(deletions))
		} else if id := in.Index(m, 1); !deleted[id] {
			deletions, deleted[id] = append(deletions, id), true
		}
	}
	for id := range edges { // the others go after the last query
		if !deleted[id] {
			deletions = append(deletions, id)
		}
	}
	slices.Reverse(deletions)
	additions := make([][2]int, m)
	for i, id := range deletions {
		additions[i] = edges[id]
	}

	builder := contest.Must(reachtree.NewBuilder(n, reachtree.MergingEdges))
	for i, added := len(nodes)-1, 0; i >= 0; i-- {
		for ; added < edgesLeft[i]; added++ {
			contest.Must(builder.AddEdge(additions[added][0], additions[added][1]))
		}
		nodes[i] = builder.Reach(nodes[i])
	}

	maxima := contest.Must(reachtree.NewMaxima(builder.Tree(), values))
	maxima.ReplaceMaxes(nodes, 0, func(_, largest int) { out.Int(largest).Line() })
}
