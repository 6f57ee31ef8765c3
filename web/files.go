package web

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/draft"
)

// Where the editor's text comes from and goes to: files, templates, and drafts in the storage.

// templates name the built-in scenario from which a new one of each protocol starts.
var templates = map[string]string{scenario.X224: "handshake", scenario.X234: "unitdata", scenario.ECTP: "tree-building"}

func (p *Page) updateFiles(a Action) (known, follow bool) {
	switch a.Name {
	case "new":
		if template := assets.Scenario(templates[a.Value]); template != nil {
			s := template.WithFaults(nil)
			s.Title = ""
			p.begin(s)
			p.mode = editing
			p.want(Effect{Kind: "focus", Name: "form-title"})
		}
	case "open-file":
		p.want(Effect{Kind: "pick"})
	case "file":
		p.openFile(a.Key, []byte(a.Value))
	case "unreadable-file":
		p.notice = p.words.Text("editor.unreadable", "name", a.Key)
	case "save-file":
		p.want(Effect{Kind: "save", Name: cmp.Or(p.editor.fileName, p.fileName("yaml")), Content: p.source()})
	case "open-draft":
		if text := p.env.Storage.Get(draftKey + a.Value); text != "" {
			p.openText(editor{text: text, id: a.Value})
			p.mode = editing
		}
	case "remove-draft":
		if p.env.Storage.Set(draftKey+a.Value, ""); a.Value == p.editor.id {
			p.editor.id = ""
		}
	default:
		return false, false
	}
	return true, true
}

// openFile takes a file of which at most one octet beyond the limit has been read. One that is text opens in the editor even if it is wrong.
func (p *Page) openFile(name string, content []byte) {
	text := scenario.ToUTF8(content)
	_, err := scenario.Parse(name, content)
	if err != nil && (capture.IsFile(content) || capture.IsHex(content)) {
		p.read(name, "")
		return
	}
	if err != nil && (len(content) > scenario.MaxSize || len(text) == 0 || !utf8.Valid(text) || slices.Contains(text, 0)) {
		p.notice, p.dialog = Explain(p.words.Catalogue, err), dialog{}
		return
	}
	p.openText(editor{text: strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text)), id: p.newDraftID(), fileName: path.Base(name)})
	p.keepDraft()
}

func (p *Page) openText(e editor) {
	s, err := scenario.Parse("", []byte(e.text))
	if e.problem, _ = errors.AsType[*scenario.Error](err); err == nil {
		p.begin(s)
	} else {
		if p.remember(p.version()); p.captured != nil {
			p.Open("")
		}
		p.mode, p.dialog = editing, dialog{}
	}
	e.started = true
	p.editor = e
}

// resumeDraft takes up the text that a reload has interrupted. The link has the last good run.
func (p *Page) resumeDraft(id string) {
	if text := p.env.Storage.Get(draftKey + id); id != "" && text != "" {
		p.editor = editor{text: text, started: true, id: id, pending: true}
		p.settle()
	}
}

func (p *Page) newDraftID() string {
	for i := 0; ; i++ {
		if id := fmt.Sprintf("%s-%03d", p.env.Visit, i); p.env.Storage.Get(draftKey+id) == "" {
			return id
		}
	}
}

func (p *Page) keepDraft() {
	if e := &p.editor; e.id != "" && !p.env.Storage.Set(draftKey+e.id, e.text) {
		p.notice = p.words.Text("editor.not-kept")
	}
}

// A kept is a draft in the storage.
type kept struct{ id, title string }

// drafts lists them, the newest first.
func (p *Page) drafts() []kept {
	var all []kept
	for _, key := range slices.Backward(slices.Sorted(slices.Values(p.env.Storage.Keys()))) {
		if id, ok := strings.CutPrefix(key, draftKey); ok {
			k := kept{id: id}
			if d := draft.Read(p.env.Storage.Get(key)); d != nil {
				k.title = d.Value("title")
			}
			all = append(all, k)
		}
	}
	return all
}

// fileName makes one from the title's letters and digits.
func (p *Page) fileName(extension string) string {
	title := []rune(strings.ToLower(message.Printable(p.words.Own(p.run.scenario.Title))))
	parts := strings.FieldsFunc(string(title[:min(len(title), 60)]), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts, "-"), "scenario") + "." + extension
}
