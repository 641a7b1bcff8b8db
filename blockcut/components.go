package blockcut

// Blocks returns the vertices of each block, numbered as in a [Forest]. O((n + m) α(n)).
func Blocks(n int, edges [][2]int) ([][]int, error) {
	s, err := newSkeleton(n, edges)
	if err != nil {
		return nil, err
	}
	blockOf, heads := s.blocks()
	blocks := emptyLists(len(heads), blockOf, 1)
	for block, head := range heads {
		blocks[block] = append(blocks[block], int(head))
	}
	return fill(blocks, blockOf), nil
}

// TwoEdgeComponents returns the vertices, in rising order, of each component that is left when all
// bridges are removed, numbered as in a [Forest]. O((n + m) α(n)).
func TwoEdgeComponents(n int, edges [][2]int) ([][]int, error) {
	s, err := newSkeleton(n, edges)
	if err != nil {
		return nil, err
	}
	componentOf, count := s.twoEdgeComponents()
	return fill(emptyLists(count, componentOf, 0), componentOf), nil
}

// emptyLists returns count lists in one allocation, each with room for exactly its vertices and spare more.
func emptyLists(count int, listOf []int32, spare int) [][]int {
	sizes := make([]int32, count)
	for _, list := range listOf {
		if list >= 0 {
			sizes[list]++
		}
	}
	lists, free := make([][]int, count), make([]int, len(listOf)+count*spare)
	for i, size := range sizes {
		lists[i], free = free[:0:int(size)+spare], free[int(size)+spare:]
	}
	return lists
}

func fill(lists [][]int, listOf []int32) [][]int {
	for v, list := range listOf {
		if list >= 0 {
			lists[list] = append(lists[list], v)
		}
	}
	return lists
}

// CutVertices returns the vertices whose removal splits their component, in rising order. O((n + m) α(n)).
func CutVertices(n int, edges [][2]int) ([]int, error) {
	f, err := New(n, edges)
	if err != nil {
		return nil, err
	}
	return indicesWhere(n, f.IsCutVertex), nil
}

// Bridges returns the ids of the edges whose removal splits their component, in rising order. O((n + m) α(n)).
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
