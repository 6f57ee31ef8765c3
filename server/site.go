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
	"example.com/tpdu-explorer/core/scenario/schema"
	"example.com/tpdu-explorer/web"
)

// A Site is the whole of what a browser loads, by name. Every file but the index, the service worker and the schema has
// a hash of its content in its name, so that a browser never mixes files of two builds.
type Site struct {
	files map[string][]byte
	// squeezed has those that have been through brotli already.
	squeezed map[string][]byte
}

const (
	index         = "index.html"
	serviceWorker = "sw.js"
	schemaFile    = "scenario.schema.json"
)

// NewSite assembles the site around a compiled program.
func NewSite(p Program) (Site, error) {
	site := Site{map[string][]byte{}, map[string][]byte{}}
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
		Styles:      []string{site.add("page.css", styles)},
		Scripts:     []string{site.add(loaderFile, p.Loader), site.add("boot.js", append(read("download.js"), read("boot.js")...))},
		Icon:        site.add("icon.svg", read("icon.svg")),
		Program:     site.add(wasmFile, p.Wasm),
		Worker:      site.add(workerFile, p.Worker),
		ProgramSize: len(p.Wasm),
		Catalogues:  map[string]string{},
	}
	site.squeezed[files.Program] = p.squeezed
	var catalogues []*message.Catalogue
	for _, language := range assets.Languages() {
		source := assets.Messages(language)
		catalogues, files.Catalogues[language] = append(catalogues, message.Parse(source, nil)), site.add(language+".txt", []byte(source))
	}
	// The index names every other file by its hash.
	files.Release = digest([]byte(web.Shell(catalogues, files)))
	names := `"` + strings.Join(slices.Sorted(maps.Keys(site.files)), `", "`) + `"`
	site.files[serviceWorker] = fmt.Appendf(nil, "const release = %q, files = [%s];\n%s%s", files.Release, names, read("download.js"), read(serviceWorker))
	site.files[index], site.files[schemaFile] = []byte(web.Shell(catalogues, files)), schema.JSON(assets.English())
	return site, err
}

func (s Site) add(name string, content []byte) string {
	extension := path.Ext(name)
	name = strings.TrimSuffix(name, extension) + "." + digest(content) + extension
	s.files[name] = content
	return name
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}

func (s Site) brotli(name string, hurried bool) []byte {
	if packed := s.squeezed[name]; packed != nil {
		return packed
	}
	return brotlied(s.files[name], quality(name, hurried))
}

// Write puts the site's files in a folder, each with a .br and a .gz beside it, and leaves whatever else is there.
// The two that name the others go last, so that a site being served from the folder never names a missing file.
func (s Site) Write(dir string) error {
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(s.files)), func(name string) bool { return name == index || name == serviceWorker })
	for _, name := range append(names, index, serviceWorker) {
		if err := writeFiles(dir, map[string][]byte{name: s.files[name], name + ".br": s.brotli(name, false), name + ".gz": gzipped(s.files[name])}); err != nil {
			return err
		}
	}
	return nil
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
