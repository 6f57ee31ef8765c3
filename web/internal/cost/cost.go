// Package cost counts what a run has cost, and compares one that lacks safeguards with the same run that has them all.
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
	sent, repeats, arrived, octets, delivered int
	lastData                                  time.Duration
	broken                                    bool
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
	case e.Name == trace.DataIndication || e.Name == trace.UnitdataIndication:
		t.lastData, t.delivered = e.T, t.delivered+len(e.Octets)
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
	for _, key := range []string{"sent", "repeats", "arrived", "octets", "last-data", "service"} {
		rows = append(rows, [3]string{w.Text("cost." + key), without.Say(w, key), with.Say(w, key)})
	}
	return rows
}

// Say gives one of the figures, by its key in the catalogue after "cost.".
func (t *Tally) Say(w words.Words, key string) string {
	switch {
	case key == "service":
		return w.Text(fmt.Sprint("cost.broken.", t.broken))
	case key == "last-data" && t.lastData == 0:
		return w.Text("value.none")
	case key == "last-data":
		return w.Time(words.Round(t.lastData))
	default:
		return w.Count(int64(map[string]int{"sent": t.sent, "repeats": t.repeats, "arrived": t.arrived, "octets": t.octets, "delivered": t.delivered}[key]))
	}
}
