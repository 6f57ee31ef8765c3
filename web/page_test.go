package web

import (
	"bytes"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

func open(fragment string) *Page { return openIn("en", nil, fragment) }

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

// says gives a panel's text, or every panel's.
func (p *Page) says(id string) string {
	var text strings.Builder
	for _, panel := range p.Panels() {
		if id == "" || panel.ID == id {
			for piece := range strings.SplitSeq(panel.HTML, "<") {
				_, after, _ := strings.Cut(piece, ">")
				text.WriteString(" " + after)
			}
		}
	}
	return html.UnescapeString(text.String())
}

func (p *Page) sends(pdu string) []int {
	var seqs []int
	for _, e := range p.run.trace.Events {
		if e.Kind == trace.Send && !e.Enclosed() && (pdu == "" || e.Name == pdu) {
			seqs = append(seqs, e.Seq)
		}
	}
	return seqs
}

// sample gives the indexes up to a count: all of them, or for ECTP and other long runs some that are spread evenly.
func (p *Page) sample(count int) []int {
	wanted := count
	if p.inGroup() || len(p.run.trace.Events) > 1000 {
		wanted = min(count, max(2, 6000/len(p.run.trace.Events)))
	}
	var indexes []int
	for i := range wanted {
		indexes = append(indexes, (2*i+1)*count/(2*wanted))
	}
	return indexes
}

var gaps = regexp.MustCompile(`\{[\w.|-]*\}|NaN|Inf\b|%!`)

// unfilled finds a missing text or value. It spares most markup the pattern, which is slow.
func unfilled(text string) string {
	if !slices.ContainsFunc([]string{"{", "NaN", "Inf", "%!"}, func(sign string) bool { return strings.Contains(text, sign) }) {
		return ""
	}
	return gaps.FindString(text)
}

func TestEveryStepOfEveryScenarioIsExplainedAndHasItsLink(t *testing.T) {
	t.Parallel()
	for _, b := range assets.BuiltIns() {
		p := open("#" + b.Name)
		for step, s := range p.run.trace.Steps {
			if p.words.Reason(&p.run.trace.Events[s.Subject]) == "" {
				t.Errorf("%s, step %d: no reason", b.Name, step)
			}
		}
		for i, step := range p.sample(len(p.run.trace.Steps)) {
			p.do("go", p.run.trace.Steps[step].First).do("tab", p.tabNames()[i%len(tabs)])
			step = p.step
			motion := p.Motion(false)
			for _, panel := range append(p.Panels(), motion[:]...) {
				if gap := unfilled(panel.HTML); gap != "" {
					t.Fatalf("%s, step %d, %s: %s", b.Name, step, panel.ID, gap)
				}
			}
			if other := open(p.Fragment()); other.step != step || other.tab != p.tab || other.says("why") != p.says("why") || other.run.builtIn != b.Name {
				t.Fatalf("%s: the link of step %d opens at step %d of %q", b.Name, step, other.step, other.run.builtIn)
			}
		}
	}
}

func TestAnyWhatIfKeepsThePastAndTheService(t *testing.T) {
	t.Parallel()
	for _, b := range assets.BuiltIns() {
		p := open("#" + b.Name)
		before, events := p.Trace(), p.run.trace.Events
		if len(events) > 10_000 {
			continue // TestAThousandReceiversFold has a what-if
		}
		sends := p.sends("")
		for _, i := range p.sample(len(sends)) {
			// A heartbeat may have nobody to hear it.
			send, heard := sends[i], 1
			if events[send].Multicast() {
				heard = len(p.run.trace.Outcomes(send))
			}
			for _, do := range []string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt} {
				was := p.run.packed
				p.do("go", send).do("what-if", do)
				past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:send+1], "")
				if !strings.HasPrefix(before, past) || p.subject().Seq != send || len(p.run.trace.Outcomes(send)) < min(heard, 1) {
					t.Fatalf("%s, %s of event %d: the past or the cursor moved", b.Name, do, send)
				}
				// The lower classes assume that the network neither loses, doubles nor damages in silence.
				text := p.says("")
				excused := do != scenario.Delay && !p.inGroup() && !p.classes().Has(4) && strings.Contains(text, "Only class 4 mends")
				excused = excused || p.run.scenario.Lacking() != 0
				if unfilled(text) != "" || !strings.Contains(text, "The service held.") && !excused {
					t.Errorf("%s, %s of %s (event %d): %s", b.Name, do, events[send].Name, send, p.says("verdict"))
				}
				if len(p.Link()) > 400 && !p.run.scenario.Nodes[0].Manual {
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
			if gap := unfilled(p.says("") + p.Timeline().HTML + p.Motion(false)[0].HTML); gap != "" || p.ScrollTarget() < 0 {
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

func (p *Page) goTo(t *testing.T, headline string) *Page {
	t.Helper()
	for step := range p.run.trace.Steps {
		if p.do("scrub", step); strings.HasPrefix(p.words.Headline(p.subject()), headline) {
			return p
		}
	}
	t.Fatalf("no step says %q", headline)
	return nil
}

func (p *Page) wantSays(t *testing.T, id string, texts ...string) {
	t.Helper()
	said := strings.Join(strings.Fields(p.says(id)), " ")
	for _, text := range texts {
		if !strings.Contains(said, text) {
			t.Errorf("%s lacks %q: %s", id, text, said)
		}
	}
}

func TestAFailureAtTheCursorKeepsThePastAndTheService(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"class-0", "reassignment", "multiplexing", "splitting", "ncms-recovery", "unitdata-cons", "handshake"} {
		p := open("#" + name)
		before := p.Trace()
		for step, s := range p.run.trace.Steps {
			for _, a := range []Action{{"strike", "reset", ""}, {"strike", "break", ""}, {"strike", "partition", ""}, {"crash", "0", ""}, {"crash", "1", ""}} {
				p.do("scrub", step).Update(a)
				if past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:s.End], ""); !strings.HasPrefix(before, past) || p.step < step {
					t.Fatalf("%s, %v at step %d: the past changed, or the cursor went back to %d", name, a, step, p.step)
				}
				if other := open(p.Fragment()); other.Trace() != p.Trace() || other.step != p.step {
					t.Fatalf("%s, %v at step %d: its link opens another run: %s", name, a, step, other.notice)
				}
				for range 3 {
					if text := p.says(""); unfilled(text) != "" || !strings.Contains(text, "The service held.") {
						t.Fatalf("%s, %v at step %d: %s", name, a, step, text)
					}
					p.do("step", nil)
				}
				p.do("undo", nil)
			}
		}
	}
}

func TestAFilterHidesTheOtherConnectionsAndTravelsInTheLink(t *testing.T) {
	p := open("#multiplexing")
	p.SetViewport(Viewport{Width: 780, Height: 5000})
	p.goTo(t, "A sends DT 0 (connection 2)").wantSays(t, "connections", "Connection 2 A → B class 2 A OPEN B OPEN on NC 1", "open carries #1, #2")
	p = open(p.do("only-connection", 2).Fragment())
	p.SetViewport(Viewport{Width: 780, Height: 5000})
	if picture := p.says("picture") + p.says("window"); strings.Contains(picture, "#1") || !strings.Contains(picture, "#2 DT 0") || !strings.Contains(picture, "N-CONNECT req") {
		t.Error(picture)
	}
	p.do("start", nil)
	for range p.run.trace.Steps {
		if p.do("step", nil); p.subject().Connection == 1 && !p.subject().OfNetwork() {
			t.Fatalf("stepped onto %s", p.says("why"))
		}
	}
	p.do("only-connection", 2).wantSays(t, "picture", "#1 DT 0")

	// With a network connection chosen, a break is for that one.
	p = open("#splitting").do("remove-fault", 0).goTo(t, "A sends DT 0").do("only-nc", 1).do("strike", "break")
	p.wantSays(t, "why", "The network disconnects NC 1")
	p.do("show-all", nil).do("end", nil).wantSays(t, "connections", "NC 1 A → B not there now", "NC 2 A → B open carries #1")
}

func TestTheNegotiationSideBySide(t *testing.T) {
	p := open("#class-negotiation").do("tab", "negotiation")
	p.goTo(t, "A sends CR").wantSays(t, "negotiation", "There is no answer yet.", "Class 4, or 0 Table 3 allows 4, 2, 0 in answer.")
	p.do("end", nil).wantSays(t, "negotiation", "Class 4, or 0 2 Table 3", "TPDU size 1024 512 May be lowered",
		"Expedited data yes yes May be declined", "Selective AKs yes no Class 2 has no such option")
	open("#quality").do("tab", "negotiation").do("end", nil).wantSays(t, "negotiation",
		"8000 octets/s, at worst 1200 octets/s 2400 octets/s", "40 ms, at worst 200 ms 60 ms", "Priority 1 3", "“hello”", "“welcome”")
	open("#refusal").do("tab", "negotiation").goTo(t, "A receives DR").wantSays(t, "negotiation", "B refused: unknown address")

	// A scripted peer selects class 1 and a larger size in answer to class 2.
	p = open("#" + parse(t, `{nodes: {A: {class: 2}, B: {manual: true}}, script: [{node: A, do: connect},
		{at: 200ms, node: B, do: inject, hex: 09d00a010b0110c00109}]}`).Pack())
	p.do("tab", "negotiation").do("end", nil).wantSays(t, "negotiation", "Class 2 1 Not allowed: Table 3 allows 2", "128 512 Not allowed")
}

func TestTheStateTableIsLive(t *testing.T) {
	p := open("#reassignment").do("tab", "table")
	p.wantSays(t, "table", "Table A.10", "A is in WFNC. Last: CLOSED × TCONreq → WFNC.", "visited 1 of")
	p.goTo(t, "B gets N-DISCONNECT").wantSays(t, "table", "B is in OPEN-WR. Last: OPEN × NDISind → OPEN-WR.", "visited 4 of")
	for _, panel := range p.Panels() {
		if fired := regexp.MustCompile(`class="fired"[^>]*data-cell="([^"]*)"`).FindAllStringSubmatch(panel.HTML, -1); panel.ID == "table" && (len(fired) != 1 || fired[0][1] != "A.10 OPEN NDISind") {
			t.Error(fired)
		}
	}
	open("#class-negotiation").do("tab", "table").goTo(t, "A follows table A.6").wantSays(t, "table", "Table A.6", "WFCC × CC → OPEN")
	open("#ncms-collision").do("tab", "table").goTo(t, "A gets N-CONNECT indication").wantSays(t, "table", "Table B.10", "OPENING × collision → OPENING")
	open("#unitdata-cons").do("tab", "table").wantSays(t, "table", "A is in NC-PENDING")
	open("#no-answer").do("tab", "table").do("end", nil).wantSays(t, "table", "A is in CLOSED.")
}
