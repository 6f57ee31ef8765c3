// Package trace is the record of a run: its events, their JSON form, and the state at any point among them.
//
// One struct, [Event], holds every kind of event, so that a run makes none on the heap. Read what depends on the kind
// through its view, such as [Event.AsSend] or [Event.AsTimer].
package trace

import (
	"strings"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A Kind tells which fields of an Event are set.
type Kind uint8

// The kinds of event.
const (
	// Send and Receive have Name (the type of PDU), Peer and Octets.
	Send Kind = iota
	Receive
	// Primitive has Name and Octets; a disconnection also has Reason.
	Primitive
	// Fault has Name. One that hits a PDU has its send as Cause.
	Fault
	// Timer has Name and Action; a start also has Duration.
	Timer
	// State has Name.
	State
	// Window has Side, Peer and Edges.
	Window
	// Finding has Name and Severity.
	Finding
	// User is something a simulated user does that is no primitive, such as ceasing to read. It has Name.
	User
	// Cell is one more cell of a state table that the same input fired, as when a reset strikes several connections.
	Cell
	// Assignment has Name and NC: a transport connection has come to a network connection, or left it.
	Assignment
	// Flow has Name. It is flow control without a window.
	Flow
	// Tree is a node's new place in ECTP's control tree.
	Tree
	// Members is a change in the number of receivers at and below a node.
	Members
	// Candidate has Name and Peer: what has become of a possible parent.
	Candidate
)

var kindNames = [...]string{
	"send", "receive", "primitive", "fault", "timer", "state", "window", "finding", "user", "cell", "assignment", "flow",
	"tree", "members", "candidate",
}

func (k Kind) String() string { return kindNames[k] }

// An Action is what happens to a timer. Starting a timer that is running starts it afresh.
type Action uint8

// The actions.
const (
	Start Action = iota
	Stop
	Expire
)

func (a Action) String() string { return [...]string{"start", "stop", "expire"}[a] }

// A Side says whose window an event shows.
type Side uint8

// The sides.
const (
	Sending Side = iota
	Receiving
)

func (s Side) String() string { return [...]string{"send", "receive"}[s] }

// A Severity is the weight of a finding. An Error means that the service or an expectation was broken.
type Severity uint8

// The severities.
const (
	Note Severity = iota
	Warning
	Error
)

func (s Severity) String() string { return [...]string{"note", "warning", "error"}[s] }

// A Carrier is the network primitive in whose user data a PDU travels, if that is not the one for normal data.
type Carrier uint8

// The carriers.
const (
	InData Carrier = iota
	InExpedited
	InConnect
	InDisconnect
)

func (c Carrier) String() string {
	return [...]string{"", "N-EXPEDITED-DATA", "N-CONNECT", "N-DISCONNECT"}[c]
}

// Checked says how far a PDU of a capture could be held to the rules. Each value includes those before it.
type Checked uint8

// The extents.
const (
	NotChecked Checked = iota
	// CheckedFormat is for the PDU alone.
	CheckedFormat
	// CheckedTerms is for a TPDU whose connection's CR or CC is in the capture.
	CheckedTerms
	// CheckedSequence is for a TPDU before which the capture has the whole connection, in order.
	CheckedSequence
)

func (c Checked) String() string { return [...]string{"", "format", "terms", "sequence"}[c] }

// None is the Seq of no event.
const None = -1

// An Event is one thing that happened. It holds keys and values, never prose.
type Event struct {
	Seq int
	// Cause is the Seq of the event that led to this one, or None.
	Cause int
	T     time.Duration

	Node, Peer string
	Name       string
	// Why is the key of the reason for the event, Clause the rule behind it, and Cell the state table's cell that fired.
	Why, Clause, Cell string
	Octets            []byte
	Duration          time.Duration
	Edges             *Edges
	// Selectors are set in a T-UNITDATA indication.
	Selectors *tpdu.Selectors
	// Proof lists the events that show a finding to be true, in order.
	Proof []int

	// Count, Limit and Number hold what is particular to the kind. Read them through its view, which names each:
	//
	//	Kind       Count                             Limit             Number
	//	Send       Transmission                      MaxTransmissions
	//	Primitive  Receivers, LostPackets, Segments
	//	Fault                                                          Bit
	//	Finding    Observed                          Bound             Value
	//	User                                                           Credit
	//	Tree       ChildID                           Level
	//	Members    ARN
	Count, Limit int32
	Number       int32
	// Connection numbers the transport connections of a run from 1, and NC its network connections. Both ends share the number.
	Connection, NC int32
	// NCRef has the nc-reference concerned in its low half. Its high half tells a node's equal ones apart.
	NCRef uint32
	// Packet is the sequence number of ECTP that a primitive, timer or finding concerns.
	Packet uint32
	// Frame is set for the events of a capture. It counts the frames from 1.
	Frame uint32
	// Ref is the node's own reference for the connection concerned, or zero.
	Ref      uint16
	Kind     Kind
	Action   Action
	Side     Side
	Severity Severity
	// Reason is the code of a T-DISCONNECT indication, as a DR has it. The reason for the event itself is Why.
	Reason uint8
	Via    Carrier
	// Checked is set for the sends of a capture.
	Checked Checked
	// Confirm marks a PDU whose receipt the network is to confirm.
	Confirm bool
	// Joined marks a PDU that shares its NSDU with the one before it.
	Joined bool
	// KeepAlive marks traffic that only shows that an idle connection is still there.
	KeepAlive bool
	// Group marks the events of ECTP, and Abnormal a T-TERMINATE that may leave data undelivered.
	Group, Abnormal bool
	// Inferred marks what has been worked out from the wire, and was not seen.
	Inferred bool
}

// Edges describe a window, in PDU numbers as they are on the wire.
type Edges struct {
	// Lower is the first number inside the window, and Upper the first beyond it.
	Lower, Upper uint32
	// Next is the number that a sender will send next.
	Next uint32
	// Waiting counts a sender's DTs that are not sent yet, or a receiver's that are not read yet.
	Waiting int
	// Held has bit i set if DT Lower+i is known to have arrived ahead of a gap.
	Held    uint64
	Modulus uint32
}

// Distance counts the numbers from the lower edge up to n.
func (e *Edges) Distance(n uint32) uint32 { return (n + e.Modulus - e.Lower) % e.Modulus }

// Because gives the reason for the event, or "" if it has none.
func (e *Event) Because() vocab.Reason { return vocab.Reason(e.Why) }

// Multicast reports whether the event is a send to a group's address.
func (e *Event) Multicast() bool { return e.Group && e.Kind == Send && strings.HasSuffix(e.Peer, "*") }

// OfNetwork reports whether the event is a primitive of the network service.
func (e *Event) OfNetwork() bool { return e.AsPrimitive().Name().OfNetwork() }

// Down reports whether the event is a primitive that goes from a service's user to its provider.
func (e *Event) Down() bool { return e.AsPrimitive().Name().Down() }

// FromUser reports whether the event is a primitive that goes from the user to the entity.
func (e *Event) FromUser() bool { return e.Down() && !e.OfNetwork() }

// fromNetwork reports whether the event is a primitive that goes from the network to the entity.
func (e *Event) fromNetwork() bool { return e.OfNetwork() && !e.Down() }

// IsCrash reports whether the event is the moment at which its node crashes.
func (e *Event) IsCrash() bool { return e.AsFault().Name() == scenario.Crash && e.Cause == None }

// Enclosed reports whether the event is the send or receive of a PDU that only rides in an N-CONNECT or N-DISCONNECT.
func (e *Event) Enclosed() bool { return e.Via >= InConnect }

// Departs reports whether something leaves the node for its peer: a PDU of its own, or a network primitive.
// An N-RESET response is left out, since the network absorbs it unless the peer asked for the reset.
func (e *Event) Departs() bool {
	return e.Kind == Send && !e.Enclosed() || e.OfNetwork() && e.Down() && e.Peer != ""
}

// A Machine is one instance of a state table: the end of a transport connection, an nc-reference, or X.234's network connection.
type Machine struct {
	Node  string
	Ref   uint16
	NCRef uint32
	NC    int32
}

// Machine gives the machine that a state, timer or cell belongs to.
func (e *Event) Machine() Machine {
	switch {
	case e.Frame != 0:
		// On the wire a reference may be missing or zero, so the connection's number stands for it.
		return Machine{Node: e.Node, NC: e.Connection}
	case e.NCRef != 0:
		return Machine{Node: e.Node, NCRef: e.NCRef}
	case e.Ref != 0:
		return Machine{Node: e.Node, Ref: e.Ref}
	default:
		return Machine{Node: e.Node, NC: e.NC}
	}
}
