package reachtree

import (
	"fmt"
	"io"

	"github.com/cpgraph/cpgraph/internal/dot"
)

// WriteDOT draws the tree for Graphviz, each inner node labelled with its edge id.
// Labels count from base, 0 or 1, or are the given names, one a vertex. O(nodes).
func (t *Tree) WriteDOT(w io.Writer, base int, names ...string) error {
	return t.writeDOT(w, base, names, func(int) string { return "" })
}

// WriteDOT is [Tree.WriteDOT] with each edge's weight under its id. O(nodes).
func (t *Weighted[W]) WriteDOT(w io.Writer, base int, names ...string) error {
	return t.writeDOT(w, base, names, func(node int) string {
		weight, _ := t.Weight(node)
		return fmt.Sprintf("\nweight %v", weight)
	})
}

func (t *Tree) writeDOT(w io.Writer, base int, names []string, note func(node int) string) error {
	return dot.Write(pkg, w, t.Len(), base, names, func(p *dot.Picture) {
		for node := range t.NodeCount() {
			if edge, ok := t.Edge(node); ok {
				p.Node(node, "edge "+p.Number(edge)+note(node), dot.Box, dot.Fill(0))
			} else {
				p.Node(node, p.Name(node))
			}
			if parent, ok := t.Parent(node); ok {
				p.Edge(parent, node, "")
			}
		}
	})
}
