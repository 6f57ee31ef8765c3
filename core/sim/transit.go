package sim

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A parcel is an NSDU on its way.
type parcel struct {
	from, to  *node
	octets    []byte
	parts     []part
	keepAlive bool
	// Most parcels have one part and arrive once, so they bring the room for that with them.
	firstPart    [1]part
	firstArrival task

	// end is the sender's end of its network connection, if the network has those.
	end     *netEnd
	via     trace.Carrier
	confirm bool
	// takesRoom is set while the parcel counts against its sender's window, which had been reset so many times.
	takesRoom bool
	resets    int
}

// A part is one PDU of a parcel, as it was sent.
type part struct {
	pdu        string
	send       int
	end        int
	connection int32
}

// transmit records a send for each PDU, and leaves the NSDU to the network unless there is more of it to come.
func (w *world) transmit(from *node, end *netEnd, e *trace.Event, octets []byte, more bool) {
	if w.stopped {
		return
	}
	p := w.unfinished
	if p == nil {
		p = &parcel{from: from, to: w.nodes[w.index[e.Peer]], keepAlive: w.keepAlive, end: end, octets: octets[:len(octets):len(octets)]}
		p.parts = p.firstPart[:0]
	} else {
		p.octets = append(p.octets, octets...)
	}
	p.via, p.confirm, p.takesRoom = e.Via, e.Confirm, e.Via == trace.InData && e.Why != trace.Injected
	if e.Why == trace.Injected {
		p.parts = w.recordSends(p.parts, e, octets)
	} else {
		p.parts = w.recordSend(p.parts, e, octets) // an entity transmits one PDU at a time
	}
	if w.unfinished = p; !more {
		w.unfinished = nil
		w.dispatch(p)
	}
}

// recordSends adds the PDUs of some octets to the parts of an NSDU. What cannot be read is sent all the same, as one last part.
func (w *world) recordSends(parts []part, e *trace.Event, octets []byte) []part {
	w.parts, _ = tpdu.Separate(w.parts[:0], octets)
	for i := range w.parts {
		parts = w.recordSend(parts, e, w.parts[i].Octets)
	}
	return parts
}

// recordSend adds one PDU to the parts of an NSDU.
func (w *world) recordSend(parts []part, e *trace.Event, pdu []byte) []part {
	e.Kind, e.Name, e.Octets, e.Joined = trace.Send, tpdu.TypeOf(pdu).String(), pdu, len(parts) > 0
	w.standstill.noteSend(e)
	end := len(pdu)
	if e.Joined {
		end += parts[len(parts)-1].end
	}
	return append(parts, part{e.Name, w.record(e), end, e.Connection})
}

func (w *world) dispatch(p *parcel) {
	// The faults are gone through for each PDU, and again for a partition.
	if !w.affordSteps(w.faultSteps, len(p.parts)+1) {
		return
	}
	w.types = w.types[:0]
	for _, part := range p.parts {
		w.types = append(w.types, part.pdu)
	}
	fate := w.network.Send(w.now, p.from.index, p.to.index, w.types, p.octets)
	for _, hit := range fate.Hits {
		w.recordHit(p, hit)
	}
	if p.octets = fate.Octets; p.end != nil {
		p.end.carry(p, fate)
		return
	}
	for i, at := range fate.Arrivals {
		t := &p.firstArrival
		if i > 0 {
			t = new(task)
		}
		t.at, t.idle, t.do = at, p.keepAlive, func() { w.arrive(p) }
		w.agenda.add(t)
	}
}

// recordHit records a fault on each PDU that it touches.
func (w *world) recordHit(p *parcel, hit network.Hit) {
	e := trace.Event{Kind: trace.Fault, Name: hit.Name, Node: p.from.Name, Peer: p.to.Name, Duration: hit.By, Why: whyHit(hit)}
	if p.end != nil {
		e.NC = p.end.number
	}
	if hit.Bit != 0 {
		w.afford(int64(len(p.octets)), int64(len(p.parts))) // damage is done to a copy
	}
	start := 0
	for _, part := range p.parts {
		if w.stopped {
			return
		}
		e.Cause, e.Connection = part.send, part.connection
		if hit.Bit == 0 {
			w.record(&e)
		} else if 8*start < hit.Bit && hit.Bit <= 8*part.end {
			e.Number = int32(hit.Bit - 8*start)
			w.record(&e)
		}
		start = part.end
	}
	if picksOne(hit) {
		w.wake()
		p.keepAlive = false
	}
}

