package x224sim

import (
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
)

// An nsdu is a network service data unit on its way. It holds one TPDU, or several that are concatenated.
type nsdu struct {
	from, to *node
	// octets are as they will arrive, with any damage. tpdus describes them as they were sent.
	octets    []byte
	tpdus     []sentTPDU
	keepAlive bool

	// Most NSDUs have one TPDU and arrive once, so they bring the room for that with them.
	firstTPDU    [1]sentTPDU
	firstArrival engine.Task

	// The rest is for a connection-mode network. sender is the sending end of the network connection.
	sender  *endpoint
	via     trace.Carrier
	confirm bool
	// inWindow is set while the NSDU counts against the network's window, and epoch is the sender's when it was sent.
	inWindow bool
	epoch    int
}

// A sentTPDU is one TPDU of an NSDU, as it was sent.
type sentTPDU struct {
	typeName string
	// seq is the event of its send, and connection the number of its transport connection.
	seq        int
	connection int32
	// It takes up the NSDU's octets from start up to end.
	start, end int
}

// networkConnection gives the number of the network connection that carries the NSDU, or 0 if there is none.
func (u *nsdu) networkConnection() int32 {
	if u.sender == nil {
		return 0
	}
	return u.sender.number
}

// describeArrival fills in the receive event of the NSDU's i-th TPDU.
func (u *nsdu) describeArrival(e *trace.Event, i int) {
	sent := &u.tpdus[i]
	e.Kind = trace.Receive
	e.Name = sent.typeName
	e.Node, e.Peer = u.to.Name, u.from.Name
	e.Cause = sent.seq
	e.Octets = u.octets[sent.start:sent.end]
	e.Joined = i > 0
	e.Connection = sent.connection
	e.NC = u.networkConnection()
	e.Via = u.via
	e.Confirm = u.confirm
}
