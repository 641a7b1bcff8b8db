package blockcut

import (
	"github.com/cpgraph/cpgraph/internal/paged"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// SadPairs returns, for each vertex v, the number of unordered pairs of vertices with equal colours
// and no path between them once v's edges are removed. Pairs that include v count, and so do pairs
// that were apart already. There is one colour a vertex. O(n log n + m α(n)).
func SadPairs[C comparable](n int, edges [][2]int, colours []C) ([]int64, error) {
	if err := pkg.Size("vertices", n); err != nil {
		return nil, err
	}
	if err := pkg.Length("colours", len(colours), "vertices", n); err != nil {
		return nil, err
	}
	s, err := newSkeleton(n, edges)
	if err != nil {
		return nil, err
	}
	blockOf, heads := s.blocks()
	shape := layOut(blockOf, heads)
	bag, apart := newPairBag(shape, colours)
	return bag.countSad(shape, heads, apart), nil
}

// pairBag counts pairs within classes: a class is the vertices of one colour in one component.
type pairBag struct {
	classOf  []int32
	classes  []class
	inside   int64 // pairs with both vertices in the bag
	touching int64 // pairs with at least one
}

type class struct{ size, inBag int32 }

// newPairBag returns an empty bag and the number of equal-coloured pairs in different components.
func newPairBag[C comparable](shape *tree.Layout, colours []C) (bag *pairBag, apart int64) {
	type colour struct{ seen, class int32 } // the vertices so far, and the newest class
	var known []colour
	numbers := make(map[C]int32)
	bag = &pairBag{classOf: make([]int32, len(colours))}
	for v, c := range colours {
		number, ok := numbers[c]
		if !ok {
			number, known = int32(len(known)), append(known, colour{class: -1})
			numbers[c] = number
		}
		bag.classOf[v] = number
	}
	var firstClass int32 // of the current component
	for pos, v := range shape.Vertex {
		if shape.Depth[pos] == 0 {
			firstClass = int32(len(bag.classes))
		} else if int(v) >= len(colours) {
			continue
		}
		c := &known[bag.classOf[v]]
		if c.class < firstClass {
			c.class, bag.classes = int32(len(bag.classes)), append(bag.classes, class{})
		}
		apart += int64(c.seen - bag.classes[c.class].size)
		bag.classOf[v] = c.class
		bag.classes[c.class].size++
		c.seen++
	}
	return bag, apart
}

// countSad uses that removing v parts every pair that touches its subtree,
// except those inside one of its child blocks' subtrees.
func (b *pairBag) countSad(shape *tree.Layout, heads []int32, apart int64) []int64 {
	n := len(b.classOf)
	sad := paged.Zeros[int64](n)
	shape.SmallToLarge(n, tree.Merging{Add: b.Add, Remove: b.Remove, Visit: func(node int) {
		if node < n {
			sad[node] += apart + b.touching
		} else {
			sad[heads[node-n]] -= b.inside
		}
	}})
	return sad
}

func (b *pairBag) Add(v int) {
	c := &b.classes[b.classOf[v]]
	b.inside += int64(c.inBag)
	c.inBag++
	b.touching += int64(c.size - c.inBag)
}

func (b *pairBag) Remove(v int) {
	c := &b.classes[b.classOf[v]]
	b.touching -= int64(c.size - c.inBag)
	c.inBag--
	b.inside -= int64(c.inBag)
}
