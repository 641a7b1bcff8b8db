package contest_test

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/contest"
)

func ExampleRunOn() {
	solve := func(in *contest.Reader, out *contest.Writer) {
		edges, weights := in.WeightedEdges(in.Count(), 1)
		for id, edge := range edges {
			out.Ints(edge[:]).Word("weighs").Int64(weights[id]).Line()
		}
		out.Int(in.Int()).Line()
	}
	fmt.Println(contest.RunOn(strings.NewReader("2\n1 2 50\n2 3 70\nten\n"), os.Stdout, solve))
	// Output:
	// 0 1 weighs 50
	// 1 2 weighs 70
	// contest: bad input at line 4, column 3: "ten" is not an integer
}

func ExampleOrMinusOne() {
	sorted := []int{10, 20, 30}
	fmt.Println(contest.OrMinusOne(slices.BinarySearch(sorted, 30)), contest.OrMinusOne(slices.BinarySearch(sorted, 25)))
	// Output: 2 -1
}
