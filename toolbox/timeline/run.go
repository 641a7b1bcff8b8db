package timeline

import (
	"math/bits"

	"github.com/cpgraph/cpgraph/internal/paged"
)

// Steps is your part of [Run]. U is whatever undoing needs, such as a saved point or an old table.
type Steps[T, U any] struct {
	// Apply takes an item in. Items of one moment come in no promised order.
	Apply func(item T) U
	// Undo is given the newest result of Apply that it has not had, and takes that item out.
	Undo func(saved U)
	// Visit is called for each moment in turn, while exactly the items present then are applied.
	Visit func(moment int)
}

// Run visits the moments of t, and ends with everything undone. With q moments, it applies each range's item
// O(log q) times, and takes O(q + ranges) memory.
func Run[T comparable, U any](t *Timeline[T], steps Steps[T, U]) error {
	switch {
	case t == nil || steps.Apply == nil || steps.Undo == nil || steps.Visit == nil:
		return pkg.Errorf(ErrArgument, "Run needs a timeline, and an Apply, an Undo and a Visit function")
	case t.passed > 0:
		return pkg.Errorf(ErrArgument, "the timeline is running already")
	}
	defer func() { t.passed = 0 }()
	r := &run[T, U]{timeline: t, steps: steps}
	for moment := range len(t.starts) {
		t.passed = moment + 1
		r.begin(moment)
		steps.Visit(moment)
		if t.passed == len(t.starts) {
			r.undoTo(0)
		} else {
			r.undoTo(r.before[bits.TrailingZeros(uint(t.passed))])
		}
	}
	return nil
}

// A block of level k is 2^k moments that start at a multiple of 2^k. Blocks nest, as the nodes of a segment
// tree do, so items that are applied for one block at a time leave in stack order. Each item takes the
// longest block that its range allows, and then waits for the end of that block to take the next.
type run[T comparable, U any] struct {
	timeline *Timeline[T]
	steps    Steps[T, U]
	applied  []U
	// By level:
	before   [levels]int       // how many items were applied before those of the present block
	waiting  [levels][]pending // for the next moment with this many trailing zeros
	starting [levels][]pending // scratch space for begin
}

const levels = 31

type pending struct{ stay, end int32 }

// begin applies the items of the blocks that start at a moment.
func (r *run[T, U]) begin(moment int) {
	t := r.timeline
	top := bits.TrailingZeros(uint(moment) | 1<<(levels-1))
	place := func(p pending) {
		level := top // a block may run past the last moment
		if int(p.end) < len(t.starts) {
			level = min(top, bits.Len(uint(int(p.end)-moment))-1)
		}
		r.starting[level] = paged.Push(r.starting[level], p)
	}
	for _, p := range r.waiting[top] {
		place(p)
	}
	r.waiting[top] = r.waiting[top][:0]
	for number := t.starts[moment]; number != 0; number = t.stay(number).sameStart {
		if s := t.stay(number); int(s.end) > moment {
			place(pending{number, s.end})
		}
	}
	for level := top; level >= 0; level-- {
		r.before[level] = len(r.applied)
		end := moment + 1<<level
		for _, p := range r.starting[level] {
			r.applied = paged.Push(r.applied, r.steps.Apply(t.stay(p.stay).item))
			if int(p.end) > end {
				next := &r.waiting[bits.TrailingZeros(uint(end))]
				*next = paged.Push(*next, p)
			}
		}
		r.starting[level] = r.starting[level][:0]
	}
}

func (r *run[T, U]) undoTo(count int) {
	for i := len(r.applied) - 1; i >= count; i-- {
		r.steps.Undo(r.applied[i])
	}
	r.applied = r.applied[:count]
}
