package x224

import (
	"bytes"
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// An nsdu holds the TPDUs that reached a node together. The trace has an event for each, so the NSDU is known to be
// complete only when the node does something else.
type nsdu struct {
	from string
	// arrival describes the event in which the last of the TPDUs arrived.
	arrival monitor.Passage
	// send is the event in which that TPDU was sent.
	send int
	// octets are those that takeNSDU has yet to decode, from so many events.
	octets []byte
	events int
	// known has the same octets decoded already, if its TPDU is not nil.
	known tpdu.Parsed
	// tpdus are those that it decoded last.
	tpdus []tpdu.Parsed
}

// recordReceive adds the octets of a receive event to the node's last NSDU, or starts the next with them. An entity
// never sees what arrives on a network connection that a script has opened beside it.
func (n *node) recordReceive(e *trace.Event) {
	received := &n.lastNSDU
	if !e.Joined {
		n.takeNSDU()
	}
	if e.Why == reason.UnknownToEntity.Key {
		return
	}
	if received.events == 0 {
		received.octets = e.Octets
	} else {
		received.octets = slices.Concat(received.octets, e.Octets)
	}
	received.events++
	received.known.TPDU = nil
	received.from = e.Peer
	received.send = e.Cause
	received.arrival = passageOf(e, nil)
}

// takeNSDU gives the monitor what has arrived since the node last did anything.
func (n *node) takeNSDU() {
	received := &n.lastNSDU
	if received.events == 0 {
		return
	}
	var err *tpdu.Error
	if received.known.TPDU != nil && bytes.Equal(received.known.Octets, received.octets) {
		received.tpdus = append(received.tpdus[:0], received.known)
	} else {
		received.tpdus, err = tpdu.Separate(received.tpdus[:0], received.octets)
	}
	events := received.events
	received.events = 0

	foreign, wrong := false, false
	for i := range received.tpdus {
		p := &received.tpdus[i]
		foreign = foreign || p.TPDU != nil && !p.TPDU.Type().OfConnection()
		wrong = wrong || p.Checksum == tpdu.Wrong
	}
	switch {
	case err != nil || foreign || wrong && !n.without.Has(entity.Checksum):
		n.wire.ReceiveDamaged(received.from, &received.arrival, err == nil && !foreign)
		return
	case wrong || len(received.tpdus) > events:
		// Where damage has made several TPDUs of one, the trace does not show which the node's next TPDU answers.
		n.wire.Blind()
	}
	for i := range received.tpdus {
		received.arrival.Parsed = &received.tpdus[i]
		n.wire.Receive(received.from, &received.arrival)
	}
}

// lastTPDU gives the TPDU at the end of the NSDU, which is where a CR or CC stands. It is nil if there is none.
func (u *nsdu) lastTPDU() tpdu.TPDU {
	if len(u.tpdus) == 0 {
		return nil
	}
	return u.tpdus[len(u.tpdus)-1].TPDU
}
