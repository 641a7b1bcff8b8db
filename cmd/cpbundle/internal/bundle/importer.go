package bundle

import (
	"errors"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"runtime"
)

// exports holds, by import path, the file with the compiled form of a package.
type exports map[string]string

func (g *goTool) compile(into exports, paths ...string) error {
	compiled, err := g.list(append([]string{"-export"}, paths...)...)
	for _, pkg := range compiled {
		if pkg.Error != nil {
			return errors.New(pkg.Error.Err)
		}
		into[pkg.ImportPath] = pkg.Export
	}
	return err
}

// importer reads compiled packages, and compiles any others that rewriting turns out to need.
func (g *goTool) importer(fset *token.FileSet, compiled exports) (types.Importer, error) {
	imports := importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) {
		if compiled[path] == "" {
			if err := g.compile(compiled, path); err != nil {
				return nil, err
			}
		}
		return os.Open(compiled[path])
	})
	return imports, g.checkReadable(imports)
}

const probePackage = "errors"

// checkReadable fails if the go command is too new for this program, whose importer then panics.
func (g *goTool) checkReadable(imports types.Importer) (err error) {
	defer func() {
		if recover() != nil || err != nil {
			err = fmt.Errorf("this cpbundle was built with %s and cannot read what %s compiles; install it again", runtime.Version(), g.GOVERSION)
		}
	}()
	_, err = imports.Import(probePackage)
	return err
}
