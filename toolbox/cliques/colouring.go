package cliques

import (
	"slices"

	"github.com/cpgraph/cpgraph/internal/bitset"
)

// MinimumColouring finds the chromatic number by Brélaz's DSATUR backtracking. It gives each vertex a colour in
// [0, count), so that the ends of no edge have the same. It suits nearly any graph whose components have 50 vertices,
// and refuses n over 10,000. For two colours on any size, use graphs.Graph.TwoColouring. O(kⁿ) at worst, for k colours.
func MinimumColouring(n int, edges [][2]int) (colours []int, count int, err error) {
	g, err := newTabled(n, edges)
	if err != nil {
		return nil, 0, err
	}
	clique := g.maximumClique()
	s := colourSearch{g: g, count: len(clique), colours: make([]int32, n), inClique: make([]bool, n)}
	for _, v := range clique {
		s.inClique[v] = true
	}
	for !s.colourAll() {
		s.count++
	}
	colours = make([]int, n)
	for rank, v := range g.vertices {
		colours[v] = int(s.colours[rank])
	}
	return colours, s.count, nil
}

const uncoloured = -1

// colourSearch looks for a colouring with count colours.
type colourSearch struct {
	g          *ranked
	count      int
	colours    []int32
	inClique   []bool        // these go first, since any colouring can be renamed to agree with theirs
	seen       *bitset.Table // the colours of each vertex's neighbours
	saturation []int32       // how many those are
	trail      []int32       // the vertices that came to see a colour, in turn
}

// colourAll sets aside each vertex with fewer neighbours than colours, which can always be coloured afterwards.
func (s *colourSearch) colourAll() bool {
	n, degrees := len(s.colours), s.g.degrees()
	s.seen, s.saturation = bitset.NewTable(n, s.count), make([]int32, n)
	removed := make([]bool, n)
	var easy []int32
	setAside := func(v int32) {
		if !removed[v] && int(degrees[v]) < s.count {
			removed[v], easy = true, append(easy, v)
		}
	}
	for v := range int32(n) {
		s.colours[v] = uncoloured
		setAside(v)
	}
	for i := 0; i < len(easy); i++ { //nolint:intrange // the list grows
		for _, w := range s.g.all(easy[i]) {
			degrees[w]--
			setAside(w)
		}
	}
	if !s.g.eachComponent(removed, s.colourComponent) {
		return false
	}
	slices.Reverse(easy)
	for _, v := range easy {
		s.assign(v, s.freeColour(v, 0))
	}
	return true
}

// freeColour returns the least colour from this one on that no neighbour has, or count.
func (s *colourSearch) freeColour(v, colour int32) int32 {
	for int(colour) < s.count && s.seen.Row(int(v)).Has(int(colour)) {
		colour++
	}
	return colour
}

func (s *colourSearch) assign(v, colour int32) {
	s.colours[v] = colour
	for _, w := range s.g.all(v) {
		if seen := s.seen.Row(int(w)); s.colours[w] == uncoloured && !seen.Has(int(colour)) {
			seen.Add(int(colour))
			s.saturation[w]++
			s.trail = append(s.trail, w)
		}
	}
}

// choice is one level of the backtracking, as it stood before its vertex was coloured.
type choice struct {
	used  int32 // the number of colours in use
	trail int
}

// colourComponent backtracks. The members before the present depth are those with colours, in their turn.
func (s *colourSearch) colourComponent(members []int32) bool {
	choices := make([]choice, len(members)+1)
	for depth, from := 0, int32(0); depth < len(members); {
		if from == 0 {
			s.bringForward(members[depth:])
		}
		// Colours that are not in use are all alike, so only the first of them is tried.
		v, at := members[depth], &choices[depth]
		if colour := s.freeColour(v, from); colour <= at.used && int(colour) < s.count {
			at.trail, choices[depth+1].used = len(s.trail), max(at.used, colour+1)
			s.assign(v, colour)
			depth, from = depth+1, 0
			continue
		}
		if depth--; depth < 0 {
			return false
		}
		v = members[depth]
		for _, w := range s.trail[choices[depth].trail:] {
			s.seen.Row(int(w)).Remove(int(s.colours[v]))
			s.saturation[w]--
		}
		s.trail, from, s.colours[v] = s.trail[:choices[depth].trail], s.colours[v]+1, uncoloured
	}
	return true
}

// bringForward moves to the front the vertex that sees the most colours, and of those the one of greatest degree.
func (s *colourSearch) bringForward(vertices []int32) {
	best := 0
	for i, v := range vertices {
		if s.inClique[v] {
			best = i
			break
		}
		if w := vertices[best]; s.saturation[v] > s.saturation[w] || s.saturation[v] == s.saturation[w] && v > w {
			best = i
		}
	}
	vertices[0], vertices[best] = vertices[best], vertices[0]
}
