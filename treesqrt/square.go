package treesqrt

import (
	"github.com/cpgraph/cpgraph/internal/adjacency"
	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// Square returns the edges of a tree's square: first the tree's own, with their ids, and then each
// pair at distance two. A star has about n²/2 of them, and over 1e9 are refused. O(n + result).
func Square(n int, edges [][2]int) ([][2]int, error) {
	if _, err := tree.FromEdges(pkg, n, edges, 0); err != nil {
		return nil, err
	}
	lists, size := adjacency.Neighbours(n, edges), int64(len(edges))
	for v := range n {
		degree := int64(len(lists.Of(v)))
		size += degree * (degree - 1) / 2
	}
	if size > check.MaxSize {
		return nil, pkg.Errorf(ErrSize, "the square would have %d edges, over the limit of %d", size, check.MaxSize)
	}
	square := append(make([][2]int, 0, size), edges...)
	for v := range n {
		neighbours := lists.Of(v)
		for i, later := range neighbours {
			for _, earlier := range neighbours[:i] {
				square = append(square, [2]int{int(earlier), int(later)})
			}
		}
	}
	return square, nil
}
