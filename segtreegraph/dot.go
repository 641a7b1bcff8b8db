package segtreegraph

import (
	"fmt"
	"io"

	"github.com/cpgraph/cpgraph/internal/dot"
)

// WriteDOT draws the result of [Graph.Expand] for Graphviz. The tree that range edges leave from
// is blue, the tree they enter is orange, and hubs and chains are green.
// Labels count from base, 0 or 1, or are the given names, one a vertex. O(n + m log n).
func (g *Graph[W]) WriteDOT(w io.Writer, base int, names ...string) error {
	expanded, err := g.Expand()
	if err != nil {
		return err
	}
	return dot.Write(pkg, w, g.Len(), base, names, func(p *dot.Picture) {
		leaving, entering := g.rangeTrees()
		for v := range expanded.N {
			switch {
			case v < g.Len():
				p.Node(v, p.Name(v))
			case leaving.holds(v):
				p.Node(v, leaving.label(p, v), dot.Box, dot.Fill(0))
			case entering.holds(v):
				p.Node(v, entering.label(p, v), dot.Box, dot.Fill(1))
			default:
				p.Node(v, "", dot.Fill(2))
			}
		}
		if g.spans.Len() > 0 && g.Len() > 1 {
			p.Row(g.Len())
		}
		for i, edge := range expanded.Edges {
			switch weight := fmt.Sprint(expanded.Weights[i]); {
			case expanded.IDs[i] < 0:
				p.Edge(edge[0], edge[1], "", dot.Arrow, dot.Faint)
			case g.spans.Len() > 0: // the trees alone decide the layers
				p.Edge(edge[0], edge[1], weight, dot.Arrow, dot.Loose, dot.Stroke(2))
			default:
				p.Edge(edge[0], edge[1], weight, dot.Arrow)
			}
		}
	})
}

func (t rangeTree) holds(v int) bool { return t.first <= v && v < t.first+t.n-1 }

// label names the first and last vertex below an inner node. Unless n is a power of two, a few
// nodes wrap around from the last vertex to the first; no range edge uses those.
func (t rangeTree) label(p *dot.Picture, v int) string {
	first, last := v-t.first+1, v-t.first+1
	for first < t.n {
		first *= 2
	}
	for last < t.n {
		last = 2*last + 1
	}
	return p.Name(first-t.n) + ".." + p.Name(last-t.n)
}
