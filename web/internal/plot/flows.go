// Package plot draws a sender's sequence numbers and window edges against time.
package plot

import (
	"slices"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Flow is what one sender does on one connection. Its numbers count on where those on the wire wrap round.
type Flow struct {
	node, peer string
	connection int32
	modulus    int64
	sends      []point
	windows    []edges
	last       int64
}

type point struct {
	*trace.Event
	number      int64
	again, lost bool
}

type edges struct {
	*trace.Event
	lower, upper int64
}

// unwrap gives the count that is nearest to the last one, among those that a number on the wire could stand for.
func (f *Flow) unwrap(number int64) int64 {
	if len(f.sends)+len(f.windows) == 0 {
		f.last = number
	}
	m := f.modulus
	f.last += ((number-f.last)%m+m+m/2)%m - m/2
	return f.last
}

// Flows finds those of a run's senders that send numbered DTs. In ECTP there is one, which has everyone's repairs too.
func Flows(t *trace.Trace) []*Flow {
	var flows []*Flow
	byEnd := map[trace.Machine]*Flow{}
	for i := range t.Events {
		e := &t.Events[i]
		data := e.Kind == trace.Send && (e.Name == "DT" || e.Name == "RD") && e.Why != "send-plain" && check.Number(e) >= 0
		if !data && (e.Kind != trace.Window || e.Side != trace.Sending) {
			continue
		}
		end := trace.Machine{Node: e.Node, NC: e.Connection}
		if e.Group {
			end = trace.Machine{}
		}
		f := byEnd[end]
		if f == nil {
			f = &Flow{node: e.Node, peer: e.Peer, connection: e.Connection, modulus: modulus(e)}
			flows, byEnd[end] = append(flows, f), f
		}
		if data {
			lost := slices.ContainsFunc(t.Outcomes(i), func(seq int) bool {
				return t.Events[seq].Kind == trace.Fault && t.Events[seq].Name != "delay" && t.Events[seq].Name != "duplicate"
			})
			f.sends = append(f.sends, point{e, f.unwrap(check.Number(e)), words.Repeats(e) || e.Name == "RD", lost})
		} else if e.Node == f.node {
			lower := f.unwrap(int64(e.Edges.Lower))
			f.windows = append(f.windows, edges{e, lower, lower + (int64(e.Edges.Upper)-int64(e.Edges.Lower)+f.modulus)%f.modulus})
		}
	}
	return slices.DeleteFunc(flows, func(f *Flow) bool { return len(f.sends) == 0 })
}

func modulus(e *trace.Event) int64 {
	switch p, _ := tpdu.Parse(e.Octets); {
	case e.Group:
		return 1<<32 - 1 // ECTP passes over 0
	case e.Kind == trace.Window:
		return int64(e.Edges.Modulus)
	default:
		return int64(p.Format.Modulus())
	}
}

// Choose gives the flow that an event is about: that of its own DT, or of the DTs that it answers. Otherwise it is the connection's first.
func Choose(flows []*Flow, e *trace.Event) *Flow {
	sender := e.Node
	if (e.Kind == trace.Send) != (e.Name == "DT") && (e.Kind == trace.Send || e.Kind == trace.Receive) {
		sender = e.Peer
	}
	for _, fits := range []func(*Flow) bool{
		func(f *Flow) bool { return f.connection == e.Connection && f.node == sender },
		func(f *Flow) bool { return f.connection == e.Connection },
	} {
		if i := slices.IndexFunc(flows, fits); i >= 0 {
			return flows[i]
		}
	}
	return flows[0]
}
