package server

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/andybalholm/brotli"
)

func testSite(t *testing.T) Site {
	t.Helper()
	site, err := NewSite(Program{Wasm: bytes.Repeat([]byte("\x00asm"), 1000), Worker: []byte("\x00asm"), Loader: []byte("class Go {}")})
	if err != nil {
		t.Fatal(err)
	}
	return site
}

func request(site Site, method, target string, header ...string) *httptest.ResponseRecorder {
	r, w := httptest.NewRequest(method, target, nil), httptest.NewRecorder()
	for i := 0; i < len(header); i += 2 {
		r.Header.Set(header[i], header[i+1])
	}
	site.Handler().ServeHTTP(w, r)
	return w
}

func TestEveryFileThatThePageNamesIsServedWithItsType(t *testing.T) {
	site := testSite(t)
	page := request(site, "GET", "/?lang=en")
	if policy := page.Header().Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "'unsafe-") {
		t.Errorf("policy %q", policy)
	}
	for _, name := range []string{index, serviceWorker} {
		if got := request(site, "GET", "/"+name).Header().Get("Cache-Control"); got != "no-cache" {
			t.Errorf("%s is cached as %q", name, got)
		}
	}
	types := map[string]string{".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm", ".txt": "text/plain"}
	names := regexp.MustCompile(`(?:href|src|data-program|data-worker|data-messages-\w+)="([^"#]+)"`).FindAllStringSubmatch(page.Body.String(), -1)
	for _, name := range names {
		w := request(site, "GET", "/"+name[1])
		if got := w.Header().Get("Content-Type"); w.Code != 200 || !strings.HasPrefix(got, types[path.Ext(name[1])]) || !bytes.Equal(w.Body.Bytes(), site.files[name[1]]) {
			t.Errorf("%s: %d, %s", name[1], w.Code, got)
		}
		if !bytes.Contains(site.files[serviceWorker], []byte(`"`+name[1]+`"`)) {
			t.Errorf("%s is not kept for use offline", name[1])
		}
	}
	if len(names) != len(site.files)-3 {
		t.Errorf("the page names %d of %d files", len(names), len(site.files)-3)
	}
}

func TestCompressionAndETags(t *testing.T) {
	site, tags := testSite(t), map[string]bool{}
	for accept, want := range map[string]string{"": "", "gzip, deflate, br": "br", "GZIP, br;q=0": "gzip", "zstd": ""} {
		w := request(site, "GET", "/", "Accept-Encoding", accept)
		var body io.Reader = w.Body
		var err error
		switch want {
		case "br":
			body = brotli.NewReader(body)
		case "gzip":
			if body, err = gzip.NewReader(body); err != nil {
				t.Fatal(err)
			}
		}
		content, err := io.ReadAll(body)
		if err != nil || !bytes.Equal(content, site.files[index]) || w.Header().Get("Content-Encoding") != want || w.Header().Get("Vary") != "Accept-Encoding" {
			t.Errorf("%q: %v, headers %v", accept, err, w.Header())
		}
		tags[w.Header().Get("ETag")] = true
		if again := request(site, "GET", "/", "Accept-Encoding", accept, "If-None-Match", w.Header().Get("ETag")); again.Code != http.StatusNotModified {
			t.Errorf("%q: %d for a matching ETag", accept, again.Code)
		}
	}
	if len(tags) != 3 {
		t.Errorf("ETags %v, want one for each encoding", tags)
	}
}

func TestNothingElseIsServed(t *testing.T) {
	for _, target := range []string{"/go.mod", "/../go.mod", "/static/", "/index.html/"} {
		if got := request(testSite(t), "GET", target).Code; got != http.StatusNotFound {
			t.Errorf("%s: %d", target, got)
		}
	}
	if got := request(testSite(t), "POST", "/").Code; got != http.StatusMethodNotAllowed {
		t.Errorf("POST: %d", got)
	}
}

func TestWritingLeavesOtherFilesAlone(t *testing.T) {
	dir := t.TempDir()
	if err := writeFiles(dir, map[string][]byte{"notes.txt": []byte("mine")}); err != nil {
		t.Fatal(err)
	}
	site := testSite(t)
	err := site.Write(dir)
	if entries, _ := os.ReadDir(dir); err != nil || len(entries) != 3*len(site.files)+1 {
		t.Errorf("%v, %v", err, entries)
	}
	if err := site.Write(filepath.Join(dir, "notes.txt")); err == nil {
		t.Error("wrote a site into a file")
	}
}

func TestAProgramIsCompiledOnceForEachSetOfSources(t *testing.T) {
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

func TestOnlyTheEmbeddedViewCanBeFramed(t *testing.T) {
	for target, framed := range map[string]bool{"/": false, "/?lang=embed": false, "/?embed": true, "/?lang=es&embed": true} {
		policy := request(testSite(t), "GET", target).Header().Get("Content-Security-Policy")
		if strings.Contains(policy, "frame-ancestors 'none'") == framed || !strings.HasPrefix(policy, "default-src 'none'") {
			t.Errorf("%s: %s", target, policy)
		}
	}
}

func TestAClassroomLoadsThePageAtOnce(t *testing.T) {
	program := make([]byte, 2<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(program)
	site, err := NewSite(Program{Wasm: program})
	listener, listenErr := Listen("127.0.0.1:0")
	if err != nil || listenErr != nil {
		t.Fatal(err, listenErr)
	}
	ctx, stop := context.WithCancel(t.Context())
	var serving, connected, clients sync.WaitGroup
	serving.Go(func() { _ = Serve(ctx, listener, site.Handler()) })
	defer serving.Wait()
	defer stop()
	const count = 300
	connected.Add(count)
	for range count {
		clients.Go(func() {
			// Each has a connection of its own, and none goes on until all have theirs.
			client, first := &http.Client{Transport: &http.Transport{}}, true
			defer client.CloseIdleConnections()
			for name, content := range site.files {
				response, err := client.Get(URL(listener) + name)
				if first {
					connected.Done()
					connected.Wait()
				}
				if first = false; err != nil {
					t.Error(err)
					return
				}
				size, err := io.Copy(io.Discard, response.Body)
				if _ = response.Body.Close(); err != nil || response.StatusCode != http.StatusOK || int(size) != len(content) {
					t.Errorf("%s: %s, %d bytes, %v", name, response.Status, size, err)
				}
			}
		})
	}
	clients.Wait()
}

func TestCompactingLeavesMemoryTheSame(t *testing.T) {
	// Segments at 9, 1 and 8192, between two other sections.
	const head, tail = "\x00asm\x01\x00\x00\x00\x01\x01\x00", "\x00\x02\x01x"
	module := head + "\x0b\x16\x03" + "\x00\x41\x09\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x80\xc0\x00\x0b\x01d" + tail
	want := head + "\x0b\x17\x02" + "\x00\x41\x01\x0b\x09ab\x00\x00\x00\x00\x00\x00c" + "\x00\x41\x80\xc0\x00\x0b\x01d" + tail
	if got := compact([]byte(module)); string(got) != want {
		t.Errorf("%q", got)
	}
	for length := len(head) + 1; length < len(module)-len(tail); length++ {
		if got := compact([]byte(module[:length])); string(got) != module[:length] {
			t.Errorf("cut to %d, it became %q", length, got)
		}
	}
}
