package web

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/terminal"
)

// drop does what the browser and the worker do with a capture.
func (p *Page) drop(t testing.TB, name string, file []byte) *Page {
	t.Helper()
	r, err := pcap.Open(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var sightings strings.Builder
	if _, err := WriteExcerpt(&sightings, r.Sightings()); err != nil || r.Lack() != nil || r.Warning() != nil {
		t.Fatal(name, err, r.Lack(), r.Warning())
	}
	return p.set("file", name, string(file)).do("read-done", sightings.String())
}

func exported(t testing.TB, name string) []byte {
	t.Helper()
	var file bytes.Buffer
	if s := assets.Scenario(name); pcap.WriteRun(&file, s, Run(s), terminal.Commentary(assets.English(), s)) != nil {
		t.Fatalf("%s cannot be written", name)
	}
	return file.Bytes()
}

func TestEveryExportReadsBackAsTheSameTPDUs(t *testing.T) {
	t.Parallel()
	for _, b := range assets.BuiltIns() {
		r, err := pcap.Open(bytes.NewReader(exported(t, b.Name)))
		if err != nil {
			t.Fatal(err)
		}
		sends := func(events func(func(*trace.Event) bool)) (all []string) {
			for e := range events {
				if e.Kind == trace.Send {
					all = append(all, e.Name+" "+string(e.Octets))
				}
			}
			return all
		}
		if got, want := sends(capture.Trace(r.Sightings())), sends(Run(assets.Scenario(b.Name))); !slices.Equal(got, want) || len(want) == 0 {
			t.Errorf("%s: read %d TPDUs, which are not the %d that were sent", b.Name, len(got), len(want))
		}
	}
}

func TestEveryExportCanBeSteppedThroughAsACapture(t *testing.T) {
	t.Parallel()
	for _, b := range assets.BuiltIns() {
		p := open("").drop(t, b.Name, exported(t, b.Name))
		for number := range p.captured.excerpt.Conversations {
			p.do("conversation", number+1).do("show-plot", nil).do("form-of-run", "table")
			for i, step := range p.sample(len(p.run.trace.Steps)) {
				if said := p.do("scrub", step).do("tab", tabs[i%2]).says(""); unfilled(said) != "" || p.words.Reason(p.subject()) == "" {
					t.Fatalf("%s, step %d: %s in %s", b.Name, step, unfilled(said), p.says("why"))
				}
			}
			p.do("share", nil).do("export", "mermaid").do("export", "svg").Printed()
		}
	}
}

func TestWhatIsInferredAgreesWithTheEntities(t *testing.T) {
	// In none of these does the wire hide anything from an observer at the sender.
	for _, name := range []string{"handshake", "two-way", "lost-dt", "lost-ak", "reordering", "selective-ack", "closed-window", "expedited", "class-0", "multiplexing", "network-reset", "unitdata-cons"} {
		tsdus := func(p *Page) (all []string) {
			for _, e := range p.run.trace.Events {
				if e.Name == trace.DataIndication || e.Name == trace.ExpeditedIndication || e.Name == trace.UnitdataIndication {
					all = append(all, string(e.Octets))
				}
			}
			return slices.Sorted(slices.Values(all))
		}
		run, seen := open("#"+name), open("").drop(t, name, exported(t, name))
		if !slices.Equal(tsdus(seen), tsdus(run)) || seen.run.trace.Connections != run.run.trace.Connections || strings.Contains(seen.says("verdict"), "warning") {
			t.Errorf("%s: %d TSDUs on %d connections, want %d on %d; %s", name, len(tsdus(seen)), seen.run.trace.Connections, len(tsdus(run)), run.run.trace.Connections, seen.says("verdict"))
		}
	}
}

func TestACaptureIsNoScenario(t *testing.T) {
	p := open("#lost-cc").drop(t, "<b>.pcap", exported(t, "lost-dt")).goTo(t, "10.0.0.1 sends DT 1 again")
	p.wantSays(t, "why", "in frame 8", "10.0.0.2 receives DT 1 (inferred)")
	p.wantSays(t, "window", "(inferred)", "lower edge 1, upper edge 5")
	p.goTo(t, "10.0.0.1 sends DT 2").wantSays(t, "why", "That completes a TSDU: 300 octets from 3 DTs")
	before := p.Trace()
	for name := range strings.FieldsSeq("what-if strike crash without restore remove-fault search mode add-note play-as solution redo ghost") {
		if p.do(name, "drop").do(name, 0).do(name, editing).Trace() != before || p.Fragment() != "#capture" || p.mode != exploring {
			t.Fatalf("%s changed the capture", name)
		}
	}
	open(p.Fragment()).wantSays(t, "notice", "its file has to be opened again")
	p.do("undo", nil).do("redo", nil).wantSays(t, "about", "The CC is lost")
}
