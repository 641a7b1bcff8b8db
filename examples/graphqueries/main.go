// Graphqueries solves Codeforces 1416D: take the largest value that v reaches, as edges are deleted.
// Backward in time the edges are added, so what v reaches is a range of the tree's leaf order.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/reachtree"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, m, q := in.Count(), in.Count(), in.Count()
	values, edges := in.Ints(n), in.Edges(m, 1)
	type query struct{ vertex, edgesLeft int }
	queries, deleted := make([]query, 0, q), make([]bool, m)
	byLifetime, left := make([][2]int, m), m
	remove := func(id int) {
		if !deleted[id] {
			left--
			byLifetime[left], deleted[id] = edges[id], true
		}
	}
	for range q {
		if in.Between(1, 2) == 1 {
			queries = append(queries, query{in.Index(n, 1), left})
		} else {
			remove(in.Index(m, 1))
		}
	}
	for id := range m {
		remove(id)
	}
	tree := contest.Must(reachtree.New(n, byLifetime, reachtree.MergingEdges))
	maxima := contest.Must(reachtree.NewMaxima(tree, values))
	for _, query := range queries {
		vertex, value := maxima.Max(tree.ReachAfter(query.vertex, query.edgesLeft))
		maxima.Set(vertex, 0)
		out.Int(value).Line()
	}
}
