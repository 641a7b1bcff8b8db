package tree

import (
	"github.com/cpgraph/cpgraph/internal/check"
	"github.com/cpgraph/cpgraph/internal/num"
	"github.com/cpgraph/cpgraph/internal/unionfind"
)

// node is a vertex while its tree is being peeled, leaves first.
type node struct {
	link    int32 // XOR of the neighbours not yet peeled: the parent, once the children are gone
	waiting int32 // children not yet peeled
	size    int32
	largest int32 // size of the largest child
}

// FromEdges roots a tree without building adjacency lists. With n = 0 the root must be 0.
func FromEdges(pkg check.Package, n int, edges [][2]int, root int) (*Layout, error) {
	if err := pkg.Graph(n, edges); err != nil {
		return nil, err
	}
	if err := pkg.Vertex("root", root, n); err != nil && (n > 0 || root != 0) {
		return nil, err
	}
	if len(edges) < n-1 {
		return nil, pkg.Errorf(check.ErrDisconnected,
			"the graph is disconnected: %d vertices need %d edges, not %d", n, n-1, len(edges))
	}
	nodes := make([]node, n)
	for v := range nodes {
		nodes[v] = node{waiting: -1, size: 1} // one neighbour is the parent
	}
	for _, edge := range edges {
		u, v := &nodes[edge[0]], &nodes[edge[1]]
		u.link ^= int32(edge[1])
		u.waiting++
		v.link ^= int32(edge[0])
		v.waiting++
	}
	if n == 0 {
		return place(nil, nil), nil
	}
	nodes[root].link ^= -1
	nodes[root].waiting += 2 // keeps the root out of the queue, whatever the edges are
	if len(edges) == n-1 {
		if order := peel(nodes, -1); len(order) == n-1 && nodes[root].waiting == 1 {
			return place(nodes, append(order, int32(root))), nil
		}
	}
	return nil, cycleError(pkg, n, edges)
}

// cycleError names the first edge that closes a cycle. Any n-1 or more edges that are no tree have one.
func cycleError(pkg check.Package, n int, edges [][2]int) error {
	sets, id := unionfind.New(n), 0
	for sets.Union(int32(edges[id][0]), int32(edges[id][1])) {
		id++
	}
	return pkg.Errorf(check.ErrCycle, "%s closes a cycle", check.Edge(id, edges[id]))
}

// FromParents lays out a forest whose parents are in [-1, n), with -1 at the roots.
// If they form a cycle it returns nil and a vertex on the cycle.
func FromParents[I int | int32](parents []I) (layout *Layout, onCycle int) {
	nodes := make([]node, len(parents))
	for v, parent := range parents {
		nodes[v].link, nodes[v].size = int32(parent), 1
		if parent >= 0 {
			nodes[parent].waiting++
		}
	}
	if order := peel(nodes, 0); len(order) == len(nodes) {
		return place(nodes, order), 0
	}
	for nodes[onCycle].waiting == 0 {
		onCycle++
	}
	return nil, onCycle
}

// peel removes leaves until none is left, and returns them in that order. Each leaf, masked by
// unlink, is XORed out of its parent's link.
func peel(nodes []node, unlink int32) []int32 {
	queue, tail := make([]int32, len(nodes)+1), 0
	for v := range nodes {
		queue[tail] = int32(v)
		tail += num.Bit(nodes[v].waiting == 0)
	}
	for head := 0; head < tail; head++ {
		v := queue[head]
		leaf := &nodes[v]
		if leaf.link < 0 || leaf.waiting < 0 { // a root, or the far end of a component with no root
			continue
		}
		parent := &nodes[leaf.link]
		parent.link ^= v & unlink
		parent.size += leaf.size
		parent.largest = max(parent.largest, leaf.size)
		parent.waiting--
		queue[tail] = leaf.link
		tail += num.Bit(parent.waiting == 0)
	}
	return queue[:tail]
}
