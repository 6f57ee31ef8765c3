package server

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// This file turns what the peer does on the TCP connection into indications of the network service.

// maxTSDU bounds what one peer can make the entity hold.
const maxTSDU = 16 << 20

func (d *driver) receive(a arrival) {
	switch {
	case a.problem != "":
		d.giveUp(a.problem, 0)
	case a.nsdu == nil:
		d.signal(vocab.NDisconnectRequest, vocab.NDisconnectIndication)
		d.closed = true
	case d.unfinished+len(a.nsdu) > maxTSDU:
		d.giveUp(vocab.FindingLiveTooLong, maxTSDU)
	default:
		d.unfinished += len(a.nsdu)
		d.receiveNSDU(a.nsdu)
	}
}

// receiveNSDU records the peer's send and our receive of an NSDU, and gives it to the entity.
func (d *driver) receiveNSDU(nsdu []byte) {
	tpduType := tpdu.TypeOf(nsdu)
	send := trace.Event{Kind: trace.Send, Name: tpduType.String(), Octets: nsdu, Connection: d.number}
	if tpduType == tpdu.TypeDT {
		send.Why = string(vocab.ReasonSeenPlain)
	}
	sent := d.recordAtPeer(send)
	if _, err := tpdu.Parse(nsdu); err != nil {
		unreadable := d.warning(vocab.FindingCaptureUnreadable, err.Offset+1, sent)
		unreadable.Clause = err.Clause
		d.record(unreadable)
	}
	receive := trace.Event{Kind: trace.Receive, Name: send.Name, Octets: nsdu, Connection: d.number, Cause: sent}
	d.indicate(receive, vocab.NDataIndication, nsdu)
}

// signal tells the entity that the TCP connection has opened or closed. The trace first gets the primitive that
// the peer must have issued to bring that about.
func (d *driver) signal(atPeer, here vocab.Primitive) {
	inferred := primitiveEvent(atPeer, trace.None)
	inferred.Inferred = true
	d.indicate(primitiveEvent(here, d.recordAtPeer(inferred)), here, nil)
}

// indicate gives a primitive of the network service to the entity. The trace shows it as input.
func (d *driver) indicate(input trace.Event, name vocab.Primitive, nsdu []byte) {
	indication := entity.Indication{Name: string(name), NC: d.nc, Peer: d.peer, Octets: nsdu}
	d.handle(input, d.entity.Network(d.live.now(), indication))
}

// recordAtPeer records what the peer has done, for a cause that we cannot know.
func (d *driver) recordAtPeer(e trace.Event) int {
	e.Node = d.peer
	e.Peer = d.local
	e.Cause = trace.None
	return d.record(e)
}

// warning makes a finding about the peer. value is the number that the finding's sentence names.
func (d *driver) warning(name vocab.Finding, value, cause int) trace.Event {
	return trace.Event{Kind: trace.Finding, Severity: trace.Warning, Name: string(name), Node: d.peer, Number: int32(value), Cause: cause}
}

// giveUp records why the peer can be served no longer, and releases the connection.
func (d *driver) giveUp(name vocab.Finding, value int) {
	d.recordAtPeer(d.warning(name, value, trace.None))
	d.release()
}
