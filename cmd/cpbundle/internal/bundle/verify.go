package bundle

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"go/version"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/draft"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/rewrite"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// fitToJudge rewrites a draft for the judge's Go, and checks it as the judge's compiler will.
func (p *program) fitToJudge(d *draft.Draft) (checked *rewrite.Checked, err error) {
	if p.isBefore("go1.22") || p.hasOldLoops() {
		newest := func(d *draft.Draft) (*rewrite.Checked, error) { return p.checkDraft(d, "") }
		d, err = rewrite.Job{Fset: p.fset, Target: p.Go, Check: newest, Written: p.versionAt}.Run(d)
		if err != nil {
			return nil, err
		}
	}
	checked, err = p.checkDraft(d, p.Go)
	if err != nil {
		return nil, err
	}
	if problems := append(p.usesOfNewerLibrary(checked), p.usesOfNewerBehaviour(checked)...); problems != nil {
		return nil, p.wouldNotCompile(problems, checked)
	}
	return checked, nil
}

// hasOldLoops reports whether some loop shares its variables between iterations.
func (p *program) hasOldLoops() bool {
	for file, written := range p.info.FileVersions {
		if written != "" && version.Compare(written, "go1.22") < 0 && syntax.Contains(file, isLoop) {
			return true
		}
	}
	return false
}

func isLoop(statement ast.Stmt) bool {
	switch statement.(type) {
	case *ast.ForStmt, *ast.RangeStmt:
		return true
	default:
		return false
	}
}

// versionAt returns the language version of the source file at a position, or "".
func (p *program) versionAt(pos token.Pos) string {
	for file, written := range p.info.FileVersions {
		if file.FileStart <= pos && pos <= file.FileEnd {
			return written
		}
	}
	return ""
}

func (p *program) checkDraft(d *draft.Draft, language string) (*rewrite.Checked, error) {
	file, err := parser.ParseFile(p.fset, "bundle.go", d.Text, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, fmt.Errorf("the bundle does not parse: %w", err)
	}
	checked := &rewrite.Checked{Draft: d, File: file, Info: newInfo()}
	pkg, problems := p.check("main", language, []*ast.File{file}, checked.Info)
	if problems != nil {
		return nil, p.wouldNotCompile(problems, checked)
	}
	checked.Package = pkg
	return checked, nil
}

func (p *program) wouldNotCompile(problems []types.Error, checked *rewrite.Checked) error {
	return fmt.Errorf("the bundle would not compile as %s:\n%w", p.Go, p.report(problems, checked.Origin))
}

// usesOfNewerBehaviour finds what an older library accepts and gets wrong: several %w in one format.
func (p *program) usesOfNewerBehaviour(checked *rewrite.Checked) (problems []types.Error) {
	syntax.Each(checked.File, func(call *ast.CallExpr) {
		selector, ok := call.Fun.(*ast.SelectorExpr)
		if !ok || !p.isBefore("go1.20") {
			return
		}
		if function, ok := checked.Info.Uses[selector.Sel].(*types.Func); ok && function.FullName() == "fmt.Errorf" {
			format := checked.Info.Types[call.Args[0]].Value
			if format != nil && strings.Count(strings.ReplaceAll(format.ExactString(), "%%", ""), "%w") > 1 {
				problems = append(problems, types.Error{Pos: call.Pos(), Msg: "more than one %w requires go1.20 or later"})
			}
		}
	})
	return problems
}
