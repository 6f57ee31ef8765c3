package capture

import (
	"bytes"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A flow is one direction of a connection's data. It resequences the DTs and reassembles their TSDUs, as the receiver would.
type flow struct {
	// expected is the number of the next DT in order, once started is set.
	started  bool
	expected uint32
	// outOfOrder has the DTs that have come ahead of the expected one, by their numbers.
	outOfOrder map[uint32]*tpdu.DT

	// tsdu has the data of so many segments. If it is incomplete, a part of it is missing, and it is not indicated.
	tsdu       []byte
	segments   int32
	incomplete bool
	// buffered counts the octets in outOfOrder and tsdu.
	buffered int

	// window is the one that was last shown. sentSinceClosed is set by any DT since its edges last moved.
	window          trace.Edges
	sentSinceClosed bool
	// stalled is set once there is a finding that the flow has stalled.
	stalled bool

	lastED tpdu.Optional[uint32]
}

const (
	// maxTSDU is the longest TSDU that is reassembled.
	maxTSDU = 4 << 20
	// maxOutOfOrder is how many DTs wait for a gap to be filled.
	maxOutOfOrder = 64
)

// ahead gives how far a DT's number lies beyond the expected one, or a negative count if it lies behind.
func (f *flow) ahead(number uint32, format tpdu.Format) int64 {
	modulus := int64(format.Modulus())
	difference := (int64(number) - int64(f.expected)) % modulus
	// Numbers wrap round, so the distance is taken between -modulus/2 and modulus/2.
	return (difference+modulus+modulus/2)%modulus - modulus/2
}

// isDuplicate reports whether a DT has been delivered already, or is waiting for its turn.
func (f *flow) isDuplicate(dt *tpdu.DT) bool {
	return f.started && (f.outOfOrder[dt.Number] != nil || f.ahead(dt.Number, dt.Format) < 0)
}

// start takes a number for that of the first DT, unless the flow has one.
func (f *flow) start(number uint32) {
	if !f.started {
		f.started = true
		f.expected = number
	}
}

// skipTo gives up the DTs before a number, which the capture has missed.
func (f *flow) skipTo(number uint32) {
	if number == f.expected {
		return
	}
	f.expected = number
	f.incomplete = f.segments > 0
	f.outOfOrder = nil
	f.buffered = len(f.tsdu)
}

// hold keeps a copy of a DT that has come out of order.
func (f *flow) hold(dt *tpdu.DT) {
	if f.outOfOrder == nil {
		f.outOfOrder = map[uint32]*tpdu.DT{}
	}
	held := *dt
	held.Data = bytes.Clone(dt.Data)
	f.outOfOrder[dt.Number] = &held
	f.buffered += len(dt.Data)
}

// takeExpected removes the expected DT from those that are held. It gives nil if that one is not among them.
func (f *flow) takeExpected() *tpdu.DT {
	dt := f.outOfOrder[f.expected]
	if dt != nil {
		delete(f.outOfOrder, f.expected)
		f.buffered -= len(dt.Data)
	}
	return dt
}

// noteGap notes that the capture lacks some of what a side sent, so that no TSDU is reassembled across the gap.
func (v *conversation) noteGap(side int) {
	v.noteUnread(side)
	for _, c := range v.connections {
		f := &c.ends[side].flow
		if f.segments > 0 {
			f.incomplete = true
		}
	}
}

// noteUnread notes that a side has sent something which is missing or cannot be trusted, and so limits what is proved.
func (v *conversation) noteUnread(side int) {
	for _, c := range v.connections {
		c.ends[side].wire.MissSent()
		c.ends[1-side].wire.MissReceived()
	}
}

// transfer infers what follows from a TPDU of the data transfer phase.
func (a *analyzer) transfer(c *connection, p *tpdu.Parsed, arrival int) {
	f := &c.ends[a.side()].flow
	before := c.buffered()
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		if c.numbers(&t) {
			a.resequence(c, f, &t, arrival)
		} else {
			a.reassemble(c, f, &t, arrival)
		}
	case tpdu.ED:
		// An ED with the number of the last one is a retransmission, except in class 2, which never retransmits.
		if f.lastED != tpdu.Some(t.Number) || c.isClass(2) {
			f.lastED = tpdu.Some(t.Number)
			a.indicate(vocab.TExpeditedIndication, &trace.Event{Octets: t.Data, Connection: c.number, Cause: arrival})
		}
	case tpdu.AK:
		a.acknowledge(c, t.Window)
		a.showWindow(c, 1-a.side(), arrival)
	case tpdu.RJ:
		a.acknowledge(c, t.Window)
		a.showWindow(c, 1-a.side(), arrival)
	}
	a.conversation.buffered += c.buffered() - before
}

// resequence passes DTs on in the order of their numbers. When too many wait for a gap to be filled, it gives the gap up.
func (a *analyzer) resequence(c *connection, f *flow, dt *tpdu.DT, arrival int) {
	f.start(dt.Number)
	a.showWindow(c, a.side(), arrival)
	f.sentSinceClosed = true
	if f.isDuplicate(dt) {
		return
	}
	if dt.Number != f.expected && len(f.outOfOrder) < maxOutOfOrder {
		f.hold(dt)
		return
	}
	f.skipTo(dt.Number)
	for dt != nil {
		f.expected = (dt.Number + 1) % dt.Format.Modulus()
		a.reassemble(c, f, dt, arrival)
		dt = f.takeExpected()
	}
}

// reassemble adds a DT to its TSDU, and indicates the TSDU when a DT with EOT ends it (6.3.3).
func (a *analyzer) reassemble(c *connection, f *flow, dt *tpdu.DT, arrival int) {
	f.segments++
	tsdu := dt.Data
	// A TSDU that is whole in one DT needs no copy.
	if !dt.EOT || f.segments > 1 {
		if len(f.tsdu)+len(dt.Data) > maxTSDU {
			f.incomplete = true
		}
		if !f.incomplete {
			f.tsdu = append(f.tsdu, dt.Data...)
			f.buffered += len(dt.Data)
		}
		tsdu = f.tsdu
	}
	if !dt.EOT {
		return
	}
	if f.incomplete {
		a.report(trace.Note, finding.CapturePartialTSDU, "", arrival, maxTSDU)
	} else {
		a.indicate(vocab.TDataIndication, &trace.Event{Octets: tsdu, Count: f.segments, Connection: c.number, Cause: arrival})
	}
	f.buffered -= len(f.tsdu)
	f.tsdu = nil
	f.segments = 0
	f.incomplete = false
}
