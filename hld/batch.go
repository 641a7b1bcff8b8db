package hld

import "github.com/cpgraph/cpgraph/internal/tree"

// batchSize is how many queries are answered in a row, with nothing between them to keep their
// cache misses from overlapping.
const batchSize = 256

// LCAs answers count queries of [Tree.LCA] that are known in advance, faster than one by one.
// It calls ask for each query and answer for each result, both in order, but it asks ahead:
// a query cannot depend on an answer. O(count), with no memory for them.
func (t *Tree) LCAs(count int, ask func() (u, v int), answer func(lca int, ok bool)) {
	checkQueries(count, ask == nil, answer == nil)
	var ends [2 * batchSize]int32
	var tops [batchSize]int32
	for ; count > 0; count -= batchSize {
		size := min(count, batchSize)
		for i := range size {
			u, v := ask()
			t.checkPair(u, v)
			ends[2*i], ends[2*i+1] = int32(u), int32(v)
		}
		table := t.meetings()
		table.Warm(ends[:2*size])
		for i := range size {
			_, _, tops[i] = table.Meet(int(ends[2*i]), int(ends[2*i+1]))
		}
		answerAll(tops[:size], table.vertices, answer)
	}
}

// Jumps is [Tree.LCAs] for [Tree.Jump]. O(count log n).
func (t *Tree) Jumps(count int, ask func() (u, v, k int), answer func(vertex int, ok bool)) {
	checkQueries(count, ask == nil, answer == nil)
	shape := t.heavy()
	var steps [batchSize]int
	var ends, climbers [2 * batchSize]int32
	for ; count > 0; count -= batchSize {
		size := min(count, batchSize)
		for i := range size {
			u, v, k := ask()
			t.checkPair(u, v)
			pkg.NotNegative("k", k)
			ends[2*i], ends[2*i+1], steps[i] = int32(u), int32(v), k
		}
		tree.Warm(shape.Depth, shape.ToPositions(ends[:2*size]))
		shape.WarmClimbs(append(climbers[:0], ends[:2*size]...))
		results := climbers[:size]
		for i := range results {
			results[i] = shape.Jump(ends[2*i], ends[2*i+1], steps[i])
		}
		answerAll(results, shape.Vertex, answer)
	}
}

func checkQueries(count int, noAsk, noAnswer bool) {
	pkg.NotNegative("count", count)
	pkg.Callback("ask", noAsk && count > 0)
	pkg.Callback("answer", noAnswer && count > 0)
}

// answerAll reports the vertex at each position, or none for -1.
func answerAll(positions, vertices []int32, answer func(v int, ok bool)) {
	var found [batchSize]int32
	for i, pos := range positions {
		found[i] = vertices[max(pos, 0)]
	}
	for i, pos := range positions {
		if pos >= 0 {
			answer(int(found[i]), true)
		} else {
			answer(0, false)
		}
	}
}
