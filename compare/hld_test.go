package compare

import (
	"github.com/cpgraph/cpgraph/hld"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

// pathSumsJob adds along one path and sums another, n/2 times.
func pathSumsJob(n int) ways {
	edges, queries := gen.Tree(gen.Rand(1), gen.Random, n), gen.Pairs(gen.Rand(2), n, n)
	run := func(add func(u, v int, x int64), sum func(u, v int) int64) (digest int64) {
		for i := 0; i+1 < n; i += 2 {
			add(queries[i][0], queries[i][1], int64(i))
			digest = mix(digest, sum(queries[i+1][0], queries[i+1][1]))
		}
		return digest
	}
	return ways{
		cpgraph: func() int64 {
			tree := testkit.Must(hld.New(n, edges, 0))
			sums := testkit.Must(hld.NewSums(tree.Vertices(), make([]int64, n)))
			return run(func(u, v int, x int64) { sums.Add(tree.Path(u, v), x) }, func(u, v int) int64 { return sums.Sum(tree.Path(u, v)) })
		},
		textbook: func() int64 {
			tree := newTextbookTree(neighbours(n, edges))
			return run(func(u, v int, x int64) { tree.path(u, v, x) }, func(u, v int) int64 { return tree.path(u, v, 0) })
		},
	}
}

type textbookTree struct {
	parent, depth, top, position []int
	sum, added                   []int64
}

func newTextbookTree(lists [][]int) *textbookTree {
	n := len(lists)
	t := &textbookTree{make([]int, n), make([]int, n), make([]int, n), make([]int, n), make([]int64, 4*n), make([]int64, 4*n)}
	heavy, clock := make([]int, n), 0
	var measure func(v int) int
	measure = func(v int) int {
		size, largest := 1, 0
		for _, child := range lists[v] {
			if child != t.parent[v] {
				t.parent[child], t.depth[child] = v, t.depth[v]+1
				below := measure(child)
				if size += below; below > largest {
					heavy[v], largest = child, below
				}
			}
		}
		return size
	}
	var number func(v, top int)
	number = func(v, top int) {
		t.top[v], t.position[v], clock = top, clock, clock+1
		if heavy[v] != 0 {
			number(heavy[v], top)
		}
		for _, child := range lists[v] {
			if child != t.parent[v] && child != heavy[v] {
				number(child, child)
			}
		}
	}
	measure(0)
	number(0, 0)
	return t
}

// path adds x along a path and returns the path's sum.
func (t *textbookTree) path(u, v int, x int64) (sum int64) {
	for ; t.top[u] != t.top[v]; u = t.parent[t.top[u]] {
		if t.depth[t.top[u]] < t.depth[t.top[v]] {
			u, v = v, u
		}
		sum += t.visit(1, 0, len(t.top), t.position[t.top[u]], t.position[u]+1, x)
	}
	return sum + t.visit(1, 0, len(t.top), min(t.position[u], t.position[v]), max(t.position[u], t.position[v])+1, x)
}

func (t *textbookTree) visit(node, left, right, lo, hi int, x int64) int64 {
	overlap := int64(min(right, hi) - max(left, lo))
	if overlap <= 0 {
		return 0
	}
	if t.sum[node] += x * overlap; overlap == int64(right-left) {
		t.added[node] += x
		return t.sum[node]
	}
	middle := (left + right) / 2
	return t.added[node]*overlap + t.visit(2*node, left, middle, lo, hi, x) + t.visit(2*node+1, middle, right, lo, hi, x)
}
