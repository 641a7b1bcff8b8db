package adjacency

import "slices"

// Cursor hands out each edge of a graph once, from whichever end asks first.
type Cursor struct {
	lists   Linked // First loses each arc as it is tried
	used    []bool // by edge id
	toEdges uint   // the shift from an arc's number to its edge's id
}

// NewCursor uses up the First of lists, which hold this many edges.
func NewCursor(lists Linked, edges int) Cursor {
	c := Cursor{lists: lists, used: make([]bool, edges)}
	if len(lists.After) > edges {
		c.toEdges = 1
	}
	return c
}

// Take uses the next unused edge that leaves a vertex, if there is one.
func (c *Cursor) Take(from int) (edge, to int, ok bool) {
	for c.lists.First[from].Link != 0 {
		arc := c.lists.First[from]
		c.lists.First[from] = c.lists.After[arc.Link-1]
		edge = int(arc.Link-1) >> (c.toEdges % 2) // a shift known to be small needs no test
		if !c.used[edge] {
			c.used[edge] = true
			return edge, int(arc.To), true
		}
	}
	return 0, 0, false
}

// FirstUnused returns the least edge that has not been taken. There must be one.
func (c *Cursor) FirstUnused() int { return slices.Index(c.used, false) }
