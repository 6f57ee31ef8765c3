package words_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/words"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/testrun"
)

// These tests are for the keys that are put together from a name. They go by the lists in package vocab.

var english = words.Words{Catalogue: assets.English()}

func TestEveryPrimitiveHasAHeadline(t *testing.T) {
	for _, p := range vocab.Primitives() {
		said := english.Headline(&trace.Event{Kind: trace.Primitive, Name: string(p), Node: "A", NC: 1})
		testrun.Contains(t, said, p.Service()+" "+p.Type())
		testrun.Complete(t, said)
	}
}

func TestEveryPrimitiveThatIsDrawnHasALabel(t *testing.T) {
	for _, p := range vocab.Primitives() {
		e := &trace.Event{Kind: trace.Primitive, Name: string(p)}
		// The other primitives that come from the network are only ever the head of an arrow.
		unasked := p == vocab.NResetIndication || p == vocab.NDisconnectIndication
		switch {
		case !p.OfNetwork():
			testrun.Complete(t, english.Text("label."+string(p), "count", 1))
		case p.Down():
			testrun.Complete(t, english.Name(e)+english.ShortService(e))
		case unasked:
			testrun.Complete(t, english.Name(e))
		}
	}
}

func TestEveryTimerHasItsSentences(t *testing.T) {
	for _, timer := range vocab.Timers() {
		for _, action := range []trace.Action{trace.Start, trace.Stop, trace.Expire} {
			// The timers of a network connection are X.224's alone.
			for _, ectp := range []bool{false, timer != vocab.TimerIdle} {
				testrun.Complete(t, english.Headline(&trace.Event{Kind: trace.Timer, Name: string(timer), Action: action, Group: ectp}))
			}
		}
	}
}

func TestEveryStateIsNamedInItsHeadline(t *testing.T) {
	for _, state := range vocab.States() {
		if got := english.Headline(&trace.Event{Kind: trace.State, Node: "A", Name: string(state)}); got != "A enters "+string(state) {
			t.Error(got)
		}
	}
}

// A text that the catalogue need not have is not missed when its name changes, so each is checked from the other side.
func TestEveryOptionalTextBelongsToSomething(t *testing.T) {
	isTimer := func(name string) bool { return slices.Contains(vocab.Timers(), vocab.Timer(name)) }
	isReason := func(name string) bool { return english.Has("why." + name) }
	isPrimitive := func(name string) bool {
		return slices.ContainsFunc(vocab.Primitives(), func(p vocab.Primitive) bool { return name == string(p) || name == p.Service() })
	}
	for prefix, exists := range map[string]func(string) bool{
		"tag.": isReason, "label.short.": isPrimitive, "timer.name.": isTimer, "label.expires.": isTimer,
		"event.timer.start.": isTimer, "event.timer.stop.": isTimer, "event.timer.expire.": isTimer,
	} {
		found := 0
		for _, key := range english.Keys() {
			if name, ok := strings.CutPrefix(key, prefix); ok {
				found++
				if !exists(name) {
					t.Errorf("%s is for nothing that exists", key)
				}
			}
		}
		if found == 0 {
			t.Errorf("no key starts with %s", prefix)
		}
	}
}

func TestEveryEventOfEveryScenarioIsSaidInFull(t *testing.T) {
	testrun.Each(t, func(t *testing.T, r *testrun.Run) {
		for i := range r.Trace.Events {
			e := &r.Trace.Events[i]
			said := r.Words.Headline(e) + r.Words.Reason(e) + r.Words.Tag(e)
			if e.Departs() {
				said += r.Words.Label(e)
			}
			testrun.Complete(t, said)
		}
	})
}
