package rewrite

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"unicode"
	"unicode/utf8"

	"github.com/cpgraph/cpgraph/cmd/cpbundle/internal/syntax"
)

// winsBy is the comparison by which the first of two arguments is the result.
var winsBy = map[string]token.Token{"min": token.LSS, "max": token.GTR}

// foldExtreme keeps a constant min or max constant. Adding zero times each other argument gives the
// result the same type or kind, and keeps in use the names that they mention.
func (r *round) foldExtreme(call *ast.CallExpr, name string) {
	result := r.Info.Types[call]
	if result.Value.Kind() == constant.String {
		text := result.Value.ExactString()
		if _, isBasic := types.Unalias(result.Type).(*types.Basic); !isBasic {
			typeName, ok := r.spell(result.Type, call.Pos())
			if !ok {
				r.refuse(call, "%s of a type that cannot be named here requires %s or later", name, newBuiltins)
			}
			text = typeName + "(" + text + ")"
		}
		r.replace(call, text)
		return
	}
	winner := call.Args[0]
	for _, argument := range call.Args {
		if constant.Compare(r.Info.Types[argument].Value, winsBy[name], r.Info.Types[winner].Value) {
			winner = argument
		}
	}
	text := r.text(winner)
	for _, argument := range call.Args {
		if argument != winner {
			text += " + 0*(" + r.text(argument) + ")"
		}
	}
	r.replace(call, "("+text+")")
}

// refuseRepeatedExtremes refuses min or max of iota where later constants repeat the expression,
// since each of them may have another winner.
func (r *round) refuseRepeatedExtremes() {
	syntax.Each(r.File, func(group *ast.GenDecl) {
		for i := 1; group.Tok == token.CONST && i < len(group.Specs); i++ {
			if group.Specs[i].(*ast.ValueSpec).Values != nil {
				continue
			}
			syntax.Each(group.Specs[i-1], func(call *ast.CallExpr) {
				if _, isExtreme := winsBy[r.unwantedBuiltin(call)]; isExtreme && r.mentions(call, types.Universe.Lookup("iota")) {
					r.refuse(call, "%s of iota, repeated by the next constant, requires %s or later", r.builtin(call), newBuiltins)
				}
			})
		}
	})
}

// callExtreme calls a helper with as many parameters, so that arguments are evaluated once and in order.
func (r *round) callExtreme(call *ast.CallExpr, name string) {
	t := types.Default(r.Info.TypeOf(call))
	family := r.familyOf(t)
	callee := r.extremeHelper(name, family, len(call.Args))
	if family.constraint != "" {
		if typeName, ok := r.spell(t, call.Pos()); ok {
			callee += "[" + typeName + "]"
		}
	}
	r.replace(call.Fun, callee)
}

// family is the types that one helper serves: a single one, or those of a constraint.
type family struct{ name, only, constraint string }

const (
	integers = "~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr"
	floats   = " | ~float32 | ~float64"
)

var (
	exactTypes   = family{name: "Exact", constraint: integers + " | ~string"}
	numberTypes  = family{name: "Number", constraint: integers + floats}
	orderedTypes = family{name: "Ordered", constraint: integers + floats + " | ~string"}
)

// familyOf chooses the cheapest helper. A generic one makes its callers less likely to be inlined.
func (r *round) familyOf(t types.Type) family {
	name := types.TypeString(types.Unalias(t), r.qualify)
	switch {
	case mayBe(t, types.IsFloat) && mayBe(t, types.IsString):
		return orderedTypes
	case mayBe(t, types.IsFloat):
		return numberTypes
	case token.IsIdentifier(name) && r.means(name, t, r.File.Name.End()):
		first, width := utf8.DecodeRuneInString(name)
		return family{name: string(unicode.ToUpper(first)) + name[width:], only: name}
	}
	return exactTypes
}

func (r *round) extremeHelper(name string, f family, count int) string {
	stem := name + f.name
	if count != 2 {
		stem += fmt.Sprint("Of", count)
	}
	return r.helperFor(f.only, stem, func() string {
		header, typeName := "", f.only
		if f.only == "" {
			constraint := r.once("constraint "+f.name, "any"+f.name, func(name string) {
				r.declarations += "\ntype " + name + " interface {\n" + f.constraint + "\n}\n"
			})
			header, typeName = "[T "+constraint+"]", "T"
		}
		if count == 2 {
			return fmt.Sprintf("%s(a, b %[2]s) %[2]s {\n%s\n}", header, typeName, r.extremeOfTwo(name, f))
		}
		parameters, result := "x0", "x0"
		for i := 1; i < count; i++ {
			parameters += fmt.Sprint(", x", i)
			result = fmt.Sprintf("%s(%s, x%d)", r.extremeHelper(name, f, 2), result, i)
		}
		return fmt.Sprintf("%s(%s %[3]s) %[3]s { return %s }", header, parameters, typeName, result)
	})
}

// extremeOfTwo returns a helper's body. Among floats NaN wins, and -0 is less than 0.
func (r *round) extremeOfTwo(name string, f family) string {
	if f != numberTypes && f != orderedTypes {
		return fmt.Sprintf("if a %s b {\nreturn a\n}\nreturn b", winsBy[name])
	}
	// What gets past these tests is two zeros, or has a NaN. A sum is NaN then too, and is -0 only if both are.
	body := fmt.Sprintf("var zero T\nif b %[1]s a {\nreturn b\n}\nif a %[1]s b || a == b && a != zero {\nreturn a\n}\n", winsBy[name])
	switch {
	case name == "max":
		return body + "return a + b"
	case f == numberTypes:
		return body + "return -(-a - b)"
	}
	// A string cannot be negated, so only reflection can tell the sign of a zero here.
	return body + fmt.Sprintf("if value := %s.ValueOf(a); a != a || a == b && value.CanFloat() && 1/value.Float() < 0 {\nreturn a\n}\nreturn b",
		r.importAs("reflect", "reflect"))
}
