package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"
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
		files[name], err = content, errors.Join(err, readErr)
	}
	for _, page := range append(manual, filepath.Join(root, "README.md")) {
		add(filepath.ToSlash(page[len(root)+1:]), page)
	}
	for line := range strings.Lines("go " + goRoot + "\n" + modules) {
		module, dir, ok := strings.Cut(strings.TrimSpace(line), " ")
		for _, pattern := range []string{"LICEN*", "NOTICE*"} {
			found, _ := filepath.Glob(filepath.Join(dir, pattern))
			for i := 0; ok && i < len(found); i++ {
				add(path.Join("licences", module, filepath.Base(found[i])), found[i])
			}
		}
	}
	return files, err
}

func mode(file string) fs.FileMode {
	if strings.HasPrefix(file, product) {
		return 0o755
	}
	return 0o644
}

func tarball(folder string, files map[string][]byte) ([]byte, error) {
	var b bytes.Buffer
	compressor := gzip.NewWriter(&b)
	w := tar.NewWriter(compressor)
	for _, file := range slices.Sorted(maps.Keys(files)) {
		err := w.WriteHeader(&tar.Header{Name: folder + "/" + file, Mode: int64(mode(file)), Size: int64(len(files[file])), ModTime: time.Now()})
		if err == nil {
			_, err = w.Write(files[file])
		}
		if err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), compressor.Close())
	return b.Bytes(), err
}

func zipped(folder string, files map[string][]byte) ([]byte, error) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, file := range slices.Sorted(maps.Keys(files)) {
		header := &zip.FileHeader{Name: folder + "/" + file, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(mode(file))
		entry, err := w.CreateHeader(header)
		if err == nil {
			_, err = entry.Write(files[file])
		}
		if err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return b.Bytes(), err
}
