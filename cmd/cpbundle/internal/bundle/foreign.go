package bundle

import (
	"fmt"
	"go/ast"
	"os"
	"regexp"
	"slices"
	"strings"
)

const (
	embedDirective    = "//go:embed "
	linknameDirective = "//go:linkname "
)

// checkAllGo refuses live code that is supplied from outside its Go files. What nothing reaches does no harm.
func (p *program) checkAllGo() error {
	for _, pkg := range p.packages {
		for _, file := range pkg.files {
			for _, comment := range comments(file.syntax) {
				if p.directsLiveCode(pkg, file, comment) {
					return fmt.Errorf("%s: %s cannot be bundled", p.fset.Position(comment.Pos()), strings.Fields(comment.Text)[0][len("//"):])
				}
			}
		}
		for _, path := range pkg.assembly {
			if p.definesLiveCode(pkg, path) {
				return fmt.Errorf("%s: assembly cannot be bundled", path)
			}
		}
	}
	for _, u := range p.liveUnits() {
		if u.lacksBody() && !u.judges {
			return fmt.Errorf("%s: a function without a body cannot be bundled", p.fset.Position(u.node.Pos()))
		}
	}
	return nil
}

// directsLiveCode reports whether a comment is a go:embed or a go:linkname that the program needs.
// Another package may reach any linked name that is defined here.
func (p *program) directsLiveCode(pkg *sourcePackage, file *sourceFile, comment *ast.Comment) bool {
	names, isLink := strings.CutPrefix(comment.Text, linknameDirective)
	if !isLink {
		return strings.HasPrefix(comment.Text, embedDirective) && !file.directsDeadCode(comment)
	}
	local, _, _ := strings.Cut(strings.TrimSpace(names), " ")
	u := p.unitOf[pkg.types.Scope().Lookup(local)]
	return u == nil || u.live || !u.lacksBody()
}

var assemblySymbol = regexp.MustCompile(`(?m)^\s*(?:TEXT|DATA|GLOBL)\s+[^\s·]*·([\pL\pN_]+)`)

// definesLiveCode reports whether an assembly file gives a live function its body, or a live variable its value.
func (p *program) definesLiveCode(pkg *sourcePackage, path string) bool {
	text, _ := os.ReadFile(path) // the go command has listed it
	return slices.ContainsFunc(assemblySymbol.FindAllSubmatch(text, -1), func(match [][]byte) bool {
		u := p.unitOf[pkg.types.Scope().Lookup(string(match[1]))]
		return u != nil && u.live
	})
}

func (u *unit) lacksBody() bool {
	function, ok := u.node.(*ast.FuncDecl)
	return ok && function.Body == nil
}
