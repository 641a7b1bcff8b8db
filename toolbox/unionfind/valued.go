package unionfind

import (
	"slices"

	"github.com/cpgraph/cpgraph/internal/paged"
)

// Valued is [Sets] with a value for each set, such as its sum, which follows unions and rollbacks.
type Valued[T any] struct {
	partition
	combine func(leader, absorbed T) T
	values  []T // by leader; an absorbed one keeps its last
	earlier []T // what each change in the history overwrote, if it overwrote a value
}

// NewValued puts each element x in a set of its own, with the value values[x]. Combine gives the value of
// a union. It must not change its arguments, if there will be rollbacks. O(n).
func NewValued[T any](values []T, combine func(leader, absorbed T) T) (*Valued[T], error) {
	if combine == nil {
		return nil, pkg.Errorf(ErrArgument, "the combine function is nil")
	}
	p, err := newPartition(len(values))
	if err != nil {
		return nil, err
	}
	return &Valued[T]{partition: p, combine: combine, values: slices.Clone(values)}, nil
}

// Union is [Sets.Union], and combines the two values. O(α(n)) amortised, and O(log n) after a Save.
func (v *Valued[T]) Union(x, y int) (leader, absorbed int, merged bool) {
	a, b := v.ranked(v.leaders(x, y))
	if a != b {
		v.overwrite(a, v.combine(v.values[a], v.values[b]))
		v.link(a, b)
	}
	return int(a), int(b), a != b
}

func (v *Valued[T]) overwrite(leader int32, value T) {
	if v.history != nil {
		v.earlier = paged.Push(v.earlier, v.values[leader])
	}
	v.values[leader] = value
}

// Get returns the value of x's set. O(log n).
func (v *Valued[T]) Get(x int) T { return v.values[v.Find(x)] }

// Set replaces the value of x's set. O(log n).
func (v *Valued[T]) Set(x int, value T) {
	leader := int32(v.Find(x))
	v.overwrite(leader, value)
	v.history.record(change{leader: leader, absorbed: newValue})
}

// Add is [Sets.Add], for a set with this value. O(1) amortised.
func (v *Valued[T]) Add(value T) (x int) {
	if v.combine == nil {
		pkg.Unbuilt("Valued", "NewValued")
	}
	x = v.add()
	v.values = append(v.values[:x], value)
	return x
}

// Rollback undoes all changes since point was saved, those to values too. O(1) for each.
func (v *Valued[T]) Rollback(point Point) {
	for range v.history.changesSince(point) {
		if undone := v.undo(); undone.absorbed != newElement {
			last := len(v.earlier) - 1
			v.values[undone.leader], v.earlier = v.earlier[last], v.earlier[:last]
		}
	}
}
