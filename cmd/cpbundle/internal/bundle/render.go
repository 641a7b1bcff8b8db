package bundle

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/draft"
)

func (p *program) render(n *names) *draft.Draft {
	d, late := new(draft.Draft), p.solutionStartsLast()
	d.Print(Marker + "\n\n")
	for _, file := range p.solution().files {
		for _, group := range file.syntax.Comments {
			if group.Pos() < file.syntax.Package {
				d.Print(header(file, group))
			}
		}
	}
	d.Print("package main\n\n" + p.importBlock(n))

	var moved []func()
	for _, file := range p.solution().files {
		edits := p.edits(file, n)
		staying := slices.Clone(edits)
		for _, decl := range file.syntax.Decls {
			if late && slices.ContainsFunc(file.units, func(u *unit) bool { return u.decl == decl && u.live && u.initialisers() != nil }) {
				gap := file.deletion(decl)
				staying, moved = append(staying, gap), append(moved, func() { file.copyTo(d, gap.From, gap.To, edits) })
			}
		}
		file.copyTo(d, file.syntax.Package, file.syntax.FileEnd, staying)
	}
	for _, pkg := range p.packages[1:] {
		p.renderLibrary(d, pkg, n)
	}
	d.Print(p.backportNotice())
	if moved != nil {
		d.Print("\n// The solution's variables come last, so that they start after its imports do.\n\n")
	}
	for _, write := range moved {
		write()
	}
	return d
}

func (f *sourceFile) copyTo(d *draft.Draft, from, to token.Pos, edits []draft.Edit) {
	d.Copy(f.Source, from, to, edits)
	d.Print("\n")
}

// header returns a comment from above the package clause, without build constraints.
func header(file *sourceFile, group *ast.CommentGroup) (text string) {
	for _, comment := range group.List {
		if !isLineDirective(comment) && !strings.HasPrefix(comment.Text, "//go:build") && !strings.HasPrefix(comment.Text, "// +build") && comment.Text != Marker {
			text += comment.Text + "\n"
		}
	}
	if group != file.syntax.Doc {
		text += "\n"
	}
	return text
}

func (p *program) renderLibrary(d *draft.Draft, pkg *sourcePackage, n *names) {
	var starts string
	for _, file := range pkg.files {
		edits := p.edits(file, n)
		for _, comment := range comments(file.syntax) {
			switch gap := file.deletion(comment); {
			case comment.Text == "//go:noinline": // kept for speed
			case strings.Contains(comment.Text, "\n"): // such a comment ends a statement, as a newline does
				edits = append(edits, draft.Edit{From: gap.From, To: gap.To, Text: "\n"})
			default:
				edits = append(edits, draft.Edit{From: gap.From, To: gap.To, Text: " "})
			}
		}
		file.copyTo(d, file.syntax.Package, file.syntax.FileEnd, edits)
		for _, u := range file.units {
			if u.isInit() {
				starts += n.objects[u.defines[0]] + "()\n"
			}
		}
	}
	if starts != "" {
		d.Print("var _ = func() bool {\n" + starts + "return true\n}()\n")
	}
}

// edits drops a file's package clause, imports and dead code, and respells the rest.
func (p *program) edits(file *sourceFile, n *names) []draft.Edit {
	edits := []draft.Edit{file.deletion(&ast.File{Package: file.syntax.Package, Name: file.syntax.Name})}
	for _, decl := range file.syntax.Decls {
		if !slices.ContainsFunc(file.units, func(u *unit) bool { return u.decl == decl && u.live }) {
			edits = append(edits, file.deletion(decl))
		}
	}
	for _, comment := range comments(file.syntax) {
		if isLineDirective(comment) || strings.HasPrefix(comment.Text, linknameDirective) || file.directsDeadCode(comment) {
			edits = append(edits, file.deletion(comment))
		}
	}
	for _, u := range file.units {
		if !u.live {
			edits = append(edits, file.deletion(u.node))
			continue
		}
		p.eachName(u.node, func(node ast.Node, obj types.Object, _ *types.PkgName) {
			if spelling := p.spell(n, obj); spelling != file.Between(node.Pos(), node.End()) {
				edits = append(edits, draft.Edit{From: node.Pos(), To: node.End(), Text: spelling})
			}
		})
	}
	return edits
}

// isLineDirective is true of the comments that set positions. A bundle has its own.
func isLineDirective(comment *ast.Comment) bool {
	return (strings.HasPrefix(comment.Text, "//line ") || strings.HasPrefix(comment.Text, "/*line ")) && lineNumber.MatchString(comment.Text)
}

var lineNumber = regexp.MustCompile(`:\d+(\*/)?$`)

// directsDeadCode reports whether a comment is a compiler directive for a dropped declaration.
// A directive applies to the next one, even across blank lines.
func (f *sourceFile) directsDeadCode(comment *ast.Comment) bool {
	if !strings.HasPrefix(comment.Text, "//go:") || comment.Pos() < f.syntax.Package {
		return false
	}
	next := slices.IndexFunc(f.units, func(u *unit) bool { return u.node.End() > comment.Pos() })
	return next >= 0 && !f.units[next].live
}
