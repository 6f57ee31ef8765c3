package timeline

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// HeaderHeight is the height of the row of node names.
const HeaderHeight = 44

// Header draws the nodes' names, each with the state of its newest connection.
func (l *Layout) Header(state trace.Snapshot) g.Node {
	return g.El("svg", h.Class("timeline"), l.size(HeaderHeight), l.names(&state))
}

func (l *Layout) names(state *trace.Snapshot) g.Node {
	return g.Map(l.lifelines, func(line *lifeline) g.Node {
		text := words.ClipName(line.name, 22)
		status := l.status(line, state)
		roomForStatus := !l.narrow || len(text) < 8
		if status != "" && roomForStatus {
			text += words.Separator + status
		}
		lacking := line.lacking
		if lacking != 0 && !l.narrow {
			text += words.Separator + l.words.Text("label.nonconforming")
		}
		width := max(96, 1.2*textWidth(text)+24)
		x := min(max(line.x, width/2+2), l.Width-width/2-2)
		return g.El("g", markup.Classes("node", markup.When(lacking != 0, "nonconforming")), g.If(lacking != 0, markup.Tooltip(l.words.Nonconforming(lacking))),
			markup.Rect("plate", x-width/2, 9, width, 28, 14), markup.Text("name", x, 27.5, text))
	})
}

// status gives what is written after a node's name. A picture without a cursor has no state, and so no status.
func (l *Layout) status(line *lifeline, state *trace.Snapshot) string {
	if state == nil {
		return ""
	}
	if slices.Contains(state.Crashed, line.name) {
		return l.words.Text("label.crashed")
	}
	if line.name == l.scenario.Play {
		return l.words.Text("player.you")
	}
	if line.manual {
		return l.words.Text("label.manual")
	}
	if l.scenario.Protocol != scenario.X224 {
		return ""
	}
	only := l.options.Filter.Connection
	for i := len(state.Ends) - 1; i >= 0; i-- {
		end := &state.Ends[i]
		if end.Node == line.name && (only == 0 || end.Connection == only) {
			return end.State
		}
	}
	return string(vocab.StateClosed)
}

// Members draws the names of ECTP's lifelines, each above its role and its state at the cursor.
func (l *Layout) Members(end int) g.Node {
	return g.El("svg", markup.Classes("timeline"), markup.At("width", l.Width), markup.At("height", HeaderHeight), l.members(end))
}

func (l *Layout) members(end int) g.Node {
	x := l.options.ECTP
	return g.Map(l.options.Lifelines, func(node int) g.Node {
		line := l.byName[x.Name(node)]
		status := x.Role(node)
		if end != trace.None {
			status = markup.When(l.gap >= roomyGap, status+" ") + x.Status(l.words, node, end)
		}
		name := words.ClipName(line.name, int((min(l.gap, 150)-18)/8.3))
		lacking := l.scenario.Without(node)
		width := max(44, 1.2*textWidth(name)+10)
		return g.El("g", markup.Classes("node", markup.When(lacking != 0, "nonconforming"), markup.When(node == l.options.Selected, "selected")), markup.Action(action.Node, node),
			markup.Tooltip(strings.TrimSpace(line.name+" "+l.words.Nonconforming(lacking))),
			markup.Rect("plate", line.x-width/2, 4, width, 21, 10.5), markup.Text("name", line.x, 19, name), markup.Text("status", line.x, 36.5, status))
	})
}
