package paged

// Zeros is make, for a slice of small items that will be read before it is written. A fresh page
// faults when it is first read and again when it is first written, but only once if the write comes first.
func Zeros[T any](n int) []T {
	const itemsPerPage = 256 // at least, if each has up to 16 bytes
	items := make([]T, n)
	var zero T
	for i := 0; i < n; i += itemsPerPage {
		items[i] = zero
	}
	return items
}
