package ectpsim

import (
	"sort"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
)

// A transmission is a packet on its way to one node or many.
type transmission struct {
	from *node
	// seq is the event of its send.
	seq        int
	packetType packet.Type
	keepAlive  bool
}

// An arrival is one copy of a transmission reaching one node.
type arrival struct {
	at time.Duration
	to *node
	// octets are as they arrive, with any damage.
	octets []byte
	// Once it has arrived, outputs is what is left to do of the entity's answer, and seq is the event of the arrival.
	outputs []entity.Output
	seq     int
}

// arrivalOctets is about the memory that it takes to remember that a packet is on its way to one receiver.
const arrivalOctets = 160

// transmit records the send of which e is the draft, and hands its packet to the network.
func (n *node) transmit(e *trace.Event) {
	s := n.sim
	e.Peer = s.resolve(n, e.Peer)
	// Only an event that is marked as ECTP's has a packet type.
	s.Mark(e)
	t := &transmission{from: n, packetType: e.PacketType(), keepAlive: s.engine.KeepAlive}
	t.seq = s.engine.Record(e)
	if t.packetType == packet.DT {
		s.noteProgress()
	}

	s.engine.Charge(arrivalOctets*int64(len(s.receivers)), 0)
	// The network follows each receiver's path for the packet itself, and again for each fault.
	s.engine.ChargeSteps(s.engine.FaultSteps()+1, (len(s.receivers)+1)*(1+s.longestPath/2))
	if !s.engine.Stopped {
		s.sendPacket(t, e.Octets)
	}
}

// sendPacket asks the network what becomes of a packet at each of s.receivers, records the faults that hit it, and
// queues its arrivals.
func (s *simulation) sendPacket(t *transmission, octets []byte) {
	arrivals := make([]arrival, 0, len(s.receivers))
	for index, outcome := range s.network.Send(s.engine.Now, t.from.index, s.receivers, t.packetType.String(), octets) {
		to := s.nodes[index]
		for i := range outcome.Hits {
			hit := &outcome.Hits[i]
			s.recordHit(t, to, hit)
			if hit.Bit != 0 {
				// The network has damaged a copy of the octets.
				s.engine.Charge(int64(len(octets)), 0)
			}
		}
		if s.engine.Stopped {
			return
		}
		for _, at := range outcome.Arrivals {
			arrivals = append(arrivals, arrival{at: at, to: to, octets: outcome.Octets})
		}
	}
	s.scheduleArrivals(t, arrivals)
}

// scheduleArrivals queues one task for all the arrivals of each instant.
func (s *simulation) scheduleArrivals(t *transmission, arrivals []arrival) {
	// Most packets have one receiver, and the sort would allocate even for that.
	if len(arrivals) > 1 {
		sortByTime(arrivals)
	}
	for len(arrivals) > 0 {
		at := arrivals[0].at
		count := 1
		for count < len(arrivals) && arrivals[count].at == at {
			count++
		}
		together := arrivals[:count]
		arrivals = arrivals[count:]
		s.engine.Queue.Add(&engine.Task{At: at, Idle: t.keepAlive, Do: func() { s.arrive(t, together) }})
	}
}

func sortByTime(arrivals []arrival) {
	sort.SliceStable(arrivals, func(i, j int) bool { return arrivals[i].at < arrivals[j].at })
}
