package timers

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

func TestATimerShowsHowFarItHasGot(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	// AK 1 starts T1 afresh at 300 ms, so at 360 ms it has run for 60 of its 150, which is 40%.
	drawn := View(r.Words, In(r.Words, r.Trace.At(r.Step("A receives AK 1").End)), 360*time.Millisecond)
	testrun.Contains(t, testrun.Text(drawn), "A T1 retransmit 60 ms / 150 ms", "A W ", "A I ", "B W ", "B I ")
	testrun.Contains(t, markup.String(drawn), `width="40"`)
}

func TestEveryTimerSaysWhatItIsFor(t *testing.T) {
	w := words.Words{Catalogue: assets.English()}
	for _, timer := range vocab.Timers() {
		start := &trace.Event{Kind: trace.Timer, Name: string(timer)}
		testrun.Complete(t, markup.String(View(w, []Running{{Start: start}}, 0)))
	}
}
