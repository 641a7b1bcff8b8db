package segtree

import "github.com/cpgraph/cpgraph/internal/check"

// Algebra says how values combine and how updates act on them.
type Algebra[S, F any] struct {
	Combine func(left, right S) S
	Apply   func(update F, value S) S
	Compose func(later, earlier F) F
}

// NewAlgebra refuses a monoid or an action that lacks a function.
func NewAlgebra[S, F any](pkg check.Package, combine func(S, S) S, apply func(F, S) S, compose func(F, F) F) (Algebra[S, F], error) {
	if apply == nil || compose == nil {
		return Algebra[S, F]{}, pkg.Errorf(check.ErrArgument, "the action needs both an Apply and a Compose function")
	}
	return Algebra[S, F]{Combine: combine, Apply: apply, Compose: compose}, CheckCombine(pkg, combine)
}

// CheckCombine refuses a monoid that lacks its function.
func CheckCombine[S any](pkg check.Package, combine func(S, S) S) error {
	if combine == nil {
		return pkg.Errorf(check.ErrArgument, "the monoid has no Combine function")
	}
	return nil
}

// First stands in for Combine where no fold is ever read.
func First[S any](left, _ S) S { return left }

// NoFolds is the panic of such a structure, if one is read after all.
const NoFolds = "a Lazy from NewLazyUpdates has no monoid to fold with; use Get, or NewLazy"
