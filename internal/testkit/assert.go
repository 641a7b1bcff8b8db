package testkit

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Must returns value, for calls that a test has no reason to see fail.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Answer is the result of a query that may have none.
type Answer[T any] struct {
	Value T
	OK    bool
}

// Maybe packs a (value, ok) result for comparison, ignoring the value when there is none.
func Maybe[T any](value T, ok bool) Answer[T] {
	if !ok {
		return Answer[T]{}
	}
	return Answer[T]{value, true}
}

// Equal stops the test unless got is want. It costs far less than require.Equal in a tight loop.
func Equal[T comparable](t testing.TB, want, got T) {
	if want != got {
		t.Helper()
		t.Fatalf("got %+v, want %+v", got, want)
	}
}

// PanicsUnless requires query to return if valid, and otherwise to panic in the name of pkg.
func PanicsUnless(t testing.TB, valid bool, pkg string, query func()) {
	t.Helper()
	if valid {
		query()
		return
	}
	defer func() {
		t.Helper()
		message := fmt.Sprint(recover())
		require.True(t, strings.HasPrefix(message, pkg+": "), "want a panic from %s, got %s", pkg, message)
	}()
	query()
}

// ReadOnly requires that queries allocate nothing, and that several goroutines running them at
// once all get the digest that one gets alone. Under -race it also finds hidden writes.
func ReadOnly[T comparable](t *testing.T, queries func() T) {
	t.Helper()
	digests := make([]T, 4)
	var readers sync.WaitGroup
	for i := range digests {
		readers.Add(1)
		go func() {
			defer readers.Done()
			digests[i] = queries()
		}()
	}
	readers.Wait()
	for _, digest := range digests {
		assert.Equal(t, queries(), digest)
	}
	assert.Zero(t, testing.AllocsPerRun(10, func() { queries() }), "allocations")
}
