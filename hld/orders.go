package hld

import "github.com/cpgraph/cpgraph/internal/tree"

// orders numbers the vertices of a tree, each way on first use.
//
// Most queries need the heavy-first order. LCAs and point sums do as well with any preorder, the tour, and a forest
// whose parents are less than their children has a much cheaper one. In other forests the tour is the heavy-first
// order.
type orders struct {
	rising tree.Rising // or nil, and then the layout is there from the start, except in the zero Tree
	layout onDemand[*tree.Layout]
	walk   onDemand[tree.Tour]
	table  onDemand[*tree.LCATable]
}

func laidOut(shape *tree.Layout) orders {
	return orders{layout: onDemand[*tree.Layout]{isBuilt: 1, value: shape}}
}

func (o *orders) heavy() *tree.Layout {
	return o.layout.get(func() *tree.Layout {
		shape, _ := tree.FromParents(o.rising)
		return shape
	})
}

func (o *orders) tour() tree.Tour {
	return o.walk.get(func() tree.Tour {
		if o.rising != nil {
			return o.rising.Tour()
		}
		return o.heavy().Tour()
	})
}

// lcas returns the table over the positions of the tour.
func (o *orders) lcas() *tree.LCATable {
	return o.table.get(func() *tree.LCATable {
		if o.rising != nil {
			return o.rising.LCATable()
		}
		return o.heavy().LCATable()
	})
}
