package hld

import (
	"github.com/cpgraph/cpgraph/internal/outbox"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// PointSumsBatch holds back the additions and sums of a [PointSums], and carries out many at once, in order.
// On a large tree that is faster, when no step depends on an earlier sum. Call [PointSumsBatch.Flush] at
// the end, and before using the PointSums itself. A batch is not safe for concurrent use.
type PointSumsBatch struct {
	sums    *PointSums
	answer  func(sum int64)
	results outbox.Outbox[int64]
	steps   []sumStep
	// The items that the steps change, the tops of their subtrees, and the ends of their paths:
	items, subtrees, pathEnds []int32
}

// sumStep sums part or, if that is the zero Part, adds x to item.
type sumStep struct {
	part Part
	item int32
	x    int64
}

// Batch returns an empty batch, which calls answer with each sum in turn. It works ahead,
// so answer must not use s, but it may ask the batch for more. O(1).
func (s *PointSums) Batch(answer func(sum int64)) *PointSumsBatch {
	s.layout.builtBy("PointSums")
	pkg.Callback("answer", answer == nil)
	return &PointSumsBatch{sums: s, answer: answer}
}

func (b *PointSumsBatch) built() *PointSums {
	if b.sums == nil {
		pkg.Unbuilt("PointSumsBatch", "PointSums.Batch")
	}
	return b.sums
}

// Add asks for [PointSums.Add]. O(log n) amortised.
func (b *PointSumsBatch) Add(item int, x int64) {
	pkg.Index("item", item, len(b.built().extents))
	b.items = append(b.items, int32(item))
	b.push(sumStep{item: int32(item), x: x})
}

// Sum asks for [PointSums.Sum]. O(log n) amortised.
func (b *PointSumsBatch) Sum(part Part) {
	b.built().layout.checkOwner(part)
	if !part.isPath() {
		b.subtrees = append(b.subtrees, part.first)
	} else if !part.tree.climbs {
		b.pathEnds = append(b.pathEnds, part.first, part.last)
	}
	b.push(sumStep{part: part})
}

func (b *PointSumsBatch) push(step sumStep) {
	b.steps = append(b.steps, step)
	if len(b.steps) == batchSize {
		b.carryOut()
	}
}

// Flush carries out the steps that are waiting. O(log n) for each.
func (b *PointSumsBatch) Flush() {
	for b.carryOut(); len(b.steps) > 0; { // answer has asked for more
		b.carryOut()
	}
}

func (b *PointSumsBatch) carryOut() {
	s := b.built()
	b.warm()
	for i := range b.steps {
		if step := &b.steps[i]; step.part.tree == nil {
			s.enter(s.extents[step.item], step.x)
		} else {
			b.results.Put(s.Sum(step.part))
		}
	}
	b.steps, b.items, b.subtrees, b.pathEnds = b.steps[:0], b.items[:0], b.subtrees[:0], b.pathEnds[:0]
	b.results.Deliver(b.answer)
}

// warm loads most of what the steps will read, in loops short enough for the cache misses to overlap.
func (b *PointSumsBatch) warm() {
	s, t := b.sums, b.sums.layout.tree
	var buffer [2 * batchSize]int32
	changed := appendExtents(buffer[:0], s.extents, b.items)
	s.sums.Fetch(appendExtents(changed, t.extents(), b.subtrees))
	if len(b.pathEnds) > 0 {
		s.descents.get(s.buildDescents).Fetch(t.meetings().AppendPositions(changed, b.pathEnds))
	}
}

func appendExtents(positions []int32, extents []tree.Extent, indices []int32) []int32 {
	for _, i := range indices {
		positions = append(positions, extents[i].Lo, extents[i].Hi)
	}
	return positions
}
