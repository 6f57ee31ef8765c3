package web

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/member"
	"example.com/tpdu-explorer/web/internal/negotiation"
	"example.com/tpdu-explorer/web/internal/octets"
	"example.com/tpdu-explorer/web/internal/statetable"
	"example.com/tpdu-explorer/web/internal/window"
	"example.com/tpdu-explorer/web/internal/words"
)

// tabs are the views of a step that share the space below "why". The first is the default.
var (
	tabs      = []string{"flow", "negotiation", "table"}
	groupTabs = []string{"flow", "node", "load"}
)

func (p *Page) tabNames() []string {
	if p.inGroup() {
		return groupTabs
	}
	// No entity of ours is behind a capture, so it has no state table.
	if p.captured != nil {
		return tabs[:2]
	}
	return tabs
}

func (p *Page) tabs() g.Node {
	return h.Div(h.Class("tabs"), h.Role("group"), h.Aria("label", p.words.Text("tab.label")), g.Map(p.tabNames(), func(tab string) g.Node {
		return markup.Button("tab", tab, h.Aria("pressed", fmt.Sprint(tab == p.tabNames()[p.tab])), g.Text(p.words.Text(p.words.Specific("tab."+tab, p.run.scenario.Protocol))))
	}))
}

// on renders a panel if its tab is the one that shows.
func (p *Page) on(tab string, render func(trace.Snapshot) g.Node, state trace.Snapshot) g.Node {
	if tab != p.tabNames()[p.tab] {
		return g.Group{}
	}
	return render(state)
}

func (p *Page) remark(heading, key string) g.Node {
	return g.Group{p.heading(heading), h.P(h.Class("quiet"), g.Text(p.words.Text(key)))}
}

func (p *Page) connectionless() bool { return p.run.scenario.Protocol == scenario.X234 }
func (p *Page) overCONS() bool       { return p.run.scenario.Network.Service == scenario.CONS }

func (p *Page) windows(state trace.Snapshot) g.Node {
	if x := p.run.group; x != nil {
		return g.Group{p.heading("panel.window-of-top"), member.Window(p.words, x, x.Top, p.current().End)}
	}
	if p.connectionless() {
		return p.remark("panel.window", "window.datagrams")
	}
	if p.captured != nil {
		return g.Group{p.heading("event.inferred", "event", p.words.Text("panel.window")), window.View(p.words, state, p.view.Filter.Connection)}
	}
	return g.Group{p.heading("panel.window"), window.View(p.words, state, p.view.Filter.Connection)}
}

func (p *Page) octets(trace.Snapshot) g.Node {
	subject, t := p.subject(), p.run.trace
	props := octets.Props{Field: p.field}
	var name string
	switch {
	case subject != nil && subject.OfNetwork() && len(subject.Octets) > 0:
		// Of a UN and an NCM, the second says more.
		parts, _ := tpdu.Separate(nil, subject.Octets)
		props.Octets = parts[len(parts)-1].Octets
		name = tpdu.TypeOf(props.Octets).String()
	case subject != nil && t.SendOf(subject.Seq) != trace.None:
		send := &t.Events[t.SendOf(subject.Seq)]
		props.Octets, props.Sent, name = send.Octets, send.Octets, p.words.Name(send)
		if subject.Kind == trace.Receive {
			props.Octets = subject.Octets
		}
	default:
		return p.remark("panel.octets", "octets.none")
	}
	return g.Group{p.heading("panel.octets-of", "pdu", name), octets.View(p.words, props)}
}

// negotiation is about the connection that is filtered for, or the step's, or else the latest to have been asked for.
func (p *Page) negotiation(trace.Snapshot) g.Node {
	if p.connectionless() {
		return p.remark("panel.negotiation", "negotiation.datagrams")
	}
	all, end, number := p.run.connections.Transport, p.current().End, p.view.Filter.Connection
	if subject := p.subject(); number == 0 && subject != nil {
		number = subject.Connection
	}
	for i := len(all); number == 0 && i > 0; i-- {
		if all[i-1].Request.Before(end) != nil {
			number = int32(i)
		}
	}
	if number == 0 {
		return p.remark("panel.negotiation", "negotiation.none")
	}
	size := tpdu.MinSize
	if p.captured != nil && p.overCONS() {
		size = tpdu.TPKTSize
	}
	return g.Group{
		p.heading("panel.negotiation-of", "number", number),
		negotiation.View(p.words, negotiation.Props{Connection: &all[number-1], End: end, ConnectionMode: p.overCONS(), DefaultSize: size}),
	}
}

func (p *Page) table(state trace.Snapshot) g.Node {
	var last *trace.Event
	if p.subject() != nil {
		last = p.run.cells.Last(p.current())
	}
	if last == nil {
		return p.remark("panel.table", "table.none")
	}
	name, _, _ := words.SplitCell(last.Cell)
	return g.Group{
		p.heading("panel.table-of", "table", name, "subject", p.words.Text("table.of."+name)),
		statetable.View(p.words, statetable.Props{Index: p.run.cells, Last: last, End: p.current().End, State: state}),
	}
}

// connections is left out where there is only one, and no network connection beneath it.
func (p *Page) connections(state trace.Snapshot) g.Node {
	if t := p.run.trace; t.NCs == 0 && t.Connections < 2 {
		return g.Group{}
	}
	props := connections.Props{Index: p.run.connections, State: state, End: p.current().End, Filter: p.view.Filter}
	return g.Group{p.heading("panel.connections"), connections.View(p.words, props)}
}

// classes gives those that the run's connections end up with.
func (p *Page) classes() tpdu.Classes {
	var classes tpdu.Classes
	for i := range p.run.connections.Transport {
		classes |= tpdu.ClassesOf(p.run.connections.Transport[i].Class(len(p.run.trace.Events)))
	}
	return classes
}

// protocol says what runs over what.
func (p *Page) protocol() string {
	if p.captured != nil {
		return p.words.Text("capture.inferring")
	}
	w, network, key := p.words, p.run.scenario.Network, "page.protocol"
	var list []string
	for _, class := range slices.Backward(p.classes().List()) {
		key, list = "page.protocol.classes", append(list, fmt.Sprint(class))
	}
	said := w.Text(key, "standard", w.Standard, "count", len(list), "list", strings.Join(list, ", "), "service", strings.ToUpper(network.Service))
	if p.overCONS() && network.Type != scenario.TypeA {
		said = w.Text("page.protocol.type", "protocol", said, "type", network.Type)
	}
	return said
}
