package centroid_test

import (
	"fmt"

	"github.com/cpgraph/cpgraph/centroid"
)

func Example() {
	edges := [][2]int{{0, 1}, {1, 2}, {2, 3}, {2, 4}}
	fmt.Println(centroid.DistanceCounts(5, edges))
	tree, _ := centroid.New(5, edges)
	shops, _ := centroid.NewNearest(tree)
	shops.Mark(0)
	shops.Mark(4)
	fmt.Println(shops.Find(3))
	// Output:
	// [5 4 4 2 0] <nil>
	// 4 2 true
}

func ExampleNearest_Batch() {
	tree, _ := centroid.New(4, [][2]int{{0, 1}, {1, 2}, {2, 3}})
	shops, _ := centroid.NewNearest(tree)
	batch := shops.Batch(func(shop, distance int, ok bool) { fmt.Println(shop, distance, ok) })
	batch.Find(3)
	batch.Mark(1)
	batch.Find(3)
	batch.Flush()
	// Output:
	// 0 0 false
	// 1 2 true
}

// Of the paths whose length is exactly k, find the fewest edges (IOI 2011 Race).
func ExampleVisit() {
	const n, k = 6, 7
	edges, weights := [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {3, 5}}, []int{2, 2, 3, 1, 4}
	best, length, hops := n, make([]int, n), make([]int, n)
	_ = centroid.Visit(n, edges, func(c *centroid.Component) {
		fewest := map[int]int{0: 0} // by length, among the earlier branches
		for _, branch := range c.Branches {
			for i := branch[0]; i < branch[1]; i++ {
				length[i], hops[i] = length[c.Parents[i]]+weights[c.Edges[i]], hops[c.Parents[i]]+1
				if other, ok := fewest[k-length[i]]; ok {
					best = min(best, hops[i]+other)
				}
			}
			for i := branch[0]; i < branch[1]; i++ {
				if known, ok := fewest[length[i]]; !ok || hops[i] < known {
					fewest[length[i]] = hops[i]
				}
			}
		}
	})
	fmt.Println(best)
	// Output: 2
}

func ExampleContourSums() {
	sums, _ := centroid.NewContourSums(4, [][2]int{{0, 1}, {1, 2}, {2, 3}}, []int64{1, 10, 100, 1000})
	sums.Add(3, 1000)
	fmt.Println(sums.Sum(1, 1, 3))
	// Output: 2101
}

func ExampleContourAdds() {
	heat, _ := centroid.NewContourAdds(4, [][2]int{{0, 1}, {1, 2}, {1, 3}}, []int64{1, 1, 1, 1})
	heat.Add(0, 2, 3, 10)
	fmt.Println(heat.Get(1), heat.Get(3))
	// Output: 1 11
}

func ExampleContours() {
	contours, _ := centroid.NewContours(4, [][2]int{{0, 1}, {1, 2}, {2, 3}})
	for _, places := range contours.AppendRanges(nil, 1, 2, 9) {
		fmt.Println(contours.At(places[0]), places[1]-places[0])
	}
	// Output: 3 1
}

func ExampleCountPairsWithin() {
	fmt.Println(centroid.CountPairsWithin(4, [][2]int{{0, 1}, {1, 2}, {1, 3}}, []int{1, 2, 5}, 5))
	// Output: 4 <nil>
}
