package blockcut

import "github.com/cpgraph/cpgraph/internal/adjacency"

// search is a depth-first forest. Vertices are known by their turn: the order of first visits.
type search struct {
	turn   []int32 // by vertex, plus 1
	visits []visit // by turn
}

type visit struct {
	vertex int32
	parent int32 // a turn, or -1
	edge   int32 // the edge from the parent
	low    int32 // the earliest turn that the subtree reaches by one edge other than that one
	next   int32 // the arc to resume from
}

func newSearch(n int, edges [][2]int) (search, error) {
	if err := pkg.Graph(n, edges); err != nil {
		return search{}, err
	}
	lists := adjacency.Undirected(n, edges)
	turn, visits := make([]int32, n), make([]visit, 0, n)
	for root := range int32(n) {
		if turn[root] != 0 {
			continue
		}
		at := int32(len(visits))
		turn[root], visits = at+1, append(visits, visit{root, -1, -1, at, lists.Start[root]})
	descend:
		for at >= 0 {
			current := &visits[at]
			for i, end := current.next, lists.Start[current.vertex+1]; i < end; i++ {
				arc := lists.Arcs[i]
				if arc.Edge == current.edge { // not the parent vertex: a parallel edge counts
					continue
				}
				if seen := turn[arc.To]; seen != 0 {
					current.low = min(current.low, seen-1)
					continue
				}
				child := int32(len(visits))
				current.next, turn[arc.To] = i+1, child+1
				visits = append(visits, visit{arc.To, at, arc.Edge, child, lists.Start[arc.To]})
				at = child
				continue descend
			}
			if at = current.parent; at >= 0 {
				visits[at].low = min(visits[at].low, current.low)
			}
		}
	}
	return search{turn, visits}, nil
}

// blocks returns the block of the edge from each vertex to its parent, or -1 at a root, and each
// block's head: its one vertex that is nearest the root, and not assigned to it.
func (s search) blocks() (blockOf, heads []int32) {
	blockOf, heads = make([]int32, len(s.visits)), make([]int32, 0, len(s.visits))
	for turn, v := range s.visits {
		switch {
		case v.parent < 0:
			blockOf[v.vertex] = -1
			if isolated := turn+1 == len(s.visits) || s.visits[turn+1].parent < 0; isolated {
				heads = append(heads, v.vertex)
			}
		case v.low >= v.parent:
			blockOf[v.vertex] = int32(len(heads))
			heads = append(heads, s.visits[v.parent].vertex)
		default:
			blockOf[v.vertex] = blockOf[s.visits[v.parent].vertex]
		}
	}
	return blockOf, heads
}

// twoEdgeComponents returns each vertex's component and the number of components.
func (s search) twoEdgeComponents() (componentOf []int32, count int) {
	componentOf = make([]int32, len(s.visits))
	for _, v := range s.visits {
		if v.low > v.parent { // a root, or below a bridge
			componentOf[v.vertex] = int32(count)
			count++
		} else {
			componentOf[v.vertex] = componentOf[s.visits[v.parent].vertex]
		}
	}
	return componentOf, count
}
