package outbox_test

import (
	"fmt"
	"testing"

	"github.com/cpgraph/cpgraph/internal/outbox"
	"github.com/cpgraph/cpgraph/internal/testkit"
	"github.com/cpgraph/cpgraph/internal/testkit/assert"
	"github.com/cpgraph/cpgraph/internal/testkit/require"
)

func TestAPanicLosesNothing(t *testing.T) {
	for _, row := range []struct{ fatal, left int }{{0, 2}, {1, 1}, {2, 0}} {
		var box outbox.Outbox[int]
		for i := range 3 {
			box.Put(i)
		}
		assert.PanicsWithValue(t, "fatal", func() {
			box.Deliver(func(i int) {
				if i == row.fatal {
					panic("fatal")
				}
			})
		})
		left := 0
		box.Deliver(func(int) { left++ })
		assert.Equal(t, row.left, left)
	}
}

// Whatever the callback puts in or delivers, the results come out as they went in.
func FuzzOrder(f *testing.F) {
	testkit.Fuzz(f, func(t *testing.T, s *testkit.Script) {
		var box outbox.Outbox[int]
		var put, shown int
		var show func(int)
		act := func() {
			for range s.Below(3) {
				box.Put(put)
				put++
			}
			if s.Below(3) == 1 {
				box.Deliver(show)
			}
		}
		show = func(result int) {
			testkit.Equal(t, shown, result)
			shown++
			act()
		}
		for range 20 {
			act()
		}
		box.Deliver(show)
		require.Equal(t, put, shown)
	})
}

func BenchmarkDeliver(b *testing.B) {
	var box outbox.Outbox[int]
	for range b.N {
		for i := range 256 {
			box.Put(i)
		}
		box.Deliver(func(int) {})
	}
}

func ExampleOutbox() {
	var box outbox.Outbox[string]
	box.Put("a")
	box.Put("b")
	box.Deliver(func(result string) { fmt.Print(result) })
	// Output: ab
}
