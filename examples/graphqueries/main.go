// Graphqueries solves Codeforces 1416D: take the largest value that v reaches, as edges are deleted.
// An edge weighs the time at which it goes, so at any time the edges left are the heavy ones.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/reachtree"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, m, q := in.Count(), in.Count(), in.Count()
	values := make([]int32, n)
	for v := range values {
		values[v] = int32(in.Between(1, n))
	}
	edges := in.Edges(m, 1)
	// Times count back from 0, which stands for never.
	type query struct{ vertex, time int32 }
	queries, deletedAt := make([]query, 0, q), make([]int32, m)
	for time := int32(-q); time < 0; time++ {
		if in.Between(1, 2) == 1 {
			queries = append(queries, query{int32(in.Index(n, 1)), time})
		} else {
			id := in.Index(m, 1)
			deletedAt[id] = min(deletedAt[id], time)
		}
	}
	tree := contest.Must(reachtree.NewWeighted(n, edges, deletedAt, reachtree.Falling, reachtree.MergingEdges))
	maxima := contest.Must(reachtree.NewMaxima(tree.Tree, values))
	reached := make([]int32, len(queries))
	for i, query := range queries {
		reached[i] = int32(tree.Reach(int(query.vertex), query.time))
	}
	for _, node := range reached {
		vertex, value := maxima.Max(int(node))
		if out.Int(int(value)).Line(); value > 0 {
			maxima.Set(vertex, 0)
		}
	}
}
