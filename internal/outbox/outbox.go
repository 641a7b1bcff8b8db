// Package outbox keeps the results of a batch until the user's callback has seen them.
package outbox

// Outbox is a queue of results. Each leaves before it is shown, so none is lost, repeated or overtaken
// when the callback panics, or makes the batch put in more. The zero Outbox is empty.
type Outbox[R any] struct {
	results []R
	taken   int
}

// Put adds a result at the end.
func (o *Outbox[R]) Put(result R) { o.results = append(o.results, result) }

// Deliver calls show with each result in turn, until none is left.
func (o *Outbox[R]) Deliver(show func(R)) {
	for o.taken < len(o.results) {
		o.taken++
		show(o.results[o.taken-1])
	}
	o.results, o.taken = o.results[:0], 0
}
