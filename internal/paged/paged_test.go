package paged_test

import (
	"fmt"
	"testing"

	"github.com/cpgraph/cpgraph/internal/paged"
	"github.com/cpgraph/cpgraph/internal/testkit"
)

func compare(t *testing.T, length int) {
	var list paged.List[int]
	for i := range length {
		list.Append(i)
	}
	testkit.Equal(t, length, list.Len())
	for i := range length {
		testkit.Equal(t, i, *list.At(i))
	}
}

func TestPageEdges(t *testing.T) {
	for _, length := range []int{0, 1, 4095, 4096, 4097, 8193} {
		compare(t, length)
	}
}

func FuzzList(f *testing.F) {
	f.Add(uint16(20_000))
	f.Fuzz(func(t *testing.T, length uint16) { compare(t, int(length)) })
}

func BenchmarkAppend(b *testing.B) {
	for range b.N {
		var list paged.List[int]
		for i := range 100_000 {
			list.Append(i)
		}
	}
}

func ExampleList() {
	var list paged.List[string]
	list.Append("first")
	fmt.Println(list.Len(), *list.At(0))
	// Output: 1 first
}
