package web

import (
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/playback"
	"example.com/tpdu-explorer/web/internal/work"
)

// TestWhatIsKeptFromStepToStepIsNeverStale holds the panels that Changes leaves out, and the shapes that the timeline keeps, against fresh ones.
func TestWhatIsKeptFromStepToStepIsNeverStale(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(8073, 0))
	for _, b := range sweep(append(assets.BuiltIns(), assets.Lessons()...)) {
		p := open("#" + b.Name)
		shown := map[string]string{}
		for i := range min(12, 30_000/(len(p.at.Trace.Events)+1)) {
			name := []string{"step", "step", "back", "scrub", "go", "end", "play", "field", "linear"}[random.IntN(9)]
			p.do(name, random.IntN(len(p.at.Trace.Steps)+1)).Tick(playback.StepTime)
			p.SetViewport(Viewport{p.ScrollTarget(), 780, 800})
			for _, panel := range p.Changes() {
				shown[panel.ID] = panel.HTML
			}
			if i%3 != 2 {
				continue
			}
			fresh := *p
			fresh.at.Layout = nil
			if err := fresh.prepare(&work.Task{}); err != nil {
				t.Fatal(err)
			}
			for _, panel := range fresh.Panels() {
				if shown[panel.ID] != panel.HTML {
					t.Fatalf("%s: after %s, %s is stale", b.Name, name, panel.ID)
				}
			}
		}
	}
}

func TestWhatOneScreenHoldsIsBounded(t *testing.T) {
	slow(t)
	t.Parallel()
	for _, source := range []string{
		"protocol: x234\nnodes: {A: {}, B: {}}\nscript: [{node: A, do: send, to: B, bytes: 5, count: 8000}]",
		"nodes: {A: {class: 0}, B: {}}\nscript: [" + strings.Repeat("{node: A, do: connect},", 600) + "]",
	} {
		p := open("#" + scenarioOf(t, source).Pack())
		p.do(action.Scrub, len(p.at.Trace.Steps)/2).SetViewport(Viewport{p.ScrollTarget(), 780, 800})
		state := p.at.Trace.At(p.at.Current().End)
		if shapes := strings.Count(p.Timeline().HTML, "\n") - 2; shapes > 3000 || shapes < 600 || len(state.Ends)+len(state.Networks) > 400 {
			t.Errorf("%d shapes, %d ends and %d network connections", shapes, len(state.Ends), len(state.Networks))
		}
	}
}
