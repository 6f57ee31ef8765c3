package web

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/details"
	"example.com/tpdu-explorer/web/internal/dialog"
	"example.com/tpdu-explorer/web/internal/ending"
	"example.com/tpdu-explorer/web/internal/faults"
	"example.com/tpdu-explorer/web/internal/focus"
	"example.com/tpdu-explorer/web/internal/gallery"
	"example.com/tpdu-explorer/web/internal/header"
	"example.com/tpdu-explorer/web/internal/history"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/playback"
	"example.com/tpdu-explorer/web/internal/player"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/safeguards"
	"example.com/tpdu-explorer/web/internal/study"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/verdict"
)

// A Panel is the markup for the inside of the shell's element with that ID.
type Panel struct{ ID, HTML string }

// panel renders nodes, any of which may be nil.
func panel(id string, nodes ...g.Node) Panel { return Panel{id, markup.String(g.Group(nodes))} }

// Panels renders everything but the Motion layers.
func (p *Page) Panels() []Panel { return append(p.runPanels(), p.stepPanels()...) }

// Changes renders the panels that may have changed since it was last called.
func (p *Page) Changes() []Panel {
	if p.onlyCursorMoved {
		return p.stepPanels()
	}
	all := p.Panels()
	p.onlyCursorMoved = true
	return all
}

// runPanels are those that do not depend on the cursor.
func (p *Page) runPanels() []Panel {
	at := &p.at
	r := p.at.Run
	findings := verdict.View(r, p.linkTo)

	var files, forms, lines, status g.Node
	if at.Mode == run.Editing {
		files = p.editor.Files(r, p.history.Has(history.Undo), p.notice.Text() != "")
		forms = p.editor.Forms(r)
		lines = p.editor.Lines(r)
		status = p.editor.Status(r, findings)
	}
	var treeHead, treeLegend g.Node
	if r.ECTP != nil {
		treeHead = p.focus.TreeHead(at)
		treeLegend = tree.Legend(r.Words)
	}
	var about, breakIt, safeguardList g.Node
	if r.Captured {
		about = p.capture.About(r)
	} else {
		about = g.Group{r.About(), player.Offer(r)}
		breakIt = p.search.Controls(r)
		safeguardList = p.safeguards.View(r)
	}

	return []Panel{
		p.SearchStatus(),
		panel("picker", gallery.Picker(r)),
		panel("navigation", header.Navigation(at, p.env.Language)),
		panel("nonconforming", safeguards.Badge(r)),
		panel("reading", p.capture.Progress(p.env.Catalogue)),
		panel("files", files),
		panel("forms", forms),
		panel("source-lines", lines),
		panel("source-status", status),
		panel("toolbar", p.display.Toolbar(at)),
		panel("tree-head", treeHead),
		panel("tree-legend", treeLegend),
		panel("about", about),
		panel("verdict", findings),
		panel("break-it", breakIt),
		panel("safeguards", safeguardList),
		panel("view", p.display.Options(r)),
		panel("marks", p.playback.Marks()),
		panel("tabs", p.details.Tabs(r)),
	}
}

// stepPanels are those that may change when the cursor moves.
func (p *Page) stepPanels() []Panel {
	at := &p.at
	r := p.at.Run
	state := r.Trace.At(at.Current().End)
	step, steps, now := p.position()
	position := playback.Position(r, now, step, steps)
	simulated := !r.Captured
	ectp := r.ECTP != nil
	tab := p.details.Tab()

	return []Panel{
		p.Timeline(),
		p.Notice(),
		panel("dialog", p.dialogView()),
		panel("outcome", g.Iff(simulated && at.Mode != run.Comparing, p.outcome)),
		panel("buttons", p.playback.Buttons(r)),
		panel("position", g.Text(position)),
		panel("exit", p.exit()),
		panel("announcer", p.announcement(position)),
		panel("comparison", g.Iff(at.Mode == run.Comparing, func() g.Node { return p.comparison.View(r) })),
		panel("lifelines", at.Lifelines(&state)),
		panel(study.PanelID, p.study.View(at)),
		panel("player", p.player.View(at)),
		panel("plot", p.display.Plot(at)),
		panel("steps", g.Iff(p.display.Tabular(), func() g.Node { return at.Table(p.study.HidesFuture(at)) })),
		panel("tree-picture", g.Iff(ectp, func() g.Node { return p.focus.Tree(at) })),
		panel("faults", g.Iff(simulated, func() g.Node { return faults.View(at, p.history.Has(history.Undo), p.history.Has(history.Redo)) })),
		panel("timers",
			g.Iff(ectp, func() g.Node { return focus.Timers(at) }),
			g.Iff(simulated && !ectp, func() g.Node { return details.Timers(at, &state) })),
		panel("connections", details.Connections(at, &state)),
		panel("window", g.Iff(tab == details.FlowTab, func() g.Node { return details.Windows(at, &state) })),
		panel("octets", g.Iff(tab == details.FlowTab, func() g.Node { return details.Octets(at) })),
		panel("tsdu", g.Iff(tab == details.FlowTab, func() g.Node { return details.TSDU(at) })),
		panel("negotiation", g.Iff(tab == details.NegotiationTab, func() g.Node { return details.Negotiation(at) })),
		panel("table", g.Iff(tab == details.TableTab, func() g.Node { return details.StateTable(at, &state) })),
		panel("grid", g.Iff(tab == details.FlowTab && ectp, func() g.Node { return p.focus.Grid(at) })),
		panel("node", g.Iff(tab == details.NodeTab, func() g.Node { return p.focus.Node(at) })),
		panel("load", g.Iff(tab == details.LoadTab, func() g.Node { return p.details.ACKLoad(r) })),
		panel("why", details.Why(at, p.linkTo, p.focus.Targets(at))),
	}
}

