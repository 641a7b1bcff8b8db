package adjacency

// Arc leads to vertex To. Its number plus 1 is Link, so the zero Arc ends a list.
type Arc struct{ To, Link int32 }

// Linked holds each vertex's first arc in place, for walks that take one arc at each visit:
// a step is then one cache miss, where compressed lists cost two.
type Linked struct {
	First []Arc // by vertex
	After []Arc // by arc number: the next arc from the same vertex
}

// Directed gives edge i the arc number i. Lists go by rising number.
func Directed(n int, edges [][2]int) Linked {
	l := newLinked(n, len(edges))
	for id := len(edges) - 1; id >= 0; id-- {
		l.prepend(edges[id][0], edges[id][1], id)
	}
	return l
}

// Undirected gives edge i the arc numbers 2i and 2i+1, one from each end. Lists go by rising number.
func Undirected(n int, edges [][2]int) Linked {
	l := newLinked(n, 2*len(edges))
	for id := len(edges) - 1; id >= 0; id-- {
		l.prepend(edges[id][1], edges[id][0], 2*id+1)
		l.prepend(edges[id][0], edges[id][1], 2*id)
	}
	return l
}

func newLinked(n, arcs int) Linked {
	both := make([]Arc, n+arcs)
	return Linked{both[:n:n], both[n:]}
}

func (l Linked) prepend(from, to, number int) {
	l.After[number], l.First[from] = l.First[from], Arc{int32(to), int32(number + 1)}
}

// Sorted returns a copy whose lists go by rising target, then by rising number.
func (l Linked) Sorted() Linked {
	sources, targets := make([]int32, len(l.After)), make([]int32, len(l.After))
	for v, arc := range l.First {
		for ; arc.Link != 0; arc = l.After[arc.Link-1] {
			sources[arc.Link-1], targets[arc.Link-1] = int32(v), arc.To
		}
	}
	sorted, numbers := newLinked(len(l.First), len(l.After)), GroupBy(len(l.First), targets).Items
	for i := len(numbers) - 1; i >= 0; i-- {
		sorted.prepend(int(sources[numbers[i]]), int(targets[numbers[i]]), int(numbers[i]))
	}
	return sorted
}
