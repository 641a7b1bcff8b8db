package compare

import (
	"slices"

	"github.com/cpgraph/cpgraph/centroid"
	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

// nearestJob marks one vertex and asks about another, n/2 times.
func nearestJob(n int) ways {
	edges, queries := gen.Tree(gen.Rand(1), gen.Random, n), gen.Pairs(gen.Rand(2), n, n/2)
	return ways{
		cpgraph: func() (digest int64) {
			nearest := testkit.Must(centroid.NewNearest(testkit.Must(centroid.New(n, edges))))
			for _, query := range queries {
				nearest.Mark(query[0])
				_, distance, _ := nearest.Find(query[1])
				digest = mix(digest, distance)
			}
			return digest
		},
		textbook: func() (digest int64) {
			ancestors, best := textbookAncestors(neighbours(n, edges)), slices.Repeat([]int{n}, n)
			for _, query := range queries {
				for _, a := range ancestors[query[0]] {
					best[a.Centroid] = min(best[a.Centroid], a.Distance)
				}
				distance := n
				for _, a := range ancestors[query[1]] {
					distance = min(distance, best[a.Centroid]+a.Distance)
				}
				digest = mix(digest, distance)
			}
			return digest
		},
	}
}

func textbookAncestors(lists [][]int) [][]centroid.Ancestor[int] {
	ancestors, size, removed := make([][]centroid.Ancestor[int], len(lists)), make([]int, len(lists)), make([]bool, len(lists))
	// measure finds subtree sizes and, given a centroid, records the distances from it.
	var measure func(v, parent, top, distance int)
	measure = func(v, parent, top, distance int) {
		if size[v] = 1; top >= 0 {
			ancestors[v] = append(ancestors[v], centroid.Ancestor[int]{Centroid: top, Distance: distance})
		}
		for _, next := range lists[v] {
			if next != parent && !removed[next] {
				measure(next, v, top, distance+1)
				size[v] += size[next]
			}
		}
	}
	var split func(v, total int)
	split = func(v, total int) {
		for _, next := range lists[v] {
			if !removed[next] && size[next] < size[v] && 2*size[next] > total {
				split(next, total)
				return
			}
		}
		measure(v, -1, v, 0)
		removed[v] = true
		for _, next := range lists[v] {
			if !removed[next] {
				split(next, size[next])
			}
		}
	}
	measure(0, -1, -1, 0)
	split(0, len(lists))
	return ancestors
}
