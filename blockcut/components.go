package blockcut

import (
	"github.com/cpgraph/cpgraph/internal/adjacency"
	"github.com/cpgraph/cpgraph/internal/num"
)

// Blocks returns the vertices of each block, numbered as in a [Forest]. O(n + m).
func Blocks(n int, edges [][2]int) ([][]int, error) {
	s, err := newSearch(n, edges)
	if err != nil {
		return nil, err
	}
	blockOf, heads := s.blocks()
	members := adjacency.GroupBy(len(heads), blockOf)
	return split(len(heads), len(heads)+len(members.Items), func(dst []int, block int) []int {
		return num.AppendInts(append(dst, int(heads[block])), members.Of(block))
	}), nil
}

// TwoEdgeComponents returns the vertices, in rising order, of each component that is left when all
// bridges are removed, numbered as in a [Forest]. O(n + m).
func TwoEdgeComponents(n int, edges [][2]int) ([][]int, error) {
	s, err := newSearch(n, edges)
	if err != nil {
		return nil, err
	}
	componentOf, count := s.twoEdgeComponents()
	members := adjacency.GroupBy(count, componentOf)
	return split(count, n, func(dst []int, component int) []int {
		return num.AppendInts(dst, members.Of(component))
	}), nil
}

// split builds count lists in one allocation. Appending to one never overwrites the next.
func split(count, total int, appendList func(dst []int, i int) []int) [][]int {
	lists, free := make([][]int, count), make([]int, total)
	for i := range lists {
		length := len(appendList(free[:0], i))
		lists[i], free = free[:length:length], free[length:]
	}
	return lists
}

// CutVertices returns the vertices whose removal splits their component, in rising order. O(n + m).
func CutVertices(n int, edges [][2]int) ([]int, error) {
	f, err := New(n, edges)
	if err != nil {
		return nil, err
	}
	return indicesWhere(n, f.IsCutVertex), nil
}

// Bridges returns the ids of the edges whose removal splits their component, in rising order. O(n + m).
func Bridges(n int, edges [][2]int) ([]int, error) {
	f, err := New(n, edges)
	if err != nil {
		return nil, err
	}
	return indicesWhere(len(edges), f.IsBridge), nil
}

func indicesWhere(count int, holds func(int) bool) []int {
	indices := []int{}
	for i := range count {
		if holds(i) {
			indices = append(indices, i)
		}
	}
	return indices
}
