package check

import "fmt"

// Index panics unless the query argument with this name is in [0, n).
func (p Package) Index(name string, i, n int) {
	if uint(i) >= uint(n) {
		p.badIndex(name, i, n)
	}
}

//go:noinline
func (p Package) badIndex(name string, i, n int) {
	p.Panicf("%s = %d is outside [0, %d)", name, i, n)
}

// Panicf reports a bad query argument.
func (p Package) Panicf(format string, args ...any) {
	panic(string(p) + ": " + fmt.Sprintf(format, args...))
}

// Range panics unless [lo, hi) is a range of [0, n), which may be empty.
func (p Package) Range(lo, hi, n int) {
	if uint(hi) > uint(n) || uint(lo) > uint(hi) {
		p.badRange(lo, hi, n)
	}
}

//go:noinline
func (p Package) badRange(lo, hi, n int) {
	p.Panicf("[lo, hi) = [%d, %d) is no range of [0, %d); it needs 0 <= lo <= hi <= %d", lo, hi, n, n)
}

// NotNegative panics if the query argument with this name is negative.
func (p Package) NotNegative(name string, k int) {
	if k < 0 {
		p.Panicf("%s = %d is negative; it must be 0 or more", name, k)
	}
}

// Unbuilt reports the use of a zero value that only its constructors can make useful.
func (p Package) Unbuilt(name, constructors string) {
	p.Panicf("the zero %s cannot be used; get one from %s", name, constructors)
}

// Callback panics if the function with this name is missing. Those who return errors refuse it with one.
func (p Package) Callback(name string, isMissing bool) {
	if isMissing {
		p.Panicf("%s is nil", name)
	}
}
