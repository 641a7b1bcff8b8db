package blockcut

import (
	"io"

	"github.com/cpgraph/cpgraph/internal/dot"
)

// WriteDOT draws the forest for Graphviz: blocks as coloured boxes, cut vertices doubly ringed.
// Labels count from base, 0 or 1, or are the given names, one a vertex. O(n).
func (f *Forest) WriteDOT(w io.Writer, base int, names ...string) error {
	return dot.Write(pkg, w, f.Len(), base, names, func(p *dot.Picture) {
		for node, parent := range f.Parents() {
			switch block := node - f.Len(); {
			case block >= 0:
				p.Node(node, "block "+p.Number(block), dot.Box, dot.Fill(block))
			case f.IsCutVertex(node):
				p.Node(node, p.Name(node), dot.Marked)
			default:
				p.Node(node, p.Name(node))
			}
			if parent >= 0 {
				p.Edge(parent, node, "", dot.Stroke(max(node, parent)-f.Len()))
			}
		}
	})
}
