package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// Since Go 1.22 each iteration of a loop has its own variables. That shows only when one escapes,
// and all other loops stay as they are.

func (r *round) rewriteLoops() {
	labels := map[ast.Stmt]*ast.LabeledStmt{}
	syntax.Each(r.File, func(statement ast.Stmt) {
		sharedAsWritten := func() bool { return isBefore(r.Written(r.Origin(statement.Pos())), newLoops) }
		switch loop := statement.(type) {
		case *ast.LabeledStmt:
			labels[loop.Stmt] = loop
		case *ast.RangeStmt:
			switch {
			case r.lacks(newLoops) && mayBe(r.Info.TypeOf(loop.X), types.IsInteger):
				r.countUp(loop)
			case r.lacks(newLoops) && !sharedAsWritten():
				r.copyAtStart(loop.Body, r.escaping([]ast.Expr{loop.Key, loop.Value}, loop.Body))
			case !r.lacks(newLoops) && sharedAsWritten():
				r.shareRangeVariables(loop, labels[loop])
			}
		case *ast.ForStmt:
			if r.lacks(newLoops) != sharedAsWritten() {
				r.rewriteClauses(loop, labels[loop])
			}
		}
	})
}

// escaping returns the variables that these names declare and that escape in the nodes.
func (r *round) escaping(names []ast.Expr, nodes ...ast.Node) (variables []types.Object) {
	for _, variable := range r.declared(names...) {
		if r.escapes(variable, nodes...) {
			variables = append(variables, variable)
		}
	}
	return variables
}

func (r *round) declared(names ...ast.Expr) (variables []types.Object) {
	for _, name := range names {
		if id, ok := name.(*ast.Ident); ok && id.Name != "_" && r.Info.Defs[id] != nil {
			variables = append(variables, r.Info.Defs[id])
		}
	}
	return variables
}

// copyAtStart gives the body its own copy of each variable.
func (r *round) copyAtStart(body *ast.BlockStmt, variables []types.Object) {
	var names []string
	for _, variable := range variables {
		names = append(names, variable.Name())
	}
	if list := strings.Join(names, ", "); list != "" {
		r.startWith(body, list+" := "+list, variables...)
	}
}

// rewriteClauses rewrites a three-clause loop from either meaning to the other.
func (r *round) rewriteClauses(loop *ast.ForStmt, label *ast.LabeledStmt) {
	init, ok := loop.Init.(*ast.AssignStmt)
	if !ok {
		return
	}
	variables := r.escaping(init.Lhs, loop.Cond, loop.Post, loop.Body)
	needsCarrying := func(v types.Object) bool { return r.mayChange(v, loop.Body) || r.escapes(v, loop.Cond, loop.Post) }
	switch {
	case variables == nil:
	case !r.lacks(newLoops):
		r.shareClauseVariables(loop, label)
	case slices.ContainsFunc(variables, needsCarrying):
		r.carryBetweenIterations(loop, label, variables)
	default:
		r.copyAtStart(loop.Body, variables)
	}
}

// shareClauseVariables moves the first clause out of its loop. It copies no text, in which an outer
// loop might be renaming a variable.
func (r *round) shareClauseVariables(loop *ast.ForStmt, label *ast.LabeledStmt) {
	r.replaceBetween(loop.For, loop.Init.Pos(), "{\n")
	r.replaceBetween(loop.Init.End(), loop.Init.End()+1, "\n"+r.moveLabel(label)+"for "+r.source.Between(loop.Init.End(), loop.Init.End()+1))
	r.closeBlocks(loop.Body, 1)
}

// carryBetweenIterations starts each iteration with a copy of the last one's variables, as they were at
// its end, and runs the post statement and the condition on the copies. It takes no address, which
// would cost an allocation an iteration.
func (r *round) carryBetweenIterations(loop *ast.ForStmt, label *ast.LabeledStmt, variables []types.Object) {
	started := r.local("started")
	setup, start, end := r.text(loop.Init)+"\n"+started+" := false", "", ""
	for _, variable := range variables {
		name, last := variable.Name(), r.local(variable.Name()+"Last")
		setup += fmt.Sprintf("\n%s := %s", last, name)
		start += fmt.Sprintf("%s := %s\n", name, last)
		end += fmt.Sprintf("%s = %s\n", last, name)
	}
	start += "if " + started + " {\n"
	if loop.Post != nil {
		start += r.text(loop.Post)
	}
	start += "\n}"
	if loop.Cond != nil {
		start += "\nif !(" + r.text(loop.Cond) + ") {\nbreak\n}"
	}
	continues := r.continues(loop.Body, label)
	if continues != nil {
		next := r.fresh("next")
		end = next + ":\n" + end
		for _, branch := range continues {
			r.replace(branch, "goto "+next)
		}
	}
	r.declareBefore(loop, label, setup, continues...)
	r.replaceBetween(loop.Init.Pos(), loop.Body.Lbrace+1, "; ; "+started+" = true {\n"+start+"\n{")
	r.replaceBetween(loop.Body.Rbrace, loop.Body.End(), "}\n"+end+"}\n}")
}

// continues returns the statements that start the next iteration of the loop with this body and label.
func (r *round) continues(body *ast.BlockStmt, label *ast.LabeledStmt) (found []*ast.BranchStmt) {
	ast.Inspect(body, func(node ast.Node) bool {
		if branch, ok := node.(*ast.BranchStmt); ok && branch.Tok == token.CONTINUE && branch.Label == nil {
			found = append(found, branch)
		}
		return !syntax.IsLoop(node)
	})
	syntax.Each(body, func(branch *ast.BranchStmt) {
		if branch.Tok == token.CONTINUE && r.leadsTo(branch, label) {
			found = append(found, branch)
		}
	})
	return found
}

// shareRangeVariables declares the variables of a range loop once, before it. They get new names,
// since the old ones may mean something else in the range expression.
func (r *round) shareRangeVariables(loop *ast.RangeStmt, label *ast.LabeledStmt) {
	if r.escaping([]ast.Expr{loop.Key, loop.Value}, loop.Body) == nil {
		return
	}
	var declarations []string
	for _, variable := range r.declared(loop.Key, loop.Value) {
		name := r.fresh(variable.Name())
		typeName, ok := r.spell(variable.Type(), loop.For)
		if !ok {
			r.refuse(loop, "loop variable %s is shared by all iterations before %s, and its type cannot be named to keep it so", variable.Name(), newLoops)
		}
		declarations = append(declarations, "var "+name+" "+typeName)
		r.rename(loop, variable, name)
	}
	r.declareBefore(loop, label, strings.Join(declarations, "\n"))
	r.closeBlocks(loop.Body, 1)
	r.replaceBetween(loop.TokPos, loop.TokPos+token.Pos(len(":=")), "=")
}
