// Package negotiation sets a CR beside its CC: what was proposed, what was selected, and the rule that allowed it.
package negotiation

import (
	"fmt"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows: a connection as it stands before the event End.
type Props struct {
	Connection     *connections.Transport
	End            int
	ConnectionMode bool
	// DefaultSize is the TPDU size where none is stated.
	DefaultSize int
}

// A term is one line of the comparison.
type term struct {
	name, proposed, selected, rule string
	// changed marks a selection that is not the proposal, and broken one that the rule does not allow.
	changed, broken bool
}

type comparison struct {
	words.Words
	cr, cc   tpdu.Connect
	answered bool
	terms    []term
}

// View draws the comparison. Until the answer has been sent, its column is empty.
func View(w words.Words, p Props) g.Node {
	cr, ok := p.Connection.Request.Before(p.End).(tpdu.CR)
	if !ok {
		return h.P(h.Class("quiet"), g.Text(w.Text("negotiation.none")))
	}
	c, outcome := comparison{Words: w, cr: cr.Connect}, ""
	switch answer := p.Connection.Answer.Before(p.End).(type) {
	case tpdu.CC:
		c.cc, c.answered = answer.Connect, true
	case tpdu.DR:
		outcome = w.Text("negotiation.refused", "node", p.Connection.To, "reason", w.Coded("reason", int(answer.Reason)))
	case tpdu.ER:
		outcome = w.Text("negotiation.refused", "node", p.Connection.To, "reason", w.Coded("reject-cause", int(answer.Cause)))
	default:
		outcome = w.Text("negotiation.awaited")
	}
	c.class(p.ConnectionMode, p.DefaultSize)
	c.options()
	c.quality()
	c.stated()
	heading := func(key, node string) g.Node {
		return h.Th(g.Attr("scope", "col"), g.Text(w.Text(key, "node", words.Clip(node, 10))))
	}
	return g.Group{
		g.If(outcome != "", h.P(g.Text(outcome))),
		h.Table(h.Class("terms"), h.THead(h.Tr(h.Td(), heading("negotiation.proposed", p.Connection.From), heading("negotiation.selected", p.Connection.To))),
			g.Map(c.terms, c.row)),
	}
}

func (c *comparison) row(t term) g.Node {
	if !c.answered {
		t.selected, t.changed, t.broken = "", false, false
	}
	if t.broken {
		t.rule = c.Text("negotiation.invalid", "rule", t.rule)
	}
	return h.TBody(markup.Classes(markup.When(t.changed, "changed"), markup.When(t.broken, "bad")), h.Data("term", t.name),
		h.Tr(h.Th(g.Attr("scope", "row"), g.Text(c.Text("negotiation."+t.name))), h.Td(g.Text(t.proposed)), h.Td(g.Text(t.selected))),
		g.If(t.rule != "", h.Tr(h.Td(h.Class("quiet"), h.ColSpan("3"), g.Text(t.rule)))))
}

func (c *comparison) add(name string, proposed, selected any, rule string, allowed bool) {
	p, s := fmt.Sprint(proposed), fmt.Sprint(selected)
	c.terms = append(c.terms, term{name, p, s, rule, p != s, !allowed})
}

func classList(classes tpdu.Classes) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(classes.List()), "[]"), " ", ", ")
}

func (c *comparison) class(connectionMode bool, defaultSize int) {
	responses := c.cr.Responses()
	rule := c.Text("negotiation.class.rule", "list", classList(responses))
	if !connectionMode {
		responses, rule = tpdu.ClassesOf(4), c.Text("negotiation.class.rule-clns")
	} else if responses == 0 {
		rule = c.Text("negotiation.class.rule-none")
	}
	c.add("class", c.cr.Class, c.cc.Class, rule, responses.Has(int(c.cc.Class)))
	if others := tpdu.ClassesOf(c.cr.Alternatives...); others != 0 {
		c.terms[0].proposed = c.Text("negotiation.class.or", "class", c.cr.Class, "list", classList(others))
	}
	proposed := c.cr.SizeOr(defaultSize)
	selected := c.cc.SizeOr(min(defaultSize, proposed))
	c.add("size", proposed, selected, c.Text("negotiation.size.rule"), selected <= proposed)
}

