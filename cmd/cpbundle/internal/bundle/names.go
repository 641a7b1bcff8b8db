package bundle

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/rewrite"
)

// names is what everything is called in the bundle.
type names struct {
	*members
	objects map[types.Object]string // package-level
	renamed map[member]string
	imports map[string]string // by standard import path
	taken   map[string]bool
}

// reference is a use of a package-level name. One that is plain was written without a qualifier.
type reference struct {
	from  *unit
	plain bool
}

// references is every use in live code of something declared outside functions.
type references struct {
	objects  map[types.Object][]reference
	imports  map[string][]reference
	aliases  map[string]string // by path: what the first file to use it calls it
	paths    []string          // in order of first use
	builtins map[string]bool
}

func (p *program) findReferences() *references {
	r := &references{
		objects: map[types.Object][]reference{}, imports: map[string][]reference{},
		aliases: map[string]string{}, builtins: map[string]bool{},
	}
	for _, u := range p.liveUnits() {
		p.eachName(u.node, func(_ ast.Node, obj types.Object, through *types.PkgName) {
			switch {
			case obj.Parent() == types.Universe:
				r.builtins[obj.Name()] = true
			case p.isImported(obj):
				path, alias := obj.Pkg().Path(), obj.Pkg().Name()
				if through != nil {
					alias = through.Name()
				}
				if r.aliases[path] == "" {
					r.aliases[path], r.paths = alias, append(r.paths, path)
				}
				r.imports[path] = append(r.imports[path], reference{u, through != nil && alias == r.aliases[path]})
			default:
				r.objects[obj] = append(r.objects[obj], reference{u, through == nil})
			}
		})
	}
	return r
}

// isImported reports whether obj is a package-level name of the standard library.
func (p *program) isImported(obj types.Object) bool {
	return p.isStandard(obj) && obj.Parent() == obj.Pkg().Scope()
}

// eachName visits every identifier that denotes something, taking pkg.Name as a whole.
func (p *program) eachName(root ast.Node, visit func(node ast.Node, obj types.Object, through *types.PkgName)) {
	ast.Inspect(root, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.SelectorExpr:
			if through := p.qualifier(node); through != nil {
				visit(node, p.used(node.Sel), through)
				return false
			}
		case *ast.Ident:
			if obj := p.used(node); obj != nil {
				visit(node, obj, nil)
			} else if obj := p.info.Defs[node]; obj != nil {
				visit(node, obj, nil)
			}
		}
		return true
	})
}

// chooseNames lets everything keep its name if it can. The solution and the judge have first pick, then imports,
// then embedded types, whose names show as field names.
func (p *program) chooseNames() *names {
	r := p.findReferences()
	n := &names{
		members: p.findMembers(), objects: map[types.Object]string{}, renamed: map[member]string{},
		imports: map[string]string{}, taken: maps.Clone(r.builtins),
	}
	n.taken["main"], n.taken["init"] = true, true
	n.taken["bool"], n.taken["true"] = true, true // for the variables that call init functions
	for _, name := range types.Universe.Names() {
		if p.isBefore("go1.22") && !slices.Contains(rewrite.Builtins, name) {
			n.taken[name] = true // rewritten code may need it
		}
	}
	var own, embedded, others []types.Object
	for _, u := range p.liveUnits() {
		for _, obj := range u.defines {
			switch isOwn := u.pkg == p.solution(); {
			case isMember(obj) || obj.Name() == "_" || isOwn && (obj.Name() == "main" || u.isInit()):
			case isOwn || u.judges:
				own = append(own, obj)
			case n.isEmbedded[obj]:
				embedded = append(embedded, obj)
			default:
				others = append(others, obj)
			}
		}
	}
	keep := func(objects []types.Object) {
		for _, obj := range objects {
			mustChange := n.isEmbedded[obj] && slices.Contains(n.clashing, member{obj.Pkg(), obj.Name()})
			if !mustChange && n.claim(obj.Name(), r.objects[obj], true) {
				n.objects[obj] = obj.Name()
			}
		}
	}
	keep(own)
	for _, path := range r.paths {
		n.imports[path] = r.aliases[path]
		if !n.claim(r.aliases[path], r.imports[path], true) {
			n.imports[path] = n.invent("std", r.aliases[path], r.imports[path])
		}
	}
	keep(embedded)
	keep(others)
	for _, obj := range slices.Concat(own, embedded, others) {
		if n.objects[obj] == "" {
			n.objects[obj] = n.invent(obj.Pkg().Name(), obj.Name(), r.objects[obj])
		}
	}
	for _, m := range n.clashing {
		n.renamed[m] = n.invent(m.pkg.Name(), m.name, nil)
	}
	return n
}

// claim takes a name unless it is taken or some local would hide it at a use.
// A plain use of the original name is known not to be hidden.
func (n *names) claim(name string, uses []reference, isOriginal bool) bool {
	if n.taken[name] || slices.ContainsFunc(uses, func(use reference) bool { return use.from.locals[name] && (!isOriginal || !use.plain) }) {
		return false
	}
	n.taken[name] = true
	return true
}

// invent claims a prefixed name that is exported if the old one was, and that no member has.
func (n *names) invent(prefix, old string, uses []reference) string {
	stem := withFirst(unicode.ToLower, prefix) + withFirst(unicode.ToUpper, old)
	if token.IsExported(old) {
		stem = withFirst(unicode.ToUpper, stem)
	}
	name := stem
	for number := 2; n.names[name] || !n.claim(name, uses, false); number++ {
		name = stem + strconv.Itoa(number)
	}
	return name
}

func withFirst(change func(rune) rune, word string) string {
	first, width := utf8.DecodeRuneInString(word)
	return string(change(first)) + word[width:]
}

// spell returns how the bundle refers to obj.
func (p *program) spell(n *names, obj types.Object) string {
	switch {
	case p.isImported(obj):
		return n.imports[obj.Pkg().Path()] + "." + obj.Name()
	case n.embedded[obj] != nil:
		return cmp.Or(n.objects[n.embedded[obj]], obj.Name())
	case isMember(obj):
		return cmp.Or(n.renamed[member{obj.Pkg(), obj.Name()}], obj.Name())
	default:
		return cmp.Or(n.objects[obj], obj.Name())
	}
}
