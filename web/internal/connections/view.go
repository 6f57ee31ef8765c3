package connections

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows: the state before the event End.
type Props struct {
	Index  *Index
	State  trace.Snapshot
	End    int
	Filter Filter
}

// most is how many connections of each kind are listed. With more in the run, only those that exist at the cursor are.
const most = 6

// View lists the connections. Each is a button that shows it alone.
func View(w words.Words, p Props) g.Node {
	var transport, networks g.Group
	for i := range p.Index.Transport {
		if item := p.transport(w, int32(i+1)); item != nil && len(transport) < most {
			transport = append(transport, item)
		}
	}
	for i := range p.Index.Networks {
		if item := p.network(w, int32(i+1)); item != nil && len(networks) < most {
			networks = append(networks, item)
		}
	}
	return g.Group{
		h.Ul(h.Class("connections"), transport, networks),
		g.If(len(transport)+len(networks) == 0, h.P(h.Class("quiet"), g.Text(w.Text("connections.none")))),
		g.If(p.Filter != Filter{}, markup.Button(action.ShowAll, nil, g.Text(w.Text("connections.all")))),
	}
}

func item(w words.Words, onClick action.Name, number int32, chosen bool, swatch g.Node, name string, ends Ends, details []string) g.Node {
	absent := len(details) == 0
	if absent {
		details = []string{w.Text("connections.absent")}
	}
	return h.Li(markup.Button(onClick, number, h.Aria("pressed", fmt.Sprint(chosen)), h.Title(w.Text("connections.only", "name", name)),
		g.If(absent, h.Class("absent")), swatch,
		h.Span(h.Strong(g.Text(name)), g.Text(" "+w.Text("connections.ends", "from", words.Clip(ends.From, 10), "to", words.Clip(ends.To, 10)))),
		h.Span(h.Class("quiet"), g.Map(details, func(detail string) g.Node { return h.Span(g.Text(detail)) }))))
}

func (p Props) transport(w words.Words, number int32) g.Node {
	t := &p.Index.Transport[number-1]
	var states []string
	var ncs []int32
	for _, end := range p.State.Ends {
		if end.Connection == number {
			states = append(states, w.Text("connections.end", "node", words.Clip(end.Node, 10), "state", end.State))
			ncs = append(ncs, end.NCs...)
		}
	}
	chosen := p.Filter.Connection == number
	if len(states) == 0 && !chosen && len(p.Index.Transport) > most {
		return nil
	}
	if class := t.Class(p.End); class >= 0 && len(states) > 0 {
		states = append([]string{w.Text("connections.class", "class", class)}, states...)
	}
	if len(ncs) > 0 {
		states = append(states, w.Text("connections.on", "list", list(ncs, "")))
	}
	return item(w, action.OnlyConnection, number, chosen, Tag(number),
		w.Text("connections.transport", "number", number), t.Ends, states)
}

func (p Props) network(w words.Words, number int32) g.Node {
	var details []string
	i := slices.IndexFunc(p.State.Networks, func(n trace.Network) bool { return n.NC == number })
	if i >= 0 {
		details = p.describe(w, p.State.Networks[i])
	} else if p.Filter.NC != number && len(p.Index.Networks) > most {
		return nil
	}
	return item(w, action.OnlyNC, number, p.Filter.NC == number, h.Span(h.Class("swatch "+Tint(number))),
		w.Text("connections.network", "number", number), p.Index.Networks[number-1], details)
}

// Standing says in a word whether a network connection is open.
func Standing(w words.Words, n trace.Network) string {
	switch {
	case n.Closing:
		return w.Text("connections.closing")
	case n.Open:
		return w.Text("connections.open")
	default:
		return w.Text("connections.opening")
	}
}

// Tag renders the number of a transport connection in its colour.
func Tag(number int32) g.Node {
	return h.Span(h.Class("tag "+words.ConnectionColour(number)), g.Textf("#%d", number))
}

func (p Props) describe(w words.Words, n trace.Network) []string {
	details := []string{Standing(w, n)}
	var carried []int32
	for _, end := range p.State.Ends {
		if slices.Contains(end.NCs, n.NC) {
			carried = append(carried, end.Connection)
		}
	}
	if len(carried) > 0 {
		details = append(details, w.Text("connections.carries", "list", list(carried, "#")))
	}
	for side, node := range []string{n.Caller, n.Called} {
		if n.Stopped[side] {
			details = append(details, w.Text("connections.stopped", "node", words.Clip(node, 10)))
		}
	}
	return details
}

// list writes each of some numbers once, in rising order. It reorders the slice.
func list(numbers []int32, prefix string) string {
	sort.SliceStable(numbers, func(i, j int) bool { return numbers[i] < numbers[j] })
	var items []string
	for i, n := range numbers {
		if i == 0 || n != numbers[i-1] {
			items = append(items, fmt.Sprint(prefix, n))
		}
	}
	return words.Clip(strings.Join(items, ", "), 40)
}

// Tint gives the class that colours a network connection, here and on the timeline.
func Tint(nc int32) string { return fmt.Sprint("nc-", (nc-1)%4) }
