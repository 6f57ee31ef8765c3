// Package cost compares a run that lacks safeguards with the same run that has them all.
package cost

import (
	"fmt"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Tally counts what a run has cost. Keep-alive traffic is left out, since how much of it shows depends on when the run ends.
type Tally struct {
	sent, repeats, arrived, octets int
	lastData                       time.Duration
	broken                         bool
}

// Add counts one event.
func (t *Tally) Add(e *trace.Event) {
	switch {
	case e.KeepAlive:
	case e.Kind == trace.Send:
		if t.sent++; words.Repeats(e) || e.Name == "RD" {
			t.repeats++
		}
	case e.Kind == trace.Receive:
		t.arrived, t.octets = t.arrived+1, t.octets+len(e.Octets)
	case e.Name == trace.DataIndication:
		t.lastData = e.T
	case e.Kind == trace.Finding && e.Severity == trace.Error && !strings.HasPrefix(e.Name, "expectation-"):
		t.broken = true
	}
}

// Compare runs the scenario with every safeguard on. It gives a heading, and rows of what is counted, its value without, and with.
func Compare(w words.Words, s *scenario.Scenario, without Tally, o sim.Options) [][3]string {
	var with Tally
	for e := range sim.Run(s.WithSafeguards(s.Lacking(), 0), o) {
		with.Add(e)
	}
	rows := [][3]string{{"", w.Text("cost.without"), w.Text("cost.with")}}
	row := func(key string, value func(Tally) any) {
		rows = append(rows, [3]string{w.Text("cost." + key), fmt.Sprint(value(without)), fmt.Sprint(value(with))})
	}
	row("sent", func(t Tally) any { return t.sent })
	row("repeats", func(t Tally) any { return t.repeats })
	row("arrived", func(t Tally) any { return t.arrived })
	row("octets", func(t Tally) any { return w.Count(int64(t.octets)) })
	row("last-data", func(t Tally) any {
		if t.lastData == 0 {
			return w.Text("value.none")
		}
		return w.Time(words.Round(t.lastData))
	})
	row("service", func(t Tally) any { return w.Text(fmt.Sprint("cost.broken.", t.broken)) })
	return rows
}
