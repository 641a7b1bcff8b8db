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
	return t.writeDOT(w, base, names, func(pos int) string { return fmt.Sprintf("\nweight %v", t.weightAt[pos]) })
}

func (t *Tree) writeDOT(w io.Writer, base int, names []string, note func(pos int) string) error {
	return dot.Write(pkg, w, t.Len(), base, names, func(p *dot.Picture) {
		for pos, stored := range t.shape.Vertex {
			node := int(stored)
			if edge, ok := t.Edge(node); ok {
				p.Node(node, "edge "+p.Number(edge)+note(pos), dot.Box, dot.Fill(0))
			} else {
				p.Node(node, p.Name(node))
			}
			if parent, ok := t.Parent(node); ok {
				p.Edge(parent, node, "")
			}
		}
	})
}
