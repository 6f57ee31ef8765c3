package check

import (
	"bytes"
	"hash/crc32"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
)

// The service of ECTP: each receiver that stays gets the TO's stream once and in order, or is told that it did not.

// A groupStream is what the TO has sent. Packets are counted from zero at the ISN, on through every connection of the run.
type groupStream struct {
	isn     packet.Number
	packets []digest
	// first is where the latest connection began, whose CR is the event created.
	first   int64
	created int
	open    bool
	// unsent is what is left of each request.
	unsent []tsdu
	broken bool
}

type digest struct {
	length int32
	sum    uint32
}

// A reception is how far one receiver's user has got.
type reception struct {
	// wants is set while the user means to take part, and called once it has been told that it does.
	wants, called bool
	// asked is set if it joined of its own accord, so that its stream starts wherever its first data do.
	asked bool
	// next is the packet that is due.
	next int64
	// told is set once the user knows that it may not have had everything.
	told, ended     bool
	crashed, broken bool
}

func (s *groupStream) index(number packet.Number) int64 {
	near := int64(len(s.packets))
	return near + number.Since(s.isn.Add(near))
}

func (s *groupStream) has(n int64, data []byte) bool {
	return 0 <= n && n < int64(len(s.packets)) && s.packets[n] == digest{int32(len(data)), crc32.ChecksumIEEE(data)}
}

func (c *Checker) newConnection(e *trace.Event) {
	g := c.group
	c.unfinishedStreams(true)
	g.stream.first, g.stream.created, g.stream.open = int64(len(g.stream.packets)), e.Seq, true
	for _, m := range g.order {
		r := &m.reception
		*r = reception{wants: r.wants, crashed: r.crashed, next: g.stream.first}
	}
}

// sent holds a DT against what the TO's user has asked for.
func (c *Checker) sent(p *packet.Packet, e *trace.Event) {
	s := &c.group.stream
	if len(s.unsent) > 0 && s.index(p.Number) == int64(len(s.packets)) && bytes.HasPrefix(s.unsent[0].data, p.Data) && p.F == (len(p.Data) == len(s.unsent[0].data)) {
		if s.unsent[0].data = s.unsent[0].data[len(p.Data):]; p.F {
			s.unsent = s.unsent[1:]
		}
	} else if !s.broken {
		s.broken = true
		c.find(trace.Error, "wrong-dt", "8.3", e).Packet = uint32(p.Number)
	}
	s.packets = append(s.packets, digest{int32(len(p.Data)), crc32.ChecksumIEEE(p.Data)})
}

func (c *Checker) groupPrimitive(m *member, e *trace.Event) {
	s, r := &c.group.stream, &m.reception
	switch e.Name {
	case trace.DataRequest:
		s.unsent = append(s.unsent, tsdu{data: e.Octets, request: e.Seq})
	case trace.JoinRequest:
		if !r.called || r.ended {
			*r = reception{wants: true, asked: true}
		}
	case trace.CreateIndication, trace.JoinConfirm:
		r.called = true
	case trace.LeaveRequest:
		r.wants, r.ended = false, true
		m.end()
	case trace.LeaveIndication, trace.TerminateIndication:
		r.ended, r.told = true, e.Abnormal || e.Name == trace.LeaveIndication
		m.end()
	case trace.DataIndication, trace.ReportIndication:
		if !r.broken {
			c.groupDelivery(r, e)
		}
	}
}

// groupDelivery takes data, or the report of a loss in their place.
func (c *Checker) groupDelivery(r *reception, e *trace.Event) {
	s := &c.group.stream
	first := s.index(packet.Number(e.Packet))
	if r.asked {
		r.asked, r.next = false, first
	}
	end, whole := first+int64(e.Count), true
	for rest := e.Octets; len(rest) > 0 && whole; end++ {
		if whole = 0 <= end && end < int64(len(s.packets)) && int(s.packets[end].length) <= len(rest); whole {
			length := s.packets[end].length
			whole, rest = s.has(end, rest[:length]), rest[length:]
		}
	}
	switch due := uint32(s.isn.Add(r.next)); {
	case first < r.next:
		c.find(trace.Error, "stream-repeats", "8.3", e).Packet = e.Packet
	case first > r.next:
		c.find(trace.Error, "stream-skips", "8.4.1", e).Packet = due
	case !whole:
		c.find(trace.Error, "stream-differs", "8.3", e).Packet = due
	default:
		if r.next = end; e.Name == trace.ReportIndication {
			f := c.find(trace.Warning, "stream-lost", "8.4.6", e)
			f.Packet, f.Count = due, e.Count
		}
		return
	}
	r.broken = true
}

// unfinishedStreams judges what has not arrived by the end of a connection or of the run.
func (c *Checker) unfinishedStreams(settled bool) {
	g := c.group
	s := &g.stream
	if !s.open {
		return
	}
	if len(s.unsent) > 0 && !s.broken {
		c.find(trace.Note, "stream-unsent", "", &trace.Event{Node: g.top.name, Seq: s.unsent[0].request})
	}
	s.unsent = nil
	for _, m := range g.order {
		r := &m.reception
		if !r.wants || r.crashed || r.broken || r.asked || r.next >= int64(len(s.packets)) {
			continue
		}
		severity, name, clause := trace.Error, "stream-missing", "8.4"
		switch {
		case r.told:
			severity, name, clause = trace.Warning, "stream-cut-off", "8.8"
		case !settled:
			severity, name, clause = trace.Note, "stream-unfinished", ""
		case !r.called:
			severity, name, clause = trace.Warning, "never-called", "8.2.1"
		}
		prove(c.find(severity, name, clause, &trace.Event{Node: m.name, Seq: s.created}), m.mishaps.faults...).Packet = uint32(s.isn.Add(r.next))
	}
}
