package web

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/details"
	"example.com/tpdu-explorer/web/internal/playback"
)

func TestEveryStepOfEveryScenarioIsExplainedAndHasItsLink(t *testing.T) {
	t.Parallel()
	for _, b := range sweep(assets.BuiltIns()) {
		p := open("#" + b.Name)
		for step, s := range p.at.Trace.Steps {
			if p.at.Words.Reason(&p.at.Trace.Events[s.Subject]) == "" {
				t.Errorf("%s, step %d: no reason", b.Name, step)
			}
		}
		for i, step := range p.sample(len(p.at.Trace.Steps)) {
			p.do(action.Go, p.at.Trace.Steps[step].First).do(action.Tab, string(details.TabsOf(p.at.Run)[i%3]))
			step = p.at.Step
			motion := p.Motion(false)
			for _, panel := range append(p.Panels(), motion[:]...) {
				if gap := unfilled(panel.HTML); gap != "" {
					t.Fatalf("%s, step %d, %s: %s", b.Name, step, panel.ID, gap)
				}
			}
			if other := open(p.Fragment()); other.at.Step != step || other.details.Tab() != p.details.Tab() || other.says("why") != p.says("why") || other.at.BuiltIn != b.Name {
				t.Fatalf("%s: the link of step %d opens at step %d of %q", b.Name, step, other.at.Step, other.at.BuiltIn)
			}
		}
	}
}

func TestAnyWhatIfKeepsThePastAndTheService(t *testing.T) {
	t.Parallel()
	for _, b := range sweep(assets.BuiltIns()) {
		p := open("#" + b.Name)
		before := p.Trace()
		events := p.at.Trace.Events
		if len(events) > 10_000 {
			continue // TestAThousandReceiversFold has a what-if
		}
		sends := p.sends(nil)
		for _, i := range p.sample(len(sends)) {
			// A heartbeat may have nobody to hear it.
			send := sends[i]
			heard := 1
			if events[send].Multicast() {
				heard = len(p.at.Trace.Outcomes(send))
			}
			for _, do := range []string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt} {
				was := p.at.Packed
				p.do(action.Go, send).do(action.WhatIf, do)
				past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:send+1], "")
				if !strings.HasPrefix(before, past) || p.at.Subject().Seq != send || len(p.at.Trace.Outcomes(send)) < min(heard, 1) {
					t.Fatalf("%s, %s of event %d: the past or the cursor moved", b.Name, do, send)
				}
				// The lower classes assume that the network neither loses, doubles nor damages in silence.
				text := p.says("")
				excused := do != scenario.Delay && p.at.ECTP == nil && !p.at.Classes().Has(4) && strings.Contains(text, "Only class 4 mends")
				excused = excused || p.at.Scenario.Lacking() != 0
				// A script that injects a wrong TPDU is named, and no entity is blamed.
				excused = excused || p.at.Scenario.Nodes[0].Manual && strings.Contains(text, "A broke a rule.")
				if unfilled(text) != "" || !strings.Contains(text, "The checker found no broken rule") && !excused {
					t.Errorf("%s, %s of %s (event %d): %s", b.Name, do, events[send].Name, send, p.says("verdict"))
				}
				if len(p.Link()) > 400 && !p.at.Scenario.Nodes[0].Manual {
					t.Errorf("%s: a link of %d characters", b.Name, len(p.Link()))
				}
				if p.at.Packed != was && p.do(action.Undo, nil).Trace() != before {
					t.Fatalf("%s: undo gave another run", b.Name)
				}
			}
		}
	}
}

func TestAWhatIfOnAnArrivalGoesBackToItsSend(t *testing.T) {
	p := open("")
	dt := p.sends(tpdu.TypeDT)[0]
	p.do(action.Go, p.at.Trace.Outcomes(dt)[0]).do(action.WhatIf, scenario.Drop)
	if !strings.Contains(p.says("why"), "The network loses DT 0") {
		t.Error(p.says("why"))
	}
	// A lost TPDU can be made late instead.
	p.do(action.WhatIf, scenario.Delay)
	if !strings.Contains(p.says("faults"), "late") || strings.Contains(p.says("faults"), "lost") {
		t.Error(p.says("faults"))
	}
	p.do(action.RemoveFault, 0).do(action.Undo, nil).do(action.Undo, nil).do(action.Redo, nil)
	if !strings.Contains(p.says("faults"), "late") {
		t.Error(p.says("faults"))
	}
}

func TestDamageHitsTheSelectedField(t *testing.T) {
	p := open("")
	// The fields of a DT are LI, code, ROA, DST-REF, EOT and then TPDU-NR, which ends octet 5.
	p.do(action.Go, p.sends(tpdu.TypeDT)[0]).do(action.Field, 5).do(action.WhatIf, scenario.Corrupt).do(action.Step, nil)
	if why, octets := p.says("why"), p.says("octets"); !strings.Contains(why, "checksum fails") || !strings.Contains(octets, "TPDU-NR: 1") {
		t.Errorf("%s\n%s", why, octets)
	}
}

