package web

import (
	"bytes"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

func open(fragment string) *Page {
	return New(assets.English(), "https://example.org/", fragment, Viewport{Width: 780, Height: 800})
}

func parse(t testing.TB, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (p *Page) do(name string, value any) *Page {
	a := Action{Name: name}
	switch v := value.(type) {
	case int:
		a.Value = strconv.Itoa(v)
	case string:
		a.Value = v
	}
	p.Update(a)
	return p
}

var tags = regexp.MustCompile(`<[^>]*>`)

// says gives a panel's text, or every panel's.
func (p *Page) says(id string) string {
	var text string
	for _, panel := range p.Panels() {
		if id == "" || panel.ID == id {
			text += html.UnescapeString(tags.ReplaceAllString(panel.HTML, " "))
		}
	}
	return text
}

func (p *Page) sends(pdu string) []int {
	var seqs []int
	for _, e := range p.run.trace.Events {
		if e.Kind == trace.Send && (pdu == "" || e.Name == pdu) {
			seqs = append(seqs, e.Seq)
		}
	}
	return seqs
}

var unfilled = regexp.MustCompile(`\{[\w.|-]*\}|NaN|Inf\b|%!`)

func TestEveryStepOfEveryScenarioIsExplainedAndHasItsLink(t *testing.T) {
	for _, b := range assets.BuiltIns() {
		p := open("#" + b.Name)
		for step := range p.run.trace.Steps {
			p.do("scrub", step)
			for _, panel := range append(p.Panels(), p.Motion(false)) {
				if gap := unfilled.FindString(panel.HTML); gap != "" {
					t.Fatalf("%s, step %d, %s: %s", b.Name, step, panel.ID, gap)
				}
			}
			if p.words.Reason(p.subject()) == "" {
				t.Errorf("%s, step %d: no reason", b.Name, step)
			}
			if other := open(p.Fragment()); other.step != step || other.says("why") != p.says("why") || other.run.builtIn != b.Name {
				t.Fatalf("%s: the link of step %d opens at step %d of %q", b.Name, step, other.step, other.run.builtIn)
			}
		}
	}
}

func TestAnyWhatIfKeepsThePastAndTheService(t *testing.T) {
	for _, b := range assets.BuiltIns() {
		p := open("#" + b.Name)
		before, events := p.Trace(), p.run.trace.Events
		for _, send := range p.sends("") {
			for _, do := range []string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt} {
				was := p.run.packed
				p.do("go", send).do("what-if", do)
				past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:send+1], "")
				if !strings.HasPrefix(before, past) || p.subject().Seq != send || len(p.run.trace.Outcomes(send)) == 0 {
					t.Fatalf("%s, %s of event %d: the past or the cursor moved", b.Name, do, send)
				}
				if text := p.says(""); unfilled.MatchString(text) || !strings.Contains(text, "The service held.") {
					t.Errorf("%s, %s of %s (event %d): %s", b.Name, do, events[send].Name, send, p.says("checker"))
				}
				if len(p.Link()) > 400 && b.Name != "protocol-error" {
					t.Errorf("%s: a link of %d characters", b.Name, len(p.Link()))
				}
				if p.run.packed != was && p.do("undo", nil).Trace() != before {
					t.Fatalf("%s: undo gave another run", b.Name)
				}
			}
		}
	}
}

func TestAWhatIfOnAnArrivalGoesBackToItsSend(t *testing.T) {
	p := open("")
	dt := p.sends("DT")[0]
	p.do("go", p.run.trace.Outcomes(dt)[0]).do("what-if", scenario.Drop)
	if !strings.Contains(p.says("why"), "The network loses DT 0") {
		t.Error(p.says("why"))
	}
	// A lost TPDU can be made late instead.
	if p.do("what-if", scenario.Delay); !strings.Contains(p.says("faults"), "late") || strings.Contains(p.says("faults"), "lost") {
		t.Error(p.says("faults"))
	}
	if p.do("remove-fault", 0).do("undo", nil).do("undo", nil).do("redo", nil); !strings.Contains(p.says("faults"), "late") {
		t.Error(p.says("faults"))
	}
}

func TestDamageHitsTheSelectedField(t *testing.T) {
	p := open("")
	// The fields of a DT are LI, code, ROA, DST-REF, EOT and then TPDU-NR, which ends octet 5.
	p.do("go", p.sends("DT")[0]).do("field", 5).do("what-if", scenario.Corrupt).do("step", nil)
	if why, octets := p.says("why"), p.says("octets"); !strings.Contains(why, "checksum fails") || !strings.Contains(octets, "TPDU-NR: 1") {
		t.Errorf("%s\n%s", why, octets)
	}
}

