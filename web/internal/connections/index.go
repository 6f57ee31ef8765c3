// Package connections tells a run's transport and network connections apart, and lists them.
package connections

import (
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An Index has what is known of each connection of a run. The one numbered n is at n-1.
type Index struct {
	Transport []Transport
	Networks  []Ends
}

// Ends are the node that called and the node that was called.
type Ends struct{ From, To string }

// A Transport is a transport connection with the TPDUs that settled its terms.
type Transport struct {
	Ends
	// Request is its CR, and Answer the CC, DR or ER that came of it.
	Request, Answer Seen
}

// A Seen is a TPDU and the Seq at which it first showed. The TPDU is nil if it never did.
type Seen struct {
	TPDU tpdu.TPDU
	Seq  int
}

// Before gives the TPDU if it had shown before an event, and otherwise nil.
func (s Seen) Before(end int) tpdu.TPDU {
	if s.Seq >= end {
		return nil
	}
	return s.TPDU
}

// Class gives the class that is selected before an event, or else the one that is preferred, or -1.
func (t *Transport) Class(end int) int {
	if cc, ok := t.Answer.Before(end).(tpdu.CC); ok {
		return int(cc.Class)
	}
	if cr, ok := t.Request.Before(end).(tpdu.CR); ok {
		return int(cr.Class)
	}
	return -1
}

// NewIndex reads a run.
func NewIndex(t *trace.Trace) *Index {
	x := &Index{make([]Transport, t.Connections), make([]Ends, t.NCs)}
	for i := range t.Events {
		switch e := &t.Events[i]; {
		case e.AsPrimitive().Name() == vocab.NConnectRequest:
			x.Networks[e.NC-1] = Ends{e.Node, e.Peer}
		case e.Connection == 0:
		case e.AsPrimitive().Name() == vocab.TConnectRequest:
			x.Transport[e.Connection-1].Ends = Ends{e.Node, e.Peer}
		case e.Kind == trace.Send || e.Kind == trace.Receive:
			x.Transport[e.Connection-1].see(e)
		}
	}
	return x
}

// see looks at arrivals too, since what a script injects belongs to no connection until it arrives.
func (t *Transport) see(e *trace.Event) {
	if t.Answer.TPDU != nil {
		return
	}
	way := Ends{e.Node, e.Peer}
	if e.Kind == trace.Receive {
		way = Ends{e.Peer, e.Node}
	}
	// A capture may start after the CR.
	if t.Ends == (Ends{}) {
		t.Ends = way
	}
	p, _ := tpdu.Parse(e.Octets)
	if p.TPDU == nil || p.Checksum == tpdu.Wrong {
		return
	}
	switch e.TPDUType() {
	case tpdu.TypeCR:
		if t.Request.TPDU == nil {
			t.Ends = way
			t.Request = Seen{p.TPDU, e.Seq}
		}
	case tpdu.TypeCC, tpdu.TypeDR, tpdu.TypeER:
		if way.From == t.To {
			t.Answer = Seen{p.TPDU, e.Seq}
		}
	}
}
