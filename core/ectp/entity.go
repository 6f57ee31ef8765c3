package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// An Entity is one node's end of a multicast connection.
//
// It gives its user the indications of T-CREATE, T-DATA, T-PAUSE, T-RESUME, T-REPORT, T-LEAVE and T-TERMINATE, and the
// confirms of T-CREATE and T-JOIN. A T-DATA indication has the Number of its first packet. A T-REPORT indication says
// that Count packets from Number on are lost for good. A T-CREATE confirm has the active receivers as its Count.
//
// There are two ways to drive its timers. Call ExpireDue when the Deadline comes, or else follow the StartTimer,
// StopTimer and ExtendTimer outputs and call Expire.
type Entity struct {
	config Config
	state  vocab.State
	// awaitsJoinRequest keeps the node out of any connection until its user asks to join.
	awaitsJoinRequest bool
	// absence says what a receiver that is in no connection knows of the last one that it was in.
	// had counts the packets of that one which its user was given, or told of.
	absence absence
	had     int64

	// info holds the parameters that the TO has set for the connection.
	info packet.Info
	// isn is the sequence number of the connection's first DT.
	isn packet.Number
	// ports holds the unicast port of each node that has sent a packet to this one.
	ports map[string]uint16

	sender   sender
	receiver receiver
	parent   parent
	child    child

	// timers are those that are running, in the order in which they were first started.
	timers []countdown
	// starts counts the times that a timer has been started or extended.
	starts uint64
	// lastPacket is when any packet last arrived, and lastFromTop when one from the TO did.
	lastPacket, lastFromTop time.Duration
	// creationEnd is the latest time at which the TO may still be creating the connection.
	creationEnd time.Duration

	// These belong to the input that is being handled.
	now     time.Duration
	outputs []entity.Output
	parsed  packet.Parsed
}

// New makes an entity that has enrolled and has no connection.
func New(config Config) *Entity {
	config.Timers = config.Timers.WithDefaults(config.Transit)
	return &Entity{
		config:            config,
		state:             vocab.StateClosed,
		awaitsJoinRequest: config.Late,
		isn:               config.ISN,
		ports:             map[string]uint16{config.Top: config.Addresses.TopPort},
		outputs:           make([]entity.Output, 0, 12),
	}
}

// Connected reports whether the node is part of a connection.
func (e *Entity) Connected() bool { return !e.disconnected() && e.state != vocab.StateJoining }

// disconnected reports whether the node is neither part of a connection nor asking to be.
func (e *Entity) disconnected() bool {
	return e.state == vocab.StateClosed || e.state == vocab.StateFrozen
}

// begin starts the outputs for an input with the Handled output.
func (e *Entity) begin(now time.Duration) {
	e.now = now
	e.outputs = append(e.outputs[:0], entity.Output{Kind: entity.Handled})
}

// explain says in the Handled output what has become of the input. A later call replaces an earlier one.
func (e *Entity) explain(why entity.Why) { e.outputs[0].Why = why }

// explanation gives what explain has last said of the input.
func (e *Entity) explanation() entity.Why { return e.outputs[0].Why }

func (e *Entity) emit(o entity.Output) { e.outputs = append(e.outputs, o) }

func (e *Entity) indicate(primitive vocab.Primitive, why entity.Why) {
	e.emit(entity.Output{Kind: entity.Indicate, Name: string(primitive), Why: why})
}

func (e *Entity) enter(state vocab.State, why entity.Why) {
	if state != e.state {
		e.state = state
		e.emit(entity.Output{Kind: entity.Enter, Name: string(state), Why: why})
	}
}

// send transmits a packet whose transmissions are not counted.
func (e *Entity) send(to string, p *packet.Packet, why entity.Why) { e.sendCounted(to, p, why, 0) }

// sendCounted transmits a packet that is retransmitted at most MRN times (10.2 f), and says which transmission this is.
func (e *Entity) sendCounted(to string, p *packet.Packet, why entity.Why, transmission int) {
	e.address(p, to)
	octets := p.Append(make([]byte, 0, 64+len(p.Data)))
	o := entity.Output{Kind: entity.Transmit, Name: p.Type.String(), Peer: to, Octets: octets, Why: why, Count: transmission}
	if transmission > 0 {
		o.Limit = e.config.Timers.MRN
	}
	e.emit(o)
}

// ignoreRequest ends the handling of a request that means nothing in the node's role or state.
func (e *Entity) ignoreRequest() []entity.Output {
	e.explain(reason.ECTPRequestIgnored)
	return e.outputs
}
