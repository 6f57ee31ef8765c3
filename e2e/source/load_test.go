// Package source tests the source code itself, as the compiler sees it: its layers, its released names, the message
// keys that it uses, and the few rules of style that no linter has.
package source

import (
	"errors"
	"go/ast"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/go/packages"
)

const (
	root   = "../.."
	module = "example.com/tpdu-explorer"
)

// loaded holds the type-checked packages of the module, without their tests.
var loaded = sync.OnceValues(func() ([]*packages.Package, error) {
	const mode = packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	host, hostErr := packages.Load(&packages.Config{Mode: mode, Dir: root}, "./...")
	browser, browserErr := packages.Load(&packages.Config{Mode: mode, Dir: root, Env: append(os.Environ(), "GOOS=js", "GOARCH=wasm")}, "./wasm/...")
	all := append(host, browser...)
	errs := []error{hostErr, browserErr}
	for _, p := range all {
		for _, err := range p.Errors {
			errs = append(errs, err)
		}
	}
	return all, errors.Join(errs...)
})

func load(t *testing.T) []*packages.Package {
	t.Helper()
	// "go test" reuses a result until a file that the test has opened changes, and does not see what "go list" opens.
	goFiles(t)
	all, err := loaded()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// goFiles lists every Go file of the module, tests included.
func goFiles(t *testing.T) []string {
	t.Helper()
	var files []string
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && entry.Name() == ".git":
			return fs.SkipDir
		case strings.HasSuffix(path, ".go"):
			files = append(files, path)
			_, err = os.Stat(path)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("found %d Go files: %v", len(files), err)
	}
	return files
}

// folder gives a package's path from the top of the module.
func folder(path string) string {
	if path == module {
		return "."
	}
	return strings.TrimPrefix(path, module+"/")
}

// inspect calls visit for each node of a package's files.
func inspect(p *packages.Package, visit func(ast.Node)) {
	for _, file := range p.Syntax {
		for node := range ast.Preorder(file) {
			visit(node)
		}
	}
}
