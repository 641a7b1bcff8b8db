package bundle

import (
	"fmt"
	"go/ast"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/draft"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/rewrite"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// judgeDirective marks a declaration that the judge has too, such as LeetCode's TreeNode. It stays
// in the draft until all else is done, and then a snippet leaves it out. A whole program needs it.
const judgeDirective = "//cpbundle:judge"

var nearJudgeDirective = regexp.MustCompile(`(?i)^//cp[-_]?bundle:|^//\w+:judge\b|^/[/*]\s*cp[-_]?bundle(\s*:\s*judge\b|\Wjudge\W*$)`)

// readJudgeDirectives marks the units that the judge has, and refuses a directive that would be ignored.
func (p *program) readJudgeDirectives() error {
	for _, pkg := range p.packages {
		for _, file := range pkg.files {
			for _, comment := range comments(file.syntax) {
				switch place := p.fset.Position(comment.Pos()); {
				case !nearJudgeDirective.MatchString(comment.Text):
				case strings.TrimSpace(comment.Text) != judgeDirective:
					return fmt.Errorf("%s: %q is no directive; write exactly %s", place, comment.Text, judgeDirective)
				case !file.markJudges(comment):
					return fmt.Errorf("%s: %s must stand right above a whole top-level declaration, or above one in a group that has no iota",
						place, judgeDirective)
				}
			}
		}
	}
	return nil
}

// markJudges marks the units that a directive stands above, and reports whether there are any.
func (f *sourceFile) markJudges(directive *ast.Comment) (found bool) {
	isAbove := func(node ast.Node) bool {
		return syntax.Doc(node) != nil && slices.Contains(syntax.Doc(node).List, directive)
	}
	for _, u := range f.units {
		if isAbove(u.decl) || isAbove(u.node) {
			u.judges, found = true, true
		}
	}
	return found
}

// dropJudges takes out what the judge has, with the imports that only it needs. It checks the rest
// as the judge will build it, beside those declarations.
func (p *program) dropJudges(checked *rewrite.Checked) (*rewrite.Checked, error) {
	if !slices.ContainsFunc(p.units, func(u *unit) bool { return u.judges }) {
		return checked, nil
	}
	isJudges := func(node ast.Node) bool {
		origin := checked.Origin(node.Pos())
		return slices.ContainsFunc(p.units, func(u *unit) bool { return u.judges && u.node.Pos() <= origin && origin < u.node.End() })
	}
	judge, err := p.parse("judge.go", only(checked, isJudges).Text)
	if err != nil {
		return nil, err
	}
	return p.checkDraft(only(checked, func(node ast.Node) bool { return !isJudges(node) }), p.Go, judge.syntax)
}

// only returns a draft with only the wanted functions and specs, and the imports that they need.
func only(checked *rewrite.Checked, isWanted func(node ast.Node) bool) *draft.Draft {
	file := &sourceFile{Source: draft.Source{Text: checked.Draft.Text, Base: checked.File.FileStart}}
	var edits []draft.Edit
	used := map[types.Object]bool{}
	filter := func(decl ast.Decl, stays func(node ast.Node) bool) {
		isEmpty := true
		for _, node := range functionOrSpecs(decl) {
			if stays(node) {
				isEmpty = false
				syntax.Each(node, func(id *ast.Ident) { used[checked.Info.Uses[id]] = true })
			} else {
				edits = append(edits, file.deletion(node))
			}
		}
		if isEmpty {
			edits = append(edits, file.deletion(decl))
		}
	}
	for _, decl := range withoutImports(checked.File) {
		filter(decl, isWanted)
	}
	for _, decl := range checked.File.Decls {
		if syntax.IsImport(decl) {
			filter(decl, func(spec ast.Node) bool {
				imported := checked.Info.PkgNameOf(spec.(*ast.ImportSpec))
				return used[imported] || imported.Name() == "_"
			})
		}
	}
	return checked.Draft.Revise(file.Base, edits)
}

func functionOrSpecs(decl ast.Decl) (nodes []ast.Node) {
	group, ok := decl.(*ast.GenDecl)
	if !ok {
		return []ast.Node{decl}
	}
	for _, spec := range group.Specs {
		nodes = append(nodes, spec)
	}
	return nodes
}
