package source

import (
	"cmp"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
)

// The keys of states, timers, primitives, reasons, findings and fields are checked from their lists, beside the code that
// puts each key together. This test is for the keys that are written out.
func TestEveryMessageKeyHasItsText(t *testing.T) {
	known := append(assets.English().Keys(), message.Errors().Keys()...)
	// A translation also has keys for the texts of the built-in scenarios, each of which starts with a quote.
	families := append(message.Parse(assets.Messages("es"), nil).Keys(), known...)
	uses := keyUses(load(t))
	for _, use := range uses {
		startsWithIt := func(key string) bool { return strings.HasPrefix(key, use.text) }
		switch {
		case use.prefix && !slices.ContainsFunc(families, startsWithIt):
			t.Errorf("%s: no key starts with %q", use.at, use.text)
		case !use.prefix && !slices.Contains(known, use.text):
			t.Errorf("%s: the catalogue has no text for %q", use.at, use.text)
		}
	}
	if len(uses) < 600 {
		t.Errorf("found only %d uses of keys", len(uses))
	}
}

// A keyUse is a constant that becomes a message.Key, or the start of one.
type keyUse struct {
	text   string
	prefix bool
	at     token.Position
}

// A value is an expression that is stored in a variable, a parameter, a result or a field.
type value struct {
	ast.Expr
	in *packages.Package
}

// A keyTracer follows values back from the places of type message.Key, through any plain strings that they pass on the way.
type keyTracer struct {
	stored  map[*types.Var][]value
	visited map[*types.Var]bool
	uses    map[keyUse]bool
}

func keyUses(all []*packages.Package) []keyUse {
	k := keyTracer{map[*types.Var][]value{}, map[*types.Var]bool{}, map[keyUse]bool{}}
	for _, p := range all {
		inspect(p, func(node ast.Node) { k.noteStores(p, node) })
	}
	for place := range k.stored {
		if isKey(place.Type()) {
			k.visit(place)
		}
	}
	return slices.Collect(maps.Keys(k.uses))
}

func isKey(t types.Type) bool {
	alias, ok := t.(*types.Alias)
	return ok && alias.Obj().Name() == "Key" && alias.Obj().Pkg().Path() == module+"/core/message"
}

// noteStores records each value that a node stores.
func (k *keyTracer) noteStores(p *packages.Package, node ast.Node) {
	store := func(place *types.Var, e ast.Expr) {
		if place != nil {
			k.stored[place] = append(k.stored[place], value{e, p})
		}
	}
	switch node := node.(type) {
	case *ast.AssignStmt:
		if node.Tok != token.ADD_ASSIGN && len(node.Lhs) == len(node.Rhs) {
			for i, left := range node.Lhs {
				store(variable(p, left), node.Rhs[i])
			}
		}
	case *ast.ValueSpec:
		for i, e := range node.Values {
			store(variable(p, node.Names[i]), e)
		}
	case *ast.CallExpr:
		if signature, ok := p.TypesInfo.TypeOf(node.Fun).(*types.Signature); ok {
			for i, e := range node.Args[:min(len(node.Args), signature.Params().Len())] {
				store(signature.Params().At(i), e)
			}
		}
	case *ast.CompositeLit:
		for i, e := range node.Elts {
			var place *types.Var
			if pair, keyed := e.(*ast.KeyValueExpr); keyed {
				place, e = variable(p, pair.Key), pair.Value
			}
			switch t := p.TypesInfo.TypeOf(node).Underlying().(type) {
			case *types.Struct:
				store(cmp.Or(place, t.Field(i)), e)
			case interface{ Elem() types.Type }:
				// An element of a slice, an array or a map is a place without a name.
				store(types.NewVar(e.Pos(), nil, "", t.Elem()), e)
			}
		}
	case *ast.FuncDecl:
		results := p.TypesInfo.Defs[node.Name].Type().(*types.Signature).Results()
		ast.Inspect(node, func(inner ast.Node) bool {
			if returned, ok := inner.(*ast.ReturnStmt); ok {
				for i, e := range returned.Results {
					store(results.At(i), e)
				}
			}
			_, nested := inner.(*ast.FuncLit)
			return !nested
		})
	}
}

// variable gives the variable or the field that an expression names, or nil.
func variable(p *packages.Package, e ast.Expr) *types.Var {
	if selector, ok := e.(*ast.SelectorExpr); ok {
		e = selector.Sel
	}
	name, _ := e.(*ast.Ident)
	v, _ := p.TypesInfo.ObjectOf(name).(*types.Var)
	return v
}

func (k *keyTracer) visit(place *types.Var) {
	if place == nil || k.visited[place] {
		return
	}
	k.visited[place] = true
	for _, v := range k.stored[place] {
		k.trace(v)
	}
}

// trace takes a value that ends up as a key.
func (k *keyTracer) trace(v value) {
	if k.note(v, false) {
		return
	}
	switch e := v.Expr.(type) {
	case *ast.BinaryExpr:
		k.note(value{firstOperand(e), v.in}, true)
	case *ast.CallExpr:
		if signature, ok := v.in.TypesInfo.TypeOf(e.Fun).(*types.Signature); ok {
			k.visit(signature.Results().At(0))
		}
	default:
		k.visit(variable(v.in, e))
	}
}

func firstOperand(e ast.Expr) ast.Expr {
	if sum, ok := e.(*ast.BinaryExpr); ok {
		return firstOperand(sum.X)
	}
	return e
}

// note records a value if it is a constant, and reports whether it is. The empty string stands for no key.
func (k *keyTracer) note(v value, prefix bool) bool {
	text := v.in.TypesInfo.Types[v.Expr].Value
	if text == nil || text.Kind() != constant.String {
		return false
	}
	if use := (keyUse{constant.StringVal(text), prefix, v.in.Fset.Position(v.Pos())}); use.text != "" {
		k.uses[use] = true
	}
	return true
}