func whyHit(hit network.Hit) string {
	switch {
	case hit.Name == scenario.Reset || hit.Name == scenario.Break || hit.Name == disconnected:
		return trace.Signalled
	case hit.Rule != nil || hit.Name == scenario.Crash:
		return trace.Scripted
	case hit.OnLink:
		return trace.OnLink
	case hit.Name == network.Oversize:
		return ""
	default:
		return trace.Random
	}
}

// picksOne reports whether a fault is for certain transmissions. Whoever picks out one keep-alive means to see what becomes of it.
func picksOne(hit network.Hit) bool {
	return hit.Rule != nil && !hit.Rule.Timed() && hit.Rule.Nth != nil
}

func (w *world) arrive(p *parcel) {
	w.keepAlive = p.keepAlive
	w.affordSteps(len(w.scenario.Faults), 1)
	if rule := w.network.Partition(w.now, p.from.index, p.to.index); rule != nil {
		w.recordHit(p, network.Hit{Name: scenario.Partition, Rule: rule})
	} else if p.to.crashed {
		w.recordHit(p, network.Hit{Name: scenario.Crash})
	} else {
		w.deliver(p, 0)
	}
}

// unattended is the verdict on what reaches no entity.
func unattended() []entity.Output {
	return []entity.Output{{Kind: entity.Handled, Why: entity.Why{Key: "manual"}}}
}

// deliver gives a parcel to the entity that it has reached, which knows its network connection as nc.
func (w *world) deliver(p *parcel, nc entity.NC) {
	n := p.to
	var outputs []entity.Output
	if n.Manual || p.end != nil && nc == 0 {
		outputs = unattended()
	} else {
		outputs = n.protocol.Network(w.now, entity.Indication{Name: entity.NDataIndication, NC: nc, Peer: p.from.Name, Octets: p.octets, Confirm: p.confirm})
	}
	w.keepAlive = p.keepAlive && changeNothing(outputs)

	// Damage can leave the entity with more or fewer PDUs than were sent. One verdict on a whole NSDU stands for each of them.
	var verdicts []int
	for i := range outputs {
		if outputs[i].Kind == entity.Handled {
			verdicts = append(verdicts, i)
		}
	}
	verdicts = append(verdicts, len(outputs))
	seq, lastPart, lastVerdict := trace.None, len(p.parts)-1, len(verdicts)-2
	for i := range max(lastPart, lastVerdict) + 1 {
		at, connection := min(i, lastVerdict), p.parts[min(i, lastPart)].connection
		if i <= lastVerdict {
			n.welcome(&outputs[verdicts[at]], connection)
		}
		if i <= lastPart {
			var e trace.Event
			p.describeArrival(&e, i)
			n.explain(&e, &outputs[verdicts[at]])
			seq = w.record(&e)
		}
		// What follows from the last verdict waits until every PDU has arrived.
		if i < lastVerdict || i == max(lastPart, lastVerdict) {
			n.carryOut(outputs[verdicts[at]+1:verdicts[at+1]], seq, connection)
		}
	}
	n.serve(seq)
}

// describeArrival fills in the receive event of a parcel's i-th PDU.
func (p *parcel) describeArrival(e *trace.Event, i int) {
	part, start := &p.parts[i], 0
	if i > 0 {
		start = p.parts[i-1].end
	}
	e.Kind, e.Name, e.Node, e.Peer, e.Connection = trace.Receive, part.pdu, p.to.Name, p.from.Name, part.connection
	e.Octets, e.Cause, e.Joined, e.Via, e.Confirm = p.octets[start:part.end], part.send, i > 0, p.via, p.confirm
	if p.end != nil {
		e.NC = p.end.number
	}
}

// later does something at a time, as part of the run's real work.
func (w *world) later(at time.Duration, do func()) { w.agenda.add(&task{at: at, do: do}) }
