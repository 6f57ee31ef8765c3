package check

import (
	"bytes"
	"slices"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A stream is the TSDUs of one kind that one user has sent.
type stream struct {
	pending   []tsdu
	delivered int
	// last is the latest TSDU to be delivered, by the event lastSeq.
	last    []byte
	lastSeq int
	// broken is set after the first wrong delivery, since every later one would be wrong for the same reason.
	broken bool
}

type tsdu struct {
	data    []byte
	request int
	// afterExpedited counts the expedited TSDUs that were sent before it.
	afterExpedited int
}

func (c *Checker) primitive(n *node, e *trace.Event) {
	ref := int32(e.Ref)
	if e.Name == trace.ConnectRequest || e.Name == trace.ConnectIndication {
		n.takeAKs()
		n.ends[ref] = &end{node: n, peer: e.Peer, number: e.Connection, began: e.Seq}
		c.ends = append(c.ends, n.ends[ref])
	}
	me := n.ends[ref]
	if me == nil {
		return
	}
	switch e.Name {
	case trace.ConnectIndication:
		if cr, ok := n.last().(tpdu.CR); ok {
			me.window.credit, me.window.granted = int64(cr.Credit), n.arrival
			me.called, me.cr, me.call, me.caller = true, cr.Connect, n.arrival, c.node(me.peer).ends[int32(cr.Src)]
		}
	case trace.ConnectConfirm:
		if cc, ok := n.last().(tpdu.CC); ok {
			n.takeAKs()
			me.window.granted = n.arrival
			me.terms, me.agreed, me.window.credit = cc.Terms(), true, int64(cc.Credit)
			if other := c.node(me.peer).ends[int32(cc.Src)]; other != nil && other.other == nil && other.peer == n.name {
				me.other, other.other = other, me
			}
		}
	case trace.DisconnectRequest, trace.DisconnectIndication:
		if e.Name == trace.DisconnectIndication {
			c.disconnected(me, e)
		}
		me.over, me.ended = true, e.Seq
	case trace.DataRequest:
		me.normal.pending = append(me.normal.pending, tsdu{e.Octets, e.Seq, me.expedited.delivered + len(me.expedited.pending)})
	case trace.ExpeditedRequest:
		me.expedited.pending = append(me.expedited.pending, tsdu{data: e.Octets, request: e.Seq})
	case trace.DataIndication, trace.ExpeditedIndication:
		c.delivery(me, e)
	}
}

// delivery holds an indication against the requests at the other end: once, whole and in order.
func (c *Checker) delivery(receiver *end, e *trace.Event) {
	sender := receiver.other
	if c.node(receiver.peer).manual {
		return // it has no user whose data these could be compared with
	}
	if sender == nil {
		c.findUnasked(receiver, e)
		return
	}
	s := &sender.normal
	if e.Name == trace.ExpeditedIndication {
		s = &sender.expedited
	}
	if s.broken {
		return
	}
	at := slices.IndexFunc(s.pending, func(t tsdu) bool { return bytes.Equal(t.data, e.Octets) })
	var name string
	clause, number := "6.10", s.delivered+1
	switch {
	case at == 0 && s.pending[0].afterExpedited > sender.expedited.delivered && !sender.expedited.broken:
		name, clause = "overtook-expedited", "6.11"
	case at == 0:
		s.pending[0] = tsdu{}
		s.pending, s.delivered, s.last, s.lastSeq = s.pending[1:], s.delivered+1, e.Octets, e.Seq
		return
	case s.delivered > 0 && bytes.Equal(s.last, e.Octets):
		name, number = "repeated-data", s.delivered
	case at > 0:
		name = "misordered-data"
	case len(s.pending) == 0:
		name, clause = "unsent-data", "6.3.3"
	default:
		name, clause = "wrong-data", "6.3.3"
	}
	s.broken = true
	due := trace.None
	if name == "repeated-data" {
		due = s.lastSeq
	} else if len(s.pending) > 0 {
		due = s.pending[0].request
	}
	prove(c.find(trace.Error, name, clause, e), due, e.Cause).Number = int32(number)
}

// undelivered judges the TSDUs that never arrived. They are excused if both users know that
// the connection is gone, or if the receiving user will not take them.
func (c *Checker) undelivered(sender *end, settled bool) {
	receiver := c.node(sender.peer)
	for _, s := range []*stream{&sender.normal, &sender.expedited} {
		if len(s.pending) == 0 || s.broken || receiver.manual {
			continue
		}
		severity, name, clause := trace.Error, "missing-data", "6.13"
		switch {
		case sender.knowsItIsOver() && (sender.other == nil || sender.other.knowsItIsOver()):
			severity, name, clause = trace.Note, "cut-off-data", "6.7"
		case !settled:
			severity, name, clause = trace.Note, "unfinished-data", ""
		case !sender.over && c.heldUp(sender, s == &sender.normal):
			severity, name, clause = trace.Note, "unread-data", "6.16"
		case !sender.over && sender.other != nil && !sender.other.knowsItIsOver():
			name = "stalled-transfer"
		}
		about := trace.Event{Node: sender.node.name, Peer: sender.peer, Seq: s.pending[0].request}
		f := c.find(severity, name, clause, &about)
		if f.Number = int32(s.delivered + 1); severity == trace.Error {
			prove(f, sender.node.with(receiver).faults...)
		}
	}
}

// heldUp reports whether a user's own choice keeps a sender's data waiting. A connection without credit can only
// stop its whole network connection, which holds up expedited data, acknowledgements and its neighbours too.
func (c *Checker) heldUp(sender *end, normal bool) bool {
	receiver := c.node(sender.peer)
	if normal && credited(sender.terms) && (setting(receiver.paused, sender.number) || setting(receiver.credit, sender.number) == 0) {
		return true
	}
	return c.networkStopped(sender)
}

// networkStopped reports whether a user who does not read may have stopped the network connection of an end.
func (c *Checker) networkStopped(sender *end) bool {
	receiver := c.node(sender.peer)
	return slices.ContainsFunc(c.ends, func(e *end) bool {
		between := e.node == receiver && e.peer == sender.node.name || e.node == sender.node && e.peer == sender.peer
		return between && e.agreed && !e.over && !credited(e.terms) && setting(e.node.paused, e.number)
	})
}

func (e *end) knowsItIsOver() bool { return e.over || e.node.crashed }
