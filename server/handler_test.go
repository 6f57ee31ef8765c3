package server

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/andybalholm/brotli"
)

func request(site Site, method, target string, header ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, nil)
	w := httptest.NewRecorder()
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
	site := testSite(t)
	tags := map[string]bool{}
	for accept, want := range map[string]string{"": "", "gzip, deflate, br": "br", "GZIP, br;q=0": "gzip", "zstd": ""} {
		w := request(site, "GET", "/", "Accept-Encoding", accept)
		var body io.Reader = w.Body
		var err error
		switch want {
		case "br":
			body = brotli.NewReader(body)
		case "gzip":
			body, err = gzip.NewReader(body)
			if err != nil {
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

func TestOnlyTheEmbeddedViewCanBeFramed(t *testing.T) {
	for target, framed := range map[string]bool{"/": false, "/?lang=embed": false, "/?embed": true, "/?lang=es&embed": true} {
		policy := request(testSite(t), "GET", target).Header().Get("Content-Security-Policy")
		if strings.Contains(policy, "frame-ancestors 'none'") == framed || !strings.HasPrefix(policy, "default-src 'none'") {
			t.Errorf("%s: %s", target, policy)
		}
	}
}
