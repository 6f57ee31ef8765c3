package playback

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/run/runtest"
)

func TestPlayDependsOnWhatLiesAhead(t *testing.T) {
	for _, c := range []struct {
		ahead    Ahead
		requests string
		playing  bool
	}{{Step, "Scroll", true}, {Question, "Scroll", false}, {End, "ToStart Resume", false}} {
		m := New()
		runtest.WantRequests(t, m.Update(Toggle{}, c.ahead), c.requests)
		if m.Playing() != c.playing {
			t.Errorf("with %v ahead, playing is %v", c.ahead, m.Playing())
		}
	}
}

func TestAStepLastsItsTimeDividedByTheSpeed(t *testing.T) {
	m := New()
	runtest.WantRequests(t, m.Tick(StepTime), "")
	m.Update(Toggle{}, Step)
	m.Update(SetSpeed{Percent: 200}, Step)
	m.Update(SetSpeed{Percent: 9999}, Step)
	runtest.WantRequests(t, m.Tick(StepTime/4), "")

	// At twice the speed, a quarter of StepTime is half of the step.
	at := runtest.Open(t, "handshake")
	halfway := float64(at.Trace.Steps[0].Subject+at.Trace.Steps[1].Subject) / 2
	if _, seq := m.Playhead(at, false); seq != halfway {
		t.Errorf("the playhead is at %v, want %v", seq, halfway)
	}
	runtest.WantRequests(t, m.Tick(StepTime/4), "ToNext Resume")
}

func TestEachFaultHasAMark(t *testing.T) {
	for name, want := range map[string]int{"handshake": 0, "lost-dt": 1} {
		m := New()
		m.Load(runtest.Open(t, name).Run)
		if len(m.marks) != want {
			t.Errorf("%s has %d marks, want %d", name, len(m.marks), want)
		}
	}
}
