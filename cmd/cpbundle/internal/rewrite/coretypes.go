package rewrite

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// Before Go 1.20, an interface value is corrupted on its way into a map, slice, channel or function
// whose type is a type parameter (golang/go issue 53087): type assertions on it then fail.
// It arrives whole if that operand is first converted to its underlying type.

func (r *round) convertToCoreTypes() {
	convert := func(operand ast.Expr) {
		if core, ok := r.fragileCore(operand); ok {
			r.replace(operand, "("+core+")("+r.text(operand)+")")
		}
	}
	syntax.Each(r.File, func(node ast.Node) {
		switch node := node.(type) {
		case *ast.IndexExpr:
			if slices.ContainsFunc(underlyingTypes(r.Info.TypeOf(node.X)), is[*types.Map]) {
				convert(node.X)
			}
		case *ast.SendStmt:
			convert(node.Chan)
		case *ast.UnaryExpr:
			if literal, ok := ast.Unparen(node.X).(*ast.CompositeLit); ok && node.Op == token.AND {
				r.buildAsCore(literal, "[]%[1]s{%[1]s(%[2]s)}[0]") // which has an address, and replaces the edit below
			}
		case *ast.CompositeLit:
			r.buildAsCore(node, "%s(%s)")
		case *ast.CallExpr:
			switch name := r.builtin(node); {
			case name == "delete":
				convert(node.Args[0])
			case name == "append" && !node.Ellipsis.IsValid():
				r.appendToCore(node)
			case name == "":
				convert(node.Fun)
			}
		}
	})
}

// buildAsCore replaces a literal, by a format that is given its type and a literal of its underlying type.
func (r *round) buildAsCore(literal *ast.CompositeLit, format string) {
	if core, ok := r.fragileCore(literal); ok && len(literal.Elts) > 0 {
		if name, ok := r.spell(r.Info.TypeOf(literal), literal.Pos()); ok {
			r.replace(literal, fmt.Sprintf(format, name, core+r.source.Between(literal.Lbrace, literal.End())))
		}
	}
}

func (r *round) appendToCore(call *ast.CallExpr) {
	list := call.Args[0]
	if core, ok := r.fragileCore(list); ok {
		if name, ok := r.spell(r.Info.TypeOf(list), call.Pos()); ok {
			r.replace(call, name+"(append("+core+"("+r.text(list)+")"+r.source.Between(list.End(), call.End())+")")
		}
	}
}

// fragileCore spells the one underlying type of a value whose type is a type parameter, if an
// interface value could go into it.
func (r *round) fragileCore(value ast.Expr) (text string, ok bool) {
	t := r.Info.Types[value]
	if _, isParameter := types.Unalias(t.Type).(*types.TypeParam); !isParameter || !t.IsValue() {
		return "", false
	}
	cores := underlyingTypes(t.Type)
	if len(cores) != 1 || !slices.ContainsFunc(inputTypes(cores[0]), types.IsInterface) { // as a type parameter is
		return "", false
	}
	return r.spell(cores[0], value.Pos())
}

// inputTypes returns the types of what can be put into a value of this underlying type.
func inputTypes(t types.Type) (inputs []types.Type) {
	switch t := t.(type) {
	case *types.Map:
		return []types.Type{t.Key(), t.Elem()}
	case *types.Signature:
		for i := range t.Params().Len() {
			inputs = append(inputs, t.Params().At(i).Type())
		}
	case interface{ Elem() types.Type }:
		return []types.Type{t.Elem()}
	}
	return inputs
}
