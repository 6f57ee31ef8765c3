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
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/details"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/terminal"
	"example.com/tpdu-explorer/web/worker"
)

// dropFile does what the browser and the worker do with a capture.
func (p *Page) dropFile(t testing.TB, name string, file []byte) *Page {
	t.Helper()
	r, err := pcap.Open(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var excerpt bytes.Buffer
	if _, err := WriteExcerpt(&excerpt, r.Observations()); err != nil || r.Lack() != nil || r.Warning() != nil {
		t.Fatal(name, err, r.Lack(), r.Warning())
	}
	p.set(action.File, name, string(file)).Receive(worker.ReadJob, "", worker.Output{Octets: excerpt.Bytes()})
	return p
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
	for _, b := range sweep(assets.BuiltIns()) {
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
		if got, want := sends(capture.Trace(r.Observations())), sends(Run(assets.Scenario(b.Name))); !slices.Equal(got, want) || len(want) == 0 {
			t.Errorf("%s: read %d TPDUs, which are not the %d that were sent", b.Name, len(got), len(want))
		}
	}
}

func TestEveryExportCanBeSteppedThroughAsACapture(t *testing.T) {
	t.Parallel()
	for _, b := range sweep(assets.BuiltIns()) {
		p := open("").dropFile(t, b.Name, exported(t, b.Name))
		conversations := strings.Fields(p.finds("about", `data-action="conversation" data-value="(\d+)"`))
		if len(conversations) == 0 {
			t.Errorf("%s has no conversation", b.Name)
		}
		for _, number := range conversations {
			p.do(action.Conversation, number).do(action.ShowPlot, nil).do(action.FormOfRun, "table")
			for i, step := range p.sample(len(p.at.Trace.Steps)) {
				if said := p.do(action.Scrub, step).do(action.Tab, string(details.TabsOf(p.at.Run)[i%2])).says(""); unfilled(said) != "" || p.at.Words.Reason(p.at.Subject()) == "" {
					t.Fatalf("%s, step %d: %s in %s", b.Name, step, unfilled(said), p.says("why"))
				}
			}
			p.do(action.Share, nil).do(action.Export, "mermaid").do(action.Export, "svg").Printed()
		}
	}
}

func TestWhatIsInferredAgreesWithTheEntities(t *testing.T) {
	// In none of these does the wire hide anything from an observer at the sender.
	for _, name := range []string{"handshake", "two-way", "lost-dt", "lost-ak", "reordering", "selective-ack", "closed-window", "expedited", "class-0", "multiplexing", "network-reset", "unitdata-cons"} {
		tsdus := func(p *Page) (all []string) {
			for _, e := range p.at.Trace.Events {
				switch e.AsPrimitive().Name() {
				case vocab.TDataIndication, vocab.TExpeditedIndication, vocab.TUnitdataIndication:
					all = append(all, string(e.Octets))
				}
			}
			return slices.Sorted(slices.Values(all))
		}
		simulated := open("#" + name)
		seen := open("").dropFile(t, name, exported(t, name))
		if !slices.Equal(tsdus(seen), tsdus(simulated)) || seen.at.Trace.Connections != simulated.at.Trace.Connections || strings.Contains(seen.says("verdict"), "warning") {
			t.Errorf("%s: %d TSDUs on %d connections, want %d on %d; %s", name, len(tsdus(seen)), seen.at.Trace.Connections, len(tsdus(simulated)), simulated.at.Trace.Connections, seen.says("verdict"))
		}
	}
}

func TestACaptureIsNoScenario(t *testing.T) {
	p := open("#lost-cc").dropFile(t, "<b>.pcap", exported(t, "lost-dt")).goTo(t, "10.0.0.1 sends DT 1 again")
	p.wantSays(t, "why", "in frame 8", "10.0.0.2 receives DT 1 (inferred)")
	p.wantSays(t, "cards", "lower edge 1, upper edge 5", "They are inferred")
	p.goTo(t, "10.0.0.1 sends DT 2").wantSays(t, "why", "That completes a TSDU: 300 octets from 3 DTs")
	before := p.Trace()
	for name := range strings.FieldsSeq("what-if strike crash without restore remove-fault search mode add-note play-as solution redo ghost") {
		if p.do(name, "drop").do(name, 0).do(name, string(run.Editing)).Trace() != before || p.Fragment() != "#capture" || p.at.Mode != run.Exploring {
			t.Fatalf("%s changed the capture", name)
		}
	}
	open(p.Fragment()).wantSays(t, "notice", "its file has to be opened again")
	p.do(action.Undo, nil).do(action.Redo, nil).wantSays(t, "about", "The CC is lost")
}
