package contest

import "math"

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

// Indices reads count numbers as [Reader.Index] does.
func (r *Reader) Indices(count, n, base int) []int {
	indices := make([]int, 0, r.room(count))
	for range count {
		indices = append(indices, r.Index(n, base))
	}
	return indices
}

// Parents reads the parent of each of n vertices but the first, which is the root. Vertices count
// from base. It returns all n parents counted from 0, with -1 for the root, as hld.FromParents takes them.
func (r *Reader) Parents(n, base int) []int {
	parents := make([]int, 0, r.room(n))
	if n > 0 {
		parents = append(parents, -1)
	}
	for len(parents) < n {
		parents = append(parents, r.vertex(n, base))
	}
	return parents
}

// Graph reads m edges "u v" among n vertices that count from base, and returns them counted from 0.
func (r *Reader) Graph(n, m, base int) [][2]int {
	edges := make([][2]int, 0, r.room(m))
	for range m {
		edges = append(edges, [2]int{r.vertex(n, base), r.vertex(n, base)})
	}
	return edges
}

// WeightedGraph reads m edges "u v w", with vertices as for [Reader.Graph].
func (r *Reader) WeightedGraph(n, m, base int) (edges [][2]int, weights []int64) {
	room := r.room(m)
	edges, weights = make([][2]int, 0, room), make([]int64, 0, room)
	for range m {
		edges = append(edges, [2]int{r.vertex(n, base), r.vertex(n, base)})
		weights = append(weights, r.Int64())
	}
	return edges, weights
}

// unknown stands for a number of vertices that was not given.
const unknown = math.MaxInt

// Edges is [Reader.Graph] for when the number of vertices is not known.
func (r *Reader) Edges(m, base int) [][2]int { return r.Graph(unknown, m, base) }

// WeightedEdges is [Reader.WeightedGraph] for when the number of vertices is not known.
func (r *Reader) WeightedEdges(m, base int) (edges [][2]int, weights []int64) {
	return r.WeightedGraph(unknown, m, base)
}

func (r *Reader) vertex(n, base int) int {
	if v, ok := r.takeBetween(int64(base), int64(base)+int64(max(n, 0))-1); ok {
		return int(v) - base
	}
	return r.parseVertex(n, base)
}

func (r *Reader) parseVertex(n, base int) int {
	v := r.parseInt64()
	switch {
	case v >= int64(base) && uint64(v-int64(base)) < uint64(max(n, 0)):
	case n != unknown:
		r.fail("%d is not one of the %d vertices, which count from %d", v, n, base)
	case v < int64(base) || int64(int(v)) != v:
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
