package web

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/draft"
	"example.com/tpdu-explorer/web/internal/forms"
	"example.com/tpdu-explorer/web/internal/lesson"
)

// An editor holds the scenario as text. The text is the master: the forms are read from it and write to it, and the run follows it.
type editor struct {
	// text is valid once started is set. Until then it is the scenario, written out.
	text    string
	started bool
	// id is its key in the storage, from the first edit on. fileName is that of the file that it came from.
	id, fileName string
	// pending is set while the run has not caught up with the text, and problem while it cannot.
	pending  bool
	problem  *scenario.Error
	unfolded map[string]bool
}

// Source gives the YAML while it is being edited.
func (p *Page) Source() (text string, shown bool) {
	if p.mode != editing {
		return "", false
	}
	return p.source(), true
}

func (p *Page) source() string {
	if e := &p.editor; !e.started {
		s := p.run.scenario
		// A built-in scenario's expectations are its tests, which any edit would fail.
		if p.run.builtIn != "" {
			s = s.WithFaults(s.Faults)
		}
		// What Encode has written can be written again.
		e.text, _ = draft.Of(s).Text()
		e.started = true
	}
	return p.editor.text
}

func (p *Page) updateEditor(a Action) (known, follow bool) {
	switch a.Name {
	case "source":
		p.write(a.Value)
	case "settle":
		return true, p.settle()
	case "form", "tick", "rename", "add-row", "remove-row":
		p.editForm(a)
	case "unfold":
		unfolded := map[string]bool{}
		maps.Copy(unfolded, p.editor.unfolded)
		unfolded[a.Value] = !unfolded[a.Value]
		p.editor.unfolded = unfolded
	case "add-note":
		p.addNote()
	case "to-problem":
		p.showProblem()
	default:
		return p.updateFiles(a)
	}
	return true, false
}

// write takes new text, which is kept at once and run a little later.
func (p *Page) write(text string) {
	e := &p.editor
	e.text, e.started, e.pending = text, true, true
	if e.id == "" {
		e.id = p.newDraftID()
	}
	p.keepDraft()
	p.want(Effect{Kind: "settle"})
}

// settle runs the text, with the cursor at the same time. If the text is wrong, the last good run stays. It reports whether there is a new run.
func (p *Page) settle() bool {
	e := &p.editor
	if !e.pending {
		return false
	}
	s, err := scenario.Parse("", []byte(e.text))
	e.pending = false
	if e.problem, _ = errors.AsType[*scenario.Error](err); err != nil {
		return false
	}
	subject, cursor := p.subject(), p.Cursor()
	p.suit(s)
	if p.load(s, cursor); subject != nil && p.subject() != nil && p.subject().T != subject.T {
		p.goToTime(subject.T)
	}
	p.history.undone = nil
	return true
}

// edit changes the text by way of its tree. It does nothing if the text has none.
func (p *Page) edit(change func(forms.Form)) {
	d := draft.Read(p.source())
	if d == nil {
		return
	}
	change(forms.Form{Draft: d})
	if text, err := d.Text(); err == nil {
		p.write(text)
	}
}

func (p *Page) editForm(a Action) {
	// A row that is added or removed can be undone. Typing has the browser's own undo.
	if p.source(); a.Name == "add-row" || a.Name == "remove-row" {
		p.remember(p.version())
	}
	p.edit(func(f forms.Form) {
		switch node, _ := strconv.Atoi(a.Key); a.Name {
		case "form":
			f.Enter(a.Key, a.Value)
		case "tick":
			f.Tick(a.Key)
		case "add-row":
			f.AddRow(a.Value)
		case "remove-row":
			f.Remove(a.Value)
		default:
			if names := f.Names(); slices.Contains(names, a.Value) || strings.TrimSpace(a.Value) == "" {
				p.notice = p.words.Text("editor.name-taken", "name", a.Value)
			} else if 0 <= node && node < len(names) {
				f.Rename(node, a.Value)
			}
		}
	})
}

// followInEditor brings the text up to date with a change that was made on the page. Text that has a problem is left for its writer.
func (p *Page) followInEditor(from *scenario.Scenario) {
	e := &p.editor
	if e.id == "" {
		e.started = false
	} else if e.problem == nil && !e.pending {
		p.edit(func(f forms.Form) { f.Follow(from, p.run.scenario) })
		e.pending = false
	}
}

// addNote opens the editor at a new note on the step's event.
func (p *Page) addNote() {
	p.settle()
	if p.mode = editing; p.subject() == nil || p.editor.problem != nil {
		return
	}
	noted := *p.run.scenario
	noted.Notes = append(slices.Clone(noted.Notes), lesson.NoteOn(p.run.trace, p.subject().Seq))
	p.remember(p.version())
	p.edit(func(f forms.Form) { f.Follow(p.run.scenario, &noted) })
	p.settle()
	p.want(Effect{Kind: "focus", Name: "form-notes-" + strconv.Itoa(len(noted.Notes)-1) + "-say"})
}

func (p *Page) showProblem() {
	problem := p.editor.problem
	if problem == nil {
		return
	}
	lines := strings.SplitAfter(p.editor.text, "\n")
	line := min(max(problem.Line, 1), len(lines)) - 1
	within := []rune(lines[line])
	before := append([]rune(strings.Join(lines[:line], "")), within[:min(max(problem.Column-1, 0), len(within))]...)
	p.want(Effect{Kind: "caret", Content: strconv.Itoa(len(utf16.Encode(before)))})
}
