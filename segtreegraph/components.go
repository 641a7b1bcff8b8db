package segtreegraph

import (
	"math"

	"github.com/cpgraph/cpgraph/internal/adjacency"
)

// StrongComponents returns a number for each vertex, which two vertices share exactly when each
// reaches the other. Numbers count from 0 without gaps, and no edge leads to a smaller one, which is
// the order that 2-SAT needs. Weights play no part. O(n + m log n) time and memory.
func (g *Graph[W]) StrongComponents() ([]int, error) {
	expanded, err := g.Expand()
	if err != nil {
		return nil, err
	}
	sinksFirst, count := tarjan(adjacency.Directed(expanded.N, expanded.Edges))
	// Components of helper vertices alone get no number.
	numbers := make([]int, count)
	for _, component := range sinksFirst[:g.Len()] {
		numbers[component] = 1
	}
	for component, next := count-1, 0; component >= 0; component-- {
		numbers[component], next = next, next+numbers[component]
	}
	components := make([]int, g.Len())
	for v := range components {
		components[v] = numbers[sinksFirst[v]]
	}
	return components, nil
}

// tarjan numbers the strong components, sinks first, without recursion. It uses up the lists.
func tarjan(lists adjacency.Linked) (components []int32, count int32) {
	const done = math.MaxInt32
	type frame struct{ vertex, height int32 }
	// low is 0 before a visit, then the least height on the open stack that the vertex reaches.
	low, components := make([]int32, len(lists.First)), make([]int32, len(lists.First))
	var open []int32
	var route []frame
	enter := func(v int32) {
		open = append(open, v)
		low[v], route = int32(len(open)), append(route, frame{v, int32(len(open))})
	}
	for root := range int32(len(low)) {
		if low[root] == 0 {
			enter(root)
		}
		for len(route) > 0 {
			at := route[len(route)-1]
			switch arc := lists.First[at.vertex]; {
			case arc.Link != 0 && low[arc.To] == 0:
				enter(arc.To) // the arc stays, to be counted on the way back
			case arc.Link != 0:
				low[at.vertex], lists.First[at.vertex] = min(low[at.vertex], low[arc.To]), lists.After[arc.Link-1]
			case low[at.vertex] < at.height:
				route = route[:len(route)-1]
			default:
				for _, member := range open[at.height-1:] {
					low[member], components[member] = done, count
				}
				open, route, count = open[:at.height-1], route[:len(route)-1], count+1
			}
		}
	}
	return components, count
}
