package hld

import (
	"github.com/cpgraph/cpgraph/internal/outbox"
	"github.com/cpgraph/cpgraph/internal/tree"
)

// SumsBatch holds back the additions and sums of a [Sums], and carries out many at once, in order.
// On a large tree that is faster, when no step depends on an earlier sum. Call [SumsBatch.Flush] at
// the end, and before using the Sums itself. A batch is not safe for concurrent use.
type SumsBatch struct {
	sums               *Sums
	answer             func(sum int64)
	results            outbox.Outbox[int64]
	steps              []partStep
	subtrees, pathEnds []int32 // the vertices that the steps' parts start from
}

// partStep sums part, or else adds x to it.
type partStep struct {
	part  Part
	x     int64
	isSum bool
}

// Batch returns an empty batch, which calls answer with each sum in turn. It works ahead,
// so answer must not use s, but it may ask the batch for more. O(1).
func (s *Sums) Batch(answer func(sum int64)) *SumsBatch {
	s.built()
	pkg.Callback("answer", answer == nil)
	return &SumsBatch{sums: s, answer: answer}
}

func (b *SumsBatch) layout() *Layout {
	if b.sums == nil {
		pkg.Unbuilt("SumsBatch", "Sums.Batch")
	}
	return b.sums.layout
}

// Add asks for [Sums.Add]. O(log² n) amortised for a path, O(log n) for a subtree.
func (b *SumsBatch) Add(part Part, x int64) { b.push(partStep{part: part, x: x}) }

// Sum asks for [Sums.Sum]. O(log² n) amortised for a path, O(log n) for a subtree.
func (b *SumsBatch) Sum(part Part) { b.push(partStep{part: part, isSum: true}) }

func (b *SumsBatch) push(step partStep) {
	b.layout().checkOwner(step.part)
	if step.part.isPath() {
		b.pathEnds = append(b.pathEnds, step.part.first, step.part.last)
	} else {
		b.subtrees = append(b.subtrees, step.part.first)
	}
	b.steps = append(b.steps, step)
	if len(b.steps) == batchSize {
		b.carryOut()
	}
}

// Flush carries out the steps that are waiting. O(log² n) for each.
func (b *SumsBatch) Flush() {
	for b.carryOut(); len(b.steps) > 0; { // answer has asked for more
		b.carryOut()
	}
}

func (b *SumsBatch) carryOut() {
	shape := b.layout().tree.heavy()
	// Only the layout is loaded ahead; loading the values too measures no faster.
	tree.Warm(shape.Size, shape.ToPositions(b.subtrees))
	shape.WarmClimbs(shape.ToPositions(b.pathEnds))
	for i := range b.steps {
		if step := &b.steps[i]; step.isSum {
			b.results.Put(b.sums.Sum(step.part))
		} else {
			b.sums.Add(step.part, step.x)
		}
	}
	b.steps, b.subtrees, b.pathEnds = b.steps[:0], b.subtrees[:0], b.pathEnds[:0]
	b.results.Deliver(b.answer)
}
