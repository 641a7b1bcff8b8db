package graphs

// BreadthFirst finds the fewest edges to every vertex from the nearest of the sources. O(n + m).
func (g *Graph) BreadthFirst(sources ...int) (*Paths[int], error) {
	if err := g.checkVertices("source", sources); err != nil {
		return nil, err
	}
	paths := newPaths[int](g)
	spread(paths, make([]int32, 0, g.n), sources...)
	return paths, nil
}

// spread searches from those sources that have no path yet. The queue is empty, and only lends its memory.
func spread(p *Paths[int], queue []int32, sources ...int) {
	for _, source := range sources {
		if p.via[source] == viaNothing {
			p.via[source], queue = viaSource, append(queue, int32(source))
		}
	}
	for head := 0; head < len(queue); head++ {
		v := int(queue[head])
		for _, arc := range p.graph.Arcs(v) {
			if p.via[arc.To] == viaNothing {
				p.distances[arc.To], p.via[arc.To] = p.distances[v]+1, int32(arc.Edge)
				queue = append(queue, int32(arc.To))
			}
		}
	}
}
