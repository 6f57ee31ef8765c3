package x224sim

import (
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// transmit adds octets to an NSDU and records their send, of which e is the draft. It hands the NSDU to the network
// unless there is more of it to come. The endpoint is nil over a connectionless network.
func (n *node) transmit(end *endpoint, e *trace.Event, octets []byte, more bool) {
	if n.engine.Stopped {
		return
	}
	s := n.sim
	u := s.unfinished
	if u == nil {
		u = &nsdu{from: n, to: s.node(e.Peer), sender: end, keepAlive: n.engine.KeepAlive}
		u.tpdus = u.firstTPDU[:0]
		// The capacity is clipped, so that adding a TPDU makes a copy and leaves the entity's octets alone.
		u.octets = octets[:len(octets):len(octets)]
	} else {
		u.octets = append(u.octets, octets...)
	}
	injected := e.Because() == vocab.ReasonInjected
	u.via = e.Via
	u.confirm = e.Confirm
	u.inWindow = e.Via == trace.InData && !injected

	// An entity transmits one TPDU at a time, but a script may inject several at once.
	if injected {
		s.recordSends(u, e, octets)
	} else {
		s.recordSend(u, e, octets)
	}
	if more {
		s.unfinished = u
		return
	}
	s.unfinished = nil
	s.sendNSDU(u)
}

// recordSends records a send for each TPDU in some octets. What cannot be decoded is sent all the same, as one last TPDU.
func (s *simulation) recordSends(u *nsdu, e *trace.Event, octets []byte) {
	s.parsed, _ = tpdu.Separate(s.parsed[:0], octets)
	for i := range s.parsed {
		s.recordSend(u, e, s.parsed[i].Octets)
	}
}

// recordSend records the send of one TPDU, and adds it to those of the NSDU.
func (s *simulation) recordSend(u *nsdu, e *trace.Event, octets []byte) {
	tpduType := tpdu.TypeOf(octets)
	e.Kind = trace.Send
	e.Name = tpduType.String()
	e.Octets = octets
	e.Joined = len(u.tpdus) > 0
	if carriesData(tpduType) && e.AsSend().Transmission() <= 1 {
		s.engine.NoteNewData()
	}
	seq := s.engine.Record(e)

	start := 0
	if e.Joined {
		start = u.tpdus[len(u.tpdus)-1].end
	}
	u.tpdus = append(u.tpdus, sentTPDU{typeName: e.Name, seq: seq, connection: e.Connection, start: start, end: start + len(octets)})
}

func carriesData(t tpdu.Type) bool { return t == tpdu.TypeDT || t == tpdu.TypeED || t == tpdu.TypeUD }

// sendNSDU asks the network what becomes of a finished NSDU, records the faults that hit it, and queues its arrivals.
func (s *simulation) sendNSDU(u *nsdu) {
	// The network goes through the faults for each TPDU, and once more for a partition.
	s.engine.ChargeSteps(s.engine.FaultSteps(), len(u.tpdus)+1)
	if s.engine.Stopped {
		return
	}
	s.typeNames = s.typeNames[:0]
	for i := range u.tpdus {
		s.typeNames = append(s.typeNames, u.tpdus[i].typeName)
	}
	outcome := s.network.Send(s.engine.Now, u.from.index, u.to.index, s.typeNames, u.octets)
	for i := range outcome.Hits {
		s.recordHit(u, &outcome.Hits[i])
	}
	u.octets = outcome.Octets

	if u.sender != nil {
		u.sender.sendData(u, outcome)
		return
	}
	for i, at := range outcome.Arrivals {
		arrival := &u.firstArrival
		if i > 0 {
			arrival = new(engine.Task)
		}
		arrival.At = at
		arrival.Idle = u.keepAlive
		arrival.Do = func() { s.arriveOverCLNS(u) }
		s.engine.Queue.Add(arrival)
	}
}
