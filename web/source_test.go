package web

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// These tests read the source, for the rules of the page's structure that the compiler does not know.

// readSource parses the Go files that match a pattern, less the tests.
func readSource(t *testing.T, pattern string) []*ast.File {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	var files []*ast.File
	for _, name := range paths {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	if len(files) == 0 {
		t.Fatalf("no source matches %s", pattern)
	}
	return files
}

// internalImports gives, for each package under internal, those of the others that it imports.
func internalImports(t *testing.T) map[string][]string {
	t.Helper()
	folders, _ := filepath.Glob("internal/*")
	imports := map[string][]string{}
	for _, folder := range folders {
		name := filepath.Base(folder)
		for _, file := range readSource(t, folder+"/*.go") {
			for _, spec := range file.Imports {
				imported, _ := strconv.Unquote(spec.Path.Value)
				if strings.HasSuffix(path.Dir(imported), "/web/internal") {
					imports[name] = append(imports[name], path.Base(imported))
				}
			}
		}
	}
	return imports
}

// A feature is any package that is handed the run or makes requests, so a new one needs no entry here.
func TestOnlyThePageImportsAFeature(t *testing.T) {
	imports := internalImports(t)
	isFeature := func(name string) bool {
		uses := imports[name]
		return name != "request" && slices.ContainsFunc(uses, func(used string) bool { return used == "run" || used == "request" })
	}
	for _, name := range []string{"study", "player", "editor", "comparison", "capturefile", "faultsearch", "sharing"} {
		if !isFeature(name) {
			t.Errorf("the test does not take %s for a feature", name)
		}
	}
	for name, uses := range imports {
		for _, used := range uses {
			if isFeature(used) {
				t.Errorf("%s imports the feature %s; it should make a request of the page instead", name, used)
			}
		}
	}
}

// markedTypes lists the types that have a method of some name, which is how a type is made a message or an effect.
func markedTypes(files []*ast.File, method string) []string {
	var names []string
	for _, file := range files {
		for _, declaration := range file.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok && f.Recv != nil && f.Name.Name == method {
				names = append(names, types.ExprString(f.Recv.List[0].Type))
			}
		}
	}
	return names
}

// handledTypes holds each type that is a case of a type switch, or is asserted, as the source spells it.
func handledTypes(files []*ast.File) map[string]bool {
	handled := map[string]bool{}
	for _, file := range files {
		for node := range ast.Preorder(file) {
			switch node := node.(type) {
			case *ast.TypeSwitchStmt:
				for _, clause := range node.Body.List {
					for _, e := range clause.(*ast.CaseClause).List {
						handled[types.ExprString(e)] = true
					}
				}
			case *ast.TypeAssertExpr:
				if node.Type != nil {
					handled[types.ExprString(node.Type)] = true
				}
			}
		}
	}
	return handled
}

func wantHandled(t *testing.T, pattern, prefix string, names []string) {
	t.Helper()
	if len(names) == 0 {
		t.Errorf("found no types for %s to handle", pattern)
	}
	handled := handledTypes(readSource(t, pattern))
	for _, name := range names {
		if !handled[prefix+name] {
			t.Errorf("%s has no case for %s", pattern, prefix+name)
		}
	}
}

func TestEveryMessageIsHandledByItsFeature(t *testing.T) {
	folders, _ := filepath.Glob("internal/*")
	page := handledTypes(readSource(t, "update.go"))
	features := 0
	for _, folder := range folders {
		messages := markedTypes(readSource(t, folder+"/*.go"), "msg")
		if messages == nil {
			continue
		}
		features++
		wantHandled(t, folder+"/*.go", "", messages)
		if name := filepath.Base(folder); !page[name+".Msg"] {
			t.Errorf("update.go delivers no message to %s", name)
		}
	}
	if features == 0 {
		t.Error("found no feature that has messages")
	}
	wantHandled(t, "internal/run/*.go", "", markedTypes(readSource(t, "internal/run/*.go"), "move"))
}

func TestEveryRequestIsGranted(t *testing.T) {
	var requests []string
	for _, file := range readSource(t, "internal/request/*.go") {
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok && spec.Name.Name != "List" {
				requests = append(requests, spec.Name.Name)
			}
		}
	}
	wantHandled(t, "requests.go", "request.", requests)
}

func TestEveryEffectIsCarriedOut(t *testing.T) {
	effects := markedTypes(readSource(t, "effect/*.go"), "effect")
	wantHandled(t, "../wasm/*.go", "effect.", effects)
	wantHandled(t, "deprecated.go", "effect.", effects)
}
