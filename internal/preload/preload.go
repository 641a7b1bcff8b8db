// Package preload brings memory into cache shortly before it is needed.
//
// On a large input most of an operation is the wait for a few cache misses. The processor can wait for
// dozens at once, but only for those within a few hundred instructions. So work that is known in advance
// goes in batches: a short loop first loads what the whole batch will read, and then the real work finds
// it in cache. Go has no prefetch instruction and drops a load that nothing uses, so the values are handed
// to a function that is never inlined. Nothing is stored, and any number of readers may preload at once.
package preload

// Batch is how many operations have their memory loaded together.
const Batch = 128

// Keep makes the loads behind its argument happen.
//
//go:noinline
func Keep[T any](T) {}

// At loads the items at these indices.
func At[T any](items []T, indices []int32) {
	var loaded T
	for _, i := range indices {
		loaded = items[i]
	}
	Keep(loaded)
}

// LookUp replaces each index, unless it is -1, by the entry of table there. It returns the slice.
func LookUp(table, indices []int32) []int32 {
	for i, index := range indices {
		if index >= 0 {
			indices[i] = table[index]
		}
	}
	return indices
}

// Cut takes the first batch off items.
func Cut[T any](items *[]T) (batch []T) {
	size := min(len(*items), Batch)
	batch, *items = (*items)[:size], (*items)[size:]
	return batch
}
