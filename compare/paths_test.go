package compare

import (
	"container/heap"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/segtreegraph"
)

type arc struct {
	to     int
	weight int64
}

type arcHeap []arc

func (h arcHeap) Len() int           { return len(h) }
func (h arcHeap) Less(i, j int) bool { return h[i].weight < h[j].weight }
func (h arcHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *arcHeap) Push(x any)        { *h = append(*h, x.(arc)) }
func (h *arcHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// textbookDijkstra digests the distances from vertex 0 to the first n vertices.
func textbookDijkstra(arcs [][]arc, n int) (digest int64) {
	distance := slices.Repeat([]int64{-1}, len(arcs))
	distance[0] = 0
	for queue := (&arcHeap{{0, 0}}); queue.Len() > 0; {
		at := heap.Pop(queue).(arc)
		if at.weight > distance[at.to] {
			continue
		}
		for _, next := range arcs[at.to] {
			if total := at.weight + next.weight; distance[next.to] < 0 || total < distance[next.to] {
				distance[next.to] = total
				heap.Push(queue, arc{next.to, total})
			}
		}
	}
	for _, d := range distance[:n] {
		digest = mix(digest, d)
	}
	return digest
}

func digestPaths(paths *segtreegraph.Paths[int64], n int) (digest int64) {
	for v := range n {
		digest = mix(digest, contest.OrMinusOne(paths.Distance(v)))
	}
	return digest
}

func gonumGraph(edges [][2]int, weights []int64) *simple.WeightedUndirectedGraph {
	g := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	for id, edge := range edges {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(edge[0]), T: simple.Node(edge[1]), W: float64(weights[id])})
	}
	return g
}

func dijkstraJob(n int) ways {
	edges, weights := simpleGraph(n, 5*n/2)
	return ways{
		cpgraph: func() int64 {
			g := testkit.Must(segtreegraph.New[int64](n))
			for id, edge := range edges {
				testkit.Must(g.AddUndirectedEdge(edge[0], edge[1], weights[id]))
			}
			return digestPaths(testkit.Must(g.ShortestPaths(0)), n)
		},
		textbook: func() int64 {
			arcs := make([][]arc, n)
			for id, edge := range edges {
				arcs[edge[0]] = append(arcs[edge[0]], arc{edge[1], weights[id]})
				arcs[edge[1]] = append(arcs[edge[1]], arc{edge[0], weights[id]})
			}
			return textbookDijkstra(arcs, n)
		},
		gonum: func() (digest int64) {
			paths := path.DijkstraFrom(simple.Node(0), gonumGraph(edges, weights))
			for v := range int64(n) {
				digest = mix(digest, int64(paths.WeightTo(v)))
			}
			return digest
		},
	}
}

func rangeEdgesJob(n int) ways {
	from, to, weights := gen.Pairs(gen.Rand(1), n, n), gen.Pairs(gen.Rand(2), n, n), gen.Values(gen.Rand(3), n, 0, 1e9)
	from[0][0] = 0
	for id := range n {
		from[id][1], to[id][1] = min(from[id][0]+1+from[id][1]%60, n), min(to[id][0]+1+to[id][1]%60, n)
	}
	return ways{
		cpgraph: func() int64 { return digestPaths(testkit.Must(segtreegraph.ShortestPaths(n, from, to, weights, 0)), n) },
		textbook: func() int64 {
			// After the vertices come a tree to leave by, a tree to enter by, and a hub for each edge.
			arcs := make([][]arc, 4*n)
			vertex := func(node, tree int) int {
				if node >= n {
					return node - n
				}
				return tree*n + node
			}
			join := func(u, v int, weight int64) { arcs[u] = append(arcs[u], arc{v, weight}) }
			for node := 2; node < 2*n; node++ {
				join(vertex(node, 1), vertex(node/2, 1), 0)
				join(vertex(node/2, 2), vertex(node, 2), 0)
			}
			cover := func(bounds [2]int, visit func(node int)) {
				for lo, hi := bounds[0]+n, bounds[1]+n; lo < hi; lo, hi = (lo+1)/2, hi/2 {
					if lo%2 == 1 {
						visit(lo)
					}
					if hi%2 == 1 {
						visit(hi - 1)
					}
				}
			}
			for id, weight := range weights {
				cover(from[id], func(node int) { join(vertex(node, 1), 3*n+id, weight) })
				cover(to[id], func(node int) { join(3*n+id, vertex(node, 2), 0) })
			}
			return textbookDijkstra(arcs, n)
		},
	}
}
