package server

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestWritingLeavesOtherFilesAlone(t *testing.T) {
	dir := t.TempDir()
	if err := writeFiles(dir, map[string][]byte{"notes.txt": []byte("mine")}); err != nil {
		t.Fatal(err)
	}
	site := Site{files: map[string][]byte{index: []byte("<html>"), serviceWorker: []byte("// worker"), "page.0123.css": []byte("p {}")}}
	err := site.Write(dir)
	if entries, _ := os.ReadDir(dir); err != nil || len(entries) != 3*len(site.files)+1 {
		t.Errorf("%v, %v", err, entries)
	}
	if err := site.Write(filepath.Join(dir, "notes.txt")); err == nil {
		t.Error("wrote a site into a file")
	}
}

func testSite(t *testing.T) Site {
	t.Helper()
	site, err := NewSite(Program{Wasm: bytes.Repeat([]byte("\x00asm"), 1000), Worker: []byte("\x00asm"), Loader: []byte("class Go {}")})
	if err != nil {
		t.Fatal(err)
	}
	return site
}
