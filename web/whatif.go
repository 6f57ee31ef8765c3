package web

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// whatIf adds a fault on the current step's TPDU and runs the scenario again.
// The cursor goes back to the send, the last moment that the two runs share.
func (p *Page) whatIf(do string) {
	subject, t := p.subject(), p.run.trace
	f := scenario.Fault{Do: do}
	if subject == nil || t.SendOf(subject.Seq) == trace.None || f.Timed() {
		return
	}
	send := &t.Events[t.SendOf(subject.Seq)]
	f.From, f.To = send.Node, send.Peer
	if kind := tpdu.TypeOf(send.Octets); kind.OfConnection() || kind == tpdu.TypeUD {
		f.PDU = send.Name
	}
	nth := 0
	for _, e := range t.Events[:send.Seq+1] {
		if e.Kind == trace.Send && !e.Enclosed() && f.Matches(e.Name, e.Node, e.Peer) {
			nth++
		}
	}
	f.Nth = []int{nth}
	switch do {
	case scenario.Delay:
		f.By = p.lateness()
	case scenario.Corrupt:
		if parsed, _ := tpdu.Dissect(send.Octets); 0 <= p.field && p.field < len(parsed.Fields) {
			f.Bit = parsed.Fields[p.field].Bit + parsed.Fields[p.field].Bits
		}
	}

	// The new fault takes the place of any that would hide it or undo it.
	faults := slices.DeleteFunc(slices.Clone(p.run.scenario.Faults), func(old scenario.Fault) bool {
		same := old.PDU == f.PDU && old.From == f.From && slices.Equal(old.Nth, f.Nth) &&
			(old.To == f.To || old.To == "" && len(p.run.scenario.Nodes) == 2)
		return same && (old.Do == scenario.Drop || old.Do == do && do == scenario.Corrupt)
	})
	p.change(p.run.scenario.WithFaults(append(faults, f)), send.Seq)
}

// lateness is a delay that makes a difference: a little more than the longest T1 so far.
func (p *Page) lateness() time.Duration {
	var longest time.Duration
	for _, e := range p.run.trace.Events[:p.current().End] {
		if e.Kind == trace.Timer && e.Name == "T1" {
			longest = max(longest, e.Duration)
		}
	}
	return min((longest * 5 / 4).Round(time.Millisecond), 24*time.Hour)
}

func (p *Page) removeFault(i int) {
	if faults := p.run.scenario.Faults; 0 <= i && i < len(faults) {
		p.change(p.run.scenario.WithFaults(slices.Delete(slices.Clone(faults), i, i+1)), p.Cursor())
	}
}

// describeFault says one of the scenario's faults.
func describeFault(w words.Words, f scenario.Fault) string {
	if f.Timed() {
		said := w.Text("faults."+f.Do, "node", f.Node, "time", w.Time(f.At))
		if f.NC != 0 {
			said = w.Text("faults.on-nc", "fault", said, "number", f.NC)
		}
		if f.For > 0 {
			said = w.Text("faults.for", "fault", said, "time", w.Time(f.For))
		}
		return said
	}
	pdu := f.PDU
	if pdu == "" {
		pdu = w.Text("faults.any")
	}
	which := w.Text("faults.all", "pdu", pdu)
	if f.Nth != nil {
		var ordinals []string
		for _, n := range f.Nth {
			ordinals = append(ordinals, ordinal(w, n))
		}
		which = w.Text("faults.nth", "pdu", pdu, "list", words.Clip(strings.Join(ordinals, ", "), 40))
	}
	if f.From != "" {
		which = w.Text("faults.from", "which", which, "node", f.From)
	} else if f.To != "" {
		which = w.Text("faults.to", "which", which, "node", f.To)
	}
	said := w.Text("faults."+f.Do, "which", which)
	if f.By > 0 {
		said = w.Text("faults.by", "fault", said, "time", w.Time(f.By))
	}
	return said
}

// ordinal looks for a form for the last two digits, then for the last, then takes the general one.
func ordinal(w words.Words, n int) string {
	for _, key := range []string{fmt.Sprintf("ordinal.%02d", n%100), fmt.Sprint("ordinal.", n%10)} {
		if w.Has(key) {
			return w.Text(key, "n", n)
		}
	}
	return w.Text("ordinal", "n", n)
}
