package euler

// BalancedOrientation returns each edge of an undirected graph as (from, to), so that every vertex's
// in-degree and out-degree are at most 1 apart, and equal if its degree is even. O(n + m).
func BalancedOrientation(n int, edges [][2]int) ([][2]int, error) {
	if err := pkg.Graph(n, edges); err != nil {
		return nil, err
	}
	arcs, oriented := Undirected.cursor(n, edges), make([][2]int, len(edges))
	walkUntilStuck := func(at int) {
		for edge, to, ok := arcs.Take(at); ok; edge, to, ok = arcs.Take(at) {
			oriented[edge], at = [2]int{at, to}, to
		}
	}
	// A walk unbalances only its ends. From an odd vertex it sticks at another, which then has no edge
	// left to start one of its own. Once those are paired off, every walk is closed.
	for v, odd := range surpluses(n, edges, Undirected) {
		if odd == 1 {
			walkUntilStuck(v)
		}
	}
	for v := range n {
		walkUntilStuck(v)
	}
	return oriented, nil
}
