// Rangeaffine solves Library Checker's range_affine_range_sum with the general lazy tree.
// An affine function changes a sum in a way that needs only the number of its terms.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/toolbox/ranges"
)

func main() { contest.Run(solve) }

const modulus = 998244353

type (
	stretch struct{ sum, length uint32 }
	affine  struct{ scale, shift uint32 }
)

func times(a, b uint32) uint64 { return uint64(a) * uint64(b) }

func reduced(x uint64) uint32 { return uint32(x % modulus) }

func join(a, b stretch) stretch { return stretch{(a.sum + b.sum) % modulus, a.length + b.length} }

func apply(f affine, s stretch) stretch {
	return stretch{reduced(times(f.scale, s.sum) + times(f.shift, s.length)), s.length}
}

func compose(later, earlier affine) affine {
	return affine{reduced(times(later.scale, earlier.scale)), reduced(times(later.scale, earlier.shift) + uint64(later.shift))}
}

func solve(in *contest.Reader, out *contest.Writer) {
	residue := func() uint32 { return uint32(in.Between(0, modulus-1)) }
	n, q := in.Count(), in.Count()
	values := make([]stretch, n)
	for i := range values {
		values[i] = stretch{residue(), 1}
	}
	lazy := contest.Must(ranges.NewLazy(values, ranges.Monoid[stretch]{Combine: join},
		ranges.Action[stretch, affine]{Apply: apply, Compose: compose}))
	for range q {
		kind, lo := in.Between(0, 1), in.Index(n, 0)
		hi := in.Between(lo, n)
		if kind == 0 {
			lazy.Update(lo, hi, affine{residue(), residue()})
		} else {
			out.Int(int(lazy.Fold(lo, hi).sum)).Line()
		}
	}
}
