package server

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/andybalholm/brotli"
)

// Brotli's qualities. The quick one compresses a program in a fraction of a second; the best takes most of a minute.
const (
	quickQuality = 5
	bestQuality  = 11
)

func compressed(content []byte, open func(io.Writer) io.WriteCloser) []byte {
	var b bytes.Buffer
	// A bytes.Buffer never fails, so neither does the compressor.
	w := open(&b)
	_, _ = w.Write(content)
	_ = w.Close()
	return b.Bytes()
}

func gzipped(content []byte) []byte {
	return compressed(content, func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
}

func brotlied(content []byte, quality int) []byte {
	return compressed(content, func(w io.Writer) io.WriteCloser {
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: quality, LGWin: 24})
	})
}

func unbrotlied(packed []byte) ([]byte, error) {
	return io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
}

// quality spends time on the page's own program, which every visitor waits for, and on the small files.
func quality(name string, hurried bool) int {
	if strings.HasSuffix(name, ".wasm") && (hurried || strings.HasPrefix(name, "worker.")) {
		return quickQuality
	}
	if hurried {
		return 9
	}
	return bestQuality
}

// squeeze gives a program at the best quality. The result is kept in the user's cache.
func squeeze(program []byte, working func()) []byte {
	cache, cacheErr := cacheFolder()
	kept := filepath.Join(cache, digest(program)+".br")
	if packed, err := os.ReadFile(kept); err == nil && cacheErr == nil {
		if unpacked, err := unbrotlied(packed); err == nil && bytes.Equal(unpacked, program) {
			return packed
		}
	}
	working()
	packed := brotlied(program, bestQuality)
	if cacheErr == nil {
		// Without it, the next time takes as long.
		_ = os.WriteFile(kept, packed, 0o644)
	}
	return packed
}
