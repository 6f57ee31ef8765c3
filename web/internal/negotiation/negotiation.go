// Package negotiation sets a CR beside its CC: what was proposed, what was selected, and the rule that allowed it.
package negotiation

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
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
	c := comparison{Words: w, cr: cr.Connect}
	outcome := ""
	switch answer := p.Connection.Answer.Before(p.End).(type) {
	case tpdu.CC:
		c.cc = answer.Connect
		c.answered = true
	case tpdu.DR:
		outcome = w.Text("negotiation.refused", "node", p.Connection.To, "reason", w.Coded("reason", int(answer.Reason)))
	case tpdu.ER:
		outcome = w.Text("negotiation.refused", "node", p.Connection.To, "reason", w.Coded("reject-cause", int(answer.Cause)))
	default:
		outcome = w.Text("negotiation.awaited")
	}
	c.class(p.ConnectionMode)
	c.size(p.DefaultSize)
	c.options()
	c.quality()
	c.stated()
	heading := func(key message.Key, node string) g.Node {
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
		t = term{name: t.name, proposed: t.proposed, rule: t.rule}
	}
	if t.broken {
		t.rule = c.Text("negotiation.invalid", "rule", t.rule)
	}
	return h.TBody(markup.Classes(markup.When(t.changed, "changed"), markup.When(t.broken, "bad")), h.Data("term", t.name),
		h.Tr(h.Th(g.Attr("scope", "row"), g.Text(c.Text("negotiation."+t.name))), h.Td(g.Text(t.proposed)), h.Td(g.Text(t.selected))),
		g.If(t.rule != "", h.Tr(h.Td(h.Class("quiet"), h.ColSpan("3"), g.Text(t.rule)))))
}
