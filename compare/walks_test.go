package compare

import (
	"slices"

	"github.com/cpgraph/cpgraph/blockcut"
	"github.com/cpgraph/cpgraph/euler"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/treesqrt"
)

func blocksJob(n int) ways {
	edges, _ := simpleGraph(n, n+n/5)
	digest := func(blocks [][]int) (sum int64) {
		for _, block := range blocks {
			for _, v := range block {
				sum += int64(v+1) * int64(len(block))
			}
		}
		return sum
	}
	return ways{
		cpgraph: func() int64 { return digest(testkit.Must(blockcut.Blocks(n, edges))) },
		textbook: func() int64 {
			lists, turn, clock := neighbours(n, edges), make([]int, n), 0
			var stack []int
			var blocks [][]int
			var visit func(v int) int
			visit = func(v int) (low int) {
				clock++
				turn[v], low, stack = clock, clock, append(stack, v)
				for _, next := range lists[v] {
					if turn[next] != 0 {
						low = min(low, turn[next])
						continue
					}
					height := len(stack)
					below := visit(next)
					if low = min(low, below); below >= turn[v] {
						blocks, stack = append(blocks, append([]int{v}, stack[height:]...)), stack[:height]
					}
				}
				return low
			}
			visit(0)
			return digest(blocks)
		},
	}
}

func eulerJob(n int) ways {
	rng, edges := gen.Rand(1), make([][2]int, 2*n)
	for id := 1; id < len(edges); id++ { // a random closed walk from vertex 0
		edges[id][0] = rng.IntN(n)
		edges[id-1][1] = edges[id][0]
	}
	rng.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	// Both take each vertex's edges by rising id, and so find the same cycle.
	digest := func(vertices []int) (digest int64) {
		for _, v := range vertices {
			digest = mix(digest, v)
		}
		return digest
	}
	return ways{
		cpgraph: func() int64 { return digest(testkit.Must(euler.FindTrail(n, edges, euler.Undirected)).Vertices) },
		textbook: func() int64 {
			ids, used := make([][]int, n), make([]bool, len(edges))
			for id, edge := range edges {
				ids[edge[0]] = append(ids[edge[0]], id)
				ids[edge[1]] = append(ids[edge[1]], id)
			}
			var vertices []int
			var visit func(v int)
			visit = func(v int) {
				for len(ids[v]) > 0 {
					id := ids[v][0]
					if ids[v] = ids[v][1:]; !used[id] {
						used[id] = true
						visit(edges[id][0] + edges[id][1] - v)
					}
				}
				vertices = append(vertices, v)
			}
			visit(0)
			slices.Reverse(vertices)
			return digest(vertices)
		},
	}
}

func treeRootJob(n int) ways {
	square := testkit.Must(treesqrt.Square(n, gen.Tree(gen.Rand(1), gen.Binary, n)))
	gen.Rand(2).Shuffle(len(square), func(i, j int) { square[i], square[j] = square[j], square[i] })
	digest := func(u, v int) int64 { return int64(u+1) * int64(v+1) }
	return ways{
		cpgraph: func() (sum int64) {
			for _, id := range testkit.Must(treesqrt.Root(n, square)) {
				sum += digest(square[id][0], square[id][1])
			}
			return sum
		},
		textbook: func() (sum int64) {
			for v, parent := range textbookRoot(neighbours(n, square), len(square)) {
				sum += digest(v, parent) // 0 at the root
			}
			return sum
		},
	}
}

// textbookRoot grows a tree from each member of a maximal clique, until one has the right square.
func textbookRoot(lists [][]int, edgeCount int) (parents []int) {
	clique := []int{0}
	for _, v := range lists[0] {
		if !slices.ContainsFunc(clique, func(member int) bool { return !slices.Contains(lists[member], v) }) {
			clique = append(clique, v)
		}
	}
	const unplaced = -2
tries:
	for _, centre := range clique {
		parents = slices.Repeat([]int{unplaced}, len(lists))
		seen, queue, pairs := make([]bool, len(lists)), []int{centre}, 0
		for _, member := range clique {
			seen[member] = true
		}
		parents[centre] = -1
		for head := 0; head < len(queue); head++ {
			v, degree := queue[head], min(head, 1)
			for _, next := range lists[v] {
				switch {
				case parents[next] == unplaced && seen[next]:
					parents[next], queue, degree = v, append(queue, next), degree+1
				case parents[next] == unplaced:
					seen[next] = true
				case next != parents[v] && parents[next] != parents[v] && next != parents[parents[v]]:
					continue tries
				}
			}
			pairs += degree * degree
		}
		if len(queue) == len(lists) && pairs == 2*edgeCount {
			return parents
		}
	}
	return nil
}
