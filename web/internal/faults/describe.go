package faults

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// describe says one of the scenario's faults.
func describe(r *run.Run, f *scenario.Fault) string {
	w := r.Words
	if !f.Timed() {
		said := w.Text("faults."+f.Do, "which", describePDUs(r, f))
		if f.By > 0 {
			said = w.Text("faults.by", "fault", said, "time", w.Time(f.By))
		}
		return said
	}
	said := w.Text("faults."+f.Do, "node", f.Node, "time", w.Time(f.At))
	if f.NC != 0 {
		said = w.Text("faults.on-nc", "fault", said, "number", f.NC)
	}
	if f.For > 0 {
		said = w.Text("faults.for", "fault", said, "time", w.Time(f.For))
	}
	return said
}

// describePDUs says which PDUs a fault hits.
func describePDUs(r *run.Run, f *scenario.Fault) string {
	c := r.Words.Catalogue
	pdu := f.PDU
	if pdu == "" {
		pdu = c.Text("faults.any")
	}
	which := c.Text("faults.all", "pdu", pdu)
	if f.Nth != nil {
		var ordinals []string
		for _, n := range f.Nth {
			ordinals = append(ordinals, ordinal(c, n))
		}
		which = c.Text("faults.nth", "pdu", pdu, "list", words.Clip(strings.Join(ordinals, ", "), 40))
	}
	if f.From != "" {
		which = c.Text("faults.from", "which", which, "node", f.From)
	}
	// Outside ECTP, naming the sender is enough.
	if f.To != "" && (f.From == "" || r.Scenario.Protocol == scenario.ECTP) {
		which = c.Text("faults.to", "which", which, "node", f.To)
	}
	if f.Link != "" {
		which = c.Text("faults.link", "which", which, "node", f.Link)
	}
	return which
}

// ordinal looks for a form for the last two digits, then for one for the last digit, and then takes the general form.
func ordinal(c *message.Catalogue, n int) string {
	for _, key := range []message.Key{fmt.Sprintf("ordinal.%02d", n%100), fmt.Sprint("ordinal.", n%10)} {
		if c.Has(key) {
			return c.Text(key, "n", n)
		}
	}
	return c.Text("ordinal", "n", n)
}
