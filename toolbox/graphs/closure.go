package graphs

// vertexSet has a bit for each vertex.
type vertexSet []uint64

// newVertexSets returns an empty set for each of n vertices.
func newVertexSets(n int) []vertexSet {
	sets := make([]vertexSet, n)
	for v := range sets {
		sets[v] = make(vertexSet, n/64+1)
	}
	return sets
}

func (s vertexSet) has(v int) bool { return s[v/64]>>(v%64)&1 != 0 }

func (s vertexSet) add(v int) { s[v/64] |= 1 << (v % 64) }

func (s vertexSet) addAll(other vertexSet) {
	for i, word := range other {
		s[i] |= word
	}
}

// closure returns what each vertex reaches, itself included. O(n³/64 + m).
func (g *Graph) closure() []vertexSet {
	reached := newVertexSets(g.n)
	for _, edge := range g.edges {
		reached[edge[0]].add(int(edge[1]))
		if g.direction == Undirected {
			reached[edge[1]].add(int(edge[0]))
		}
	}
	for k, onward := range reached {
		onward.add(k)
		for _, set := range reached {
			if set.has(k) {
				set.addAll(onward)
			}
		}
	}
	return reached
}
