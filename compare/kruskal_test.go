package compare

import (
	"cmp"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/reachtree"
)

// textbookKruskal calls merge for each edge of the minimum spanning tree, with the nodes of the
// two components that it joins. The k-th merge makes node n+k.
func textbookKruskal(n int, edges [][2]int, weights []int64, merge func(id, a, b int)) {
	order, above := testkit.Where(len(edges), testkit.Always), testkit.Where(2*n, testkit.Always)
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(weights[a], weights[b]) })
	var find func(v int) int
	find = func(v int) int {
		if above[v] != v {
			above[v] = find(above[v])
		}
		return above[v]
	}
	node := n
	for _, id := range order {
		if a, b := find(edges[id][0]), find(edges[id][1]); a != b {
			above[a], above[b], node = node, node, node+1
			merge(id, a, b)
		}
	}
}

func spanningTreeJob(n int) ways {
	edges, weights := simpleGraph(n, 5*n/2)
	return ways{
		cpgraph: func() (total int64) {
			for _, id := range testkit.Must(reachtree.MinimumSpanningForest(n, edges, weights)) {
				total += weights[id]
			}
			return total
		},
		textbook: func() (total int64) {
			textbookKruskal(n, edges, weights, func(id, _, _ int) { total += weights[id] })
			return total
		},
		gonum: func() int64 {
			return int64(path.Kruskal(simple.NewWeightedUndirectedGraph(0, 0), gonumGraph(edges, weights)))
		},
	}
}

func bottleneckJob(n int) ways {
	edges, weights := simpleGraph(n, 5*n/2)
	queries := gen.Pairs(gen.Rand(3), n, n)
	return ways{
		cpgraph: func() (digest int64) {
			tree := testkit.Must(reachtree.NewWeighted(n, edges, weights, reachtree.Rising, reachtree.MergingEdges))
			for _, query := range queries {
				weight, _ := tree.BottleneckWeight(query[0], query[1])
				digest = mix(digest, weight)
			}
			return digest
		},
		textbook: func() (digest int64) { // binary lifting
			weightOf, jumps := make([]int64, n), [][]int{testkit.Where(2*n-1, testkit.Always)}
			textbookKruskal(n, edges, weights, func(id, a, b int) {
				jumps[0][a], jumps[0][b], weightOf = len(weightOf), len(weightOf), append(weightOf, weights[id])
			})
			depth := make([]int, 2*n-1)
			for node := 2*n - 3; node >= 0; node-- {
				depth[node] = depth[jumps[0][node]] + 1
			}
			for k := range bits.Len(uint(n)) {
				jumps = append(jumps, make([]int, 2*n-1))
				for node, half := range jumps[k] {
					jumps[k+1][node] = jumps[k][half]
				}
			}
			for _, query := range queries {
				digest = mix(digest, weightOf[liftToMeet(jumps, depth, query[0], query[1])])
			}
			return digest
		},
	}
}

func liftToMeet(jumps [][]int, depth []int, u, v int) int {
	if depth[u] < depth[v] {
		u, v = v, u
	}
	for k, gap := 0, depth[u]-depth[v]; gap > 0; k, gap = k+1, gap/2 {
		if gap%2 == 1 {
			u = jumps[k][u]
		}
	}
	if u == v {
		return u
	}
	for _, jump := range slices.Backward(jumps) {
		if jump[u] != jump[v] {
			u, v = jump[u], jump[v]
		}
	}
	return jumps[0][u]
}
