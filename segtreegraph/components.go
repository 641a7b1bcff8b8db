package segtreegraph

import "github.com/cpgraph/cpgraph/internal/strong"

// StrongComponents returns a number for each vertex, which two vertices share exactly when each
// reaches the other. Numbers count from 0 without gaps, and no edge leads to a smaller one, which is
// the order that 2-SAT needs. Weights play no part. O(n + m log n) time and memory.
func (g *Graph[W]) StrongComponents() ([]int, error) {
	expanded, err := g.Expand()
	if err != nil {
		return nil, err
	}
	var sinksFirst strong.Finder
	count := strong.Find(&sinksFirst, expanded.N, expanded.Edges)
	// Components of helper vertices alone get no number.
	numbers := make([]int, count)
	for v := range int32(g.Len()) {
		numbers[sinksFirst.Component(v)] = 1
	}
	for component, next := count-1, 0; component >= 0; component-- {
		numbers[component], next = next, next+numbers[component]
	}
	components := make([]int, g.Len())
	for v := range components {
		components[v] = numbers[sinksFirst.Component(int32(v))]
	}
	return components, nil
}
