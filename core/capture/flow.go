package capture

import (
	"bytes"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A flow is one direction of a connection's data.
type flow struct {
	// expected is the number of the next DT in order, once started is set. Those in early have come ahead of it.
	started  bool
	expected uint32
	early    map[uint32]tpdu.DT
	// tsdu has the data of so many segments. With spoilt set, a part of it is missing, and it is not passed on.
	tsdu     []byte
	segments int32
	spoilt   bool
	// held counts the octets in early and tsdu.
	held int

	// edges are the window that was last granted, if Modulus is not zero.
	edges  trace.Edges
	lastED tpdu.Optional[uint32]
}

// maxTSDU is the longest that is put together, and maxEarly how many DTs wait for a gap to be filled.
const (
	maxTSDU  = 4 << 20
	maxEarly = 64
)

// ahead gives how far a DT's number lies beyond the expected one, or a negative count if it lies behind.
func (f *flow) ahead(number uint32, format tpdu.Format) int64 {
	m := int64(format.Modulus())
	return ((int64(number)-int64(f.expected))%m+m+m/2)%m - m/2
}

func (f *flow) repeats(dt tpdu.DT) bool {
	_, waits := f.early[dt.Number]
	return f.started && (waits || f.ahead(dt.Number, dt.Format) < 0)
}

// missed notes that the capture lacks some of what a node sent, so that no TSDU is pieced together across the gap.
func (c *conversation) missed(node string) {
	side := 1
	if node == c.first {
		side = 0
	}
	for _, connection := range c.connections {
		f := &connection.ends[side].flow
		f.spoilt = f.spoilt || f.segments > 0
	}
}

func (o *observer) transfer(c *connection, p *tpdu.Parsed, arrival int) {
	f, back := &c.ends[o.side()].flow, &c.ends[1-o.side()].flow
	before := f.held + back.held
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		if c.numbered(t) {
			o.resequence(c, f, t, arrival)
		} else {
			o.reassemble(c, f, t, arrival)
		}
	case tpdu.ED:
		if f.lastED != tpdu.Some(t.Number) || c.terms.Value.Class == 2 {
			f.lastED = tpdu.Some(t.Number)
			o.infer(trace.Event{Kind: trace.Primitive, Name: trace.ExpeditedIndication, Node: o.seen.To, Peer: o.seen.From, Octets: t.Data, Connection: c.number, Cause: arrival})
		}
	case tpdu.AK:
		o.acknowledge(c, t.Window, arrival)
	case tpdu.RJ:
		o.acknowledge(c, t.Window, arrival)
	}
	o.current.held += f.held + back.held - before
}

func (o *observer) resequence(c *connection, f *flow, dt tpdu.DT, arrival int) {
	if !f.started {
		f.started, f.expected = true, dt.Number
	}
	if m := f.edges.Modulus; m != 0 && f.edges.Distance(dt.Number) >= f.edges.Distance(f.edges.Next) && f.edges.Distance(dt.Number) < m/2 {
		f.edges.Next = (dt.Number + 1) % m
		o.window(c, o.side(), arrival)
	}
	switch {
	case f.repeats(dt):
	case dt.Number != f.expected && len(f.early) < maxEarly:
		if dt.Data = bytes.Clone(dt.Data); f.early == nil {
			f.early = map[uint32]tpdu.DT{}
		}
		f.early[dt.Number], f.held = dt, f.held+len(dt.Data)
	default:
		f.skipTo(dt.Number)
		for ok := true; ok; dt, ok = f.early[f.expected] {
			f.held -= len(f.early[dt.Number].Data)
			delete(f.early, dt.Number)
			f.expected = (dt.Number + 1) % dt.Format.Modulus()
			o.reassemble(c, f, dt, arrival)
		}
	}
}

// skipTo gives up the DTs before a number, which the capture has missed.
func (f *flow) skipTo(number uint32) {
	if number != f.expected {
		f.expected, f.spoilt, f.early, f.held = number, f.segments > 0, nil, len(f.tsdu)
	}
}

func (o *observer) reassemble(c *connection, f *flow, dt tpdu.DT, arrival int) {
	if f.segments++; !dt.EOT || f.segments > 1 {
		if f.spoilt = f.spoilt || len(f.tsdu)+len(dt.Data) > maxTSDU; !f.spoilt {
			f.tsdu, f.held = append(f.tsdu, dt.Data...), f.held+len(dt.Data)
		}
		dt.Data = f.tsdu
	}
	if !dt.EOT {
		return
	}
	if f.spoilt {
		o.find(trace.Note, "capture-partial-tsdu", "", arrival, maxTSDU)
	} else {
		o.infer(trace.Event{Kind: trace.Primitive, Name: trace.DataIndication, Node: o.seen.To, Peer: o.seen.From, Octets: dt.Data, Count: f.segments, Connection: c.number, Cause: arrival})
	}
	f.tsdu, f.segments, f.spoilt, f.held = nil, 0, false, f.held-len(f.tsdu)
}

func (o *observer) acknowledge(c *connection, w tpdu.Window, arrival int) {
	f := &c.ends[1-o.side()].flow
	if c.acknowledged = true; f.started && f.ahead(w.Next, w.Format) > 0 {
		f.skipTo(w.Next)
	}
	// Class 1 has no credit, and an AK that has been overtaken says nothing new.
	if (!c.terms.Present || c.terms.Value.Class >= 2) && (f.edges.Modulus == 0 || f.edges.Distance(w.Next) < f.edges.Modulus/2) {
		o.grant(c, o.side(), w, arrival)
	}
}

// grant notes the window that one side gives the other.
func (o *observer) grant(c *connection, side int, w tpdu.Window, cause int) {
	f, m := &c.ends[1-side].flow, w.Format.Modulus()
	edges := trace.Edges{Lower: w.Next, Upper: (w.Next + uint32(w.Credit)) % m, Next: f.edges.Next, Modulus: m}
	if f.edges.Modulus == 0 || edges.Distance(edges.Next) >= m/2 {
		edges.Next = w.Next
	}
	if !f.started {
		f.started, f.expected = true, w.Next
	}
	if edges != f.edges {
		f.edges = edges
		o.window(c, 1-side, cause)
	}
}

// window records that of a sender. One point of capture cannot tell its view from the receiver's, so both get the same.
func (o *observer) window(c *connection, sender int, cause int) {
	from, to, edges := o.seen.From, o.seen.To, c.ends[sender].flow.edges
	if sender != o.side() {
		from, to = to, from
	}
	o.infer(trace.Event{Kind: trace.Window, Side: trace.Sending, Node: from, Peer: to, Edges: &edges, Connection: c.number, Cause: cause})
	o.infer(trace.Event{Kind: trace.Window, Side: trace.Receiving, Node: to, Peer: from, Edges: &edges, Connection: c.number, Cause: cause})
}
