// Cities solves AtCoder keyence2019_e: the minimum spanning tree when joining i and j costs
// d*|i-j| + size[i] + size[j].
//
// Each gap between neighbours has a cheapest city on its left and one on its right. An edge that
// joins neither those two, nor one of them to the city across the gap, is the heaviest of a triangle
// or a square. That leaves at most 3n edges.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/reachtree"
)

func main() { contest.Run(solve) }

func solve(in *contest.Reader, out *contest.Writer) {
	n, d := in.Between(1, 1e7), in.Int64()
	size := in.Int64s(n)
	cost := func(i, j int) int64 { return d*int64(j-i) + size[i] + size[j] }
	bestFrom := make([]int, n)
	for j, best := n-1, n-1; j > 0; j-- {
		if cost(0, j) < cost(0, best) {
			best = j
		}
		bestFrom[j] = best
	}
	edges, weights := make([][2]int, 0, 3*n), make([]int64, 0, 3*n)
	join := func(i, j int) { edges, weights = append(edges, [2]int{i, j}), append(weights, cost(i, j)) }
	for i, left := 0, 0; i < n-1; i++ {
		if cost(i, n-1) < cost(left, n-1) {
			left = i
		}
		right := bestFrom[i+1]
		if i == left || right != bestFrom[i] { // otherwise the last gap had the same two
			join(left, right)
		}
		if i != left {
			join(i, right)
		}
		if i+1 != right {
			join(left, i+1)
		}
	}
	var total int64
	for _, id := range contest.Must(reachtree.MinimumSpanningForest(n, edges, weights)) {
		total += weights[id]
	}
	out.Int64(total).Line()
}
