package main

import (
	"errors"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// documents gives the manual, and the licences of Go and of the modules that the programs are made with.
func documents(root string) (map[string][]byte, error) {
	files := map[string][]byte{}
	manual, _ := filepath.Glob(filepath.Join(root, "docs", "*"))
	goRoot, err := output(nil, "go", "env", "GOROOT")
	modules, listErr := output([]string{"GOOS=windows"}, "go", "list", "-deps", "-f", "{{with .Module}}{{.Path}} {{.Dir}}{{end}}", filepath.Join(root, "cmd", "explorer"))
	err = errors.Join(err, listErr)
	add := func(name, from string) {
		content, readErr := os.ReadFile(from)
		files[name] = content
		err = errors.Join(err, readErr)
	}
	for _, page := range append(manual, filepath.Join(root, "README.md")) {
		add(filepath.ToSlash(page[len(root)+1:]), page)
	}
	for line := range strings.Lines("go " + goRoot + "\n" + modules) {
		module, dir, ok := strings.Cut(strings.TrimSpace(line), " ")
		if !ok {
			// The packages of the standard library are in no module, and give empty lines.
			continue
		}
		for _, pattern := range []string{"LICEN*", "NOTICE*"} {
			found, _ := filepath.Glob(filepath.Join(dir, pattern))
			for _, licence := range found {
				add(path.Join("licences", module, filepath.Base(licence)), licence)
			}
		}
	}
	return files, err
}
