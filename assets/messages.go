package assets

import (
	"embed"
	"io/fs"
	"sync"

	"example.com/tpdu-explorer/core/message"
)

// The browser's programs have none of these inside them. The page fetches the one that it needs.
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
		all = append(append(all, content...), '\n')
	}
	return string(all)
}

var englishCatalogue = sync.OnceValue(func() *message.Catalogue {
	return message.Parse(concatenated(english, "messages/en"), message.Errors())
})

// English returns the English catalogue.
func English() *message.Catalogue { return englishCatalogue() }

// Languages lists the codes of the interface's languages, English first.
func Languages() []string { return []string{"en", "es", "ru"} }

// Messages gives the source of a language's catalogue.
func Messages(language string) string {
	if language == "en" {
		return concatenated(english, "messages/en")
	}
	return concatenated(translations, "messages/"+language)
}
