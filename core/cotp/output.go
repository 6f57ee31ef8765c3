package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// A Kind tells which fields of an Output are set.
type Kind uint8

// The kinds of output. Every output has Ref.
const (
	// Handled comes first for each input, and for each TPDU of a received NSDU: Why and Cell say what became of it.
	Handled Kind = iota
	// Transmit asks the network to carry Octets to Peer. Count is which transmission this is, of at most Limit.
	Transmit
	// Indicate gives the user a Primitive, with its data in Octets, Peer, and the Reason for a disconnection.
	Indicate
	// StartTimer starts Timer afresh. Call Expire after Duration, unless it is stopped or started again.
	StartTimer
	// StopTimer stops Timer, which is running.
	StopTimer
	// Enter reports a new State.
	Enter
	// SendWindow and ReceiveWindow report a Window that has changed. Why is set if the sender is blocked.
	SendWindow
	ReceiveWindow
)

// An Output is one thing that an entity does or reports.
type Output struct {
	Kind Kind
	// Ref is the local reference of the connection concerned, or zero.
	Ref          tpdu.Reference
	State        State
	Timer        Timer
	Reason       tpdu.Reason
	Why          Why
	Cell         string
	Primitive    Primitive
	Peer         string
	Octets       []byte
	Count, Limit int
	Duration     time.Duration
	Window       Window
}

// A Why is the reason for an output: a key for a message catalogue, and the clause that gives the rule.
type Why struct{ Key, Clause string }

// A Primitive is one of the transport service's.
type Primitive string

// The primitives that an entity gives to its user.
const (
	ConnectIndication    Primitive = "T-CONNECT.indication"
	ConnectConfirm       Primitive = "T-CONNECT.confirm"
	DataIndication       Primitive = "T-DATA.indication"
	ExpeditedIndication  Primitive = "T-EXPEDITED-DATA.indication"
	DisconnectIndication Primitive = "T-DISCONNECT.indication"
)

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
