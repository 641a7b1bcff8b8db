package bundle

import (
	"fmt"
	"go/ast"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// These standard packages can be bundled like any other, from the sources of the Go installation. Unlike a
// stand-in, that code sorts ties exactly as the program did at home. A judge older than Go 1.22 always
// gets them, and a newer one those of which it lacks a function that is used.
var backportable = []string{"cmp", "maps", "slices"}

func (p *program) backports(path string) bool {
	return p.isBefore("go1.22") && slices.Contains(backportable, path) || slices.Contains(p.lacking, path)
}

// plainClone stands in for maps.Clone, which reaches into the runtime.
const plainClone = `
func Clone[M ~map[K]V, K comparable, V any](original M) (copied M) {
	if original != nil {
		copied = make(M, len(original))
	}
	for key, value := range original {
		copied[key] = value
	}
	return copied
}
`

// withoutRuntime returns a file of a backported package with no link to the runtime.
func (p *program) withoutRuntime(file *sourceFile) (*sourceFile, error) {
	text := slices.Clone(file.Text)
	for _, decl := range file.syntax.Decls {
		function, ok := decl.(*ast.FuncDecl)
		if !ok || file.syntax.Name.Name != "maps" || !strings.EqualFold(function.Name.Name, "clone") {
			continue
		}
		for pos := syntax.Start(function); pos < function.End(); pos++ {
			text[pos-file.Base] = ' '
		}
		if function.Name.IsExported() {
			text = append(text, plainClone...)
		}
	}
	return p.parse(file.path, text)
}

// checkIterators refuses, at its use, a backported function that is made of iterators.
func (p *program) checkIterators() (err error) {
	for _, u := range p.liveUnits() {
		syntax.Each(u.node, func(id *ast.Ident) {
			function, ok := p.used(id).(*types.Func)
			if ok && err == nil && p.isBefore("go1.23") && !u.pkg.backported && p.unitOf[function] != nil && p.unitOf[function].pkg.backported &&
				strings.Contains(function.Type().String(), "iter.") {
				err = fmt.Errorf("%s: %s requires go1.23 or later", p.fset.Position(id.Pos()), function.FullName())
			}
		})
	}
	return err
}

// backportNotice returns the licence that the backported code asks to be kept with it, if any is live.
func (p *program) backportNotice() string {
	live := p.liveUnits()
	i := slices.IndexFunc(live, func(u *unit) bool { return u.pkg.backported })
	if i < 0 {
		return ""
	}
	notice, err := os.ReadFile(filepath.Join(p.tool.GOROOT, "LICENSE"))
	if err != nil { // some distributions keep it elsewhere
		notice = []byte(live[i].pkg.files[0].syntax.Comments[0].Text())
	}
	text := "Some functions here come from Go's cmp, maps or slices, under this licence.\n\n" + strings.TrimSpace(string(notice))
	return "\n/* " + text + " */\n\n"
}
