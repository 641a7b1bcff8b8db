package blockcut

import (
	"math"
	"slices"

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
	shape, _ := tree.FromParents(parentsWithoutBridges(s))
	bag, apart := newPairBag(shape, colours)
	return bag.countSad(shape, n, apart), nil
}

// parentsWithoutBridges is the block-cut forest with nodes only for the blocks that have a cycle.
// The lower end of a bridge has the same vertices below it, and takes its place.
func parentsWithoutBridges(s *skeleton) []int32 {
	n := int32(len(s.Order))
	parents := make([]int32, n, 2*n)
	for v := range n {
		parents[v] = s.Parent(v)
		if s.heads[v] != onNoCycle && s.groups.Find(v) == v {
			parents[v] = int32(len(parents))
			parents = append(parents, s.heads[v])
		}
	}
	for v := range n {
		parents[v] = parents[s.groups.Find(v)]
	}
	return parents
}

// pairBag counts pairs within classes: a class is the vertices of one colour in one component.
type pairBag struct {
	classAt  []int32 // by position, with noClass for a block
	classes  []class
	inside   int64 // pairs with both vertices in the bag
	touching int64 // pairs with at least one
}

const noClass = math.MaxInt32

type class struct{ size, inBag int32 }

// newPairBag returns an empty bag and the number of equal-coloured pairs in different components.
func newPairBag[C comparable](shape *tree.Layout, colours []C) (bag *pairBag, apart int64) {
	type colour struct{ seen, class int32 } // the vertices so far, and the newest class
	var known []colour
	numbers, numberOf := make(map[C]int32), make([]int32, len(colours))
	for v, c := range colours {
		number, ok := numbers[c]
		if !ok {
			number, known = int32(len(known)), append(known, colour{class: -1})
			numbers[c] = number
		}
		numberOf[v] = number
	}
	bag = &pairBag{classAt: make([]int32, len(shape.Vertex))}
	var firstClass int32 // of the current component
	for pos, v := range shape.Vertex {
		if shape.Depth[pos] == 0 {
			firstClass = int32(len(bag.classes))
		} else if int(v) >= len(colours) {
			bag.classAt[pos] = noClass
			continue
		}
		c := &known[numberOf[v]]
		if c.class < firstClass {
			c.class, bag.classes = int32(len(bag.classes)), append(bag.classes, class{})
		}
		apart += int64(c.seen - bag.classes[c.class].size)
		bag.classAt[pos] = c.class
		bag.classes[c.class].size++
		c.seen++
	}
	return bag, apart
}

// countSad uses that removing v parts every pair that touches its subtree,
// except those inside one of its children's subtrees.
func (b *pairBag) countSad(shape *tree.Layout, n int, apart int64) []int64 {
	sad := make([]int64, n)
	if n == 0 {
		return sad
	}
	// At one more than the depth of a node: the pairs inside its children that were visited so far.
	spared := make([]int64, slices.Max(shape.Depth)+2)
	pos := len(shape.Vertex) // the visits go backward through the positions
	shape.SmallToLarge(b.classAt, len(b.classes), tree.Merging{Add: b.add, Remove: b.remove, Visit: func(class int) {
		pos--
		depth := shape.Depth[pos]
		if class != noClass {
			sad[shape.Vertex[pos]] = apart + b.touching - spared[depth+1]
		}
		spared[depth] += b.inside
		spared[depth+1] = 0
	}})
	return sad
}

func (b *pairBag) add(class int) {
	c := &b.classes[class]
	b.inside += int64(c.inBag)
	c.inBag++
	b.touching += int64(c.size - c.inBag)
}

func (b *pairBag) remove(class int) {
	c := &b.classes[class]
	b.touching -= int64(c.size - c.inBag)
	c.inBag--
	b.inside -= int64(c.inBag)
}
