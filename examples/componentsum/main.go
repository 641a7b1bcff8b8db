// Componentsum solves Library Checker's dynamic_graph_vertex_add_component_sum.
// Each edge is present for a range of queries, and so is each addition, which never leaves.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/toolbox/timeline"
	"github.com/cpgraph/cpgraph/toolbox/unionfind"
)

func main() { contest.Run(solve) }

// change is the edge from u to v, with u < v, or else an addition to u.
type change struct {
	u, v   int
	amount int64
}

func solve(in *contest.Reader, out *contest.Writer) {
	n, q := in.Count(), in.Count()
	sums := contest.Must(unionfind.NewValued(in.Int64s(n), func(a, b int64) int64 { return a + b }))
	changes, asked := contest.Must(timeline.New[change](q)), []int{}
	edgeFrom := func(u int) change {
		v := in.Index(n, 0)
		return change{u: min(u, v), v: max(u, v)}
	}
	for range q {
		moment := len(asked) // time passes only when a sum is asked for
		switch kind, u := in.Between(0, 3), in.Index(n, 0); kind {
		case 0:
			contest.Check(changes.Insert(moment, edgeFrom(u)))
		case 1:
			contest.Check(changes.Remove(moment, edgeFrom(u)))
		case 2:
			contest.Check(changes.Add(moment, q, change{u, u, in.Int64()}))
		default:
			asked = append(asked, u)
		}
	}
	contest.Check(timeline.Run(changes, timeline.Steps[change, unionfind.Point]{
		Apply: func(c change) unionfind.Point {
			before := sums.Save()
			if c.u < c.v {
				sums.Union(c.u, c.v)
			} else {
				sums.Set(c.u, sums.Get(c.u)+c.amount)
			}
			return before
		},
		Undo: sums.Rollback,
		Visit: func(moment int) {
			if moment < len(asked) {
				out.Int64(sums.Get(asked[moment])).Line()
			}
		},
	}))
}
