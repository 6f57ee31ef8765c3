// Package cost counts what a run has cost, and compares one that lacks safeguards with the same run that has them all.
package cost

import (
	"time"

	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Tally counts what a run has cost. Keep-alive traffic is left out, since how much of it shows depends on when the run ends.
type Tally struct {
	sent, repeats, arrived, octets, delivered int
	lastData                                  time.Duration
}

// Add counts one event.
func (t *Tally) Add(e *trace.Event) {
	switch {
	case e.KeepAlive:
	case e.Kind == trace.Send:
		t.sent++
		if classify.Retransmission(e) {
			t.repeats++
		}
	case e.Kind == trace.Receive:
		t.arrived++
		t.octets += len(e.Octets)
	case classify.Delivery(e):
		t.lastData = e.T
		t.delivered += len(e.Octets)
	}
}

// A Figure is one of the things that a Tally counts.
type Figure string

// The figures.
const (
	// Sent counts the PDUs that are sent, and Repeats the retransmissions among them.
	Sent    Figure = "sent"
	Repeats Figure = "repeats"
	// Arrived counts the PDUs that arrive, and Octets their octets.
	Arrived Figure = "arrived"
	Octets  Figure = "octets"
	// Delivered counts the octets that users get, and LastData is the time of the last.
	Delivered Figure = "delivered"
	LastData  Figure = "last-data"
)

// Label names the figure.
func (f Figure) Label(w words.Words) string { return w.Text("cost." + string(f)) }

// Compare runs the scenario with every safeguard on. It gives a heading, and rows of what is counted, its value without, and with.
func Compare(w words.Words, s *scenario.Scenario, without Tally, ended outcome.Outcome, o sim.Options) [][3]string {
	var with Tally
	guarded := s.WithSafeguards(s.Lacking(), 0)
	counted := outcome.NewTally(guarded)
	for e := range sim.Run(guarded, o) {
		with.Add(e)
		counted.Add(e)
	}
	endedWith := counted.Outcome()
	rows := [][3]string{{"", w.Text("cost.without"), w.Text("cost.with")}}
	for _, f := range []Figure{Sent, Repeats, Arrived, Octets, LastData} {
		rows = append(rows, [3]string{f.Label(w), without.Say(w, f), with.Say(w, f)})
	}
	return append(rows,
		[3]string{w.Text("cost.data-missing"), yesOrNo(w, ended.DataMissing), yesOrNo(w, endedWith.DataMissing)},
		[3]string{w.Text("cost.rule-broken"), yesOrNo(w, ended.RuleBroken), yesOrNo(w, endedWith.RuleBroken)})
}

func yesOrNo(w words.Words, yes bool) string {
	if yes {
		return w.Text("cost.yes")
	}
	return w.Text("cost.no")
}

// Say gives the value of a figure.
func (t *Tally) Say(w words.Words, f Figure) string {
	var count int
	switch f {
	case Sent:
		count = t.sent
	case Repeats:
		count = t.repeats
	case Arrived:
		count = t.arrived
	case Octets:
		count = t.octets
	case Delivered:
		count = t.delivered
	case LastData:
		if t.lastData == 0 {
			return w.Text("value.none")
		}
		return w.Time(words.Round(t.lastData))
	}
	return w.Count(int64(count))
}

// OctetsDelivered gives the value of Delivered.
func (t *Tally) OctetsDelivered() int { return t.delivered }
