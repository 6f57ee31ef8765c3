// Package testrun gives the tests of the views a run to look at, and reads what a view has drawn. Only tests import it.
package testrun

import (
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Run is a finished run with the English words for it.
type Run struct {
	Scenario *scenario.Scenario
	Trace    *trace.Trace
	Words    words.Words
	t        testing.TB
}

// New runs a scenario.
func New(t testing.TB, s *scenario.Scenario) *Run {
	return newRun(t, s, trace.Collect(sim.Run(s, sim.Options{})))
}

func newRun(t testing.TB, s *scenario.Scenario, events *trace.Trace) *Run {
	return &Run{Scenario: s, Trace: events, Words: words.For(assets.English(), s, events), t: t}
}

// BuiltIn runs a built-in scenario.
func BuiltIn(t testing.TB, name string) *Run {
	t.Helper()
	s := assets.Scenario(name)
	if s == nil {
		t.Fatalf("there is no built-in scenario %q", name)
	}
	return New(t, s)
}

// Parse reads a scenario from YAML.
func Parse(t testing.TB, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Of runs the scenario in some YAML.
func Of(t testing.TB, source string) *Run {
	t.Helper()
	return New(t, Parse(t, source))
}

// Each runs a subtest for each built-in scenario, except those with hundreds of nodes.
func Each(t *testing.T, test func(t *testing.T, r *Run)) {
	for _, b := range assets.BuiltIns() {
		if len(assets.Scenario(b.Name).Nodes) < 100 {
			t.Run(b.Name, func(t *testing.T) { test(t, BuiltIn(t, b.Name)) })
		}
	}
}

// Captured gives the run as it is inferred from a capture between its two nodes.
func (r *Run) Captured() *Run {
	var excerpt capture.Excerpt
	var frame uint32
	noComment := func(*trace.Event) string { return "" }
	for o := range capture.Observe(sim.Run(r.Scenario, sim.Options{}), capture.IP, 0, noComment) {
		frame++
		seen := *o
		seen.Conversation = 1
		seen.Frame = frame
		excerpt.Add(&seen)
	}
	s, events := excerpt.Run("test", 1)
	return newRun(r.t, s, trace.Collect(events))
}

// Event finds the first event with a headline, such as "A sends DT 1 again". The test ends if there is none.
func (r *Run) Event(headline string) *trace.Event {
	r.t.Helper()
	for i := range r.Trace.Events {
		if e := &r.Trace.Events[i]; r.Words.Headline(e) == headline {
			return e
		}
	}
	r.t.Fatalf("the run has no event %q", headline)
	return nil
}

// Step finds the step that holds the first event with a headline.
func (r *Run) Step(headline string) trace.Step {
	r.t.Helper()
	return r.Trace.Steps[r.Trace.StepOf(r.Event(headline).Seq)]
}

// End gives the cursor at the end of the run.
func (r *Run) End() int { return len(r.Trace.Events) }
