package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var (
	archived = map[string][]byte{product: []byte("program"), "docs/page.md": []byte("text")}
	listing  = []string{"-rw-r--r-- v1/docs/page.md text", "-rwxr-xr-x v1/tpdu-explorer program"}
)

func describe(t *testing.T, name string, mode fs.FileMode, content io.Reader) string {
	t.Helper()
	text, err := io.ReadAll(content)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("%v %s %s", mode, name, text)
}

func TestATarballHasOneFolderInWhichOnlyTheProgramIsExecutable(t *testing.T) {
	archive, err := tarball("v1", archived)
	if err != nil {
		t.Fatal(err)
	}
	inflated, err := gzip.NewReader(bytes.NewReader(archive))
	if err != nil {
		t.Fatal(err)
	}
	r := tar.NewReader(inflated)
	var got []string
	for {
		header, err := r.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		got = append(got, describe(t, header.Name, header.FileInfo().Mode(), r))
	}
	if diff := cmp.Diff(listing, got); diff != "" {
		t.Error(diff)
	}
}

func TestAZipFileHasOneFolderInWhichOnlyTheProgramIsExecutable(t *testing.T) {
	archive, err := zipped("v1", archived)
	if err != nil {
		t.Fatal(err)
	}
	r, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, file := range r.File {
		content, err := file.Open()
		if err != nil {
			t.Fatal(err)
		}
		got = append(got, describe(t, file.Name, file.Mode(), content))
	}
	if diff := cmp.Diff(listing, got); diff != "" {
		t.Error(diff)
	}
}
