package bundle

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/rewrite"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// These find what is too new for the judge, and what the type checker lets pass for any version.

func requires(pos token.Pos, feature, release string) types.Error {
	return types.Error{Pos: pos, Msg: feature + " requires " + release + " or later"}
}

// newerNames finds standard names and packages. It notes those that a backport would bring.
func (p *program) newerNames(checked *rewrite.Checked) (problems []types.Error) {
	var names []string
	firstUse := map[string]token.Pos{}
	note := func(name string, pos token.Pos) {
		if name != "" && !firstUse[name].IsValid() {
			names, firstUse[name] = append(names, name), pos
		}
	}
	for _, spec := range checked.File.Imports {
		if path, _ := strconv.Unquote(spec.Path.Value); spec.Name != nil && spec.Name.Name == "_" {
			note(path, spec.Pos())
		}
	}
	syntax.Each(checked.File, func(id *ast.Ident) {
		if obj := declared(checked.Info.Uses[id]); obj != nil && obj.Pkg() != nil && obj.Pkg() != checked.Package {
			note(apiName(obj), id.Pos())
		}
	})
	releases := p.api().tooNew(names...)
	for _, name := range names {
		if release := releases[name]; release != "" {
			problems = append(problems, requires(firstUse[name], strings.Replace(name, ".*.", "'s ", 1), release))
			if path, _, _ := strings.Cut(name, "."); slices.Contains(backportable, path) {
				p.lacking = append(p.lacking, path)
			}
		}
	}
	return problems
}

// newerFormats finds what an older library accepts and gets wrong: several %w in one format.
func (p *program) newerFormats(checked *rewrite.Checked) (problems []types.Error) {
	const release = "go1.20"
	syntax.Each(checked.File, func(call *ast.CallExpr) {
		selector, ok := call.Fun.(*ast.SelectorExpr)
		if !ok || !p.isBefore(release) {
			return
		}
		if function, ok := checked.Info.Uses[selector.Sel].(*types.Func); ok && function.FullName() == "fmt.Errorf" {
			format := checked.Info.Types[call.Args[0]].Value
			if format != nil && strings.Count(strings.ReplaceAll(format.ExactString(), "%%", ""), "%w") > 1 {
				problems = append(problems, requires(call.Pos(), "more than one %w", release))
			}
		}
	})
	return problems
}

// newerConstraints finds generic types whose constraints lead back to them, directly or through other types.
func (p *program) newerConstraints(checked *rewrite.Checked) (problems []types.Error) {
	const release = "go1.26"
	specs := map[types.Object]*ast.TypeSpec{}
	syntax.Each(checked.File, func(spec *ast.TypeSpec) { specs[checked.Info.Defs[spec.Name]] = spec })
	syntax.Each(checked.File, func(generic *ast.TypeSpec) {
		if generic.TypeParams == nil || !p.isBefore(release) {
			return
		}
		reached := map[*ast.TypeSpec]bool{}
		for pending := []ast.Node{generic.TypeParams}; len(pending) > 0; pending = pending[1:] {
			syntax.Each(pending[0], func(id *ast.Ident) {
				if spec := specs[checked.Info.Uses[id]]; spec != nil && !reached[spec] {
					reached[spec], pending = true, append(pending, spec)
				}
			})
		}
		if reached[generic] {
			problems = append(problems, requires(generic.Pos(), "a constraint that refers to its own type "+generic.Name.Name, release))
		}
	})
	return problems
}
