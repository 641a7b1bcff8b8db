package treesqrt

import (
	"io"

	"github.com/cpgraph/cpgraph/internal/dot"
)

// WriteDOT draws root 0 for Graphviz in thick lines, and the other edges of its square dashed.
// Labels count from base, 0 or 1, or are the given names, one a vertex. O(n + m).
func (r *Roots) WriteDOT(w io.Writer, base int, names ...string) error {
	var root [][2]int
	for v, parent := range r.parents {
		if parent >= 0 {
			root = append(root, [2]int{int(parent), v})
		}
	}
	square, err := Square(r.Len(), root)
	if err != nil {
		return err
	}
	return dot.Write(pkg, w, r.Len(), base, names, func(p *dot.Picture) {
		for v := range r.Len() {
			p.Node(v, p.Name(v))
		}
		for _, edge := range root {
			p.Edge(edge[0], edge[1], "", dot.Stroke(0))
		}
		for _, edge := range square[len(root):] {
			p.Edge(edge[0], edge[1], "", dot.Faint, dot.Loose)
		}
	})
}
