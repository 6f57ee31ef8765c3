package source

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	"example.com/tpdu-explorer/core/vocab"
)

func TestTheVocabularysListsHaveEveryConstantOnce(t *testing.T) {
	declared := map[string][]string{}
	for _, object := range exported(load(t)) {
		if c, ok := object.(*types.Const); ok && isVocabulary(c.Type()) {
			name := c.Type().(*types.Named).Obj().Name()
			declared[name] = append(declared[name], constant.StringVal(c.Val()))
		}
	}
	for name, listed := range map[string][]string{"State": asStrings(vocab.States()), "Timer": asStrings(vocab.Timers()), "Primitive": asStrings(vocab.Primitives())} {
		want := slices.Compact(slices.Sorted(slices.Values(declared[name])))
		slices.Sort(listed)
		if !slices.Equal(listed, want) || len(want) != len(declared[name]) {
			t.Errorf("the list of type %s has %q, and its constants are %q", name, listed, declared[name])
		}
	}
}

func TestTheListsOfReasonsAndFindingsHaveEveryOne(t *testing.T) {
	all := load(t)
	for _, path := range []string{"core/internal/reason", "core/internal/finding"} {
		p := all[slices.IndexFunc(all, func(p *packages.Package) bool { return folder(p.PkgPath) == path })]
		scope := p.Types.Scope()
		listed := map[types.Object]bool{}
		for name, object := range p.TypesInfo.Uses {
			if strings.HasPrefix(filepath.Base(p.Fset.Position(name.Pos()).Filename), "all") {
				listed[object] = true
			}
		}
		// A reason that is computed from another has the same key, and only cites another clause.
		for _, initializer := range p.TypesInfo.InitOrder {
			if _, derived := initializer.Rhs.(*ast.CallExpr); derived {
				listed[initializer.Lhs[0]] = true
			}
		}
		for _, name := range scope.Names() {
			switch object := scope.Lookup(name); object.(type) {
			case *types.Var, *types.Const:
				if object.Exported() && name != "None" && !listed[object] {
					t.Errorf("%s: list %s in all.go", p.Fset.Position(object.Pos()), name)
				}
			}
		}
	}
}

func asStrings[T ~string](names []T) []string {
	var all []string
	for _, name := range names {
		all = append(all, string(name))
	}
	return all
}

func isVocabulary(t types.Type) bool {
	named, ok := t.(*types.Named)
	return ok && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == module+"/core/vocab"
}

// isField reports whether an expression is one of some fields of a struct, which is named as in "core/trace.Event".
func isField(p *packages.Package, e ast.Expr, of string, names ...string) bool {
	selector, ok := e.(*ast.SelectorExpr)
	if !ok || !slices.Contains(names, selector.Sel.Name) {
		return false
	}
	field := variable(p, selector)
	path, name, _ := strings.Cut(of, ".")
	if field == nil || field.Pkg().Path() != module+"/"+path {
		return false
	}
	declared, _, _ := types.LookupFieldOrMethod(field.Pkg().Scope().Lookup(name).Type(), true, nil, field.Name())
	return declared == field
}

// A literal compiles even if it is misspelt, and no list knows of it.
func TestNamesAreSpeltOnlyWhereTheyAreDeclared(t *testing.T) {
	for _, p := range load(t) {
		if folder(p.PkgPath) == "core/vocab" || strings.HasPrefix(folder(p.PkgPath), "core/internal/") {
			continue
		}
		refuse := func(e ast.Expr) {
			if literal, ok := e.(*ast.BasicLit); ok && literal.Value != `""` {
				t.Errorf("%s: use the constant for %s", p.Fset.Position(e.Pos()), literal.Value)
			}
		}
		holdsName := func(e ast.Expr) bool {
			return isField(p, e, "core/trace.Event", "Name", "Why", "Cell") || isField(p, e, "core/trace.End", "State") ||
				isField(p, e, "core/entity.Output", "Name", "Cell") || isField(p, e, "core/message.Message", "Key")
		}
		inspect(p, func(node ast.Node) {
			switch node := node.(type) {
			case *ast.BasicLit:
				if isVocabulary(p.TypesInfo.TypeOf(node)) {
					refuse(node)
				}
			case *ast.BinaryExpr:
				if node.Op != token.ADD && holdsName(node.X) {
					refuse(node.Y)
				}
			case *ast.SwitchStmt:
				for _, clause := range node.Body.List {
					for _, e := range clause.(*ast.CaseClause).List {
						if holdsName(node.Tag) {
							refuse(e)
						}
					}
				}
			}
		})
	}
}

func TestAnEventsNumbersAreReadThroughItsView(t *testing.T) {
	inTrace := 0
	for _, p := range load(t) {
		written := map[ast.Expr]bool{}
		inspect(p, func(node ast.Node) {
			if assignment, ok := node.(*ast.AssignStmt); ok {
				for _, left := range assignment.Lhs {
					written[left] = true
				}
			}
			e, ok := node.(ast.Expr)
			switch {
			case !ok || written[e] || !isField(p, e, "core/trace.Event", "Count", "Limit", "Number"):
			case folder(p.PkgPath) == "core/trace":
				inTrace++
			default:
				t.Errorf("%s: read %s through the view of the event's kind", p.Fset.Position(e.Pos()), types.ExprString(e))
			}
		})
	}
	if inTrace == 0 {
		t.Error("the test does not see the views themselves read the fields")
	}
}
