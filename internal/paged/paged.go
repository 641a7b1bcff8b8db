// Package paged spares page faults: fresh memory is the slowest thing a solution touches.
package paged

const (
	pageBits = 12
	pageSize = 1 << pageBits
)

// List grows without copying, where a large slice would allocate about five times its final size.
// The zero List is empty.
type List[T any] struct {
	pages  [][]T
	length int
}

// Len returns the number of items.
func (l *List[T]) Len() int { return l.length }

// At returns the address of item i, valid until the next Append.
func (l *List[T]) At(i int) *T { return &l.pages[i>>pageBits][i&(pageSize-1)] }

// Append adds an item at the end.
func (l *List[T]) Append(item T) {
	if l.length&(pageSize-1) == 0 {
		// The first page grows by append, so that small lists stay small.
		l.pages = append(l.pages, make([]T, 0, min(l.length+8, pageSize)))
	}
	last := &l.pages[len(l.pages)-1]
	*last = append(*last, item)
	l.length++
}
