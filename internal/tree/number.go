package tree

import (
	"github.com/cpgraph/cpgraph/internal/num"
	"github.com/cpgraph/cpgraph/internal/paged"
)

// A peeled forest is numbered without a search: sizes flow up in the order of peeling, and positions
// flow down in the reverse order. Each loop knows its next vertices in advance, so its cache misses overlap.

// layout numbers the forest and uses it up. Every array that it needs ends up in the result.
func (p Peeled) layout() *Layout {
	order, cells := p.Order, p.cells
	sizes, heavySizes := measure(order, cells)
	positions := place(order, cells, sizes, heavySizes)

	vertexAt, sizeAt := order, heavySizes // memory changes hands
	for v, pos := range positions {
		vertexAt[pos], sizeAt[pos] = int32(v), sizes[v]
	}
	parentAt := sizes // and again
	for v, pos := range positions {
		parentAt[pos] = -1
		if parent := cells[v].parent(); parent >= 0 {
			parentAt[pos] = positions[parent]
		}
	}
	l := &Layout{Pos: positions, Vertex: vertexAt, Size: sizeAt}
	l.link(parentAt, cells)
	return l
}

// measure returns, by vertex, the size of its subtree and of its largest child's.
func measure(order []int32, cells []cell) (sizes, heavySizes []int32) {
	sizes, heavySizes = paged.Zeros[int32](len(cells)), paged.Zeros[int32](len(cells))
	for _, v := range order {
		sizes[v]++
		if parent := cells[v].parent(); parent >= 0 {
			sizes[parent] += sizes[v]
			heavySizes[parent] = max(heavySizes[parent], sizes[v])
		}
	}
	return sizes, heavySizes
}

// place returns each vertex's position. The first child of the heavy size goes right after its parent,
// and then that size is cleared, so that its equals are light.
func place(order []int32, cells []cell, sizes, heavySizes []int32) []int32 {
	positions := make([]int32, len(sizes))
	var nextRoot int32
	for i := len(order) - 1; i >= 0; i-- {
		v, pos := order[i], nextRoot
		if parent := cells[v].parent(); parent < 0 {
			nextRoot += sizes[v]
		} else {
			isLight, nextLight := sizes[v] != heavySizes[parent], cells[parent].nextLight()
			pos = choose(isLight, *nextLight, positions[parent]+1)
			*nextLight += choose(isLight, sizes[v], 0)
			heavySizes[parent] = choose(isLight, heavySizes[parent], 0)
		}
		positions[v] = pos
		*cells[v].nextLight() = pos + 1 + heavySizes[v]
	}
	return positions
}

// link finds the heavy paths and the depths. They take over the memory of both arguments.
func (l *Layout) link(parentAt []int32, links []cell) {
	depths := parentAt // each parent is read just before its depth replaces it
	var link Link
	spine, lastUp := int32(0), int32(-1)
	for pos, parent := range parentAt {
		if parent < 0 || int(parent) != pos-1 {
			link = Link{Top: int32(pos), Up: parent}
		}
		links[pos], depths[pos] = cell(link), 0
		if parent >= 0 {
			depths[pos] = depths[parent] + 1
		}
		spine, lastUp = spine+int32(num.Bit(link.Top == 0)), max(lastUp, link.Up)
	}
	l.Depth, l.links, l.spine, l.Shallow = depths, links, spine, lastUp < spine
}
