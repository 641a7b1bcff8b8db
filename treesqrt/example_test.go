package treesqrt_test

import (
	"fmt"

	"github.com/cpgraph/cpgraph/treesqrt"
)

func Example() {
	square, _ := treesqrt.Square(5, [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}})
	fmt.Println(square)
	fmt.Println(treesqrt.Root(5, square))
	_, err := treesqrt.Root(5, square[1:])
	fmt.Println(err)
	// Output:
	// [[0 1] [1 2] [2 3] [3 4] [0 2] [1 3] [2 4]]
	// [0 1 2 3] <nil>
	// treesqrt: not a tree square: too few edges, 6 where 5 vertices need 7
}

func ExampleNew() {
	roots, _ := treesqrt.New(3, [][2]int{{0, 1}, {1, 2}, {2, 0}})
	for root := range roots.Count() {
		fmt.Println(roots.AppendEdges(nil, root))
	}
	// Output:
	// [0 2]
	// [0 1]
	// [1 2]
}
