package hld

// Rerooted holds the result of a [DP] for every root. It never changes once built.
type Rerooted[T any] struct {
	tree         *Tree
	below, above []T // by position: the subtree, and the rest of the tree hung from the parent
	whole        []T // by vertex: all of it, hung from there
}

// Reroot runs dp with every vertex as the root. It needs no Join. O(n) calls.
func Reroot[T, B any](t *Tree, dp DP[T, B]) (*Rerooted[T], error) {
	if err := dp.check(t); err != nil {
		return nil, err
	}
	var children []sibling[B]
	r := &Rerooted[T]{tree: t, below: dp.solve(&children, t), above: make([]T, t.Len()), whole: make([]T, t.Len())}
	shape, edges := t.heavy(), t.edgeIDs()
	for pos, v := range shape.Vertex {
		earlier := dp.Empty // the parent's side, and then also the children passed so far
		if parent := shape.Parent(int32(pos)); parent >= 0 {
			earlier = dp.AddEdge(r.above[pos], int(edges[pos]), int(shape.Vertex[parent]))
		}
		dp.gather(&children, t, r.below, int32(pos))
		for _, child := range children {
			r.above[child.pos] = dp.AddVertex(dp.Merge(earlier, child.later), int(v))
			earlier = dp.Merge(earlier, child.branch)
		}
		r.whole[v] = dp.AddVertex(earlier, int(v))
	}
	return r, nil
}

func (r *Rerooted[T]) built() *Tree {
	if r.tree == nil {
		pkg.Unbuilt("Rerooted", "Reroot")
	}
	return r.tree
}

// WholeUnder returns the result for the tree that holds root, hung from root. O(1).
func (r *Rerooted[T]) WholeUnder(root int) T {
	pkg.Index("root", root, r.built().n)
	return r.whole[root]
}

// Side returns the result for what stays with one end of an edge when the edge is cut, hung from
// that end. It panics unless end is an end of the edge. O(1).
func (r *Rerooted[T]) Side(edge, end int) T {
	pos, lower := r.built().position("end", end), r.tree.edgePosition(edge)
	upper := r.tree.heavy().Parent(lower)
	if upper < 0 || pos != lower && pos != upper {
		pkg.Panicf("vertex %d is not an end of edge %d", end, edge)
	}
	if pos == lower {
		return r.below[lower]
	}
	return r.above[lower]
}
