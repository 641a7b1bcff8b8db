package rewrite

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// startWith puts statements at the start of a loop's body. The old body gets a block of its own if it
// declares one of the same variables again.
func (r *round) startWith(body *ast.BlockStmt, statements string, variables ...types.Object) {
	opening := "{\n" + statements + ";"
	for _, variable := range variables {
		if r.Info.Scopes[body].Lookup(variable.Name()) != nil {
			r.closeBlocks(body, 1)
			opening += "\n{"
			break
		}
	}
	r.replaceBetween(body.Lbrace, body.Lbrace+1, opening)
}

// closeBlocks closes this many more blocks where body ends.
func (r *round) closeBlocks(body *ast.BlockStmt, count int) {
	r.replaceBetween(body.Rbrace, body.End(), "}"+strings.Repeat("\n}", count))
}

func (r *round) rename(root ast.Node, obj types.Object, name string) {
	syntax.Each(root, func(id *ast.Ident) {
		if r.Info.ObjectOf(id) == obj {
			r.replace(id, name)
		}
	})
}

// declareBefore opens a block before a loop, with the given statements, for the caller to close.
// A goto must run those again, while break and continue need a label on the loop itself.
func (r *round) declareBefore(loop ast.Stmt, label *ast.LabeledStmt, statements string, replaced ...*ast.BranchStmt) {
	r.replaceBetween(loop.Pos(), loop.Pos()+token.Pos(len("for")), "{\n"+statements+"\n"+r.moveLabel(label, replaced...)+"for")
}

// moveLabel returns the label for the loop itself, if it needs one, and keeps the old one for gotos.
// Branches that the caller has replaced need neither.
func (r *round) moveLabel(label *ast.LabeledStmt, replaced ...*ast.BranchStmt) (inner string) {
	if label == nil {
		return ""
	}
	name, hasGoto := r.fresh(label.Label.Name), false
	syntax.Each(r.File, func(branch *ast.BranchStmt) {
		switch {
		case !r.leadsTo(branch, label) || slices.Contains(replaced, branch):
		case branch.Tok == token.GOTO:
			hasGoto = true
		default:
			r.replace(branch.Label, name)
			inner = name + ":\n"
		}
	})
	if !hasGoto {
		r.replaceBetween(label.Pos(), label.Colon+1, "")
	}
	return inner
}

// leadsTo reports whether a branch names a label, which may be nil.
func (r *round) leadsTo(branch *ast.BranchStmt, label *ast.LabeledStmt) bool {
	return label != nil && branch.Label != nil && r.Info.Uses[branch.Label] == r.Info.Defs[label.Label]
}
