package capture

import (
	"iter"

	"example.com/tpdu-explorer/core/capture/internal/recent"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// An observer knows only what has passed it. Each TPDU is a send; all that it works out from that is marked as inferred.
type observer struct {
	yield   func(*trace.Event) bool
	stopped bool
	event   trace.Event
	seq     int

	conversations recent.Map[int32, *conversation]
	connections   int32
	// seen is the observation in hand, and current its conversation.
	seen    *Observation
	current *conversation
	parts   []tpdu.Parsed
}

// Trace gives the events of some observations, with the number of each one's conversation as NC. The Event is reused, as in a run.
func Trace(observations iter.Seq[*Observation]) iter.Seq[*trace.Event] {
	return func(yield func(*trace.Event) bool) {
		o := observer{yield: yield}
		o.conversations.Budget = 16 << 20
		for s := range observations {
			if o.see(s); o.stopped {
				return
			}
		}
	}
}

func (o *observer) record(e trace.Event) int {
	e.Seq, e.T, e.Frame, e.NC, e.Group = o.seq, o.seen.At, o.seen.Frame, o.seen.Conversation, o.seen.Group
	o.event, o.seq = e, o.seq+1
	o.stopped = o.stopped || !o.yield(&o.event)
	return e.Seq
}

func (o *observer) infer(e trace.Event) int {
	e.Inferred = true
	return o.record(e)
}

// find records a finding on what the sender in hand has done.
func (o *observer) find(severity trace.Severity, name, clause string, cause int, number int) {
	o.record(trace.Event{Kind: trace.Finding, Severity: severity, Name: name, Clause: clause, Node: o.seen.From, Peer: o.seen.To, Cause: cause, Number: int32(number)})
}

func (o *observer) see(s *Observation) {
	if o.seen, o.current = s, o.conversations.Get(s.Conversation); o.current == nil {
		o.current = &conversation{first: s.From}
	}
	switch {
	case s.What == Closed || s.What == Reset:
		o.hangUp()
	case s.What == TLS || s.What == NotTPKT:
		o.find(trace.Note, s.What, "", trace.None, 0)
	case s.What != NSDU:
		o.current.missed(s.From)
		o.find(trace.Warning, s.What, "", trace.None, int(s.Count))
	case s.Group:
		o.seePacket()
	default:
		o.seeNSDU()
	}
	o.conversations.Put(s.Conversation, o.current, o.current.held)
}

// arrival records that a send, which is not kept, has presumably reached its peer.
func (o *observer) arrival(e trace.Event, send int) int {
	e.Kind, e.Node, e.Peer, e.Cause, e.Why, e.Clause, e.Count = trace.Receive, e.Peer, e.Node, send, "", "", 0
	return o.infer(e)
}

func (o *observer) departures(all []tpdu.Departure, send int) {
	for _, d := range all {
		o.find(min(trace.Severity(d.Severity), trace.Warning), d.Name, d.Clause, send, 0)
	}
}

func (o *observer) seeNSDU() {
	s := o.seen
	var unreadable *tpdu.Error
	o.parts, unreadable = tpdu.Separate(o.parts[:0], s.Octets)
	for i := range o.parts {
		p := &o.parts[i]
		e := trace.Event{Kind: trace.Send, Name: tpdu.TypeOf(p.Octets).String(), Node: s.From, Peer: s.To, Octets: p.Octets, Joined: i > 0, Cause: trace.None}
		if p.TPDU != nil {
			o.seeTPDU(e, p)
			continue
		}
		e.Why = "seen-unreadable"
		send := o.record(e)
		o.find(trace.Warning, "capture-unreadable", unreadable.Clause, send, unreadable.Offset-(len(s.Octets)-len(p.Octets))+1)
		o.arrival(e, send)
	}
}

func (o *observer) seeTPDU(e trace.Event, p *tpdu.Parsed) {
	kind := p.TPDU.Type()
	if e.Why, e.Clause = whys[kind].Key, whys[kind].Clause; e.Why == "" {
		e.Why = "seen-management"
	}
	var c *connection
	var remark remark
	if kind.OfConnection() && p.Checksum != tpdu.Wrong {
		c, remark = o.connectionOf(p)
		e.Connection = c.number
		c.describe(&e, p, o.side())
	}
	send := o.record(e)
	if remark.name != "" {
		o.find(remark.severity, remark.name, remark.clause, send, remark.number)
	}
	if c != nil {
		c.judge(p)
	}
	o.departures(p.Departures, send)
	arrival := o.arrival(e, send)
	if ud, ok := p.TPDU.(tpdu.UD); ok && p.Checksum != tpdu.Wrong {
		o.infer(trace.Event{Kind: trace.Primitive, Name: trace.UnitdataIndication, Node: e.Peer, Peer: e.Node, Octets: ud.Data, Cause: arrival})
	} else if c != nil {
		o.follow(c, p, arrival)
	}
}

// whys has, for each type, what it is for and the clause that defines it.
var whys = map[tpdu.Type]entity.Why{
	tpdu.TypeCR: {Key: "seen-cr", Clause: "13.3"},
	tpdu.TypeCC: {Key: "seen-cc", Clause: "13.4"},
	tpdu.TypeDR: {Key: "seen-dr", Clause: "13.5"},
	tpdu.TypeDC: {Key: "seen-dc", Clause: "13.6"},
	tpdu.TypeDT: {Key: "seen-dt", Clause: "13.7"},
	tpdu.TypeED: {Key: "seen-ed", Clause: "13.8"},
	tpdu.TypeAK: {Key: "seen-ak", Clause: "13.9"},
	tpdu.TypeEA: {Key: "seen-ea", Clause: "13.10"},
	tpdu.TypeRJ: {Key: "seen-rj", Clause: "13.11"},
	tpdu.TypeER: {Key: "seen-er", Clause: "13.12"},
	tpdu.TypeUD: {Key: "seen-ud", Clause: "7.2"},
}

func (o *observer) seePacket() {
	s := o.seen
	var p packet.Parsed
	unreadable := p.Parse(s.Octets)
	e := trace.Event{Kind: trace.Send, Name: p.Type.String(), Node: s.From, Peer: s.To, Octets: s.Octets, Cause: trace.None, Why: "seen-packet", Clause: "9.1"}
	send := o.record(e)
	if o.departures(p.Layout.Departures, send); unreadable != nil {
		o.find(trace.Warning, "capture-unreadable", unreadable.Clause, send, unreadable.Offset+1)
	}
	o.arrival(e, send)
}

// hangUp takes the end of a TCP connection for an N-DISCONNECT. Classes 0 and 2 end with it.
func (o *observer) hangUp() {
	s := o.seen
	request := o.record(trace.Event{Kind: trace.Primitive, Name: entity.NDisconnectRequest, Node: s.From, Peer: s.To, Why: "seen-" + s.What, Cause: trace.None})
	indication := o.infer(trace.Event{Kind: trace.Primitive, Name: entity.NDisconnectIndication, Node: s.To, Peer: s.From, Cause: request})
	for _, c := range o.current.connections {
		o.enter(c, "CLOSED", "CLOSED", indication)
	}
}
