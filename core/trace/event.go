// Package trace is the record of a run: its events, their JSON form, and the state at any point among them.
package trace

import (
	"strings"
	"time"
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
)

var kindNames = [...]string{"send", "receive", "primitive", "fault", "timer", "state", "window", "finding", "user"}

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

	// Count and Limit say which transmission a send is, of at most how many.
	// For a failed expectation they are the events seen and wanted.
	Count, Limit int32
	// Number is the bit that a fault flipped, the credit that a user grants, or the TSDU, fault
	// or expectation, counted from 1, that a finding concerns.
	Number int32
	// Ref is the node's own reference for the connection concerned, or zero.
	Ref      uint16
	Kind     Kind
	Action   Action
	Side     Side
	Severity Severity
	Reason   uint8
	// Joined marks a PDU that shares its NSDU with the one before it.
	Joined bool
	// KeepAlive marks traffic that only shows that an idle connection is still there.
	KeepAlive bool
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

// Names of primitives.
const (
	ConnectRequest       = "T-CONNECT.request"
	ConnectIndication    = "T-CONNECT.indication"
	ConnectResponse      = "T-CONNECT.response"
	ConnectConfirm       = "T-CONNECT.confirm"
	DataRequest          = "T-DATA.request"
	DataIndication       = "T-DATA.indication"
	ExpeditedRequest     = "T-EXPEDITED-DATA.request"
	ExpeditedIndication  = "T-EXPEDITED-DATA.indication"
	DisconnectRequest    = "T-DISCONNECT.request"
	DisconnectIndication = "T-DISCONNECT.indication"
)

// FromUser reports whether the event is a primitive that goes from the user to the entity.
func (e *Event) FromUser() bool {
	return e.Kind == Primitive && (strings.HasSuffix(e.Name, ".request") || strings.HasSuffix(e.Name, ".response"))
}

// Whys that do not come from an entity.
const (
	Injected = "inject"   // a send that the script dictated
	Scripted = "scripted" // a fault that the scenario lists
	Random   = "random"   // a fault that the network's chances produced
)
