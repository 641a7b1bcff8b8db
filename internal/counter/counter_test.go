package counter_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/cpgraph/cpgraph/internal/counter"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

func TestPatternedKeys(t *testing.T) {
	table := counter.New()
	for _, stride := range []int64{1, 1 << 32, -107897} {
		table.Reset(1000)
		for i := range int64(1000) {
			table.Add(i * stride)
		}
		assert.Equal(t, [2]int32{1, 0}, [2]int32{table.Count(999 * stride), table.Count(1000 * stride)})
	}
}

func FuzzTable(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		table := counter.New()
		for range 3 {
			keys, want := s.Values(s.Between(1, 40), -20, 20), map[int64]int32{}
			table.Reset(len(keys))
			for _, key := range keys {
				table.Add(key)
				want[key]++
				testkit.Equal(t, want[-key], table.Count(-key))
			}
		}
	})
}

func BenchmarkAdd(b *testing.B) {
	table := counter.New()
	table.Reset(1 << 16)
	for i := range b.N {
		table.Add(int64(i%(1<<16)) << 32)
	}
}

func ExampleTable() {
	table := counter.New()
	table.Reset(1)
	table.Add(-5)
	table.Add(-5)
	fmt.Println(table.Count(-5), table.Count(5))
	// Output: 2 0
}
