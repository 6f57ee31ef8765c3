package editor

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/explain"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
)

// The messages about where the text comes from and goes to: templates, files and drafts.
type (
	// New starts a scenario of a protocol from its template.
	New struct{ Protocol string }
	// PickFile lets the reader choose a file.
	PickFile struct{}
	// OpenFile takes a file, of which at most one octet beyond scenario.MaxSize has been read.
	OpenFile struct {
		Name    string
		Content []byte
	}
	// UnreadableFile tells of a file that the browser could not read.
	UnreadableFile struct{ Name string }
	// SaveFile offers the text as a file.
	SaveFile struct{}
	// OpenDraft opens a draft from the store.
	OpenDraft struct{ ID string }
	// RemoveDraft removes a draft from the store. If it is being edited, its text stays.
	RemoveDraft struct{ ID string }
	// opened takes a text in place of the present one, once the page has moved on to its scenario.
	opened struct{ model *Model }
)

func (New) msg()            {}
func (PickFile) msg()       {}
func (OpenFile) msg()       {}
func (UnreadableFile) msg() {}
func (SaveFile) msg()       {}
func (OpenDraft) msg()      {}
func (RemoveDraft) msg()    {}
func (opened) msg()         {}

func (m *Model) updateFiles(msg Msg, r *run.Run, store *storage.Store) request.List {
	var requests request.List
	switch msg := msg.(type) {
	case New:
		requests = fromTemplate(msg.Protocol)
	case PickFile:
		requests = request.List{effect.PickFile{}}
	case OpenFile:
		requests = openFile(msg.Name, msg.Content, r, store)
	case UnreadableFile:
		requests = request.List{request.Notify{Text: r.Words.Text("editor.unreadable", "name", msg.Name)}}
	case SaveFile:
		requests = request.List{effect.Save{Name: cmp.Or(m.fileName, r.FileName("yaml")), Content: m.Source(r)}}
	case OpenDraft:
		if text := store.Draft(msg.ID); text != "" {
			requests = open(&Model{text: text, hasText: true, draftID: msg.ID}, run.Editing)
		}
	case RemoveDraft:
		store.SetDraft(msg.ID, "")
		if msg.ID == m.draftID {
			m.draftID = ""
		}
	case opened:
		*m = *msg.model
		// The text of a file becomes a draft at once. One that came from the store is there already.
		if m.fileName != "" {
			requests = m.Keep(r, store)
		}
	}
	return append(requests, request.Scroll{})
}

// templates names the built-in scenario from which a new one of each protocol starts.
var templates = map[string]string{scenario.X224: "handshake", scenario.X234: "unitdata", scenario.ECTP: "tree-building"}

func fromTemplate(protocol string) request.List {
	template := assets.Scenario(templates[protocol])
	if template == nil {
		return nil
	}
	s := template.WithFaults(nil)
	s.Title = ""
	return request.List{request.Begin{Scenario: s, Mode: run.Editing}, effect.Focus{ID: "form-title"}}
}

// openFile tells a scenario from a capture. A file that is text opens in the editor even if it is wrong, so that it can be mended.
func openFile(name string, content []byte, r *run.Run, store *storage.Store) request.List {
	text := scenario.ToUTF8(content)
	if _, err := scenario.Parse(name, content); err != nil {
		if capture.IsFile(content) || capture.IsHex(content) {
			return request.List{request.ReadCapture{Name: name}}
		}
		isText := len(text) > 0 && utf8.Valid(text) && !slices.Contains(text, 0)
		if !isText || len(content) > scenario.MaxSize {
			return request.List{request.Notify{Text: explain.Error(r.Words.Catalogue, err)}, request.CloseDialog{}}
		}
	}
	lines := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text))
	return open(&Model{text: lines, hasText: true, draftID: store.NewDraftID(), fileName: path.Base(name)}, "")
}

// open begins the scenario of a text, in a mode or in the present one. A text that is wrong opens in the editor beside the present run.
func open(next *Model, mode run.Mode) request.List {
	s, err := scenario.Parse("", []byte(next.text))
	if err != nil {
		next.problem = problemIn(err)
		return request.List{request.Checkpoint{}, request.LeaveCapture{}, request.SetMode{Mode: run.Editing}, request.CloseDialog{}, opened{model: next}}
	}
	return request.List{request.Begin{Scenario: s, Mode: mode}, opened{model: next}}
}
