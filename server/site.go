// Package server builds the static site, and serves it or writes it out.
package server

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
)

// A Site is the whole of what a browser loads, by name. Every file but the index and the service worker has
// a hash of its content in its name, so that a browser never mixes files of two builds.
type Site map[string][]byte

const (
	index         = "index.html"
	serviceWorker = "sw.js"
)

// NewSite assembles the site around a compiled program.
func NewSite(p Program) (Site, error) {
	site := Site{}
	var err error
	read := func(name string) []byte {
		content, readErr := assets.Static.ReadFile("static/" + name)
		err = errors.Join(err, readErr)
		return content
	}
	var styles []byte
	for _, name := range []string{"palette", "dark", "page", "panels", "timeline", "group", "classroom", "editor", "layouts"} {
		styles = append(styles, read(name+".css")...)
	}
	files := web.Files{
		Styles:     []string{site.add("page.css", styles)},
		Scripts:    []string{site.add(loaderFile, p.Loader), site.add("boot.js", read("boot.js"))},
		Icon:       site.add("icon.svg", read("icon.svg")),
		Program:    site.add(wasmFile, p.Wasm),
		Worker:     site.add(workerFile, p.Worker),
		Catalogues: map[string]string{},
	}
	catalogues := []*message.Catalogue{assets.English()}
	for _, language := range assets.Languages()[1:] {
		source := assets.Translation(language)
		catalogues, files.Catalogues[language] = append(catalogues, message.Parse(source, assets.English())), site.add(language+".txt", []byte(source))
	}
	// The index names every other file by its hash.
	files.Release = digest([]byte(web.Shell(catalogues, files)))
	names := `"` + strings.Join(slices.Sorted(maps.Keys(site)), `", "`) + `"`
	site[serviceWorker] = fmt.Appendf(nil, "const release = %q, files = [%s];\n%s", files.Release, names, read(serviceWorker))
	site[index] = []byte(web.Shell(catalogues, files))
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
// The two that name the others go last, so that a site being served from the folder never names a missing file.
func (s Site) Write(dir string) error {
	rest := maps.Clone(s)
	delete(rest, index)
	delete(rest, serviceWorker)
	if err := writeFiles(dir, rest); err != nil {
		return err
	}
	return writeFiles(dir, map[string][]byte{index: s[index], serviceWorker: s[serviceWorker]})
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
