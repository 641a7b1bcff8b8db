package centroid

import "github.com/cpgraph/cpgraph/internal/outbox"

// batchSize is how many steps have their memory loaded together.
const batchSize = 128

// NearestBatch holds back the marks and searches of a [Nearest], and carries out many at once, in order.
// On a large tree that is faster, when no step depends on an earlier answer. Call [NearestBatch.Flush]
// at the end, and before using the Nearest itself. A batch is not safe for concurrent use.
type NearestBatch[W Number] struct {
	nearest *Nearest[W]
	answer  func(marked int, distance W, ok bool)
	results outbox.Outbox[nearestResult[W]]
	steps   []nearestStep
	fetched W // the sum of what was read only to bring it into cache
}

type nearestStep struct {
	vertex int32
	isMark bool
}

type nearestResult[W Number] struct {
	marked   int
	distance W
	ok       bool
}

// Batch returns an empty batch, which calls answer with each result of [Nearest.Find] in turn.
// It works ahead, so answer must not use s, but it may ask the batch for more. O(1).
func (s *Nearest[W]) Batch(answer func(marked int, distance W, ok bool)) *NearestBatch[W] {
	s.built()
	pkg.Callback("answer", answer == nil)
	return &NearestBatch[W]{nearest: s, answer: answer}
}

func (b *NearestBatch[W]) tree() *Tree[W] {
	if b.nearest == nil {
		pkg.Unbuilt("NearestBatch", "Nearest.Batch")
	}
	return b.nearest.tree
}

// Mark asks for [Nearest.Mark]. O(log n) amortised.
func (b *NearestBatch[W]) Mark(v int) { b.push(nearestStep{vertex: b.checked(v), isMark: true}) }

// Find asks for [Nearest.Find]. O(log n) amortised.
func (b *NearestBatch[W]) Find(v int) { b.push(nearestStep{vertex: b.checked(v)}) }

func (b *NearestBatch[W]) checked(v int) int32 {
	pkg.Index("v", v, b.tree().Len())
	return int32(v)
}

func (b *NearestBatch[W]) push(step nearestStep) {
	b.steps = append(b.steps, step)
	if len(b.steps) == batchSize {
		b.carryOut()
	}
}

// Flush carries out the steps that are waiting. O(log n) for each.
func (b *NearestBatch[W]) Flush() {
	for b.carryOut(); len(b.steps) > 0; { // answer has asked for more
		b.carryOut()
	}
}

func (b *NearestBatch[W]) carryOut() {
	b.warm()
	for _, step := range b.steps {
		if step.isMark {
			b.nearest.Mark(int(step.vertex))
		} else {
			marked, distance, ok := b.nearest.Find(int(step.vertex))
			b.results.Put(nearestResult[W]{marked, distance, ok})
		}
	}
	b.steps = b.steps[:0]
	b.results.Deliver(func(r nearestResult[W]) { b.answer(r.marked, r.distance, r.ok) })
}

// warm loads what the steps will read. Their climbs go side by side, so that the cache misses overlap.
func (b *NearestBatch[W]) warm() {
	const lowLevels = 6 // the centroids further up are few, and stay in cache
	t, sum := b.tree(), b.fetched
	var buffer [batchSize]int32
	ranks := buffer[:len(b.steps)]
	for i, step := range b.steps {
		ranks[i] = t.nodes[step.vertex].rank
	}
	for _, step := range b.steps {
		sum += t.distance(step.vertex, 0) + t.distance(step.vertex, int32(t.stride-1))
	}
	for range lowLevels {
		for i, rank := range ranks {
			ranks[i] = b.nearest.closest[rank].parent
		}
	}
	b.fetched = sum
}
