package capture

import (
	"bytes"
	"iter"

	"example.com/tpdu-explorer/core/capture/internal/recent"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An analyzer turns observations into events. It knows only what has passed the point of capture.
// Each TPDU becomes a send, and all that the analyzer works out from it is marked as inferred.
type analyzer struct {
	yield   func(*trace.Event) bool
	stopped bool
	// event is reused for everything that is yielded.
	event   trace.Event
	nextSeq int

	conversations recent.Map[int32, *conversation]
	// connectionCount numbers the transport connections of all conversations.
	connectionCount int32

	// observation is the one that is being analyzed. It belongs to conversation, and parts has its TPDUs.
	observation  *Observation
	conversation *conversation
	parts        []tpdu.Parsed
	// passage is reused for each TPDU that is judged.
	passage monitor.Passage
}

// Trace gives the events of some observations, with the number of each one's conversation as NC. The Event is reused, as in a run.
func Trace(observations iter.Seq[*Observation]) iter.Seq[*trace.Event] {
	return func(yield func(*trace.Event) bool) {
		a := analyzer{yield: yield}
		a.conversations.Budget = 16 << 20
		for o := range observations {
			a.analyze(o)
			if a.stopped {
				return
			}
		}
	}
}

// record yields a copy of an event, with the time, frame and conversation of the current observation. It returns the event's Seq.
func (a *analyzer) record(e *trace.Event) int {
	seq := a.nextSeq
	a.nextSeq++
	a.event = *e
	a.event.Seq = seq
	a.event.T = a.observation.At
	a.event.Frame = a.observation.Frame
	a.event.NC = a.observation.Conversation
	a.event.Group = a.observation.Group
	if !a.stopped {
		a.stopped = !a.yield(&a.event)
	}
	return seq
}

// infer records an event that the capture does not show.
func (a *analyzer) infer(e *trace.Event) int {
	e.Inferred = true
	return a.record(e)
}

// report records a finding on the sender of the current observation. The value is the number that its sentence names.
func (a *analyzer) report(severity trace.Severity, name vocab.Finding, clause string, cause, value int) {
	a.record(&trace.Event{
		Kind: trace.Finding, Severity: severity, Name: string(name), Clause: clause,
		Node: a.observation.From, Peer: a.observation.To, Cause: cause, Number: int32(value),
	})
}

// indicate infers a primitive at the receiver of the current observation.
func (a *analyzer) indicate(primitive vocab.Primitive, e *trace.Event) int {
	e.Kind = trace.Primitive
	e.Name = string(primitive)
	e.Node, e.Peer = a.observation.To, a.observation.From
	return a.infer(e)
}

func (a *analyzer) analyze(o *Observation) {
	a.observation = o
	a.conversation = a.conversations.Get(o.Conversation)
	if a.conversation == nil {
		a.conversation = &conversation{firstNode: o.From, setting: settingOf(o.Carrier)}
	}
	switch o.What {
	case NSDU:
		if o.Group {
			a.analyzePacket()
		} else {
			a.analyzeNSDU()
		}
	case Closed:
		a.analyzeDisconnect(vocab.ReasonSeenFIN)
	case Reset:
		a.analyzeDisconnect(vocab.ReasonSeenRST)
	case TLS, NotTPKT:
		a.report(trace.Note, vocab.Finding(o.What), "", trace.None, 0)
	default:
		a.conversation.noteGap(a.side())
		a.report(trace.Warning, vocab.Finding(o.What), "", trace.None, int(o.Count))
	}
	a.conversations.Put(o.Conversation, a.conversation, a.conversation.weight())
}

// inferArrival records that a send has presumably reached its peer. It turns the send's event into that of the arrival.
func (a *analyzer) inferArrival(e *trace.Event, send int) int {
	e.Kind = trace.Receive
	e.Node, e.Peer = e.Peer, e.Node
	e.Cause = send
	e.Why, e.Clause = "", ""
	e.Count = 0
	e.Checked = trace.NotChecked
	return a.infer(e)
}

// reportDepartures gives at most a warning for each, since an error is for a run that breaks the service.
func (a *analyzer) reportDepartures(all []tpdu.Departure, send int) {
	for i := range all {
		d := &all[i]
		a.report(min(trace.Severity(d.Severity), trace.Warning), vocab.Finding(d.Name), d.Clause, send, 0)
	}
}

// analyzeNSDU separates the TPDUs of an NSDU. Only the last can be one that cannot be decoded.
func (a *analyzer) analyzeNSDU() {
	o := a.observation
	if o.Count > 0 {
		a.conversation.noteUnread(1 - a.side())
	}
	var undecodable *tpdu.Error
	a.parts, undecodable = tpdu.Separate(a.parts[:0], o.Octets)
	for i := range a.parts {
		p := &a.parts[i]
		e := &trace.Event{
			Kind: trace.Send, Name: tpdu.TypeOf(p.Octets).String(), Node: o.From, Peer: o.To,
			Octets: p.Octets, Joined: i > 0, Cause: trace.None, Checked: trace.CheckedFormat,
		}
		if p.TPDU != nil {
			a.analyzeTPDU(e, p)
			continue
		}
		e.Why = reason.SeenUnreadable.Key
		send := a.record(e)
		// The error counts from the start of the NSDU, and the finding from the start of the TPDU.
		start := len(o.Octets) - len(p.Octets)
		a.report(trace.Warning, finding.CaptureUnreadable, undecodable.Clause, send, undecodable.Offset-start+1)
		a.conversation.noteUnread(a.side())
		a.inferArrival(e, send)
	}
}

// analyzeTPDU records the send e of a TPDU, what is wrong with it, its arrival, and what follows from that.
// A TPDU with a wrong checksum has no effect, since its receiver discards it (6.17.3).
func (a *analyzer) analyzeTPDU(e *trace.Event, p *tpdu.Parsed) {
	kind := p.TPDU.Type()
	purpose := purposeOf(kind)
	e.Why, e.Clause = purpose.Key, purpose.Clause
	intact := p.Checksum != tpdu.Wrong

	if !intact {
		a.conversation.noteUnread(a.side())
	}

	var c *connection
	var odd *anomaly
	if intact && kind.OfConnection() {
		c, odd = a.associate(p)
		c.describeSend(e, p, a.side())
	}
	send := a.record(e)
	if odd != nil {
		a.report(odd.severity, odd.name, odd.clause, send, 0)
	}
	if c != nil {
		a.judge(c, p, send)
	} else {
		a.reportDepartures(p.Departures, send)
	}

	arrival := a.inferArrival(e, send)
	if ud, ok := p.TPDU.(tpdu.UD); ok && intact {
		selectors := &tpdu.Selectors{Source: bytes.Clone(ud.Source), Destination: bytes.Clone(ud.Destination)}
		a.indicate(vocab.TUnitdataIndication, &trace.Event{Octets: ud.Data, Selectors: selectors, Cause: arrival})
	} else if c != nil {
		a.advance(c, p, arrival)
	}
}

// purposeOf says what a type of TPDU is for, since a wire does not show why one was sent.
func purposeOf(kind tpdu.Type) *reason.Reason {
	switch kind {
	case tpdu.TypeCR:
		return &reason.SeenCR
	case tpdu.TypeCC:
		return &reason.SeenCC
	case tpdu.TypeDR:
		return &reason.SeenDR
	case tpdu.TypeDC:
		return &reason.SeenDC
	case tpdu.TypeDT:
		return &reason.SeenDT
	case tpdu.TypeED:
		return &reason.SeenED
	case tpdu.TypeAK:
		return &reason.SeenAK
	case tpdu.TypeEA:
		return &reason.SeenEA
	case tpdu.TypeRJ:
		return &reason.SeenRJ
	case tpdu.TypeER:
		return &reason.SeenER
	case tpdu.TypeUD:
		return &reason.SeenUD
	default:
		return &reason.SeenManagement
	}
}

// analyzePacket records the send and the arrival of a packet of ECTP. Nothing more is inferred for that protocol.
func (a *analyzer) analyzePacket() {
	o := a.observation
	var p packet.Parsed
	undecodable := p.Parse(o.Octets)
	e := &trace.Event{
		Kind: trace.Send, Name: p.Type.String(), Node: o.From, Peer: o.To, Octets: o.Octets,
		Cause: trace.None, Why: reason.SeenPacket.Key, Clause: reason.SeenPacket.Clause, Checked: trace.CheckedFormat,
	}
	send := a.record(e)
	a.reportDepartures(p.Layout.Departures, send)
	if undecodable != nil {
		a.report(trace.Warning, finding.CaptureUnreadable, undecodable.Clause, send, undecodable.Offset+1)
	}
	a.inferArrival(e, send)
}

// analyzeDisconnect takes the end of a TCP connection for an N-DISCONNECT. Classes 0 and 2 end with it.
func (a *analyzer) analyzeDisconnect(why vocab.Reason) {
	o := a.observation
	request := a.record(&trace.Event{
		Kind: trace.Primitive, Name: string(vocab.NDisconnectRequest), Node: o.From, Peer: o.To, Why: string(why), Cause: trace.None,
	})
	indication := a.indicate(vocab.NDisconnectIndication, &trace.Event{Cause: request})
	for _, c := range a.conversation.connections {
		a.enter(c, vocab.StateClosed, vocab.StateClosed, indication)
	}
}
