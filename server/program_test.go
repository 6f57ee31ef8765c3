package server

import (
	"bytes"
	"context"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func TestAProgramIsCompiledOnceForEachSetOfSources(t *testing.T) {
	if testing.Short() {
		t.Skip("this runs the compiler for WebAssembly")
	}
	cache := t.TempDir()
	builds := 0
	compile := func(main, test string) (Program, error) {
		return compileIn(context.Background(), cache, fstest.MapFS{
			"go.mod":              {Data: []byte("module m\ngo 1.26\n")},
			"wasm/main.go":        {Data: []byte("package main\nfunc main() {" + main + "}")},
			"wasm/worker/main.go": {Data: []byte("package main\nfunc main() {}")},
			"wasm/main_test.go":   {Data: []byte(test)},
		}, func() { builds++ })
	}
	for i, tc := range []struct {
		main, test string
		builds     int
	}{{"", "", 1}, {"", "changed", 1}, {"println()", "", 2}} {
		p, err := compile(tc.main, tc.test)
		if err != nil || !bytes.HasPrefix(p.Wasm, []byte("\x00asm")) || !bytes.Contains(p.Loader, []byte("globalThis.Go")) || builds != tc.builds {
			t.Fatalf("case %d: %d builds, %v", i, builds, err)
		}
	}
	if _, err := compile("oops", ""); err == nil || !strings.Contains(err.Error(), "undefined: oops") {
		t.Errorf("error %v", err)
	}
	if kept, _ := os.ReadDir(cache); len(kept) != 2 {
		t.Errorf("the cache holds %v", kept)
	}
}
