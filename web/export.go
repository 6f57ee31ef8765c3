package web

import (
	"cmp"
	"io"
	"iter"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/mermaid"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/steps"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/words"
)

// Measures, in pixels, and limits.
const (
	pictureWidth = 900
	// sheetHeight fits A4 and Letter at that width, and tallestPNG is what every browser's canvas can hold.
	sheetHeight = 1060
	tallestPNG  = 16_000
	maxPrinted  = 1000
)

// An export is a range of a run, laid out for a file or for paper.
type export struct {
	words    words.Words
	scenario *scenario.Scenario
	trace    *trace.Trace
	options  timeline.Options
	layout   *timeline.Layout
	events   timeline.Range
}

func newExport(w words.Words, s *scenario.Scenario, t *trace.Trace, o timeline.Options, r timeline.Range) export {
	o.Width, o.Noted = pictureWidth, nil
	return export{w, s, t, o, timeline.New(w, s, t, o), r}
}

func wholeRun(c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) export {
	t := trace.Collect(events)
	o := timeline.Options{HideKeepAlive: chatty(s), Selected: multicast.Nobody}
	if s.Protocol == scenario.ECTP && !t.Captured() {
		o.Group = multicast.New(s, t)
		o.Lifelines = o.Group.Lifelines(multicast.Nobody, multicast.Nobody)
	}
	return newExport(words.For(c, s, t), s, t, o, timeline.Range{End: len(t.Events)})
}

func (x export) svg() string { return markup.String(x.layout.Picture(x.events)) + "\n" }

func (x export) mermaid() string {
	var nodes []string
	for _, node := range x.options.Lifelines {
		nodes = append(nodes, x.scenario.Nodes[node].Name)
	}
	for i := 0; x.options.Group == nil && i < len(x.scenario.Nodes); i++ {
		nodes = append(nodes, x.scenario.Nodes[i].Name)
	}
	return mermaid.Diagram(x.words, x.scenario, x.trace, nodes, func(seq int) bool { return x.events.First <= seq && seq < x.events.End && !x.layout.Hides(seq) })
}

// WriteSVG draws a run's timeline as an SVG document.
func WriteSVG(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	_, err := io.WriteString(out, wholeRun(c, s, events).svg())
	return err
}

// WriteMermaid writes a run as a sequence diagram for Mermaid.
func WriteMermaid(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	_, err := io.WriteString(out, wholeRun(c, s, events).mermaid())
	return err
}

// chosenSteps reads the range in the dialog, as indices from first up to end.
func (p *Page) chosenSteps() (first, end int, ok bool) {
	count := len(p.run.trace.Steps)
	first, fromErr := strconv.Atoi(cmp.Or(strings.TrimSpace(p.dialog.from), "1"))
	end, toErr := strconv.Atoi(cmp.Or(strings.TrimSpace(p.dialog.to), strconv.Itoa(count)))
	return first - 1, end, fromErr == nil && toErr == nil && 1 <= first && first <= end && end <= count
}

func (p *Page) exportOf(first, end int) export {
	t := p.run.trace
	return newExport(p.words, p.run.scenario, t, p.view, timeline.Range{First: t.Steps[first].First, End: t.Steps[end-1].End})
}

// export saves the chosen steps, with the page's filters. A capture is always of the whole run.
func (p *Page) export(format string) {
	if format == "pcapng" && p.captured == nil {
		p.dialog.busy = true
		p.want(Effect{Kind: "pcapng", Name: p.fileName("pcapng"), Content: "#" + p.run.packed})
		return
	}
	first, end, ok := p.chosenSteps()
	if !ok {
		p.dialog.problem = p.words.Text("share.bad-range", "count", len(p.run.trace.Steps))
		return
	}
	x := p.exportOf(first, end)
	switch top, bottom := x.layout.Extent(x.events); {
	case format == "svg":
		p.want(Effect{Kind: "save", Name: p.fileName("svg"), Content: x.svg()})
	case format == "mermaid":
		p.want(Effect{Kind: "save", Name: p.fileName("mmd"), Content: x.mermaid()})
	case format == "png" && max(bottom-top, x.layout.Width) > tallestPNG:
		p.dialog.problem = p.words.Text("share.too-tall")
	case format == "png":
		p.want(Effect{Kind: "png", Name: p.fileName("png"), Content: x.svg()})
	case format == "print":
		p.want(Effect{Kind: "print"})
	}
}

// Printed renders the page for paper: the timeline cut into sheets, then the table of steps. A comparison is printed as it stands.
func (p *Page) Printed() Panel {
	first, end, ok := p.chosenSteps()
	if !ok {
		first, end = 0, len(p.run.trace.Steps)
	}
	if end == 0 || p.mode == comparing {
		return Panel{ID: "print"}
	}
	w, left := p.words, max(end-first-maxPrinted, 0)
	x := p.exportOf(first, end-left)
	var sheets g.Group
	for top, bottom := x.layout.Extent(x.events); top < bottom; top += sheetHeight {
		sheets = append(sheets, x.layout.Sheet(top, min(top+sheetHeight, bottom)))
	}
	return Panel{"print", markup.String(g.Group{
		h.P(h.Class("prose"), g.Text(p.introduction())), sheets,
		steps.View(w, steps.Props{Trace: p.run.trace, Rows: p.shownSteps(first, end-left), Current: -1, Notes: p.notesOn}),
		g.If(left > 0, h.P(g.Text(w.Text("checker.more", "count", left)))), g.If(p.captured == nil, h.P(h.Class("quiet"), g.Text(p.Link()))),
	})}
}
