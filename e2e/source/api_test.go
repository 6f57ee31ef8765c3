package source

import (
	"flag"
	"fmt"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

// testdata/api has a file for each release, named for its commit, with a line for each thing that the release exports.
// A program that was written against a release keeps compiling as long as each line still holds.

var release = flag.String("release", "", "list what the source exports in testdata/api, under this name")

func TestEveryReleasedNameKeepsWorking(t *testing.T) {
	all := load(t)
	if *release != "" {
		listing := strings.Join(listAPI(all, nil), "\n") + "\n"
		if err := os.WriteFile(filepath.Join("testdata", "api", *release+".txt"), []byte(listing), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	files, _ := filepath.Glob("testdata/api/*.txt")
	if len(files) == 0 {
		t.Fatal("testdata/api lists no release")
	}
	for _, file := range files {
		listing, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		released := strings.Split(strings.TrimSpace(string(listing)), "\n")
		current := listAPI(all, releasedNames(all, released))
		for _, line := range released {
			if _, holds := slices.BinarySearch(current, line); !holds {
				t.Errorf("%s has %q, which no longer holds; keep the name in deprecated.go", file, line)
			}
		}
	}
}

// exported gives what other modules can import.
func exported(all []*packages.Package) []types.Object {
	var objects []types.Object
	for _, p := range all {
		if p.Name == "main" || strings.Contains(p.PkgPath+"/", "/internal/") {
			continue
		}
		for _, name := range p.Types.Scope().Names() {
			if object := p.Types.Scope().Lookup(name); object.Exported() {
				objects = append(objects, object)
			}
		}
	}
	return objects
}

// releasedNames finds the types that have been renamed or moved since a release, and gives the alias that keeps each one's old name.
func releasedNames(all []*packages.Package, released []string) map[types.Object]types.Object {
	wasType := func(o types.Object) bool {
		prefix := folder(o.Pkg().Path()) + ": type " + o.Name() + " is "
		return slices.ContainsFunc(released, func(line string) bool { return strings.HasPrefix(line, prefix) })
	}
	aliases := map[types.Object]types.Object{}
	for _, object := range exported(all) {
		alias, isAlias := object.Type().(*types.Alias)
		if !isAlias || alias.Obj() != object || !wasType(object) {
			continue
		}
		if target, ok := types.Unalias(alias).(*types.Named); ok && !wasType(target.Obj()) {
			aliases[target.Obj()] = object
		}
	}
	return aliases
}

// listAPI gives the sorted lines for what the packages export.
func listAPI(all []*packages.Package, aliases map[types.Object]types.Object) []string {
	s := speller{aliases}
	var lines []string
	for _, object := range exported(all) {
		for _, line := range s.describe(object) {
			lines = append(lines, folder(object.Pkg().Path())+": "+line)
		}
	}
	slices.Sort(lines)
	return lines
}

func (s speller) describe(object types.Object) []string {
	name := object.Name()
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("const %s %s = %s", name, s.spell(object.Type()), object.Val().ExactString())}
	case *types.Var:
		return []string{"var " + name + " " + s.spell(object.Type())}
	case *types.Func:
		return []string{"func " + name + s.signature(object.Signature())}
	default:
		return s.describeType(name, types.Unalias(object.Type()))
	}
}

// describeType gives a struct a line for each field, since it may gain more. An interface may not, so it has one line.
func (s speller) describeType(name string, t types.Type) []string {
	var lines []string
	if fields, ok := t.Underlying().(*types.Struct); ok {
		lines = append(lines, "type "+name+" is struct")
		for field := range fields.Fields() {
			if field.Exported() {
				lines = append(lines, "field "+name+"."+field.Name()+" "+s.spell(field.Type()))
			}
		}
		if types.Comparable(t) {
			lines = append(lines, "type "+name+" is comparable")
		}
	} else {
		lines = append(lines, "type "+name+" is "+s.spell(t.Underlying()))
	}
	// A method of the value is a method of the pointer too, so a receiver may change in that direction only.
	for receiver, t := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for method := range types.NewMethodSet(t).Methods() {
			if method.Obj().Exported() {
				lines = append(lines, "method ("+receiver+") "+method.Obj().Name()+s.signature(method.Type().(*types.Signature)))
			}
		}
	}
	return lines
}

// A speller writes types without what may change freely: the names of parameters, and which alias is used.
type speller struct {
	// aliases gives the name under which to write a type that has been renamed.
	aliases map[types.Object]types.Object
}

func (s speller) spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return s.named(t)
	case *types.Basic:
		return types.Typ[t.Kind()].Name()
	case *types.Pointer:
		return "*" + s.spell(t.Elem())
	case *types.Slice:
		return "[]" + s.spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), s.spell(t.Elem()))
	case *types.Map:
		return "map[" + s.spell(t.Key()) + "]" + s.spell(t.Elem())
	case *types.Signature:
		return "func" + s.signature(t)
	case *types.Interface:
		var methods []string
		for method := range t.Methods() {
			methods = append(methods, method.Name()+s.signature(method.Signature()))
		}
		return "interface{" + strings.Join(methods, "; ") + "}"
	default:
		return types.TypeString(t, (*types.Package).Name)
	}
}

func (s speller) named(t *types.Named) string {
	var object types.Object = t.Obj()
	if alias, renamed := s.aliases[object]; renamed {
		object = alias
	}
	name := object.Name()
	if object.Pkg() != nil {
		name = folder(object.Pkg().Path()) + "." + name
	}
	var arguments []string
	for argument := range t.TypeArgs().Types() {
		arguments = append(arguments, s.spell(argument))
	}
	if len(arguments) > 0 {
		name += "[" + strings.Join(arguments, ", ") + "]"
	}
	return name
}

func (s speller) signature(signature *types.Signature) string {
	parameters := s.tuple(signature.Params())
	if last := len(parameters) - 1; signature.Variadic() {
		parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
	}
	text := "(" + strings.Join(parameters, ", ") + ")"
	if results := s.tuple(signature.Results()); len(results) > 0 {
		text += " (" + strings.Join(results, ", ") + ")"
	}
	return text
}

func (s speller) tuple(tuple *types.Tuple) []string {
	var spelt []string
	for v := range tuple.Variables() {
		spelt = append(spelt, s.spell(v.Type()))
	}
	return spelt
}
