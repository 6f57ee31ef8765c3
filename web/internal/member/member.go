// Package member shows one node of ECTP at the cursor.
package member

import (
	"slices"
	"sort"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/timers"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	Index     *multicast.Index
	Node, End int
	Now       time.Duration
}

const maxListed = 12

// View says where the node stands, what it has, and whom it knows.
func View(w words.Words, p Props) g.Node {
	x := p.Index
	n := x.Node(p.Node, p.End)
	d := x.Details(p.Node, p.End)
	place := x.Status(w, p.Node, p.End)
	if n.Parent != multicast.Nobody {
		place += words.Separator + w.Text("member.place", "id", n.ID, "parent", x.Name(n.Parent), "level", n.Level)
	}
	if !n.Connected {
		return g.Group{h.P(g.Text(place)), actions(w, p, n)}
	}
	section := func(key message.Key, content g.Node) g.Node { return g.Group{h.H3(g.Text(w.Text(key))), content} }
	lsn, bits, started := x.Bitmap(p.Node, p.End)
	has := h.P(g.Text(w.Text("member.has-all", "lsn", lsn)))
	if bits != "" {
		has = h.P(g.Text(w.Text("member.has", "lsn", lsn)+" "), h.Code(g.Text(bits)))
	}
	return g.Group{
		h.P(g.Text(place + words.Separator + w.Text("label.arn", "count", n.ARN))),
		actions(w, p, n),
		g.If(started, section("member.bitmap", has)),
		g.If(n.Window != nil && (p.Node == x.Top || len(d.Children) > 0), section("member.window", Window(w, x, p.Node, p.End))),
		g.If(x.Role(p.Node) != scenario.LE, section("member.children", children(w, p, d.Children))),
		g.If(p.Node != x.Top, section("member.candidates", candidates(w, p, n, d))),
		section("panel.timers", Timers(w, p)),
	}
}

// Window says which packets a parent keeps, and for the TO which it may send.
func Window(w words.Words, x *multicast.Index, node, end int) g.Node {
	e := x.Node(node, end).Window
	switch {
	case e == nil:
		return h.P(h.Class("quiet"), g.Text(w.Text("window.absent", "node", x.Name(node))))
	case node != x.Top:
		return h.P(g.Text(w.Text("member.keeps", "node", e.Node, "lower", e.Edges.Lower)))
	}
	text := w.Text("member.sends", "lower", e.Edges.Lower, "upper", e.Edges.Upper, "next", e.Edges.Next)
	if e.Edges.Waiting > 0 {
		text += words.Separator + w.Text("window.waiting", "count", e.Edges.Waiting)
	}
	return h.P(h.Class("edges"), g.Text(text+" "), g.If(e.Because() != "", h.Span(h.Class("blocked"), g.Text(w.Tag(e)))))
}

// Timers lists the node's timers, less the many that watch its children.
func Timers(w words.Words, p Props) g.Node {
	watchesChild := func(t timers.Running) bool { return t.Start.AsTimer().Name() == vocab.TimerWatchChild }
	running := slices.DeleteFunc(p.Index.Details(p.Node, p.End).Timers, watchesChild)
	return timers.View(w, running[:min(len(running), maxListed)], p.Now)
}

func actions(w words.Words, p Props, n multicast.Node) g.Node {
	x := p.Index
	button := func(name action.Name, key message.Key) g.Node {
		means := w.Text(key+".means", "node", x.Name(p.Node), "owner", x.Name(x.Owner(p.Node)))
		return markup.Button(name, p.Node, h.Title(means), g.Text(w.Text(key)))
	}
	receiver := p.Node != x.Top && !n.Crashed
	return h.Div(h.Class("strikes"), h.Span(h.Class("quiet"), g.Text(w.Text("faults.now"))),
		g.If(!n.Crashed, button(action.MemberCrash, "member.crash")),
		g.If(receiver && n.Connected, button(action.MemberLeave, "member.leave")),
		g.If(receiver && !n.Connected, button(action.MemberJoin, "member.join")),
		button(action.MemberAdd, "member.add"))
}

func link(x *multicast.Index, list string, node int) g.Node {
	return h.Button(h.Type("button"), h.ID(list+"-"+strconv.Itoa(node)), h.Class("bare name"), markup.Action(action.Node, node), g.Text(words.ClipName(x.Name(node), 12)))
}

func children(w words.Words, p Props, all []multicast.Child) g.Node {
	if len(all) == 0 {
		return h.P(h.Class("quiet"), g.Text(w.Text("member.none")))
	}
	// Where not all fit, those that have been silent longest matter most.
	if len(all) > maxListed {
		sort.SliceStable(all, func(i, j int) bool { return all[j].Heard-all[i].Heard >= time.Microsecond })
	}
	head := func(key message.Key) g.Node { return h.Th(g.Text(w.Text(key))) }
	return g.Group{
		h.Table(h.Class("children"), h.THead(h.Tr(head("member.column.child"), head("member.column.id"), head("member.column.ack"), head("member.column.silent"))),
			h.TBody(g.Map(all[:min(len(all), maxListed)], func(c multicast.Child) g.Node {
				ack := w.Text("member.no-ack")
				if c.ACK != nil {
					ack = w.Label(w.Event(c.ACK.Cause))
				}
				return h.Tr(h.Td(link(p.Index, "child", c.Node)), h.Td(g.Textf("%d", c.ID)), h.Td(g.Text(ack)), h.Td(g.Text(w.Time(words.Round(p.Now-c.Heard)))))
			}))),
		g.If(len(all) > maxListed, h.P(h.Class("quiet"), g.Text(w.Text("checker.more", "count", len(all)-maxListed)))),
	}
}

func candidates(w words.Words, p Props, n multicast.Node, d multicast.Details) g.Node {
	if len(d.Candidates) == 0 {
		return h.P(h.Class("quiet"), g.Text(w.Text("member.no-candidates")))
	}
	var items g.Group
	for _, e := range d.Candidates[:min(len(d.Candidates), maxListed)] {
		node := p.Index.Place(e.Peer)
		status := "member.candidate." + e.Name
		switch node {
		case n.Parent:
			status = "member.candidate.parent"
		case n.Asking:
			status = "member.candidate.asked"
		}
		items = append(items, h.Li(link(p.Index, "candidate", node), g.Text(w.Text(status))))
	}
	return h.Ul(h.Class("candidates"), items)
}
