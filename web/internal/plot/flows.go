// Package plot draws a sender's sequence numbers and window edges against time.
package plot

import (
	"slices"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
)

// A Flow is what one sender does on one connection. Its numbers count on where those on the wire wrap round.
type Flow struct {
	node, peer string
	connection int32
	modulus    int64
	sends      []point
	windows    []edges
	// last is the count that unwrap gave last.
	last int64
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
	ahead := ((number-f.last)%m + m) % m
	if ahead+m/2 >= m {
		ahead -= m
	}
	f.last += ahead
	return f.last
}

// Flows finds those of a run's senders that send numbered DTs. In ECTP there is one, which has everyone's repairs too.
func Flows(t *trace.Trace) []*Flow {
	var flows []*Flow
	byEnd := map[trace.Machine]*Flow{}
	for i := range t.Events {
		e := &t.Events[i]
		if !sendsNumberedData(e) && !classify.SendWindow(e) {
			continue
		}
		var end trace.Machine
		if !e.Group {
			end = trace.Machine{Node: e.Node, NC: e.Connection}
		}
		f := byEnd[end]
		if f == nil {
			f = &Flow{node: e.Node, peer: e.Peer, connection: e.Connection, modulus: modulus(e)}
			flows = append(flows, f)
			byEnd[end] = f
		}
		if e.Kind == trace.Send {
			f.addSend(t, e)
		} else if e.Node == f.node {
			f.addWindow(e)
		}
	}
	return slices.DeleteFunc(flows, func(f *Flow) bool { return len(f.sends) == 0 })
}

func sendsNumberedData(e *trace.Event) bool {
	return e.Kind == trace.Send && classify.Data(e) && e.Because() != vocab.ReasonSendPlain && check.Number(e) >= 0
}

// addSend adds a DT or an RD. One that is damaged counts as lost.
func (f *Flow) addSend(t *trace.Trace, e *trace.Event) {
	lost := slices.ContainsFunc(t.Outcomes(e.Seq), func(seq int) bool {
		return classify.Loss(&t.Events[seq]) || classify.Damage(&t.Events[seq])
	})
	f.sends = append(f.sends, point{Event: e, number: f.unwrap(check.Number(e)), again: classify.Retransmission(e), lost: lost})
}

func (f *Flow) addWindow(e *trace.Event) {
	lower := f.unwrap(int64(e.Edges.Lower))
	size := (int64(e.Edges.Upper) - int64(e.Edges.Lower) + f.modulus) % f.modulus
	f.windows = append(f.windows, edges{e, lower, lower + size})
}

func modulus(e *trace.Event) int64 {
	switch {
	case e.Group:
		return 1<<32 - 1 // ECTP skips the number 0.
	case e.Kind == trace.Window:
		return int64(e.Edges.Modulus)
	default:
		p, _ := tpdu.Parse(e.Octets)
		return int64(p.Format.Modulus())
	}
}

// Choose gives the flow that an event is about: that of its own DT, or of the DTs that it answers. Otherwise it is the connection's first.
func Choose(flows []*Flow, e *trace.Event) *Flow {
	sender := dataSender(e)
	var ofConnection *Flow
	for _, f := range flows {
		if f.connection != e.Connection {
			continue
		}
		if f.node == sender {
			return f
		}
		if ofConnection == nil {
			ofConnection = f
		}
	}
	if ofConnection == nil {
		return flows[0]
	}
	return ofConnection
}

// dataSender gives the node whose DTs an event concerns. Any other PDU is taken for an answer to DTs, and so goes to their sender.
func dataSender(e *trace.Event) string {
	switch {
	case e.Kind == trace.Send && !classify.DT(e), e.Kind == trace.Receive && classify.DT(e):
		return e.Peer
	default:
		return e.Node
	}
}
