// Graphqueries solves Codeforces 1416D: take the largest value that v reaches, as edges are deleted.
// Backward in time the edges are added, and what a query's vertex reaches is a node of the tree.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/reachtree"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, m, q := in.Count(), in.Count(), in.Count()
	values, edges := make([]int32, n), make([][2]int32, m)
	for v := range values {
		values[v] = int32(in.Between(1, n))
	}
	for id := range edges {
		edges[id] = [2]int32{int32(in.Index(n, 1)), int32(in.Index(n, 1))}
	}
	// An event is a query's vertex, and later its node, or ^id for a deletion.
	events, deleted := make([]int32, 0, q), make([]bool, m)
	for range q {
		if in.Between(1, 2) == 1 {
			events = append(events, int32(in.Index(n, 1)))
		} else if id := in.Index(m, 1); !deleted[id] {
			events, deleted[id] = append(events, ^int32(id)), true
		}
	}

	builder := contest.Must(reachtree.NewBuilder(n, reachtree.MergingEdges))
	for id, edge := range edges {
		if !deleted[id] {
			contest.Must(builder.AddEdge(int(edge[0]), int(edge[1])))
		}
	}
	for i := len(events) - 1; i >= 0; i-- {
		if event := events[i]; event >= 0 {
			events[i] = int32(builder.Reach(int(event)))
		} else {
			contest.Must(builder.AddEdge(int(edges[^event][0]), int(edges[^event][1])))
		}
	}
	maxima := contest.Must(reachtree.NewMaxima(builder.Tree(), values))
	for _, node := range events {
		if node >= 0 {
			_, value := maxima.ReplaceMax(int(node), 0)
			out.Int(int(value)).Line()
		}
	}
}
