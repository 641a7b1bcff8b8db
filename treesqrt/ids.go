package treesqrt

import "slices"

// appendTreeEdges appends the id of the first edge between each vertex and its parent.
func appendTreeEdges(ids []int, edges [][2]int, parents []int32) []int {
	ids = slices.Grow(ids, len(parents))
	found := make([]bool, len(parents))
	for id, edge := range edges {
		child, parent := edge[0], edge[1]
		if int(parents[parent]) == child {
			child, parent = parent, child
		}
		if int(parents[child]) == parent && !found[child] {
			ids, found[child] = append(ids, id), true
		}
	}
	return ids
}

// starEdges returns the ids of the edges at each vertex of a complete graph in turn, without repeats.
func starEdges(n int, edges [][2]int) []int {
	ids, filled, found := make([]int, n*(n-1)), make([]int, n), make([]bool, n*n)
	for id, edge := range edges {
		if pair := min(edge[0], edge[1])*n + max(edge[0], edge[1]); !found[pair] {
			found[pair] = true
			for _, centre := range edge {
				ids[centre*(n-1)+filled[centre]] = id
				filled[centre]++
			}
		}
	}
	return ids
}
