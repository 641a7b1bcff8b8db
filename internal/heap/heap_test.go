package heap_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/cpgraph/cpgraph/internal/gen"
	"github.com/cpgraph/cpgraph/internal/heap"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

func TestSorts(t *testing.T) {
	for _, keys := range [][]uint64{{7}, {3, 3, 3, 3, 3, 3}, {math.MaxUint64, 0, 1 << 63, 5, 4, 3, 2, 1}} {
		var h heap.Heap
		for _, key := range keys {
			h.Push(key, 0)
		}
		slices.Sort(keys)
		for _, want := range keys {
			key, _ := h.Pop()
			assert.Equal(t, want, key)
		}
	}
}

func FuzzQueue(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		var h heap.Queue
		var keys, waiting []uint64
		for range 250 {
			if s.Below(3) > 0 || h.Len() == 0 {
				key := uint64(s.Below(256))
				h.Push(key, int32(len(keys)))
				keys, waiting = append(keys, key), append(waiting, key)
				continue
			}
			slices.Sort(waiting)
			h.Stage()
			key, item := h.Pop()
			testkit.Equal(t, [2]uint64{waiting[0], waiting[0]}, [2]uint64{key, keys[item]})
			waiting = waiting[1:]
		}
		testkit.Equal(t, len(waiting), h.Len())
	})
}

func BenchmarkPopPush(b *testing.B) {
	var h heap.Heap
	rng := gen.Rand(1)
	for range 10_000 {
		h.Push(rng.Uint64N(1e9), 0)
	}
	for range b.N {
		key, item := h.Pop()
		h.Push(key+rng.Uint64N(1e9), item)
	}
}

func ExampleHeap() {
	var h heap.Heap
	h.Push(9, 1)
	h.Push(4, 2)
	fmt.Println(h.Pop())
	// Output: 4 2
}
