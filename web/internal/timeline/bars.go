package timeline

import (
	"slices"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
)

// Each kind of bar has its own lane, at this distance from the lifeline's strips.
const (
	retryLane   = 8
	middleLane  = 16
	outerLane   = 23
	blockedLane = 31
)

// barDistance gives the lane of the bar that an event starts or ends.
func barDistance(e *trace.Event) float64 {
	if e.Kind != trace.Timer {
		return blockedLane
	}
	switch e.AsTimer().Name() {
	case vocab.TimerT1, vocab.TimerTTR, vocab.TimerTWR:
		return retryLane
	case vocab.TimerW, vocab.TimerL, vocab.TimerAL, vocab.TimerTS1, vocab.TimerTS2:
		return middleLane
	default:
		return outerLane
	}
}

// A barKey names one timer of a machine. Without a timer, it stands for the machine's being blocked.
type barKey struct {
	machine trace.Machine
	timer   vocab.Timer
}

// addBars draws how long each timer ran and how long a sender was blocked.
// W and I run all the time, so they are drawn only where they run out.
func (l *Layout) addBars() {
	running := map[barKey]int{}
	for i := range l.trace.Events {
		if l.cancelled {
			return
		}
		e := &l.trace.Events[i]
		starts := false
		switch {
		case l.options.Filter.Hides(e) || l.filtered(e):
			continue
		case e.IsCrash():
			l.endBlocks(running, e)
			continue
		case e.Kind == trace.Timer:
			starts = e.AsTimer().Started()
		case classify.SenderFlow(e):
			starts = e.Because() != ""
		case e.Kind == trace.State && !e.AsState().Name().Open():
			// A sender is no longer blocked once its connection is not open.
		default:
			continue
		}
		key := barKey{e.Machine(), e.AsTimer().Name()}
		if from, ok := running[key]; ok {
			expiryShows := e.AsTimer().Expired() && !l.hidden(e)
			if expiryShows || !classify.AlwaysRuns(key.timer) {
				l.addBar(span{from, i})
			}
			delete(running, key)
		}
		if starts {
			running[key] = i
		}
	}
	for _, from := range inOrder(running) {
		if !classify.AlwaysRuns(l.trace.Events[from].AsTimer().Name()) {
			l.addBar(span{from, trace.None})
		}
	}
}

// endBlocks ends the bars of the blocked senders of a node that crashes.
func (l *Layout) endBlocks(running map[barKey]int, crash *trace.Event) {
	for _, from := range inOrder(running) {
		if start := &l.trace.Events[from]; classify.SenderFlow(start) && start.Node == crash.Node {
			l.addBar(span{from, crash.Seq})
			delete(running, barKey{machine: start.Machine()})
		}
	}
}

// inOrder lists the events that started the running bars, oldest first.
func inOrder[K comparable](running map[K]int) []int {
	var starts []int
	for _, seq := range running {
		starts = append(starts, seq)
	}
	slices.Sort(starts)
	return starts
}

func (l *Layout) addBar(s span) {
	top, bottom := l.heights(s)
	if bottom <= top {
		return
	}
	e := &l.trace.Events[s.from]
	if awaitsAnswer(e.AsTimer().Name()) && !l.narrow {
		l.addBarName(e, top, bottom)
	}
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		x := l.byName[e.Node].beside(barDistance(e))
		if classify.SenderFlow(e) {
			return g.El("g", markup.Tooltip(l.words.Tag(e)), l.column(s, c, "blocked-bar", x, 5, 0))
		}
		class := "timer-bar"
		if barDistance(e) != retryLane {
			class += " slow"
		}
		return g.El("g", markup.Tooltip(l.words.Headline(e)), l.column(s, c, class, x, 4, 2))
	})
}

// awaitsAnswer reports whether a timer runs while its entity waits for the peer. Only these have their names written.
func awaitsAnswer(timer vocab.Timer) bool {
	switch timer {
	case vocab.TimerT1, vocab.TimerTTR, vocab.TimerTWR, vocab.TimerTS1, vocab.TimerTS2:
		return true
	default:
		return false
	}
}

// addBarName writes a timer's name beside its bar, if the bar is long enough and the place is free.
func (l *Layout) addBarName(start *trace.Event, top, bottom float64) {
	x := l.byName[start.Node].beside(barDistance(start) + 5 + 3.5*float64(len(start.Name)))
	y := top + 31
	place := segment{x - 4, y, x + 4, y}
	if bottom <= y+9 || !l.labels.free(place) {
		return
	}
	l.labels.reserve(place)
	l.add(noteLayer, top, bottom, func(c Cursor) g.Node {
		return markup.Text("timer-name "+c.futureClass(start.Seq), x, y+4, start.Name)
	})
}
