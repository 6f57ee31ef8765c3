package web

import (
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/lesson"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
)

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
	for _, b := range sweep(append(assets.BuiltIns(), assets.Lessons()...)) {
		p := open("#"+b.Name).do(action.Mode, string(run.Editing))
		for _, record := range []string{"network", "nodes/0", "script/0", "faults/0", "notes/0", "challenge", "challenge/goals/0"} {
			p.do(action.Unfold, record)
		}
		s := assets.Scenario(b.Name)
		if gap := unfilled(p.says("forms")); gap != "" || scenarioOf(t, p.yaml()).Pack() != s.WithFaults(s.Faults).Pack() {
			t.Errorf("%s: %s\n%s", b.Name, gap, p.yaml())
		}
	}
}

func TestFormsAndWhatIfsKeepTheWritersText(t *testing.T) {
	p := open("").set(action.File, "mine.yaml", mine).do(action.Mode, string(run.Editing))
	p.set(action.Form, "nodes/1/credit", "7").set(action.Rename, "0", "Ann: 1").set(action.Tick, "nodes/0/options/expedited", "").set(action.Form, "script/1/do", "stop-reading").do(action.Settle, nil)
	p.do(action.Go, p.sends(tpdu.TypeCC)[0]).do(action.WhatIf, scenario.Drop)
	for _, want := range []string{"# For Monday", "{credit: 2, options: expedited} # the caller", "B: {credit: 7}\n", "do: stop-reading} # short", "do: drop, pdu: CC"} {
		if !strings.Contains(p.yaml(), want) {
			t.Errorf("no %q in\n%s", want, p.yaml())
		}
	}
	if scenarioOf(t, p.yaml()).Pack() != p.at.Packed || strings.Contains(p.do(action.Undo, nil).yaml(), "drop") {
		t.Error(p.yaml())
	}
	p.set(action.Rename, "0", "B").wantSays(t, "notice", "cannot be called “B”")
}

func TestAnyTextInAFormStaysThatText(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		text := rapid.StringMatching(`[-a0:#"'\n {}\[\],&*!|>%~é\\]{1,8}|null|true`).Filter(func(s string) bool { return strings.TrimSpace(s) != "" }).Draw(rt, "text")
		p := open("").set(action.Form, "title", text).set(action.Form, "script/1/text", text).set(action.Rename, "1", text).do(action.Settle, nil)
		if s := p.at.Scenario; s.Title != text || s.Script[1].Text != text || s.Nodes[1].Name != text {
			rt.Fatalf("%v in\n%s", p.do(action.Mode, string(run.Editing)).says("source-status"), p.yaml())
		}
		if other := open(p.do(action.OnlyNode, text).Fragment()); other.at.Options.OnlyNode != text {
			rt.Fatalf("the link has %q", other.at.Options.OnlyNode)
		}
	})
}

func TestNoOrderOfEditsBreaksThePage(t *testing.T) {
	actions := []Action{{action.AddRow, "nodes", ""}, {action.AddRow, "script", ""}, {action.AddRow, "faults", ""}, {action.AddRow, "notes", ""}, {action.AddRow, "challenge/goals", ""},
		{action.RemoveRow, "nodes/0", ""}, {action.RemoveRow, "script/0", ""}, {action.Form, "ectp", "protocol"}, {action.Form, "x234", "protocol"}, {action.Form, "", "protocol"},
		{action.Form, "A", "play"}, {action.Form, "?", "notes/0/ask"}, {action.Form, "task", "challenge/task"}, {action.Rename, "X", "0"}, {action.Source, "", ""}, {action.Source, "[", ""},
		{"source", "nodes: 3\nscript: {a: b}", ""}, {action.Source, mine, ""}, {action.New, "ectp", ""}, {action.Scenario, "lesson-caller", ""}, {action.Scenario, "lesson-loss", ""},
		{action.Mode, string(run.Editing), ""}, {action.Mode, string(run.Comparing), ""}, {action.WhatIf, "drop", ""}, {action.Variant, "class: x", "0"}, {action.Export, "svg", ""}, {action.Export, "mermaid", ""}, {action.FormOfRun, "table", ""}}
	for name := range strings.FieldsSeq("settle undo redo add-note end step ghost show-plot play-as send-move wait continue again solution share open-variant to-problem") {
		actions = append(actions, Action{Name: name})
	}
	rapid.Check(t, func(rt *rapid.T) {
		p := open("")
		for _, a := range rapid.SliceOfN(rapid.SampledFrom(actions), 8, 16).Draw(rt, "actions") {
			p.Update(a)
			p.Panels()
		}
		if other := open(p.Fragment()); other.notice.Text() != "" || other.Trace() != p.Trace() || p.Printed().ID != "print" {
			rt.Fatal(other.notice.Text())
		}
	})
}

