package bundle

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/draft"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/rewrite"
	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// The judge of a snippet knows its own declarations and the solution's by name. One that clashed with a
// builtin is renamed like any other while the draft is rewritten, and gets its name back afterwards.

// displaced returns the declarations that a snippet's judge may name and that were renamed.
func (p *program) displaced(n *names) (objects []types.Object) {
	for _, u := range p.liveUnits() {
		for _, obj := range u.defines {
			if name := n.objects[obj]; p.Snippet && (u.judges || u.pkg == p.solution()) && name != "" && name != obj.Name() {
				objects = append(objects, obj)
			}
		}
	}
	return objects
}

// hiddenBuiltins returns those builtins that must be rewritten for the objects to have their names.
func hiddenBuiltins(objects []types.Object) (names []string) {
	for _, obj := range objects {
		if slices.Contains(rewrite.Builtins, obj.Name()) {
			names = append(names, obj.Name())
		}
	}
	return names
}

// restoreNames gives the objects their own names, where nothing else has those. A helper may do without.
func (p *program) restoreNames(checked *rewrite.Checked, n *names, objects []types.Object) (*rewrite.Checked, error) {
	for _, obj := range objects {
		edits, ok := renaming(checked, n.objects[obj], obj.Name())
		if !ok && p.isHelper(obj) {
			continue
		}
		if !ok {
			return nil, fmt.Errorf("%s: the judge may need the name %s, and other code in the bundle needs it too", p.fset.Position(obj.Pos()), obj.Name())
		}
		var err error
		if checked, err = p.checkDraft(checked.Draft.Revise(checked.File.FileStart, edits), p.Go); err != nil {
			return nil, err
		}
	}
	return checked, nil
}

// renaming returns the edits that rename a package-level object, if every name then means what it did.
// The old name was invented, so nothing else has it.
func renaming(checked *rewrite.Checked, old, name string) (edits []draft.Edit, ok bool) {
	scope, builtin := checked.Package.Scope(), types.Universe.Lookup(name)
	ok = scope.Lookup(name) == nil
	syntax.Each(checked.File, func(id *ast.Ident) {
		if id.Name == old {
			_, meaning := scope.Innermost(id.Pos()).LookupParent(name, id.Pos())
			ok, edits = ok && meaning == builtin, append(edits, draft.Edit{From: id.Pos(), To: id.End(), Text: name})
		}
		ok = ok && (builtin == nil || checked.Info.Uses[id] != builtin)
	})
	return edits, ok
}

// isHelper reports whether obj is the solution's own, and is there for the rest of the solution to use.
func (p *program) isHelper(obj types.Object) bool {
	return !p.unitOf[obj].judges && slices.ContainsFunc(p.liveUnits(), func(u *unit) bool {
		return u != p.unitOf[obj] && syntax.Contains(u.node, func(id *ast.Ident) bool { return p.used(id) == obj })
	})
}
