package bundle

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// unit is the smallest piece of source that is kept or dropped: a function, a method, a spec,
// or a group of constants that count on their positions.
type unit struct {
	pkg     *sourcePackage
	decl    ast.Decl
	node    ast.Node // decl or one of its specs
	defines []types.Object
	locals  map[string]bool // names that hide package-level ones somewhere inside
	live    bool
	judges  bool // the judge has it too, so a snippet leaves it out
}

func (p *program) splitIntoUnits() {
	p.unitOf, p.sameAs = map[types.Object]*unit{}, map[types.Object]types.Object{}
	for _, pkg := range p.packages {
		for _, file := range pkg.files {
			for _, decl := range file.syntax.Decls {
				for _, node := range p.pieces(decl) {
					file.units = append(file.units, p.newUnit(pkg, decl, node))
				}
			}
			p.units = append(p.units, file.units...)
		}
	}
}

func (p *program) pieces(decl ast.Decl) []ast.Node {
	if group, ok := decl.(*ast.GenDecl); ok && group.Tok == token.CONST && p.countsOnPositions(group) {
		return []ast.Node{decl}
	}
	if syntax.IsImport(decl) {
		return nil
	}
	return functionOrSpecs(decl)
}

func (p *program) countsOnPositions(constants *ast.GenDecl) bool {
	return syntax.Contains(constants, func(spec *ast.ValueSpec) bool { return len(spec.Values) == 0 }) ||
		syntax.Contains(constants, func(id *ast.Ident) bool { return p.info.Uses[id] == types.Universe.Lookup("iota") })
}

func (p *program) newUnit(pkg *sourcePackage, decl ast.Decl, node ast.Node) *unit {
	u := &unit{pkg: pkg, decl: decl, node: node, locals: map[string]bool{}}
	function, _ := node.(*ast.FuncDecl)
	syntax.Each(node, func(id *ast.Ident) {
		obj, defined := p.info.Defs[id]
		switch {
		case !defined:
		case obj != nil && (obj.Parent() == pkg.types.Scope() || function != nil && id == function.Name):
			u.defines, p.unitOf[obj] = append(u.defines, obj), u
		case obj == nil || !isMember(obj): // the variable of a type switch has no single object
			u.locals[id.Name] = true
		}
	})
	return u
}

// isMember reports whether obj is a field or a method.
func isMember(obj types.Object) bool {
	field, ok := obj.(*types.Var)
	return ok && field.IsField() || receiver(obj) != nil
}

// receiver returns the type that obj is a method of, without any pointer, or nil.
func receiver(obj types.Object) types.Type {
	if function, ok := obj.(*types.Func); ok {
		if recv := function.Type().(*types.Signature).Recv(); recv != nil {
			return withoutPointer(recv.Type())
		}
	}
	return nil
}

func withoutPointer(t types.Type) types.Type {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	return types.Unalias(t)
}

// used returns what an identifier refers to, as it was declared and not as instantiated, or nil.
func (p *program) used(id *ast.Ident) types.Object {
	obj := declared(p.info.Uses[id])
	if same := p.sameAs[obj]; same != nil {
		return same
	}
	return obj
}

// declared undoes the instantiation of a function, a method or a field.
func declared(obj types.Object) types.Object {
	switch obj := obj.(type) {
	case *types.Func:
		return obj.Origin()
	case *types.Var:
		return obj.Origin()
	default:
		return obj
	}
}

func (u *unit) isInit() bool {
	function, ok := u.node.(*ast.FuncDecl)
	return ok && function.Recv == nil && function.Name.Name == "init"
}

// initialisers returns the values of a variable declaration.
func (u *unit) initialisers() []ast.Expr {
	if spec, ok := u.node.(*ast.ValueSpec); ok && u.decl.(*ast.GenDecl).Tok == token.VAR {
		return spec.Values
	}
	return nil
}

func (p *program) liveUnits() []*unit {
	return slices.DeleteFunc(slices.Clone(p.units), func(u *unit) bool { return !u.live })
}
