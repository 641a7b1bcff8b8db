package paged

// Push is append for a stack that may grow large. It doubles the room, where append would add a quarter
// and so allocate about five times the final size.
func Push[T any](stack []T, item T) []T {
	if len(stack) == cap(stack) {
		stack = append(make([]T, 0, 2*len(stack)+4), stack...)
	}
	return append(stack, item)
}
