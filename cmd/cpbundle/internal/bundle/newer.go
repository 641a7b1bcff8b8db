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
			if path, _, _ := strings.Cut(name, "."); slices.Contains(backportable, path) && !p.backports(path) {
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

// newerConstraints finds a constraint that names a type whose own declaration is still being read.
// Older compilers read types in the order of the file, each after those that it names.
func (p *program) newerConstraints(checked *rewrite.Checked) (problems []types.Error) {
	const release = "go1.26"
	if !p.isBefore(release) {
		return nil
	}
	specs := map[types.Object]*ast.TypeSpec{}
	syntax.Each(checked.File, func(spec *ast.TypeSpec) { specs[checked.Info.Defs[spec.Name]] = spec })
	started, finished := map[*ast.TypeSpec]bool{}, map[*ast.TypeSpec]bool{}
	var read func(spec *ast.TypeSpec)
	read = func(spec *ast.TypeSpec) {
		if spec == nil || started[spec] {
			return
		}
		started[spec] = true
		syntax.Each(spec, func(id *ast.Ident) {
			named := specs[checked.Info.Uses[id]]
			if id.Pos() < spec.Type.Pos() && started[named] && !finished[named] {
				problems = append(problems, requires(id.Pos(), "a constraint that refers back to "+id.Name, release))
			}
			read(named)
		})
		finished[spec] = true
	}
	syntax.Each(checked.File, read)
	return problems
}
