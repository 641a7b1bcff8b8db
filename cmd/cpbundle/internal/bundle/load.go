package bundle

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"slices"
	"strings"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/draft"
)

// program is a solution with the packages that go into its bundle.
type program struct {
	Options
	tool     *goTool
	patterns []string // how to ask it about the solution
	fset     *token.FileSet
	info     *types.Info
	standard types.Importer   // for the packages that the judge has
	usesKept bool             // some of those are not the standard library's
	lacking  []string         // backportable packages that are too old on the judge
	packages []*sourcePackage // the solution first
	byPath   map[string]*sourcePackage
	units    []*unit
	unitOf   map[types.Object]*unit
	sameAs   map[types.Object]types.Object // from a dropped alias to the name that serves for it
}

type sourcePackage struct {
	types      *types.Package
	files      []*sourceFile
	backported bool
	assembly   []string // the files of machine code
}

type sourceFile struct {
	draft.Source
	path   string
	syntax *ast.File
	units  []*unit
}

func newProgram(options Options, tool *goTool) *program {
	return &program{Options: options, tool: tool, fset: token.NewFileSet(), info: newInfo(), byPath: map[string]*sourcePackage{}}
}

// load reads and checks the solution and all that goes into its bundle.
func (p *program) load() error {
	described := inBackground(p.tool.describe)
	all, err := p.tool.list(append([]string{"-deps"}, p.patterns...)...)
	if err := cmp.Or(described(), err); err != nil {
		return err
	}
	bundled, supplied := p.divide(all)
	for _, l := range bundled {
		if err := l.refusal(); err != nil {
			return err
		}
	}
	compiled := exports{}
	compiling := inBackground(func() error { return p.tool.compile(compiled, append(supplied, probePackage)...) })
	sources, err := p.readAll(bundled)
	if err := cmp.Or(compiling(), err); err != nil {
		return err
	}
	if p.standard, err = p.tool.importer(p.fset, compiled); err != nil {
		return err
	}
	for i, l := range bundled {
		if err := p.add(sources[i], l.ImportPath, l.language()); err != nil {
			return err
		}
	}
	return nil
}

// divide follows the imports from the solution, which is listed last, as far as what the judge supplies.
func (p *program) divide(all []*listed) (bundled []*listed, supplied []string) {
	reached := map[string]bool{}
	for i := len(all) - 1; i >= 0; i-- {
		l, isSolution := all[i], i == len(all)-1
		isKept := slices.ContainsFunc(p.Keep, func(kept string) bool {
			return strings.HasPrefix(l.ImportPath+"/", strings.TrimSuffix(kept, "/")+"/")
		})
		switch {
		case !isSolution && !reached[l.ImportPath]:
		case !isSolution && (isKept || l.Standard && !p.backports(l.ImportPath)):
			supplied, p.usesKept = append(supplied, l.ImportPath), p.usesKept || !l.Standard
		default:
			bundled = append(bundled, l)
			for _, path := range l.Imports {
				reached[path] = true
			}
		}
	}
	slices.Reverse(bundled)
	return bundled, supplied
}

func (p *program) solution() *sourcePackage { return p.packages[0] }

func (p *program) readAll(packages []*listed) (sources []*sourcePackage, err error) {
	sources = make([]*sourcePackage, len(packages))
	for i, l := range packages {
		if sources[i], err = p.read(l); err != nil {
			return nil, err
		}
	}
	return sources, nil
}

// read parses the files of a package.
func (p *program) read(l *listed) (*sourcePackage, error) {
	pkg := &sourcePackage{backported: l.Standard, assembly: l.assembly()}
	for _, name := range l.GoFiles {
		text, err := os.ReadFile(l.file(name))
		if err != nil {
			return nil, err
		}
		if IsBundle(text) && len(l.GoFiles) > 1 {
			continue // an earlier result, saved beside its sources
		}
		file, err := p.parse(l.file(name), text)
		if err == nil && pkg.backported {
			file, err = p.withoutRuntime(file)
		}
		if err != nil {
			return nil, err
		}
		pkg.files = append(pkg.files, file)
	}
	return pkg, nil
}

// add checks the types of a package whose imports have been added.
func (p *program) add(pkg *sourcePackage, path, language string) error {
	var files []*ast.File
	for _, file := range pkg.files {
		files = append(files, file.syntax)
	}
	checked, problems := p.check(path, language, files, p.info)
	if problems != nil {
		return p.report(problems, func(pos token.Pos) token.Pos { return pos })
	}
	pkg.types = checked
	p.packages, p.byPath[path] = slices.Insert(p.packages, 0, pkg), pkg
	return nil
}

func (p *program) parse(path string, text []byte) (*sourceFile, error) {
	// The parser drops carriage returns from comments and raw strings, which would shift their ends.
	text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
	syntax, err := parser.ParseFile(p.fset, path, text, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	return &sourceFile{Source: draft.Source{Text: text, Base: syntax.FileStart}, path: path, syntax: syntax}, nil
}

func comments(file *ast.File) (all []*ast.Comment) {
	for _, group := range file.Comments {
		all = append(all, group.List...)
	}
	return all
}
