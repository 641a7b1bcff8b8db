package centroid

import (
	"slices"

	"github.com/cpgraph/cpgraph/internal/tree"
)

// Centroids returns the one or two vertices whose removal leaves no piece of over n/2 vertices,
// in rising order, or none for the empty tree. O(n).
func Centroids(n int, edges [][2]int) ([]int, error) {
	shape, err := tree.FromEdges(pkg, n, edges, 0)
	if err != nil || n == 0 {
		return nil, err
	}
	// They lie on the root's heavy path, which is the first positions.
	var pos int32
	for int(pos)+1 < n && 2*int(shape.Size[pos+1]) > n {
		pos++
	}
	if int(pos)+1 < n && 2*int(shape.Size[pos+1]) == n {
		return verticesAt(shape, pos, pos+1), nil
	}
	return verticesAt(shape, pos, pos), nil
}

// Centres returns the one or two vertices from which the farthest vertex is fewest edges away,
// in rising order, or none for the empty tree. O(n).
func Centres(n int, edges [][2]int) ([]int, error) {
	shape, err := tree.FromEdges(pkg, n, edges, 0)
	if err != nil || n == 0 {
		return nil, err
	}
	// A deepest vertex ends a longest path, and the middle of that path is above it.
	height := slices.Max(shape.Depth)
	deepest := int32(slices.Index(shape.Depth, height))
	var longest, turn int32 // turn is the depth at which the path from deepest to pos stops rising
	for pos, depth := range shape.Depth {
		if shape.Contains(int32(pos), deepest) {
			turn = depth
		} else {
			turn = min(turn, depth-1)
		}
		longest = max(longest, height-turn+depth-turn)
	}
	return verticesAt(shape, shape.Ancestor(deepest, longest/2), shape.Ancestor(deepest, (longest+1)/2)), nil
}

func verticesAt(shape *tree.Layout, a, b int32) []int {
	u, v := int(shape.Vertex[a]), int(shape.Vertex[b])
	return slices.Compact([]int{min(u, v), max(u, v)})
}
