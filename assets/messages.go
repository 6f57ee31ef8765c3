package assets

import (
	"embed"
	"io/fs"
	"sync"

	"example.com/tpdu-explorer/core/message"
)

// The catalogues are not linked into the browser's programs. The page fetches the one that it needs.
var (
	//go:embed messages/en
	english embed.FS
	//go:embed messages/es messages/ru
	translations embed.FS
)

// concatenated joins the files of a folder.
func concatenated(files fs.FS, folder string) string {
	var all []byte
	// Embedded files can always be read, and a folder that is not there is empty.
	entries, _ := fs.ReadDir(files, folder)
	for _, entry := range entries {
		content, _ := fs.ReadFile(files, folder+"/"+entry.Name())
		all = append(all, content...)
		all = append(all, '\n')
	}
	return string(all)
}

// parsed is filled in by English itself. An initializer would link the files into every program.
var parsed struct {
	sync.Once
	english *message.Catalogue
}

// English returns the English catalogue.
func English() *message.Catalogue {
	parsed.Do(func() { parsed.english = message.Parse(Messages("en"), message.Errors()) })
	return parsed.english
}

// Languages lists the codes of the interface's languages, English first.
func Languages() []string { return []string{"en", "es", "ru"} }

// Messages gives the source of a language's catalogue.
func Messages(language string) string {
	if language == "en" {
		return concatenated(english, "messages/en")
	}
	return concatenated(translations, "messages/"+language)
}
