package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strconv"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// additions is the names, helpers and imports that rewriting brings into a file.
type additions struct {
	taken map[string]bool
	names map[string]string // by purpose
	// What this round must still write:
	imports, declarations string
}

func (a *additions) reserveNames(file *ast.File) {
	if a.taken == nil {
		a.taken, a.names = map[string]bool{}, map[string]string{}
		syntax.Each(file, func(id *ast.Ident) { a.taken[id.Name] = true })
	}
}

// fresh returns a name that is nowhere in the file, and so can neither hide nor be hidden.
func (a *additions) fresh(stem string) string {
	name := stem
	for number := 2; a.taken[name] || token.IsKeyword(name) || types.Universe.Lookup(name) != nil; number++ {
		name = stem + strconv.Itoa(number)
	}
	a.taken[name] = true
	return name
}

// once returns the fresh name for a purpose. The first time, it calls define with it.
func (a *additions) once(purpose, stem string, define func(name string)) string {
	if a.names[purpose] == "" {
		a.names[purpose] = a.fresh(stem)
		define(a.names[purpose])
	}
	return a.names[purpose]
}

// local returns a name for a variable that only the rewritten header of its own loop uses.
func (a *additions) local(stem string) string { return a.once("local "+stem, stem, func(string) {}) }

// helper declares a function once. Its signature and body come from rest.
func (a *additions) helper(stem string, rest func() string) string {
	return a.helperFor("", stem, rest)
}

// helperFor is helper for one type, since two types may give the same stem.
func (a *additions) helperFor(typeName, stem string, rest func() string) string {
	return a.once("func "+stem+" "+typeName, stem, func(name string) {
		text := rest() // which may add helpers of its own
		a.declarations += "\nfunc " + name + text + "\n"
	})
}

// importAs imports a package once, under a name that nothing hides.
func (a *additions) importAs(path, name string) string {
	return a.once("import "+path, name, func(name string) { a.imports += fmt.Sprintf("import %s %q\n", name, path) })
}
