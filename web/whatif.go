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
	if kind := tpdu.TypeOf(send.Octets); send.Group || kind.OfConnection() || kind == tpdu.TypeUD {
		f.PDU = send.Name
	}
	if send.Multicast() {
		f.To = p.target(send)
	}
	nth := 0
	for i := range t.Events[:send.Seq+1] {
		e := &t.Events[i]
		if e.Kind == trace.Send && !e.Enclosed() && f.Matches(e.Name, e.Node, f.To) && (f.To == "" || e.Peer == f.To || e.Multicast() && p.reached(e, f.To)) {
			nth++
		}
	}
	f.Nth = []int{nth}
	switch do {
	case scenario.Delay:
		f.By = p.lateness()
	case scenario.Corrupt:
		if parsed, _ := p.words.Dissect(send.Octets); 0 <= p.field && p.field < len(parsed.Fields) {
			f.Bit = parsed.Fields[p.field].Bit + parsed.Fields[p.field].Bits
		}
	}

	// The new fault takes the place of any that would hide it or undo it.
	faults := slices.DeleteFunc(slices.Clone(p.run.scenario.Faults), func(old scenario.Fault) bool {
		same := old.PDU == f.PDU && old.From == f.From && old.Link == "" && slices.Equal(old.Nth, f.Nth) &&
			(old.To == f.To || old.To == "" && len(p.run.scenario.Nodes) == 2)
		return same && (old.Do == scenario.Drop || old.Do == do && do == scenario.Corrupt)
	})
	if p.change(p.run.scenario.WithFaults(append(faults, f)), send.Seq); send.Multicast() {
		p.focus.target = &f.To
	}
}

// lateness is a delay that makes a difference: a little more than the longest T1 or RXT so far.
func (p *Page) lateness() time.Duration {
	var longest time.Duration
	for _, e := range p.run.trace.Events[:p.current().End] {
		if e.Kind == trace.Timer && (e.Name == "T1" || e.Name == "RXT") {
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
	}
	if f.To != "" && (f.From == "" || w.Standard == words.X606) {
		which = w.Text("faults.to", "which", which, "node", f.To)
	}
	if f.Link != "" {
		which = w.Text("faults.link", "which", which, "node", f.Link)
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
