// Package compare races cpgraph against what a Go user would otherwise do: gonum, and textbook Go
// with slices of slices, container/heap and recursion. It is a module of its own so that gonum stays
// out of cpgraph's dependencies, and it has only tests and benchmarks.
package compare
