package compare

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/cost"
	"example.com/tpdu-explorer/web/internal/ending"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// The fewest and the most columns.
const (
	MinVariants = 2
	MaxVariants = 5
)

// Props are what the view shows.
type Props struct {
	// Settings are as they have been typed, which may be ahead of the runs.
	Settings, Suggestions []string
	Instant               int
	Explain               func(error) string
}

// View draws a table with a column for each run: its settings, its figures and its picture.
func (c *Comparison) View(catalogue *message.Catalogue, p Props) g.Node {
	w := words.Words{Catalogue: catalogue}
	settings := g.Group{h.Th(h.Scope("row"), g.Text(w.Text("compare.settings")))}
	for i := range c.Variants {
		settings = append(settings, h.Td(c.settings(w, p, i)))
	}
	rows := g.Group{
		h.Tr(h.Class("settings"), settings),
		c.tableRow(w, "network", g.Text(w.Text("form.network")), func(w words.Words, i int) g.Node {
			if c.Variants[i].moved {
				return g.Text(w.Text("compare.moved"))
			}
			return g.Text(strings.ToUpper(c.Variants[i].Scenario.Network.Service))
		}),
	}
	for _, f := range []cost.Figure{cost.LastData, cost.Sent, cost.Repeats, cost.Delivered} {
		rows = append(rows, c.tableRow(w, string(f), g.Text(f.Label(w)), func(w words.Words, i int) g.Node {
			return h.Strong(g.Text(c.Variants[i].tally.Say(w, f)))
		}))
	}
	rows = append(rows,
		c.tableRow(w, "outcome", g.Text(w.Text("compare.outcome")), c.outcome),
		c.tableRow(w, "pictures", c.axis(w, p.Instant), func(w words.Words, i int) g.Node { return c.picture(w, i, p.Instant) }))
	return g.Group{
		h.Div(h.Class("bar"), h.H2(g.Text(w.Text("compare.heading"))), h.P(h.Class("quiet"), g.Text(w.Text("compare.means", "example", "network: {loss: 10%}"))),
			markup.Button(action.AddVariant, nil, g.If(len(c.Variants) >= MaxVariants, h.Disabled()), g.Text(w.Text("compare.add")))),
		h.DataList(h.ID("suggestions"), g.Map(p.Suggestions, func(s string) g.Node { return h.Option(h.Value(s)) })),
		h.Table(h.Class("columns-"+strconv.Itoa(len(c.Variants))), h.TBody(rows)),
		g.If(c.cut, h.P(h.Class("quiet"), g.Text(w.Text("compare.cut", "rows", maxRows, "nodes", maxNodes)))),
	}
}

// tableRow draws a cell for each variant, in the words of its own run. That of a variant which could not be run is empty.
func (c *Comparison) tableRow(w words.Words, class string, head g.Node, cell func(w words.Words, variant int) g.Node) g.Node {
	cells := g.Group{h.Th(h.Scope("row"), head)}
	for i := range c.Variants {
		var content g.Node
		if v := &c.Variants[i]; v.Problem == nil {
			content = cell(words.For(w.Catalogue, v.Scenario, v.trace), i)
		}
		cells = append(cells, h.Td(content))
	}
	return h.Tr(h.Class(class), cells)
}

func (c *Comparison) settings(w words.Words, p Props, i int) g.Node {
	v := &c.Variants[i]
	name := w.Text("compare.column", "number", i+1)
	return g.Group{
		h.Div(h.Class("row"),
			h.Input(markup.Field(action.Variant, strconv.Itoa(i)), h.Value(p.Settings[i]), h.List("suggestions"), h.Placeholder(w.Text("compare.as-written")),
				h.Aria("label", name), h.AutoComplete("off"), g.Attr("spellcheck", "false")),
			markup.Button(action.OpenVariant, i, g.If(v.Problem != nil, h.Disabled()), g.Text(w.Text("compare.open"))),
			g.If(len(c.Variants) > MinVariants, markup.Remover(action.RemoveVariant, i, w.Text("faults.remove", "fault", name)))),
		g.Iff(v.Problem != nil, func() g.Node { return h.P(h.Class("bad"), h.Role("status"), g.Text(p.Explain(v.Problem))) }),
	}
}

// outcome gives the variant's outcome, with its first error or else the first thing that the checker remarks on.
func (c *Comparison) outcome(w words.Words, variant int) g.Node {
	v := &c.Variants[variant]
	events, findings := v.trace.Events, v.trace.Findings
	var remark g.Node
	if len(findings) > 0 {
		firstError := slices.IndexFunc(findings, func(seq int) bool { return classify.Error(&events[seq]) })
		remark = h.P(h.Class("quiet"), g.Text(w.Headline(&events[findings[max(firstError, 0)]])))
	}
	return g.Group{ending.View(w.Catalogue, v.outcome), remark}
}
