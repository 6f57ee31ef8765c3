package web

import (
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
)

// TestWhatIsKeptFromStepToStepIsNeverStale holds the panels that Changes leaves out, and the shapes that the timeline keeps, against fresh ones.
func TestWhatIsKeptFromStepToStepIsNeverStale(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(8073, 0))
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		p, shown := open("#"+b.Name), map[string]string{}
		for i := range min(12, 30_000/(len(p.run.trace.Events)+1)) {
			name := []string{"step", "step", "back", "scrub", "go", "end", "play", "field", "linear"}[random.IntN(9)]
			p.do(name, random.IntN(len(p.run.trace.Steps)+1)).Tick(stepTime)
			p.SetViewport(Viewport{p.ScrollTarget(), 780, 800})
			for _, panel := range p.Changes() {
				shown[panel.ID] = panel.HTML
			}
			fresh := *p
			for fresh.layOut(); i%3 == 2; i++ {
				for _, panel := range fresh.Panels() {
					if shown[panel.ID] != panel.HTML {
						t.Fatalf("%s: after %s, %s is stale", b.Name, name, panel.ID)
					}
				}
			}
		}
	}
}

func TestCancelledWorkLeavesThePageAsItWas(t *testing.T) {
	whole := "#" + parse(t, long).Pack()
	for name, work := range map[string]func(*Page){
		"a link":       func(p *Page) { p.Open(whole) },
		"a what-if":    func(p *Page) { p.do("what-if", scenario.Drop) },
		"a comparison": func(p *Page) { p.do("mode", comparing).Changes() },
		"a layout":     func(p *Page) { p.do("linear", nil) },
		"an edit":      func(p *Page) { p.do("source", long).do("settle", nil) },
	} {
		p := open("#"+parse(t, strings.Replace(long, "3000", "100", 1)).Pack()).do("step", nil)
		before, pauses := p.Fragment()+p.Trace()+p.says("why"), 0
		p.env.Pause = func() bool { pauses++; return pauses == 2 }
		if p.Attempt(func() { work(p) }) || p.Fragment()+p.Trace()+p.says("why") != before || !strings.Contains(p.notice, "cancelled") {
			t.Errorf("%s: %d pauses, and the page is at %.40s", name, pauses, p.Fragment())
		}
	}
}

func FuzzFragment(f *testing.F) {
	packed := open("#lost-dt").run.packed
	for _, view := range []string{"at=9&field=2&axis=linear&hide=AK&only=A&show=table.plot.ghost", "view=compare&with=class~3A+2&with=&instant=3", "view=edit&draft=a&lesson=lesson-loss&tab=table&connection=1"} {
		f.Add(view)
	}
	f.Fuzz(func(t *testing.T, view string) {
		p := open("#" + view + "&" + packed)
		if p.Panels(); p.badLink == "" && open(p.Fragment()).Fragment() != p.Fragment() {
			t.Errorf("%q does not open as itself", p.Fragment())
		}
	})
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// BenchmarkMemory counts on the host, where pointers are as wide as in the browser.
func BenchmarkMemory(b *testing.B) {
	fragment := "#" + parse(b, strings.Replace(long, "3000", "7000", 1)).Pack()
	for b.Loop() {
		before := liveHeap()
		p, payloads := open(fragment), map[*byte]int{}
		used := liveHeap() - before
		for _, e := range p.run.trace.Events {
			if len(e.Octets) > 0 {
				// Slices of one array end at the same octet.
				last := &e.Octets[len(e.Octets)-1]
				payloads[last] = max(payloads[last], len(e.Octets))
			}
		}
		for _, size := range payloads {
			used -= float64(size)
		}
		events := float64(len(p.run.trace.Events))
		b.ReportMetric(used/events, "bytes/event")
		with := liveHeap()
		p.run.layout = nil
		b.ReportMetric((with-liveHeap())/events, "of-them-layout")
		b.ReportMetric(events, "events")
		runtime.KeepAlive(p)
		runtime.KeepAlive(payloads)
	}
}

func TestWhatOneScreenHoldsIsBounded(t *testing.T) {
	t.Parallel()
	for _, source := range []string{
		"protocol: x234\nnodes: {A: {}, B: {}}\nscript: [{node: A, do: send, to: B, bytes: 5, count: 8000}]",
		"nodes: {A: {class: 0}, B: {}}\nscript: [" + strings.Repeat("{node: A, do: connect},", 600) + "]",
	} {
		p := open("#" + parse(t, source).Pack())
		p.do("scrub", len(p.run.trace.Steps)/2).SetViewport(Viewport{p.ScrollTarget(), 780, 800})
		state := p.run.trace.At(p.current().End)
		if shapes := strings.Count(p.Timeline().HTML, "\n") - 2; shapes > 3000 || shapes < 600 || len(state.Ends)+len(state.Networks) > 400 {
			t.Errorf("%d shapes, %d ends and %d network connections", shapes, len(state.Ends), len(state.Networks))
		}
	}
}