func TestWindowsShowTheBlockAndOnRequestBothDirections(t *testing.T) {
	p := open("#closed-window")
	p.do(action.Go, p.sends(tpdu.TypeAK)[3]).wantFinds(t, "cards", `class="caption bad">([^<]*)`, "may send nothing · blocked by flow control")
	const edges = `class="unseen">(\w \w+): lower edge (\d+), upper edge (\d+)`
	p.wantFinds(t, "cards", edges, "A sends:2:2 B receives:2:4")
	p.do(action.Everything, nil).wantFinds(t, "cards", edges, "A sends:2:2 A receives:0:4 B sends:0:4 B receives:2:4")
}

func TestPlayback(t *testing.T) {
	p := open("").do(action.Play, nil)
	still := p.Motion(false)
	allowed := playback.ReadingTime("A says “Shall we talk?”")
	if p.Tick(allowed/2) || p.Motion(false) == still || p.Motion(true) != still {
		t.Error("half a step should move only the motion layer, and only if motion is wanted")
	}
	if !p.do(action.Speed, 400).Tick(allowed/8+time.Millisecond) || p.at.Step != 1 {
		t.Errorf("at step %d", p.at.Step)
	}
	for p.Playing() {
		p.Tick(time.Second)
	}
	if step, steps := p.Position(); step != steps-1 || p.do(action.Play, nil).at.Step != 0 {
		t.Error("playing should stop at the end, and start again from the beginning")
	}
}

func TestHiddenKeepAlivesAreSteppedOver(t *testing.T) {
	p := open("#dead-peer").do(action.HideKeepAlive, nil)
	for range p.at.Trace.Steps {
		if p.do(action.Step, nil).at.Subject().KeepAlive {
			t.Fatalf("stopped at %+v", p.at.Subject())
		}
	}
	if got := strings.Count(p.Timeline().HTML, `data-pdu="AK"`); got != 1 || !open(p.Fragment()).at.Options.HideKeepAlive {
		t.Errorf("%d AKs drawn, or the link forgets", got)
	}
}

func TestOddInputLeavesAWorkingPage(t *testing.T) {
	empty := scenarioOf(t, "nodes: {A: {}, B: {}}\nscript: []").Pack()
	garbage := scenarioOf(t, "network: {delay: 0}\nnodes: {A: {}, B: {}, C: {}}\nscript: [{node: A, do: inject, to: C, hex: ff}]\nfaults: [{do: partition, at: 1s, for: 1s}]").Pack()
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

func TestOnlyVisibleRowsAreDrawn(t *testing.T) {
	p := open("#" + scenarioOf(t, long).Pack())
	p.do(action.Go, p.sends(tpdu.TypeDT)[2000])
	p.SetViewport(Viewport{p.ScrollTarget(), 780, 800})
	picture := p.Timeline().HTML
	if arrows := strings.Count(picture, "data-seq"); arrows > 150 || !strings.Contains(picture, `data-seq="`+strconv.Itoa(p.at.Subject().Seq)+`"`) {
		t.Errorf("%d arrows, or not the current one", arrows)
	}
}

func TestAnExportedPictureIsWellFormedAndKeepsTextAsText(t *testing.T) {
	s := scenarioOf(t, `{title: "</title><script>\e\uffff", nodes: {"<a>&": {}, "]]>\"": {}}, script: [{node: "<a>&", do: connect}]}`)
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

func TestAFailureAtTheCursorKeepsThePastAndTheService(t *testing.T) {
	t.Parallel()
	for _, name := range sweep([]string{"class-0", "reassignment", "multiplexing", "splitting", "ncms-recovery", "unitdata-cons", "handshake"}) {
		p := open("#" + name)
		before := p.Trace()
		for _, s := range sweep(p.at.Trace.Steps) {
			step := p.at.Trace.StepOf(s.First)
			for _, a := range []Action{{action.Strike, "reset", ""}, {action.Strike, "break", ""}, {action.Strike, "partition", ""}, {action.Crash, "0", ""}, {action.Crash, "1", ""}} {
				p.do(action.Scrub, step).Update(a)
				if past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:s.End], ""); !strings.HasPrefix(before, past) || p.at.Step < step {
					t.Fatalf("%s, %v at step %d: the past changed, or the cursor went back to %d", name, a, step, p.at.Step)
				}
				if other := open(p.Fragment()); other.Trace() != p.Trace() || other.at.Step != p.at.Step {
					t.Fatalf("%s, %v at step %d: its link opens another run: %s", name, a, step, other.notice.Text())
				}
				for range 3 {
					if text := p.says(""); unfilled(text) != "" || !strings.Contains(text, "The checker found no broken rule") {
						t.Fatalf("%s, %v at step %d: %s", name, a, step, text)
					}
					p.do(action.Step, nil)
				}
				p.do(action.Undo, nil)
			}
		}
	}
}

