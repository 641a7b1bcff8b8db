// Package adjacency stores a graph's arcs in one array, grouped by the vertex they leave.
package adjacency

import "slices"

// Arc is one direction of the edge with id Edge.
type Arc struct{ To, Edge int32 }

// Lists holds the arcs that leave v in Arcs[Start[v]:Start[v+1]], by rising edge id.
type Lists struct {
	Start []int32
	Arcs  []Arc
}

// Directed gives every edge one arc.
func Directed(n int, edges [][2]int) Lists {
	start := make([]int32, n+1)
	for _, edge := range edges {
		start[edge[0]]++
	}
	arcs := make([]Arc, accumulate(start))
	for id := len(edges) - 1; id >= 0; id-- {
		from, to := edges[id][0], edges[id][1]
		start[from]--
		arcs[start[from]] = Arc{int32(to), int32(id)}
	}
	return Lists{start, arcs}
}

// Undirected gives every edge an arc from each end, so a self-loop has two.
func Undirected(n int, edges [][2]int) Lists {
	start := make([]int32, n+1)
	for _, edge := range edges {
		start[edge[0]]++
		start[edge[1]]++
	}
	arcs := make([]Arc, accumulate(start))
	for id := len(edges) - 1; id >= 0; id-- {
		u, v := edges[id][0], edges[id][1]
		start[u]--
		arcs[start[u]] = Arc{int32(v), int32(id)}
		start[v]--
		arcs[start[v]] = Arc{int32(u), int32(id)}
	}
	return Lists{start, arcs}
}

// From returns the arcs that leave v.
func (l Lists) From(v int32) []Arc {
	return l.Arcs[l.Start[v]:l.Start[v+1]]
}

// accumulate turns group sizes into group ends and returns the total.
// Filling each group from its end then leaves the group starts.
func accumulate(sizes []int32) int32 {
	var total int32
	for i, size := range sizes {
		total += size
		sizes[i] = total
	}
	return total
}

// Sorted returns a copy in which each vertex's arcs go by rising target, then by rising edge id.
func (l Lists) Sorted() Lists {
	n := len(l.Start) - 1
	sources, targets := make([]int32, len(l.Arcs)), make([]int32, len(l.Arcs))
	for v := range int32(n) {
		for i := l.Start[v]; i < l.Start[v+1]; i++ {
			sources[i], targets[i] = v, l.Arcs[i].To
		}
	}
	next, arcs := slices.Clone(l.Start), make([]Arc, len(l.Arcs))
	for _, i := range GroupBy(n, targets).Items {
		arcs[next[sources[i]]] = l.Arcs[i]
		next[sources[i]]++
	}
	return Lists{l.Start, arcs}
}
