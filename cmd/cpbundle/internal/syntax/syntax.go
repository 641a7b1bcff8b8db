// Package syntax searches syntax trees.
package syntax

import (
	"go/ast"
	"go/token"
)

// Each visits the nodes of type N below root, in source order.
func Each[N ast.Node](root ast.Node, visit func(N)) {
	ast.Inspect(root, func(node ast.Node) bool {
		if match, ok := node.(N); ok {
			visit(match)
		}
		return true
	})
}

// Contains reports whether holds is true of some node of type N below root.
func Contains[N ast.Node](root ast.Node, holds func(N) bool) (found bool) {
	Each(root, func(node N) { found = found || holds(node) })
	return found
}

// Doc returns the comment of a declaration or a spec, or nil.
func Doc(node ast.Node) *ast.CommentGroup {
	switch node := node.(type) {
	case *ast.FuncDecl:
		return node.Doc
	case *ast.GenDecl:
		return node.Doc
	case *ast.ValueSpec:
		return node.Doc
	case *ast.TypeSpec:
		return node.Doc
	default:
		return nil
	}
}

// Start returns where a node begins, with its comment if it has one.
func Start(node ast.Node) token.Pos {
	if doc := Doc(node); doc != nil {
		return doc.Pos()
	}
	return node.Pos()
}

// IsImport reports whether a declaration imports packages.
func IsImport(decl ast.Decl) bool {
	group, ok := decl.(*ast.GenDecl)
	return ok && group.Tok == token.IMPORT
}

// IsLoop reports whether a node is a for statement of any form.
func IsLoop(node ast.Node) bool {
	switch node.(type) {
	case *ast.ForStmt, *ast.RangeStmt:
		return true
	default:
		return false
	}
}
