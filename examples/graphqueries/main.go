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

type query struct{ vertex, edgesLeft int }

func solve(in *contest.Reader, out *contest.Writer) {
	n, m, q := in.Count(), in.Count(), in.Count()
	values, edges := in.Ints(n), in.Graph(n, m, 1)
	queries, deletions, deleted := make([]query, 0, q), make([]int, 0, m), make([]bool, m)
	for range q {
		if in.Between(1, 2) == 1 {
			queries = append(queries, query{vertex: in.Index(n, 1), edgesLeft: m - len(deletions)})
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
	nodes, added := make([]int, len(queries)), 0
	for i := len(queries) - 1; i >= 0; i-- {
		for ; added < queries[i].edgesLeft; added++ {
			contest.Must(builder.AddEdge(additions[added][0], additions[added][1]))
		}
		nodes[i] = builder.Reach(queries[i].vertex)
	}

	maxima := contest.Must(reachtree.NewMaxima(builder.Tree(), values))
	maxima.ReplaceMaxes(nodes, 0, func(_, largest int) { out.Int(largest).Line() })
}
