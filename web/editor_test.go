package web

import (
	"errors"
	"flag"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/lesson"
)

// TestMain fixes the properties' seed. -rapid.seed on the command line picks another.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "8073"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

const mine = `# For Monday
title: Mine
nodes:
  A: &small {credit: 2} # the caller
  B: *small
script:
  - {node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 10} # short
`

func TestEveryBuiltInIsTheSameScenarioInTheEditor(t *testing.T) {
	t.Parallel()
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		p := open("#"+b.Name).do("mode", editing)
		for _, record := range []string{"network", "nodes/0", "script/0", "faults/0", "notes/0", "challenge", "challenge/goals/0"} {
			p.do("unfold", record)
		}
		s := assets.Scenario(b.Name)
		if gap := unfilled(p.says("forms")); gap != "" || parse(t, p.source()).Pack() != s.WithFaults(s.Faults).Pack() {
			t.Errorf("%s: %s\n%s", b.Name, gap, p.source())
		}
	}
}

func TestFormsAndWhatIfsKeepTheWritersText(t *testing.T) {
	p := open("").set("file", "mine.yaml", mine).do("mode", editing)
	p.set("form", "nodes/1/credit", "7").set("rename", "0", "Ann: 1").set("tick", "nodes/0/options/expedited", "").set("form", "script/1/do", "stop-reading").do("settle", nil)
	p.do("go", p.sends("CC")[0]).do("what-if", scenario.Drop)
	for _, want := range []string{"# For Monday", "{credit: 2, options: expedited} # the caller", "B: {credit: 7}\n", "do: stop-reading} # short", "do: drop, pdu: CC"} {
		if !strings.Contains(p.source(), want) {
			t.Errorf("no %q in\n%s", want, p.source())
		}
	}
	if parse(t, p.source()).Pack() != p.run.packed || strings.Contains(p.do("undo", nil).source(), "drop") {
		t.Error(p.source())
	}
	p.set("rename", "0", "B").wantSays(t, "notice", "cannot be called “B”")
}

func TestAnyTextInAFormStaysThatText(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		text := rapid.StringMatching(`[-a0:#"'\n {}\[\],&*!|>%~é\\]{1,8}|null|true`).Filter(func(s string) bool { return strings.TrimSpace(s) != "" }).Draw(rt, "text")
		p := open("").set("form", "title", text).set("form", "script/1/text", text).set("rename", "1", text).do("settle", nil)
		if s := p.run.scenario; s.Title != text || s.Script[1].Text != text || s.Nodes[1].Name != text {
			rt.Fatalf("%v in\n%s", p.editor.problem, p.source())
		}
		if other := open(p.do("only-node", text).Fragment()); other.view.OnlyNode != text {
			rt.Fatalf("the link has %q", other.view.OnlyNode)
		}
	})
}

func TestNoOrderOfEditsBreaksThePage(t *testing.T) {
	actions := []Action{{"add-row", "nodes", ""}, {"add-row", "script", ""}, {"add-row", "faults", ""}, {"add-row", "notes", ""}, {"add-row", "challenge/goals", ""},
		{"remove-row", "nodes/0", ""}, {"remove-row", "script/0", ""}, {"form", "ectp", "protocol"}, {"form", "x234", "protocol"}, {"form", "", "protocol"},
		{"form", "A", "play"}, {"form", "?", "notes/0/ask"}, {"form", "task", "challenge/task"}, {"rename", "X", "0"}, {"source", "", ""}, {"source", "[", ""},
		{"source", "nodes: 3\nscript: {a: b}", ""}, {"source", mine, ""}, {"new", "ectp", ""}, {"scenario", "lesson-caller", ""}, {"scenario", "lesson-loss", ""},
		{"mode", editing, ""}, {"mode", comparing, ""}, {"what-if", "drop", ""}, {"variant", "class: x", "0"}, {"export", "svg", ""}, {"export", "mermaid", ""}, {"form-of-run", "table", ""}}
	for name := range strings.FieldsSeq("settle undo redo add-note end step ghost show-plot play-as send-move wait continue again solution share open-variant to-problem") {
		actions = append(actions, Action{Name: name})
	}
	rapid.Check(t, func(rt *rapid.T) {
		p := open("")
		for _, a := range rapid.SliceOfN(rapid.SampledFrom(actions), 8, 16).Draw(rt, "actions") {
			p.Update(a)
			p.Panels()
		}
		if other := open(p.Fragment()); other.notice != "" || other.Trace() != p.Trace() || p.Printed().ID != "print" {
			rt.Fatal(other.notice)
		}
	})
}

func TestANoteCanBePutOnAnyStep(t *testing.T) {
	for _, name := range []string{"lost-dt", "reassignment", "ncms-rights", "protocol-error", "unitdata-cons", "late-join"} {
		p := open("#" + name)
		noted := *p.run.scenario
		for _, step := range p.run.trace.Steps {
			noted.Notes = append(noted.Notes, lesson.NoteOn(p.run.trace, step.Subject))
		}
		stops := open("#" + noted.Pack()).run.stops
		for step := range p.run.trace.Steps {
			if step >= len(stops) || stops[step].Step != step || stops[step].Index != step {
				t.Fatalf("%s: the note on step %d is elsewhere", name, step)
			}
		}
	}
}

type full struct{ memory }

func (full) Set(string, string) bool { return false }

func TestNothingThatWasWrittenIsLost(t *testing.T) {
	storage := memory{}
	p := openIn("en", storage, "").set("file", "broken.yaml", "title: Half\nnodes: {A: {credit: x}}").do("scenario", "lost-dt").set("form", "title", "Second")
	if storage["tpdu-explorer/draft/v-000"] != "title: Half\nnodes: {A: {credit: x}}" || len(storage) != 2 {
		t.Fatal(storage)
	}
	p.do("dialog", galleryDialog).wantSays(t, "dialog", "Your drafts Second Half")
	p.do("open-draft", "v-000").wantSays(t, "source-status", "last good run", "Line 2:")
	if strings.Contains(p.Link(), "draft") {
		t.Error("the link names a draft that nobody else has")
	}
	openIn("en", full{}, "").set("form", "title", "x").wantSays(t, "notice", "Save the file")

	for content, want := range map[string]string{"\x89PNG\x00\xff": "picture.png:1:1", "": "no scenario here", strings.Repeat("#", scenario.MaxSize+1): strconv.Itoa(scenario.MaxSize)} {
		if p.set("file", "picture.png", content).wantSays(t, "notice", want); p.editor.id != "v-000" {
			t.Error("a file that was refused took the draft's place")
		}
	}
}

func TestAComparisonRunsEachColumnsSettings(t *testing.T) {
	// 300 octets are three DTs of 128. The first leaves at 200 ms, and with a credit of 1 each further one waits 100 ms for an AK.
	p := open("#lost-dt").do("remove-fault", 0).do("mode", comparing).set("variant", "0", "credit: 1").set("variant", "1", "").set("variant", "2", "credit: {").do("settle", nil)
	p.wantSays(t, "comparison", "Last data at 450 ms 250 ms", "Octets delivered 300 300", "cannot be read")
	open("#ack-implosion").do("mode", comparing).wantSays(t, "comparison", "The service held. The service held.", "first 6 nodes")
}