func TestWindowsShowBothDirectionsAndTheBlock(t *testing.T) {
	p := open("#closed-window")
	got := p.do("go", p.sends("AK")[3]).says("window")
	for _, want := range []string{
		"blocked by flow control", "A sends: lower edge 2, upper edge 2 · 1 waiting", "B receives: lower edge 2, upper edge 4",
		"B sends: lower edge 0, upper edge 4", "A receives: lower edge 0, upper edge 4",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func TestPlayback(t *testing.T) {
	p := open("").do("play", nil)
	still := p.Motion(false)
	if p.Tick(stepTime/2) || p.Motion(false) == still || p.Motion(true) != still {
		t.Error("half a step should move only the motion layer, and only if motion is wanted")
	}
	if !p.do("speed", 400).Tick(stepTime/8) || p.step != 1 {
		t.Errorf("at step %d", p.step)
	}
	for p.Playing() {
		p.Tick(time.Second)
	}
	if step, steps := p.Position(); step != steps-1 || p.do("play", nil).step != 0 {
		t.Error("playing should stop at the end, and start again from the beginning")
	}
}

func TestHiddenKeepAlivesAreSteppedOver(t *testing.T) {
	p := open("#dead-peer").do("hide-keep-alive", nil)
	for range p.run.trace.Steps {
		if p.do("step", nil).subject().KeepAlive {
			t.Fatalf("stopped at %+v", p.subject())
		}
	}
	if got := strings.Count(p.Timeline().HTML, `data-pdu="AK"`); got != 1 || !open(p.Fragment()).view.HideKeepAlive {
		t.Errorf("%d AKs drawn, or the link forgets", got)
	}
}

func TestOddInputLeavesAWorkingPage(t *testing.T) {
	empty := parse(t, "nodes: {A: {}, B: {}}\nscript: []").Pack()
	garbage := parse(t, "network: {delay: 0}\nnodes: {A: {}, B: {}, C: {}}\nscript: [{node: A, do: inject, to: C, hex: ff}]\nfaults: [{do: partition, at: 1s, for: 1s}]").Pack()
	for fragment, want := range map[string]string{
		"#" + empty: "Nothing happens", "#at=-4&field=999&" + garbage: "LI is 255", "#at=99999&" + garbage: "network is cut",
		"#a": "neither a scenario", "#at=3": "holds no scenario", "#s=1.%zz": "could not be opened", "#s=1.AAAAAAAA": "cut short or damaged",
	} {
		p := open(fragment)
		if !strings.Contains(p.says(""), want) {
			t.Errorf("%s: no %q in %s", fragment, want, p.says("notice"))
		}
		for _, name := range []string{"end", "what-if", "back", "play", "linear", "go", "field", "remove-fault", "undo", "scenario", "speed", "share", "?"} {
			p.do(name, "drop").Tick(time.Hour)
			if gap := unfilled.FindString(p.says("") + p.Timeline().HTML + p.Motion(false).HTML); gap != "" || p.ScrollTarget() < 0 {
				t.Errorf("%s, %s: %s", fragment, name, gap)
			}
		}
	}
}

const long = "nodes: {A: {}, B: {}}\nnetwork: {loss: 2%}\nscript: [{node: A, do: connect}, {node: A, do: send, bytes: 50, count: 3000}]"

func TestOnlyVisibleRowsAreDrawn(t *testing.T) {
	p := open("#" + parse(t, long).Pack())
	p.do("go", p.sends("DT")[2000])
	p.SetViewport(Viewport{p.ScrollTarget(), 780, 800})
	picture := p.Timeline().HTML
	if arrows := strings.Count(picture, "data-seq"); arrows > 150 || !strings.Contains(picture, `data-seq="`+strconv.Itoa(p.subject().Seq)+`"`) {
		t.Errorf("%d arrows, or not the current one", arrows)
	}
}

func TestAnExportedPictureIsWellFormedAndKeepsTextAsText(t *testing.T) {
	s := parse(t, `{title: "</title><script>\e\uffff", nodes: {"<a>&": {}, "]]>\"": {}}, script: [{node: "<a>&", do: connect}]}`)
	var out bytes.Buffer
	if err := WriteSVG(&out, assets.English(), s, sim.Run(s, sim.Options{})); err != nil {
		t.Fatal(err)
	}
	text := ""
	for d := xml.NewDecoder(&out); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if chars, ok := token.(xml.CharData); ok {
			text += string(chars)
		}
	}
	for _, want := range []string{`</title><script>\x1b\uffff`, "<a>&", `]]>"`, "CR class 4"} {
		if !strings.Contains(text, want) {
			t.Errorf("no text %q", want)
		}
	}
}

func BenchmarkStep(b *testing.B) {
	p := open("#" + parse(b, long).Pack())
	for step := 0; b.Loop(); step++ {
		p.do("scrub", step%len(p.run.trace.Steps))
		p.SetViewport(Viewport{p.ScrollTarget(), 780, 800})
		p.Panels()
	}
}
