package sim

import (
	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A packet is an NSDU on its way.
type packet struct {
	from, to  *node
	octets    []byte
	parts     []part
	keepAlive bool
}

// A part is one PDU of a packet, as it was sent.
type part struct {
	pdu  string
	send int
	end  int
}

// transmit records a send for each PDU of an NSDU, and leaves the NSDU to the network.
func (w *world) transmit(from *node, e trace.Event, nsdu []byte) {
	p := &packet{from: from, to: w.nodes[w.index[e.Peer]], keepAlive: w.keepAlive}
	// What cannot be read is sent all the same, as one last part.
	w.parts, _ = tpdu.Separate(w.parts[:0], nsdu)
	w.types = w.types[:0]
	end := 0
	for i := range w.parts {
		octets := w.parts[i].Octets
		e.Kind, e.Name, e.Octets, e.Joined = trace.Send, tpdu.TypeOf(octets).String(), octets, i > 0
		end += len(octets)
		p.parts, w.types = append(p.parts, part{e.Name, w.record(e), end}), append(w.types, e.Name)
	}
	fate := w.network.Send(w.now, from.index, p.to.index, w.types, nsdu)
	for _, hit := range fate.Hits {
		w.recordHit(p, hit)
	}
	p.octets = fate.Octets
	for _, at := range fate.Arrivals {
		w.agenda.add(&task{at: at, idle: p.keepAlive, do: func() { w.arrive(p) }})
	}
}

// recordHit records a fault on each PDU that it touches.
func (w *world) recordHit(p *packet, hit network.Hit) {
	e := trace.Event{Kind: trace.Fault, Name: hit.Name, Node: p.from.Name, Peer: p.to.Name, Duration: hit.By}
	switch {
	case hit.Rule != nil || hit.Name == scenario.Crash:
		e.Why = trace.Scripted
	case hit.Name != network.Oversize:
		e.Why = trace.Random
	}
	start := 0
	for _, part := range p.parts {
		e.Cause = part.send
		if hit.Bit == 0 {
			w.record(e)
		} else if 8*start < hit.Bit && hit.Bit <= 8*part.end {
			e.Number = int32(hit.Bit - 8*start)
			w.record(e)
		}
		start = part.end
	}
	// Whoever picks out one keep-alive means to see what becomes of it.
	if hit.Rule != nil && !hit.Rule.Timed() && hit.Rule.Nth != nil {
		w.wake()
		p.keepAlive = false
	}
}

func (w *world) arrive(p *packet) {
	n := p.to
	w.keepAlive = p.keepAlive
	if rule := w.network.Partition(w.now, p.from.index, n.index); rule != nil {
		w.recordHit(p, network.Hit{Name: scenario.Partition, Rule: rule})
		return
	}
	if n.crashed {
		w.recordHit(p, network.Hit{Name: scenario.Crash})
		return
	}
	outputs := []cotp.Output{{Kind: cotp.Handled, Why: cotp.Why{Key: "manual"}}}
	if !n.Manual {
		outputs = n.entity.Receive(w.now, p.from.Name, p.octets)
	}
	w.keepAlive = p.keepAlive && changeNothing(outputs)

	// Every PDU arrives before any is acted on. Damage can leave the entity with more or fewer than were sent.
	var verdicts []int
	for i := range outputs {
		if outputs[i].Kind == cotp.Handled {
			verdicts = append(verdicts, i)
		}
	}
	var receives []int
	start := 0
	for i, part := range p.parts {
		e := trace.Event{
			Kind: trace.Receive, Name: part.pdu, Node: n.Name, Peer: p.from.Name,
			Octets: p.octets[start:part.end], Cause: part.send, Joined: i > 0,
		}
		explain(&e, &outputs[verdicts[min(i, len(verdicts)-1)]])
		receives, start = append(receives, w.record(e)), part.end
	}
	for i, first := range verdicts {
		end := len(outputs)
		if i+1 < len(verdicts) {
			end = verdicts[i+1]
		}
		n.carryOut(outputs[first+1:end], receives[min(i, len(receives)-1)])
	}
	n.serve(receives[len(receives)-1])
}
