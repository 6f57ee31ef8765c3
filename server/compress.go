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
	goodQuality  = 9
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

func compressGzip(content []byte) []byte {
	return compressed(content, func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
}

func compressBrotli(content []byte, quality int) []byte {
	return compressed(content, func(w io.Writer) io.WriteCloser {
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: quality, LGWin: 24})
	})
}

func decompressBrotli(packed []byte) ([]byte, error) {
	return io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
}

// An occasion is what a file is compressed for, which decides how long that may take.
type occasion int

const (
	// forRequest has a client waiting.
	forRequest occasion = iota
	// forStaticSite is done once, for all visitors.
	forStaticSite
)

// qualityFor spends time on the small files, and in a static site on the page's own program, which every visitor waits for.
func qualityFor(name string, o occasion) int {
	isProgram := strings.HasSuffix(name, ".wasm")
	isWorker := isProgram && strings.HasPrefix(name, "worker.")
	switch {
	case isWorker, isProgram && o == forRequest:
		return quickQuality
	case o == forRequest:
		return goodQuality
	default:
		return bestQuality
	}
}

// precompress compresses a program at the best quality, and keeps the result in the user's cache.
// It calls working first, unless the cache has the result already.
func precompress(program []byte, working func()) []byte {
	cache, err := cacheFolder()
	if err != nil {
		working()
		return compressBrotli(program, bestQuality)
	}
	cached := filepath.Join(cache, digest(program)+".br")
	if packed, ok := readCompressed(cached, program); ok {
		return packed
	}
	working()
	packed := compressBrotli(program, bestQuality)
	// If this fails, the only harm is that the next time takes as long.
	_ = os.WriteFile(cached, packed, 0o644)
	return packed
}

// readCompressed reads a file, and reports whether it decompresses to the given content.
func readCompressed(path string, content []byte) (packed []byte, ok bool) {
	packed, err := os.ReadFile(path)
	if err != nil {
		return nil, false
	}
	unpacked, err := decompressBrotli(packed)
	return packed, err == nil && bytes.Equal(unpacked, content)
}
