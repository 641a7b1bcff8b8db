package project_test

import (
	"errors"
	"fmt"
	"io"
	"testing"

	"github.com/cpgraph/cpgraph/internal/testkit/assert"
	"github.com/cpgraph/cpgraph/internal/testkit/require"
)

// witness counts the failures that it is told of.
type witness struct {
	testing.TB
	errors, stops int
}

func (w *witness) Errorf(string, ...any) { w.errors++ }
func (w *witness) Fatalf(string, ...any) { w.stops++ }

// Every other test rests on these. Each is given something right for i = 0, and something wrong for i = 1.
func TestTheChecksCanFail(t *testing.T) {
	for i := range 2 {
		w, text, err := &witness{TB: t}, "ab"[i:], []error{io.EOF, errors.New("other")}[i]
		checks := []func(){
			func() { assert.Equal(w, []int{0}, []int{i}) }, func() { assert.NotEqual(w, []int{1}, []int{i}) },
			func() { assert.True(w, i == 0) }, func() { assert.False(w, i == 1) }, func() { assert.Zero(w, [1]int{i}) },
			func() { assert.Len(w, []int{}, i) }, func() { assert.Less(w, i, 1) }, func() { assert.LessOrEqual(w, i, 0) },
			func() { assert.Contains(w, text, "a") }, func() { assert.NotContains(w, "b", text) },
			func() { assert.Has(w, []int{0}, i) }, func() { assert.Lacks(w, []int{1}, i) }, func() { assert.Subset(w, []int{2, 0}, []int{2, i}) },
			func() { assert.ElementsMatch(w, []int{0, 0, 1}, []int{1, i, 0}) }, func() { assert.ElementsMatch(w, nil, make([]int, i)) },
			func() { assert.NoError(w, []error{nil, err}[i]) }, func() { assert.ErrorIs(w, fmt.Errorf("%w", err), io.EOF) },
			func() { assert.EqualError(w, err, "EOF") }, func() { assert.ErrorContains(w, []error{err, nil}[i], "O") },
			func() { assert.PanicsWithValue(w, "ab", func() { panic(text) }) },
			func() { assert.PanicsWithValue(w, "", []func(){func() { panic("") }, func() {}}[i]) },
		}
		for count, check := range checks {
			if check(); w.errors != i*(count+1) {
				t.Fatalf("check %d, with i = %d", count, i)
			}
		}
		if require.Equal(w, 0, i); w.stops != i {
			t.Fatalf("require stopped %d times, with i = %d", w.stops, i)
		}
	}
}