func TestANoteCanBePutOnAnyStep(t *testing.T) {
	for _, name := range []string{"lost-dt", "reassignment", "ncms-rights", "protocol-error", "unitdata-cons", "late-join"} {
		p := open("#" + name)
		noted := *p.at.Scenario
		for _, step := range p.at.Trace.Steps {
			noted.Notes = append(noted.Notes, lesson.NoteOn(p.at.Trace, step.Subject))
		}
		stops := open("#" + noted.Pack()).at.Stops
		for step := range p.at.Trace.Steps {
			if step >= len(stops) || stops[step].Step != step || stops[step].Index != step {
				t.Fatalf("%s: the note on step %d is elsewhere", name, step)
			}
		}
	}
}

// full is a storage that has no room left.
type full struct{ storage.Memory }

func (full) Set(string, string) bool { return false }

func TestNothingThatWasWrittenIsLost(t *testing.T) {
	kept := storage.Memory{}
	p := openIn("en", kept, "#handshake").set(action.File, "broken.yaml", "title: Half\nnodes: {A: {credit: x}}").do(action.Scenario, "lost-dt").set(action.Form, "title", "Second")
	if kept["tpdu-explorer/draft/v-000"] != "title: Half\nnodes: {A: {credit: x}}" || len(kept) != 2 {
		t.Fatal(kept)
	}
	p.do(action.Dialog, string(action.GalleryDialog)).wantSays(t, "dialog", "Your drafts Second Half")
	p.do(action.OpenDraft, "v-000").wantSays(t, "source-status", "last good run", "Line 2:")
	if strings.Contains(p.Link(), "draft") {
		t.Error("the link names a draft that nobody else has")
	}
	openIn("en", full{}, "").set(action.Form, "title", "x").wantSays(t, "notice", "Save the file")

	for content, want := range map[string]string{"\x89PNG\x00\xff": "picture.png:1:1", "": "no scenario here", strings.Repeat("#", scenario.MaxSize+1): strconv.Itoa(scenario.MaxSize)} {
		p.set(action.File, "picture.png", content).wantSays(t, "notice", want)
		if p.editor.DraftID() != "v-000" {
			t.Error("a file that was refused took the draft's place")
		}
	}
}

func TestAComparisonRunsEachColumnsSettings(t *testing.T) {
	// 300 octets are three DTs of 128. The first leaves at 200 ms, and with a credit of 1 each further one waits 100 ms for an AK.
	p := open("#lost-dt").do(action.RemoveFault, 0).do(action.Mode, string(run.Comparing)).do(action.AddVariant, nil).
		set(action.Variant, "0", "credit: 1").set(action.Variant, "1", "").set(action.Variant, "2", "credit: {").do(action.Settle, nil)
	p.wantSays(t, "comparison", "Last data at 450 ms 250 ms", "Octets delivered 300 300", "cannot be read")
	open("#ack-implosion").do(action.Mode, string(run.Comparing)).wantSays(t, "comparison", "48 of 48 receivers got the whole TSDU. The checker found no broken rule. 48 of 48", "first 6 nodes")
}
