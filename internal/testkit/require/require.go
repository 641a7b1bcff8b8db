// Package require has the checks of package assert that stop the test when they fail.
package require

import (
	"cmp"
	"testing"

	"github.com/cpgraph/cpgraph/internal/testkit/assert"
)

type stopping struct{ testing.TB }

func (s stopping) Errorf(format string, args ...any) {
	s.Helper()
	s.Fatalf(format, args...)
}

// Equal is [assert.Equal].
func Equal[T any](t testing.TB, want, got T, notes ...any) {
	t.Helper()
	assert.Equal(stopping{t}, want, got, notes...)
}

// NotEqual is [assert.NotEqual].
func NotEqual[T any](t testing.TB, unwanted, got T, notes ...any) {
	t.Helper()
	assert.NotEqual(stopping{t}, unwanted, got, notes...)
}

// True is [assert.True].
func True(t testing.TB, holds bool, notes ...any) {
	t.Helper()
	assert.True(stopping{t}, holds, notes...)
}

// False is [assert.False].
func False(t testing.TB, holds bool, notes ...any) {
	t.Helper()
	assert.False(stopping{t}, holds, notes...)
}

// Zero is [assert.Zero].
func Zero[T any](t testing.TB, got T, notes ...any) {
	t.Helper()
	assert.Zero(stopping{t}, got, notes...)
}

// Len is [assert.Len].
func Len[T any](t testing.TB, got []T, want int, notes ...any) {
	t.Helper()
	assert.Len(stopping{t}, got, want, notes...)
}

// Less is [assert.Less].
func Less[T cmp.Ordered](t testing.TB, a, b T, notes ...any) {
	t.Helper()
	assert.Less(stopping{t}, a, b, notes...)
}

// LessOrEqual is [assert.LessOrEqual].
func LessOrEqual[T cmp.Ordered](t testing.TB, a, b T, notes ...any) {
	t.Helper()
	assert.LessOrEqual(stopping{t}, a, b, notes...)
}

// Has is [assert.Has].
func Has[T comparable](t testing.TB, list []T, item T, notes ...any) {
	t.Helper()
	assert.Has(stopping{t}, list, item, notes...)
}

// Lacks is [assert.Lacks].
func Lacks[T comparable](t testing.TB, list []T, item T, notes ...any) {
	t.Helper()
	assert.Lacks(stopping{t}, list, item, notes...)
}

// Subset is [assert.Subset].
func Subset[T comparable](t testing.TB, list, items []T, notes ...any) {
	t.Helper()
	assert.Subset(stopping{t}, list, items, notes...)
}

// ElementsMatch is [assert.ElementsMatch].
func ElementsMatch[T any](t testing.TB, want, got []T, notes ...any) {
	t.Helper()
	assert.ElementsMatch(stopping{t}, want, got, notes...)
}

// NoError is [assert.NoError].
func NoError(t testing.TB, err error, notes ...any) {
	t.Helper()
	assert.NoError(stopping{t}, err, notes...)
}

// ErrorIs is [assert.ErrorIs].
func ErrorIs(t testing.TB, err, cause error, notes ...any) {
	t.Helper()
	assert.ErrorIs(stopping{t}, err, cause, notes...)
}

// PanicsWithValue is [assert.PanicsWithValue].
func PanicsWithValue(t testing.TB, want string, call func(), notes ...any) {
	t.Helper()
	assert.PanicsWithValue(stopping{t}, want, call, notes...)
}