// optionsOf lists the options of some terms, each under its name.
func optionsOf(t tpdu.Terms) map[string]bool {
	set := map[string]bool{"extended": t.Format == tpdu.Extended, "no-flow-control": t.NoFlowControl}
	for _, name := range t.Options.Names() {
		set[name] = true
	}
	return set
}

// options has a line for each that either end says yes to.
func (c *comparison) options() {
	class := int(c.cc.Class)
	proposed, offered, selected := optionsOf(c.cr.Terms()), optionsOf(c.cr.Offers(class)), optionsOf(c.cc.Terms())
	say := map[bool]string{true: c.Text("negotiation.yes"), false: c.Text("negotiation.no")}
	for _, name := range append([]string{"extended", "no-flow-control"}, tpdu.Options(0xff).Names()...) {
		asked, rule := proposed[name] || c.answered && offered[name], c.Text("negotiation.option.rule")
		if c.answered && asked && !offered[name] {
			rule = c.Text("negotiation.option.other-class", "class", class)
		}
		if asked || c.answered && selected[name] {
			c.add(name, say[asked], say[selected[name]], rule, asked || !selected[name])
		}
	}
}

// quality shows the direction from calling to called. A CC that leaves a parameter out leaves it as proposed.
func (c *comparison) quality() {
	span := func(name string, target, worst uint32, present bool, selected uint32, say func(uint32) string) {
		if !present {
			selected = target
		}
		c.add(name, say(target), say(selected), c.Text("negotiation.quality.rule"), min(target, worst) <= selected && selected <= max(target, worst))
		c.terms[len(c.terms)-1].proposed = c.Text("negotiation.range", "target", say(target), "worst", say(worst))
	}
	unit := func(key string) func(uint32) string { return func(n uint32) string { return c.Text(key, "value", n) } }
	if len(c.cr.Throughput) > 0 {
		t, s := c.cr.Throughput[0], append(c.cc.Throughput, tpdu.Targets{})[0]
		span("throughput", t.Target, t.Worst, len(c.cc.Throughput) > 0, s.Target, unit("value.per-second"))
	}
	if t, s := c.cr.TransitDelay, c.cc.TransitDelay; t.Present {
		span("delay", t.Value.Target, t.Value.Worst, s.Present, s.Value.Target, unit("unit.ms"))
	}
	if t, s := c.cr.ErrorRate, c.cc.ErrorRate; t.Present {
		span("error-rate", uint32(t.Value.Target), uint32(t.Value.Worst), s.Present, uint32(s.Value.Target), unit("value.error-rate"))
	}
	if t, s := c.cr.Priority, c.cc.Priority; t.Present {
		if !s.Present {
			s = t
		}
		c.add("priority", t.Value, s.Value, c.Text("negotiation.priority.rule"), s.Value >= t.Value)
	}
}

// stated adds what is announced and not negotiated. They share one rule, which stands below the last.
func (c *comparison) stated() {
	before := len(c.terms)
	state := func(name string, wanted bool, cr, cc string) {
		if wanted {
			c.terms = append(c.terms, term{name: name, proposed: cr, selected: cc})
		}
	}
	span := func(present bool, count uint32, unit time.Duration) string {
		return markup.When(present, c.Time(time.Duration(count)*unit))
	}
	data := func(octets []byte) string { return markup.When(len(octets) > 0, c.Data(octets, 12)) }
	cr, cc := &c.cr, &c.cc
	state("credit", cr.Class >= 2 && !cr.NoFlowControl, fmt.Sprint(cr.Credit), markup.When(cc.Class >= 2 && !cc.NoFlowControl, fmt.Sprint(cc.Credit)))
	state("ack-time", cr.AckTime.Present, span(true, uint32(cr.AckTime.Value), time.Millisecond), span(cc.AckTime.Present, uint32(cc.AckTime.Value), time.Millisecond))
	state("inactivity", cr.Inactivity.Present, span(true, cr.Inactivity.Value, time.Millisecond), span(cc.Inactivity.Present, cc.Inactivity.Value, time.Millisecond))
	state("reassignment", cr.Reassignment.Present, span(true, uint32(cr.Reassignment.Value), time.Second), "")
	state("data", len(cr.Data)+len(cc.Data) > 0, data(cr.Data), data(cc.Data))
	if len(c.terms) > before {
		c.terms[len(c.terms)-1].rule = c.Text("negotiation.stated.rule")
	}
}
