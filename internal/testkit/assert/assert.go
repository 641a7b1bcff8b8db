// Package assert checks a value, and lets the test go on if it is wrong. Any notes are printed with a failure.
//
// The names are testify's. That module imports net/http, whose compiling and linking is a third of a first go test.
package assert

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func fail(t testing.TB, notes []any, format string, args ...any) {
	t.Helper()
	note := fmt.Sprintln(notes...)
	if len(notes) > 1 {
		if first, ok := notes[0].(string); ok && strings.Contains(first, "%") {
			note = fmt.Sprintf(first, notes[1:]...)
		}
	}
	t.Errorf("%s\n%s", fmt.Sprintf(format, args...), note)
}

func show[T any](value T) string { return fmt.Sprintf("%.4000s", fmt.Sprintf("%#v", value)) }

func sameItems[T any](want, got []T) bool {
	left := slices.Clone(got)
	for _, item := range want {
		i := slices.IndexFunc(left, func(other T) bool { return reflect.DeepEqual(item, other) })
		if i < 0 {
			return false
		}
		left = slices.Delete(left, i, i+1)
	}
	return len(left) == 0
}

func panicOf(call func()) (cause any) {
	defer func() { cause = recover() }()
	call()
	return nil
}

// Equal checks that two values are deeply equal.
func Equal[T any](t testing.TB, want, got T, notes ...any) {
	if !reflect.DeepEqual(want, got) {
		t.Helper()
		fail(t, notes, "got  %s\nwant %s", show(got), show(want))
	}
}

// NotEqual checks that two values differ.
func NotEqual[T any](t testing.TB, unwanted, got T, notes ...any) {
	if reflect.DeepEqual(unwanted, got) {
		t.Helper()
		fail(t, notes, "got %s, want anything else", show(got))
	}
}

// True checks that a condition holds.
func True(t testing.TB, holds bool, notes ...any) {
	if !holds {
		t.Helper()
		fail(t, notes, "got false")
	}
}

// False checks that a condition does not hold.
func False(t testing.TB, holds bool, notes ...any) {
	if holds {
		t.Helper()
		fail(t, notes, "got true")
	}
}

// Zero checks that a value is the zero of its type.
func Zero[T any](t testing.TB, got T, notes ...any) {
	if !reflect.ValueOf(&got).Elem().IsZero() {
		t.Helper()
		fail(t, notes, "got %s, want the zero value", show(got))
	}
}

// Len checks the length of a slice.
func Len[T any](t testing.TB, got []T, want int, notes ...any) {
	if len(got) != want {
		t.Helper()
		fail(t, notes, "got %d items, want %d: %s", len(got), want, show(got))
	}
}

// Less checks that a < b.
func Less[T cmp.Ordered](t testing.TB, a, b T, notes ...any) {
	if !cmp.Less(a, b) {
		t.Helper()
		fail(t, notes, "%v is not less than %v", a, b)
	}
}

// LessOrEqual checks that a <= b.
func LessOrEqual[T cmp.Ordered](t testing.TB, a, b T, notes ...any) {
	if cmp.Less(b, a) {
		t.Helper()
		fail(t, notes, "%v is greater than %v", a, b)
	}
}

// Contains checks that a text has a part.
func Contains(t testing.TB, text, part string, notes ...any) {
	if !strings.Contains(text, part) {
		t.Helper()
		fail(t, notes, "%s does not contain %q", show(text), part)
	}
}

// NotContains checks that a text lacks a part.
func NotContains(t testing.TB, text, part string, notes ...any) {
	if strings.Contains(text, part) {
		t.Helper()
		fail(t, notes, "%s contains %q", show(text), part)
	}
}

// Has checks that a slice has an item.
func Has[T comparable](t testing.TB, list []T, item T, notes ...any) {
	if !slices.Contains(list, item) {
		t.Helper()
		fail(t, notes, "%s does not have %v", show(list), item)
	}
}

// Lacks checks that a slice does not have an item.
func Lacks[T comparable](t testing.TB, list []T, item T, notes ...any) {
	if slices.Contains(list, item) {
		t.Helper()
		fail(t, notes, "%s has %v", show(list), item)
	}
}

// Subset checks that a slice has each of the items.
func Subset[T comparable](t testing.TB, list, items []T, notes ...any) {
	if slices.ContainsFunc(items, func(item T) bool { return !slices.Contains(list, item) }) {
		t.Helper()
		fail(t, notes, "%s does not have all of %s", show(list), show(items))
	}
}

// ElementsMatch checks that two slices are deeply equal in some order.
func ElementsMatch[T any](t testing.TB, want, got []T, notes ...any) {
	if !sameItems(want, got) {
		t.Helper()
		fail(t, notes, "got  %s\nwant %s, in any order", show(got), show(want))
	}
}

// NoError checks that there is no error.
func NoError(t testing.TB, err error, notes ...any) {
	if err != nil {
		t.Helper()
		fail(t, notes, "got the error %v", err)
	}
}

// ErrorIs checks that an error matches a cause.
func ErrorIs(t testing.TB, err, cause error, notes ...any) {
	if !errors.Is(err, cause) {
		t.Helper()
		fail(t, notes, "got the error %v, want one that matches %v", err, cause)
	}
}

// EqualError checks the text of an error.
func EqualError(t testing.TB, err error, want string, notes ...any) {
	if err == nil || err.Error() != want {
		t.Helper()
		fail(t, notes, "got the error %v, want %s", err, want)
	}
}

// ErrorContains checks a part of the text of an error.
func ErrorContains(t testing.TB, err error, part string, notes ...any) {
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Helper()
		fail(t, notes, "got the error %v, want one with %q", err, part)
	}
}

// PanicsWithValue checks that a call panics with a text.
func PanicsWithValue(t testing.TB, want string, call func(), notes ...any) {
	if got := panicOf(call); got != want {
		t.Helper()
		fail(t, notes, "got the panic %v, want %s", got, want)
	}
}
