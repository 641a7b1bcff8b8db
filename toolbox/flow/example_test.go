package flow_test

import (
	"fmt"

	"github.com/cpgraph/cpgraph/toolbox/flow"
)

func ExampleNetwork() {
	g, _ := flow.New[int](3, 0, 2)
	_, _ = g.AddEdge(0, 1, 5)
	narrow, _ := g.AddEdge(1, 2, 3)
	fmt.Println(g.Maximise())
	fmt.Println(g.MinimumCut())
	_ = g.SetCapacity(narrow, 9)
	fmt.Println(g.Maximise())
	// Output:
	// 3 <nil>
	// {[true true false] [1]} true
	// 5 <nil>
}

func ExampleCostNetwork() {
	g, _ := flow.NewCostNetwork[int](2, 0, 1)
	_, _ = g.AddEdge(0, 1, 2, -1)
	_, _ = g.AddUnboundedEdge(0, 1, 10)
	fmt.Println(g.CheapestUpTo(5))
	fmt.Println(g.Curve())
	// Output:
	// {5 28} <nil>
	// [{0 0} {2 -2} {5 28}]
}

func ExampleMatch() {
	matching, _ := flow.Match(3, 2, [][2]int{{0, 0}, {0, 1}, {1, 0}})
	fmt.Println(matching.Edges, matching.CoverLeft, matching.CoverRight)
	// Output: [1 2] [] [0 1]
}

func ExampleAssign() {
	fmt.Println(flow.Assign([][]int{{4, 1, 3}, {9, 2, 8}}))
	// Output: {5 [2 1]} <nil>
}
