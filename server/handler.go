package server

import (
	"bytes"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"
)

// contentSecurityPolicy allows the site's own files and nothing else: no inline script or style, no other origin.
const contentSecurityPolicy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self' blob:; " +
	"connect-src 'self'; base-uri 'none'; form-action 'none'"

// contentTypes stands in for the system's own table, which on some systems gives .js as text/plain.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".json": "application/json",
	".txt":  "text/plain; charset=utf-8",
	".svg":  "image/svg+xml",
	".wasm": "application/wasm",
}

// A file is compressed once for each encoding, when that is first asked for.
type file struct {
	digest  string
	encoded map[string]func() []byte
}

func (s Site) newFile(name string) file {
	content := s.files[name]
	return file{digest(content), map[string]func() []byte{
		"identity": func() []byte { return content },
		"gzip":     sync.OnceValue(func() []byte { return compressGzip(content) }),
		"br":       sync.OnceValue(func() []byte { return s.brotli(name, forRequest) }),
	}}
}

// Handler serves the site's files, and nothing else.
func (s Site) Handler() http.Handler {
	files := map[string]file{}
	for name := range s.files {
		files[name] = s.newFile(name)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		policy := contentSecurityPolicy
		// Only the view that is made for it can be put in another site's frame.
		if !r.URL.Query().Has("embed") {
			policy += "; frame-ancestors 'none'"
		}
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "no-referrer")
		name := strings.TrimPrefix(r.URL.Path, "/")
		if name == "" {
			name = index
		}
		f, found := files[name]
		switch {
		case r.Method != http.MethodGet && r.Method != http.MethodHead:
			header.Set("Allow", "GET, HEAD")
			http.Error(w, http.StatusText(http.StatusMethodNotAllowed), http.StatusMethodNotAllowed)
		case !found:
			http.NotFound(w, r)
		default:
			f.serve(w, r, name)
		}
	})
}

func (f file) serve(w http.ResponseWriter, r *http.Request, name string) {
	encoding := chooseEncoding(r.Header.Values("Accept-Encoding"))
	header := w.Header()
	header.Set("Content-Type", contentTypes[path.Ext(name)])
	header.Set("Vary", "Accept-Encoding")
	header.Set("ETag", `"`+f.digest+"-"+encoding+`"`)
	if hasFixedName(name) {
		header.Set("Cache-Control", "no-cache")
	} else {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	if encoding != "identity" {
		header.Set("Content-Encoding", encoding)
	}
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(f.encoded[encoding]()))
}

// chooseEncoding takes brotli, or else gzip, if the client names it with a weight above zero.
func chooseEncoding(accepted []string) string {
	chosen := "identity"
	for item := range strings.SplitSeq(strings.ToLower(strings.Join(accepted, ",")), ",") {
		name, weight, weighted := strings.Cut(strings.ReplaceAll(item, " ", ""), ";q=")
		if q, err := strconv.ParseFloat(weight, 64); weighted && (err != nil || q <= 0) {
			continue
		}
		if name == "br" {
			return name
		}
		if name == "gzip" {
			chosen = name
		}
	}
	return chosen
}
