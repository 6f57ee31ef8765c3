package playback

import (
	"strings"
	"testing"
	"time"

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
	runtest.WantRequests(t, m.Tick(StepTime, StepTime), "")
	m.Update(Toggle{}, Step)
	m.Update(SetSpeed{Percent: 200}, Step)
	m.Update(SetSpeed{Percent: 9999}, Step)
	runtest.WantRequests(t, m.Tick(StepTime/4, StepTime), "")

	// At twice the speed, a quarter of StepTime is half of the step.
	at := runtest.Open(t, "handshake")
	halfway := float64(at.Trace.Steps[0].Subject+at.Trace.Steps[1].Subject) / 2
	if seq := m.Playhead(at, false).Seq; seq != halfway {
		t.Errorf("the playhead is at %v, want %v", seq, halfway)
	}
	if now := m.Playhead(at, false).Now; now != 25*time.Millisecond {
		t.Errorf("halfway to the CR's arrival at 50 ms, it is %v", now)
	}
	runtest.WantRequests(t, m.Tick(StepTime/4, StepTime), "ToNext Resume")
}

func TestAStepLeavesTimeToReadIt(t *testing.T) {
	// Twenty words of five letters and a space take 3.6 s at 330 words a minute.
	if got := ReadingTime(strings.Repeat("слово ", 20)); got < 3600*time.Millisecond || got > longestStep {
		t.Errorf("twenty words get %v", got)
	}
	if ReadingTime("") != StepTime || ReadingTime(strings.Repeat("x", 10_000)) != longestStep {
		t.Error("the time is not within its bounds")
	}
}

func TestTheJumpNamesItsChapterUnlessThatIsToStayHidden(t *testing.T) {
	at := runtest.OpenAt(t, "lost-dt", "A sends DT 0")
	runtest.WantText(t, Jump(at, Step, false), "Next: loss")
	if said := runtest.Text(Jump(at, Step, true)) + runtest.Text(Chapters(at, 800, true)); strings.Contains(said, "loss") || !strings.Contains(said, "data") {
		t.Errorf("with the future hidden, the footer says %q", said)
	}
}
