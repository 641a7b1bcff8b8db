package rewrite

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// seedRandom seeds the generator that the functions of math/rand share, which older Go starts at a
// fixed value. The first variable of a file, if it needs no other, starts before all the rest.
func (r *round) seedRandom() {
	usesShared := syntax.Contains(r.File, func(id *ast.Ident) bool {
		function, ok := r.Info.Uses[id].(*types.Func)
		return ok && strings.HasPrefix(function.FullName(), "math/rand.") && !strings.HasPrefix(function.Name(), "New")
	})
	if !usesShared {
		return
	}
	r.once("seed", "seeded", func(name string) {
		first := slices.IndexFunc(r.File.Decls, func(decl ast.Decl) bool { return !syntax.IsImport(decl) })
		end := r.File.Decls[first-1].End() // there is an import, since math/rand is used
		seeding := r.importAs("math/rand", "rand") + ".Seed(" + r.importAs("time", "time") + ".Now().UnixNano())"
		r.replaceBetween(end-1, end, r.source.Between(end-1, end)+"\n\nvar "+name+" = func() bool {\n"+seeding+"\nreturn true\n}()\n")
	})
}
