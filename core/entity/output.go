// Package entity holds what the protocol entities have in common: their outputs, the primitives of the
// network service, and the description of a state table.
//
// An entity does no I/O and reads no clock. Each of its methods takes the time and one input, and returns
// the outputs that follow from it. The returned slice is reused by the next call; the octets in it are not.
// An entity keeps the data that it is given, so the caller must not change them afterwards.
//
// The time is a duration since any start that the caller chooses, and must not go back. For timers a caller has two
// ways. It can ask for the entity's Deadline after each input, and call ExpireDue at that time. Or it can keep the
// timers that the StartTimer and StopTimer outputs name, and call Expire for each.
package entity

import (
	"time"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A Kind tells which fields of an Output are set.
type Kind uint8

// The kinds of output.
const (
	// Handled comes first for each input, and for each TPDU of a received NSDU: Why and Cell say what became of it.
	Handled Kind = iota
	// Fired reports each further Cell that one input fires, as when a reset strikes several connections.
	Fired
	// Transmit asks the network to carry Octets to Peer, on NC if it has connections.
	// Count is which transmission this is, of at most Limit if there is a limit.
	Transmit
	// Indicate gives the user the primitive Name, with its data in Octets, Peer, and the Reason for a disconnection.
	Indicate
	// Request gives the network the primitive Name for NC, with its user data in Octets.
	Request
	// StartTimer starts the timer Name afresh. Call Expire after Duration, unless it is stopped or started again.
	StartTimer
	// StopTimer stops the timer Name, which is running.
	StopTimer
	// Enter reports the new state Name.
	Enter
	// SendWindow and ReceiveWindow report a Window that has changed. Why has a Key if the sender is blocked.
	SendWindow
	ReceiveWindow
	// Assignment reports that a transport connection has come to NC or left it: Name is Assigned or Unassigned.
	Assignment
	// Flow is flow control without a window: Name is one of Stop, Go, Blocked and Unblocked.
	Flow
	// Report warns the user, outside the service, that its data are discarded or that a timer is set outside the
	// standard's bounds. Name is the key of the cause, and Count says how many TSDUs were waiting.
	Report

	// The rest are ECTP's.

	// ExtendTimer keeps the timer that has just run out going for Duration more, since it had been refreshed meanwhile.
	ExtendTimer
	// Tree reports a new parent Peer, which is empty if there is none, with the child ID in Count and the level in Limit.
	Tree
	// Members reports a new Count of active receivers.
	Members
	// Candidate reports what has become of the possible parent Peer: Name is Heard, Refused or Silent.
	Candidate
	// Listen joins the control address of Peer if Name is Go, and leaves it if Name is Stop.
	Listen
)

// The names of Assignment and Flow outputs. Between Stop and Go the network is to hold back the normal data of NC;
// a reset ends that too. Blocked and Unblocked say whether a sender has to wait.
const (
	Assigned   = "assigned"
	Unassigned = "unassigned"
	Stop       = "stop"
	Go         = "go"
	Blocked    = "blocked"
	Unblocked  = "unblocked"
)

// The names of Candidate outputs.
const (
	Heard   = "heard"
	Refused = "refused"
	Silent  = "silent"
)

// A Subject is what an output concerns. Each field is zero where it does not apply.
type Subject struct {
	// Ref is the local reference of a transport connection.
	Ref tpdu.Reference
	NC  NC
	// NCRef has an nc-reference of X.224 Annex B in its low half, and in its high half a count that tells equal ones apart.
	NCRef uint32
}

// An Output is one thing that an entity does or reports.
type Output struct {
	Kind   Kind
	Reason tpdu.Reason
	// Expedited asks for N-EXPEDITED-DATA in place of N-DATA, and Confirm for a confirmation of receipt.
	// More says that the next Transmit belongs in the same NSDU.
	Expedited, Confirm, More bool
	// Abnormal marks the end of a multicast connection that was not a normal termination.
	Abnormal bool
	// NewConnection marks the Handled output of a CR that belongs to no connection yet. Ref is the reference that
	// the entity has taken for it, which is zero if it refuses the CR without one.
	NewConnection bool
	// Number is the sequence number of ECTP that a primitive or timer concerns.
	Number uint32
	Subject
	Name, Cell, Peer string
	Why              Why
	Octets           []byte
	Count, Limit     int
	Duration         time.Duration
	Window           Window
	// Selectors are set in a T-UNITDATA indication.
	Selectors *tpdu.Selectors
}

// Primitive gives the primitive of an Indicate or Request output. It is empty for any other.
func (o *Output) Primitive() vocab.Primitive {
	if o.Kind != Indicate && o.Kind != Request {
		return ""
	}
	return vocab.Primitive(o.Name)
}

// Timer gives the timer of a StartTimer, StopTimer or ExtendTimer output. It is empty for any other.
func (o *Output) Timer() vocab.Timer {
	if o.Kind != StartTimer && o.Kind != StopTimer && o.Kind != ExtendTimer {
		return ""
	}
	return vocab.Timer(o.Name)
}

// State gives the new state of an Enter output. It is empty for any other.
func (o *Output) State() vocab.State {
	if o.Kind != Enter {
		return ""
	}
	return vocab.State(o.Name)
}

// A Why is the reason for an output: a key for a message catalogue, and the clause that gives the rule.
type Why = struct{ Key, Clause string }

// A Window is one side's view of one direction of flow, in TPDU numbers as they are on the wire.
type Window struct {
	// Lower is the first number inside the window, and Upper the first beyond it.
	Lower, Upper uint32
	// Next is the number that a sender will send next.
	Next uint32
	// Waiting counts a sender's DTs that are not sent yet, or a receiver's that are not read yet.
	Waiting int
	// Held has bit i set if DT Lower+i arrived ahead of a gap, as far as this side knows.
	Held    uint64
	Modulus uint32
}