func (p *Page) dialogView() g.Node {
	c := p.env.Catalogue
	r := p.at.Run
	var body g.Node
	switch p.dialog {
	case action.LessonsDialog:
		body = gallery.Course(r, p.store)
	case action.GalleryDialog:
		body = p.gallery.View(r, p.store)
	case action.CaptureDialog:
		body = p.capture.Dialog(c)
	case action.HelpDialog:
		body = dialog.Help(c, glossaryOf(r).Meaning)
	case action.ShareDialog:
		body = p.sharing.View(r, p.address(), p.Title())
	default:
		return nil
	}
	return dialog.Frame(c, p.dialog, body)
}

// outcome is withheld while it could give away the answer to a lesson's question. In a game it is not yet final.
func (p *Page) outcome() g.Node {
	at := &p.at
	switch {
	case at.HasPlayer():
		return ending.Bar(p.env.Catalogue, at.Outcome, "outcome.heading.game")
	case p.study.HidesFuture(at):
		return ending.Withheld(p.env.Catalogue, at.Outcome)
	default:
		return ending.Bar(p.env.Catalogue, at.Outcome, "outcome.heading")
	}
}

// exit stands in the footer where there is no header.
func (p *Page) exit() g.Node {
	switch {
	case p.env.Embedded:
		return header.EmbeddedExit(p.env.Catalogue, p.Link())
	case p.display.Presenting():
		return header.PresenterExit(p.env.Catalogue)
	default:
		return nil
	}
}

// announcement is what a screen reader says of a step, after its position.
func (p *Page) announcement(position string) g.Node {
	at := &p.at
	said := []string{position}
	if subject := at.Subject(); subject != nil && at.Mode != run.Comparing {
		said = append(said, at.Words.Headline(subject), at.Words.Reason(subject))
		said = append(said, at.NotesOn(at.Step)...)
	}
	if question := p.study.OpenQuestion(at); question != nil {
		said = append(said, at.Words.Own(question.Ask))
	}
	return g.Map(said, func(text string) g.Node { return h.P(g.Text(text)) })
}

// Timeline renders the only panel that scrolling changes.
func (p *Page) Timeline() Panel {
	return panel("picture", p.at.Timeline(p.viewport.Top, p.viewport.Height))
}

// Notice renders the message bar alone, which needs nothing of the run.
func (p *Page) Notice() Panel { return panel("notice", p.notice.View(p.env.Catalogue)) }

// SearchStatus renders the only panel that a search's progress changes.
func (p *Page) SearchStatus() Panel { return panel("search-status", p.search.Status(p.at.Run)) }

// Motion gives the layers that move between steps: the timeline's and the tree's. With still set they jump from step to step.
func (p *Page) Motion(still bool) [2]Panel {
	at := &p.at
	y, seq := p.playback.Playhead(at, still)
	var packets g.Node
	if at.ECTP != nil && at.Subject() != nil {
		packets = p.focus.Packets(at, seq)
	}
	return [2]Panel{panel("motion", at.Layout.Motion(y)), panel("tree-motion", packets)}
}

// Printed renders the page for paper: the timeline cut into sheets, then the table of steps. A comparison is printed as it stands.
func (p *Page) Printed() Panel {
	var sheets g.Node
	p.perform(func() (err error) {
		sheets, err = p.sharing.Printed(&p.at, p.address(), p.task)
		return err
	})
	return panel("print", sheets)
}
