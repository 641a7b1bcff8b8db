package rewrite

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

func (r *round) builtin(call *ast.CallExpr) string {
	id, _ := ast.Unparen(call.Fun).(*ast.Ident)
	if builtin, ok := r.Info.Uses[id].(*types.Builtin); ok {
		return builtin.Name()
	}
	return ""
}

// Builtins are those that can be rewritten.
var Builtins = []string{"min", "max", "clear"}

// unwantedBuiltin is builtin for those that must go.
func (r *round) unwantedBuiltin(call *ast.CallExpr) string {
	if name := r.builtin(call); r.lacks(newBuiltins) || slices.Contains(r.Hidden, name) {
		return name
	}
	return ""
}

func (r *round) rewriteBuiltins() {
	r.refuseRepeatedExtremes()
	syntax.Each(r.File, func(call *ast.CallExpr) {
		switch name := r.unwantedBuiltin(call); {
		case name == "clear":
			r.rewriteClear(call)
		case name != "min" && name != "max":
		case r.Info.Types[call].Value != nil:
			r.foldExtreme(call, name)
		default:
			r.callExtreme(call, name)
		}
	})
}

func (r *round) rewriteClear(call *ast.CallExpr) {
	t := r.Info.TypeOf(call.Args[0])
	if !is[*types.Map](underlyingTypes(t)[0]) {
		// Old compilers turn this append into a memory clear, as they do no loop that is generic.
		r.replace(call.Fun, r.helper("clearSlice", func() string {
			return "[S ~[]E, E interface{}](s S) {\n_ = append([]E(s[:0]), make([]E, len(s))...)\n}"
		}))
		return
	}
	// Before Go 1.20 no type parameter can stand for a key that is an interface, so this is not generic.
	typeName, ok := r.spell(t, call.Pos())
	if !ok {
		r.refuse(call, "clear on a map whose type cannot be named here requires %s or later", newBuiltins)
	}
	const body = "for key := range m {\ndelete(m, key)\n}\nfor range m {\npanic(\"only Go 1.21 can clear a NaN key\")\n}"
	r.replace(call.Fun, "func(m "+typeName+") {\n"+body+"\n}")
}

// rewriteArrayConversions converts a slice to a pointer to the array first, which panics alike.
func (r *round) rewriteArrayConversions() {
	syntax.Each(r.File, func(call *ast.CallExpr) {
		target := r.Info.Types[call.Fun]
		if !target.IsType() || !is[*types.Array](target.Type) || !slices.ContainsFunc(underlyingTypes(r.Info.TypeOf(call.Args[0])), is[*types.Slice]) {
			return
		}
		typeName, operand := r.text(call.Fun), r.text(call.Args[0])
		if target.Type.Underlying().(*types.Array).Len() == 0 { // a nil slice would give a nil pointer
			r.replace(call, fmt.Sprintf("([]%s{{}}[0*len(%s)])", typeName, operand))
		} else {
			r.replace(call, fmt.Sprintf("(*(*%s)(%s))", typeName, operand))
		}
	})
}