func TestAFilterHidesTheOtherConnectionsAndTravelsInTheLink(t *testing.T) {
	p := open("#multiplexing")
	p.SetViewport(Viewport{Width: 780, Height: 5000})
	p.goTo(t, "A sends DT 0 (connection 2)").wantSays(t, "connections", "Connection 2 A → B class 2 A OPEN B OPEN on NC 1", "open carries #1, #2")
	p = open(p.do(action.OnlyConnection, 2).Fragment())
	p.SetViewport(Viewport{Width: 780, Height: 5000})
	if picture := p.says("picture") + p.says("window"); strings.Contains(picture, "#1") || !strings.Contains(picture, "#2 DT 0") || !strings.Contains(picture, "N-CONNECT req") {
		t.Error(picture)
	}
	p.do(action.Start, nil)
	for range p.at.Trace.Steps {
		p.do(action.Step, nil)
		if p.at.Subject().Connection == 1 && !p.at.Subject().OfNetwork() {
			t.Fatalf("stepped onto %s", p.says("why"))
		}
	}
	p.do(action.OnlyConnection, 2).wantSays(t, "picture", "#1 DT 0")

	// With a network connection chosen, a break is for that one.
	p = open("#splitting").do(action.RemoveFault, 0).goTo(t, "A sends DT 0").do(action.OnlyNC, 1).do(action.Strike, "break")
	p.wantSays(t, "why", "The network disconnects NC 1")
	p.do(action.ShowAll, nil).do(action.End, nil).wantSays(t, "connections", "NC 1 A → B not there now", "NC 2 A → B open carries #1")
}

func TestTheNegotiationSideBySide(t *testing.T) {
	p := open("#class-negotiation").do(action.Tab, "negotiation")
	p.goTo(t, "A sends CR").wantSays(t, "negotiation", "There is no answer yet.", "Class 4, or 0 Table 3 allows 4, 2, 0 in answer.")
	p.do(action.End, nil).wantSays(t, "negotiation", "Class 4, or 0 2 Table 3", "TPDU size 1024 512 May be lowered",
		"Expedited data yes yes May be declined", "Selective AKs yes no Class 2 has no such option")
	open("#quality").do(action.Tab, "negotiation").do(action.End, nil).wantSays(t, "negotiation",
		"8000 octets/s, at worst 1200 octets/s 2400 octets/s", "40 ms, at worst 200 ms 60 ms", "Priority 1 3", "“hello”", "“welcome”")
	open("#refusal").do(action.Tab, "negotiation").goTo(t, "A receives DR").wantSays(t, "negotiation", "B refused: unknown address")

	// A scripted peer selects class 1 and a larger size in answer to class 2.
	p = open("#" + scenarioOf(t, `{nodes: {A: {class: 2}, B: {manual: true}}, script: [{node: A, do: connect},
		{at: 200ms, node: B, do: inject, hex: 09d00a010b0110c00109}]}`).Pack())
	p.do(action.Tab, "negotiation").do(action.End, nil).wantSays(t, "negotiation", "Class 2 1 Not allowed: Table 3 allows 2", "128 512 Not allowed")
}

func TestTheStateTableIsLive(t *testing.T) {
	p := open("#reassignment").do(action.Tab, "table")
	p.wantSays(t, "table", "Table A.10", "A is in WFNC. Last: CLOSED × TCONreq → WFNC.", "visited 1 of")
	p.goTo(t, "B gets N-DISCONNECT").wantSays(t, "table", "B is in OPEN-WR. Last: OPEN × NDISind → OPEN-WR.", "visited 4 of")
	for _, panel := range p.Panels() {
		if fired := regexp.MustCompile(`class="fired"[^>]*data-cell="([^"]*)"`).FindAllStringSubmatch(panel.HTML, -1); panel.ID == "table" && (len(fired) != 1 || fired[0][1] != "A.10 OPEN NDISind") {
			t.Error(fired)
		}
	}
	open("#class-negotiation").do(action.Tab, "table").goTo(t, "A follows table A.6").wantSays(t, "table", "Table A.6", "WFCC × CC → OPEN")
	open("#ncms-collision").do(action.Tab, "table").goTo(t, "A gets N-CONNECT indication").wantSays(t, "table", "Table B.10", "OPENING × collision → OPENING")
	open("#unitdata-cons").do(action.Tab, "table").wantSays(t, "table", "A is in NC-PENDING")
	open("#no-answer").do(action.Tab, "table").do(action.End, nil).wantSays(t, "table", "A is in CLOSED.")
}
