package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"time"
)

// mode makes the program executable, and nothing else.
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
