package bundle

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// quietPackages do nothing at start-up that another package could see. Any other import stays, as a
// blank one, when the code that used it is dropped: it may register a hash or an image format.
var quietPackages = strings.Fields(`bufio bytes cmp container/heap container/list container/ring embed encoding/binary errors fmt
	hash/maphash io io/ioutil iter maps math math/big math/bits math/cmplx math/rand math/rand/v2 os reflect regexp runtime
	runtime/debug slices sort strconv strings sync sync/atomic time unicode unicode/utf16 unicode/utf8 unique unsafe`)

func (p *program) importBlock(n *names) string {
	var specs []string
	for path, name := range n.imports {
		if imported, _ := p.Import(path); name == imported.Name() {
			name = ""
		}
		specs = append(specs, fmt.Sprintf("%s %q\n", name, path))
	}
	for _, path := range p.blankImports(n) {
		specs = append(specs, fmt.Sprintf("_ %q\n", path))
	}
	if specs == nil {
		return ""
	}
	slices.Sort(specs)
	return "import (\n" + strings.Join(slices.Compact(specs), "") + ")\n"
}

// blankImports returns the imports that no live code uses and that stay. One that only dropped code
// used goes after all if the judge's Go has no such package.
func (p *program) blankImports(n *names) []string {
	var written, left []string
	for _, pkg := range p.packages {
		for _, file := range pkg.files {
			for _, spec := range file.syntax.Imports {
				switch path, _ := strconv.Unquote(spec.Path.Value); {
				case p.byPath[path] != nil || n.imports[path] != "" || slices.Contains(quietPackages, path):
				case spec.Name != nil && spec.Name.Name == "_":
					written = append(written, path)
				default:
					left = append(left, path)
				}
			}
		}
	}
	missing := p.api().tooNew(left...)
	return append(written, slices.DeleteFunc(left, func(path string) bool { return missing[path] != "" })...)
}
