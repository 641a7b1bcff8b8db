package hld_test

import (
	"fmt"

	"github.com/cpgraph/cpgraph/hld"
)

func Example() {
	tree, _ := hld.New(5, [][2]int{{0, 1}, {0, 2}, {2, 3}, {2, 4}}, 0)
	sums, _ := hld.NewSums(tree.Vertices(), []int64{1, 2, 3, 4, 5})
	sums.Add(tree.Path(1, 3), 10)
	fmt.Println(sums.Sum(tree.Path(3, 4)), sums.Sum(tree.Subtree(2)), sums.Sum(tree.SubtreeUnder(2, 4)))
	fmt.Println(tree.LCA(3, 4))
	// Output:
	// 32 32 50
	// 2 true
}

func ExampleStats() {
	tree, _ := hld.New(4, [][2]int{{0, 1}, {1, 2}, {1, 3}}, 0)
	tolls, _ := hld.NewStats(tree.Edges(), []int64{5, 7, 2})
	tolls.Assign(tree.Path(0, 2), 4)
	fmt.Println(tolls.Fold(tree.Path(2, 3)))
	// Output: {6 2 4} true
}

// Where does a tank of 8 run dry?
func ExampleFolds_Search() {
	tree, _ := hld.New(4, [][2]int{{0, 1}, {1, 2}, {2, 3}}, 0)
	sum := hld.Monoid[int]{Combine: func(a, b int) int { return a + b }, Commutative: true}
	fuel, _ := hld.NewFolds(tree.Edges(), []int{5, 7, 2}, sum)
	fmt.Println(fuel.Search(tree.Path(3, 0), func(used int) bool { return used <= 8 }))
	// Output: 1 true
}

// Recolour paths, and count the neighbours on a path that have equal colours.
func ExampleLazy() {
	type stretch struct{ first, last, length, equal int }
	join := func(a, b stretch) stretch {
		if a.last == b.first {
			a.equal++
		}
		return stretch{a.first, b.last, a.length + b.length, a.equal + b.equal}
	}
	paint := hld.Action[stretch, int]{
		Apply:   func(colour int, s stretch) stretch { return stretch{colour, colour, s.length, s.length - 1} },
		Compose: func(later, _ int) int { return later },
	}

	tree, _ := hld.New(5, [][2]int{{0, 1}, {0, 2}, {2, 3}, {2, 4}}, 0)
	start := make([]stretch, 5)
	for v := range start {
		start[v] = stretch{v, v, 1, 0}
	}
	colours, _ := hld.NewLazy(tree.Vertices(), start, hld.Monoid[stretch]{Combine: join}, paint)
	colours.Update(tree.Path(1, 3), 9)
	fmt.Println(colours.Fold(tree.Path(4, 1)).equal)
	// Output: 2
}
