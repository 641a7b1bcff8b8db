package contest

// Ints reads n integers.
func (r *Reader) Ints(n int) []int {
	values := make([]int, 0, r.room(n))
	for range n {
		values = append(values, r.Int())
	}
	return values
}

// Int64s reads n integers.
func (r *Reader) Int64s(n int) []int64 {
	values := make([]int64, 0, r.room(n))
	for range n {
		values = append(values, r.Int64())
	}
	return values
}

// Edges reads m pairs "u v" of vertices that count from base, and returns them counted from 0.
func (r *Reader) Edges(m, base int) [][2]int {
	edges := make([][2]int, 0, r.room(m))
	for range m {
		edges = append(edges, [2]int{r.vertex(base), r.vertex(base)})
	}
	return edges
}

// WeightedEdges reads m triples "u v w", with vertices as for [Reader.Edges].
func (r *Reader) WeightedEdges(m, base int) (edges [][2]int, weights []int64) {
	room := r.room(m)
	edges, weights = make([][2]int, 0, room), make([]int64, 0, room)
	for range m {
		edges = append(edges, [2]int{r.vertex(base), r.vertex(base)})
		weights = append(weights, r.Int64())
	}
	return edges, weights
}

func (r *Reader) vertex(base int) int {
	v := r.Int64()
	if v < int64(base) || int64(int(v)) != v {
		r.fail("%d is not a vertex when vertices count from %d", v, base)
	}
	return int(v) - base
}

// room checks a list's length and returns how much of it to allocate before seeing its items.
func (r *Reader) room(count int) int {
	const trusted = 1 << 21
	r.checkCount(int64(count))
	return min(count, trusted)
}
