// Package server builds the static site, and serves it or writes it out.
package server

import (
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web"
)

// A Site is the whole of what a browser loads, by name. Every file but the index has
// a hash of its content in its name, so that a browser never mixes files of two builds.
type Site map[string][]byte

const index = "index.html"

// NewSite assembles the site around a compiled program.
func NewSite(p Program) (Site, error) {
	site := Site{}
	var err error
	static := func(name string) string {
		content, readErr := assets.Static.ReadFile("static/" + name)
		if readErr != nil {
			err = readErr
		}
		return site.add(name, content)
	}
	site[index] = []byte(web.Shell(assets.English(), web.Files{
		Styles:  []string{static("page.css"), static("timeline.css"), static("group.css")},
		Scripts: []string{site.add(loaderFile, p.Loader), static("boot.js")},
		Icon:    static("icon.svg"),
		Program: site.add(wasmFile, p.Wasm),
	}))
	return site, err
}

func (s Site) add(name string, content []byte) string {
	extension := path.Ext(name)
	name = strings.TrimSuffix(name, extension) + "." + digest(content) + extension
	s[name] = content
	return name
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}

// Write puts the site's files in a folder, and leaves whatever else is there.
// The index goes last, so that a site being served from the folder never names a missing file.
func (s Site) Write(dir string) error {
	rest := maps.Clone(s)
	delete(rest, index)
	if err := writeFiles(dir, rest); err != nil {
		return err
	}
	return writeFiles(dir, map[string][]byte{index: s[index]})
}

func writeFiles(dir string, files map[string][]byte) error {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		target := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(target, files[name], 0o644); err != nil {
			return err
		}
	}
	return nil
}
