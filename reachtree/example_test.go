package reachtree_test

import (
	"fmt"

	"github.com/cpgraph/cpgraph/hld"
	"github.com/cpgraph/cpgraph/reachtree"
)

func Example() {
	edges, weights := [][2]int{{0, 1}, {1, 2}, {2, 3}, {0, 3}}, []int{4, 9, 2, 7}
	tree, _ := reachtree.NewWeighted(4, edges, weights, reachtree.Rising, reachtree.MergingEdges)
	fmt.Println(tree.BottleneckWeight(1, 2))
	fmt.Println(tree.Size(tree.Reach(0, 7)), tree.Size(tree.ReachStrict(0, 7)))
	// Output:
	// 7 true
	// 4 2
}

func ExampleMinimumSpanningForest() {
	fmt.Println(reachtree.MinimumSpanningForest(3, [][2]int{{0, 1}, {1, 2}, {0, 2}}, []float64{2.5, 3, -1}))
	// Output: [2 0] <nil>
}

// Drive on roads above the water, then walk home from the best place reached.
func ExampleFold() {
	roads, heights := [][2]int{{0, 1}, {1, 2}, {2, 3}}, []int{1, 5, 3}
	walkHome := []int{0, 10, 25, 30}
	tree, _ := reachtree.NewWeighted(4, roads, heights, reachtree.Falling, reachtree.MergingEdges)
	shortest, _ := reachtree.Fold(tree.Tree, walkHome, func(a, b int) int { return min(a, b) })
	for _, water := range []int{0, 2, 3} {
		fmt.Println(shortest[tree.ReachStrict(3, water)])
	}
	// Output:
	// 0
	// 10
	// 30
}

// Pay everyone in a reachable set, as a subtree update in hld.
func ExampleTree_Parents() {
	reach, _ := reachtree.New(4, [][2]int{{0, 1}, {2, 3}, {1, 2}}, reachtree.MergingEdges)
	tree, _ := hld.FromParents(reach.Parents())
	paid, _ := hld.NewSums(tree.Vertices(), make([]int64, reach.NodeCount()))
	paid.Add(tree.Subtree(reach.ReachAfter(0, 1)), 5)
	paid.Add(tree.Subtree(reach.ReachAfter(0, 3)), 1)
	fmt.Println(paid.Get(1), paid.Get(2))
	// Output: 6 1
}

func ExampleWeighted_AppendReaches() {
	tree, _ := reachtree.NewWeighted(3, [][2]int{{0, 1}, {1, 2}}, []int{4, 7}, reachtree.Rising, reachtree.MergingEdges)
	for _, node := range tree.AppendReaches(nil, []int{0, 2, 2}, []int{5, 5, 7}) {
		fmt.Println(tree.Size(node))
	}
	// Output:
	// 2
	// 1
	// 3
}
