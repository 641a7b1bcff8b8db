package hld

import (
	"slices"
	"sort"
)

// Monoid says how values fold. Combine must be associative and must not change its arguments.
type Monoid[S any] struct {
	// Identity is the fold of a part with no items. Combine is never given it, so it needs no case for it.
	Identity S
	// Combine joins two stretches of a path, first being the one met first.
	Combine func(first, second S) S
	// Commutative promises that the order of Combine's arguments never matters.
	// That halves the memory and the cost of updates.
	Commutative bool
}

// rangeTree is a segment tree over positions.
type rangeTree[S any] interface {
	Fold(lo, hi int) S
	Set(i int, value S)
}

// twoWay folds parts in either direction: the part of Folds and Lazy that reads and sets.
type twoWay[S any, T rangeTree[S]] struct {
	layout  *Layout
	monoid  Monoid[S]
	forward T
	mirror  T // the positions in reverse; unused for a commutative monoid
}

func newTwoWay[S any, T rangeTree[S]](
	layout *Layout, values []S, monoid Monoid[S], build func(arranged []S) T,
) (*twoWay[S, T], error) {
	if monoid.Combine == nil {
		return nil, pkg.Errorf(ErrArgument, "the monoid has no Combine function")
	}
	arranged, err := arrange(layout, values)
	if err != nil {
		return nil, err
	}
	t := &twoWay[S, T]{layout: layout, monoid: monoid}
	if !monoid.Commutative {
		reversed := slices.Clone(arranged)
		slices.Reverse(reversed)
		t.mirror = build(reversed)
	}
	t.forward = build(arranged)
	return t, nil
}

func (t *twoWay[S, T]) mirrored(lo, hi int) (int, int) {
	return len(t.layout.items) - hi, len(t.layout.items) - lo
}

func (t *twoWay[S, T]) get(item int) S {
	pos := t.layout.Position(item)
	return t.forward.Fold(pos, pos+1)
}

func (t *twoWay[S, T]) set(item int, value S) {
	pos := t.layout.Position(item)
	t.forward.Set(pos, value)
	if !t.monoid.Commutative {
		t.mirror.Set(len(t.layout.items)-1-pos, value)
	}
}

func (t *twoWay[S, T]) foldSegment(s Segment) S {
	if s.Reversed && !t.monoid.Commutative {
		return t.mirror.Fold(t.mirrored(s.Lo, s.Hi))
	}
	return t.forward.Fold(s.Lo, s.Hi)
}

// partial is the fold of what has been passed so far, which may be nothing.
type partial[S any] struct {
	value   S
	present bool
}

func (t *twoWay[S, T]) after(passed partial[S], next S) S {
	if passed.present {
		return t.monoid.Combine(passed.value, next)
	}
	return next
}

func (t *twoWay[S, T]) fold(part Part) S {
	head, tail := partial[S]{value: t.monoid.Identity}, partial[S]{}
	w := t.layout.walk(part)
	for w.next() {
		switch value := t.foldSegment(w.Segment); {
		case w.Reversed:
			head = partial[S]{t.after(head, value), true}
		case tail.present:
			tail.value = t.monoid.Combine(value, tail.value)
		default:
			tail = partial[S]{value, true}
		}
	}
	if tail.present {
		return t.after(head, tail.value)
	}
	return head.value
}

func (t *twoWay[S, T]) search(part Part, holds func(S) bool) (item int, ok bool) {
	var buffer [maxSegments]Segment
	var passed partial[S]
	for _, s := range t.layout.AppendSegments(buffer[:0], part) {
		if next := t.after(passed, t.foldSegment(s)); holds(next) {
			passed = partial[S]{next, true}
			continue
		}
		steps := sort.Search(s.Hi-s.Lo-1, func(steps int) bool {
			return !holds(t.after(passed, t.foldSegment(s.first(steps+1))))
		})
		if s.Reversed {
			return t.layout.At(s.Hi - 1 - steps)
		}
		return t.layout.At(s.Lo + steps)
	}
	return 0, false
}

// first returns the count positions of s that a path meets first.
func (s Segment) first(count int) Segment {
	if s.Reversed {
		return Segment{s.Hi - count, s.Hi, true}
	}
	return Segment{s.Lo, s.Lo + count, false}
}
