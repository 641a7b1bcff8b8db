// Pathcomposite solves Library Checker's vertex_set_path_composite, whose fold does not commute.
// Affine functions compose into affine functions, so they are a monoid.
package main

import (
	"github.com/cpgraph/cpgraph/contest"
	"github.com/cpgraph/cpgraph/hld"
)

func main() { contest.Run(solve) }

const modulus = 998244353

// affine is the function x -> scale*x + shift.
type affine struct{ scale, shift uint32 }

func (f affine) at(x uint32) uint32 {
	return uint32((uint64(f.scale)*uint64(x) + uint64(f.shift)) % modulus)
}

func then(first, second affine) affine {
	return affine{affine{second.scale, 0}.at(first.scale), second.at(first.shift)}
}

func solve(in *contest.Reader, out *contest.Writer) {
	residue := func() uint32 { return uint32(in.Between(0, modulus-1)) }
	n, q := in.Count(), in.Count()
	functions := make([]affine, n)
	for v := range functions {
		functions[v] = affine{residue(), residue()}
	}
	tree := contest.Must(hld.New(n, in.Graph(n, n-1, 0), 0))
	monoid := hld.Monoid[affine]{Identity: affine{1, 0}, Combine: then}
	folds := contest.Must(hld.NewFolds(tree.Vertices(), functions, monoid))
	for range q {
		if kind, u := in.Between(0, 1), in.Index(n, 0); kind == 0 {
			folds.Set(u, affine{residue(), residue()})
		} else {
			composite := folds.Fold(tree.Path(u, in.Index(n, 0)))
			out.Int(int(composite.at(residue()))).Line()
		}
	}
}
