package details

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/member"
	"example.com/tpdu-explorer/web/internal/negotiation"
	"example.com/tpdu-explorer/web/internal/octets"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/statetable"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/why"
	"example.com/tpdu-explorer/web/internal/window"
	"example.com/tpdu-explorer/web/internal/words"
)

// Why renders the step's explanation. The function gives the link to an event.
func Why(at *run.Cursor, linkTo func(seq int) string) g.Node {
	switch {
	case at.Subject() != nil:
		return why.View(at.Words, why.Props{Trace: at.Trace, Step: at.Current(), Link: linkTo, Damaged: at.Damaged})
	case at.HasPlayer():
		return h.P(h.Class("headline"), g.Text(at.Words.Text("page.empty.game")))
	default:
		return h.P(h.Class("headline"), g.Text(at.Words.Text("page.empty")))
	}
}

// TopWindow renders the window of ECTP's top owner. Any other window is on the stage.
func TopWindow(at *run.Cursor) g.Node {
	return h.Div(h.Data("panel", "window"), at.Heading("panel.window-of-top"), member.Window(at.Words, at.ECTP, at.ECTP.Top, at.Current().End))
}

// Legend renders the key to the stage.
func Legend(r *run.Run) g.Node {
	switch {
	case r.ECTP != nil:
		return g.Group{r.Heading("panel.legend"), tree.Legend(r.Words)}
	case r.Scenario.Protocol == scenario.X224:
		return g.Group{r.Heading("panel.legend"), window.Legend(r.Words)}
	default:
		return nil
	}
}

// Octets renders the step's PDU field by field.
func Octets(at *run.Cursor) g.Node {
	subject := at.Subject()
	send := at.Send()
	props := octets.Props{Field: at.Field}
	var name string
	switch {
	case subject != nil && subject.OfNetwork() && len(subject.Octets) > 0:
		// A network primitive may carry a UN and then an NCM, and the NCM says more.
		parts, _ := tpdu.Separate(nil, subject.Octets)
		props.Octets = parts[len(parts)-1].Octets
		name = tpdu.TypeOf(props.Octets).String()
	case send != nil:
		name = at.Words.Name(send)
		props.Sent = send.Octets
		props.Octets = send.Octets
		if subject.Kind == trace.Receive {
			props.Octets = subject.Octets
		}
	default:
		return at.Remark("panel.octets", "octets.none")
	}
	return g.Group{at.Heading("panel.octets-of", "pdu", name), octets.View(at.Words, props)}
}

// shownOfTSDU is how many of a TSDU's octets are listed.
const shownOfTSDU = 512

// TSDU renders the one that a step of a capture completes, if it came in several DTs.
func TSDU(at *run.Cursor) g.Node {
	w := at.Words
	step := at.Current()
	for seq := step.First; seq < step.End; seq++ {
		e := &at.Trace.Events[seq]
		if segments := e.AsPrimitive().Segments(); e.Inferred && segments > 1 {
			return g.Group{
				at.Heading("panel.tsdu", "size", w.Text("capture.segments", "size", w.Octets(len(e.Octets)), "count", segments)),
				h.Div(h.Class("chips"), h.Code(h.Class("chip data"), g.Text(words.Hex(e.Octets, shownOfTSDU)))),
			}
		}
	}
	return nil
}

// Negotiation renders what a connection's CR proposed beside what its answer selected.
func Negotiation(at *run.Cursor) g.Node {
	if at.Scenario.Protocol == scenario.X234 {
		return at.Remark("panel.negotiation", "negotiation.datagrams")
	}
	number := connectionInView(at)
	if number == 0 {
		return at.Remark("panel.negotiation", "negotiation.none")
	}
	props := negotiation.Props{Connection: &at.Connections.Transport[number-1], End: at.Current().End, ConnectionMode: at.OverCONS(), DefaultSize: tpdu.MinSize}
	// A captured connection over CONS runs over RFC 1006, whose default size is its own.
	if at.Captured && at.OverCONS() {
		props.DefaultSize = tpdu.TPKTSize
	}
	return g.Group{at.Heading("panel.negotiation-of", "number", number), negotiation.View(at.Words, props)}
}

// connectionInView gives the connection that is filtered for, or the step's, or else the latest to have been asked for. It is zero if there is none.
func connectionInView(at *run.Cursor) int32 {
	if filtered := at.Options.Filter.Connection; filtered != 0 {
		return filtered
	}
	if subject := at.Subject(); subject != nil && subject.Connection != 0 {
		return subject.Connection
	}
	all := at.Connections.Transport
	for number := len(all); number > 0; number-- {
		if all[number-1].Request.Before(at.Current().End) != nil {
			return int32(number)
		}
	}
	return 0
}

// StateTable renders the table whose cell fired last.
func StateTable(at *run.Cursor, state *trace.Snapshot) g.Node {
	var last *trace.Event
	if at.Subject() != nil {
		last = at.Cells.Last(at.Current())
	}
	if last == nil {
		return at.Remark("panel.table", "table.none")
	}
	name, _, _ := words.SplitCell(last.Cell)
	return g.Group{
		at.Heading("panel.table-of", "table", name, "subject", at.Words.Text("table.of."+name)),
		statetable.View(at.Words, statetable.Props{Index: at.Cells, Last: last, End: at.Current().End, State: *state}),
	}
}

// Connections lists them. It is nil if there is only one, with no network connection beneath it.
func Connections(at *run.Cursor, state *trace.Snapshot) g.Node {
	if at.Trace.NCs == 0 && at.Trace.Connections < 2 {
		return nil
	}
	props := connections.Props{Index: at.Connections, State: *state, End: at.Current().End, Filter: at.Options.Filter}
	return g.Group{at.Heading("panel.connections"), connections.View(at.Words, props)}
}
