package trace

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// What an Event's Name, Count, Limit and Number mean depends on its Kind, so they are read through a view of that kind.
// The view of an event of another kind is empty: its names are "", its numbers 0, and its answers false.

// blank is the event behind an empty view. Nothing writes to it.
var blank Event

func (e *Event) ofKind(kind Kind) *Event {
	if e.Kind != kind {
		return &blank
	}
	return e
}

// A SendView reads an event of kind Send.
type SendView struct{ event *Event }

// AsSend gives the view of a send.
func (e *Event) AsSend() SendView { return SendView{e.ofKind(Send)} }

// Transmission says which transmission of its PDU the send is, counting from 1. It is 0 for a PDU that is not retained.
// An RD counts the repairs of its packet.
func (v SendView) Transmission() int { return int(v.event.Count) }

// MaxTransmissions is the most that Transmission may reach, or 0 if there is no such limit.
func (v SendView) MaxTransmissions() int { return int(v.event.Limit) }

// Repeats reports whether the PDU has been sent before. Some repeats are not counted by Transmission: a DT that
// is sent again when its window reopens, and a CC that answers a second CR or announces a further network connection.
func (v SendView) Repeats() bool {
	e := v.event
	if e.Count > 1 || e.Why == reason.ResendReopened.Key || e.Why == reason.RepeatCC.Key {
		return true
	}
	return e.Why == reason.Announce.Key && e.TPDUType() == tpdu.TypeCC
}

// Injected reports whether the script dictated the octets, so that no entity stands behind them.
func (v SendView) Injected() bool { return v.event.Because() == vocab.ReasonInjected }

// Unnumbered reports whether the PDU is a DT whose number field is not used, as in class 0.
func (v SendView) Unnumbered() bool {
	why := v.event.Because()
	return why == vocab.ReasonSendPlain || why == vocab.ReasonSeenPlain
}

// A PrimitiveView reads an event of kind Primitive.
type PrimitiveView struct{ event *Event }

// AsPrimitive gives the view of a primitive.
func (e *Event) AsPrimitive() PrimitiveView { return PrimitiveView{e.ofKind(Primitive)} }

// Name gives the primitive.
func (v PrimitiveView) Name() vocab.Primitive { return vocab.Primitive(v.event.Name) }

// Receivers is the number of active receivers that a T-CREATE confirm reports.
func (v PrimitiveView) Receivers() int { return v.countOf(vocab.TCreateConfirm) }

// LostPackets is the number of packets, from Packet on, that a T-REPORT indication says are lost for good.
func (v PrimitiveView) LostPackets() int { return v.countOf(vocab.TReportIndication) }

// Segments is the number of DTs that carried the TSDU of a T-DATA indication. Only a capture counts them.
func (v PrimitiveView) Segments() int { return v.countOf(vocab.TDataIndication) }

func (v PrimitiveView) countOf(primitive vocab.Primitive) int {
	if v.Name() != primitive {
		return 0
	}
	return int(v.event.Count)
}

// A FaultView reads an event of kind Fault.
type FaultView struct{ event *Event }

// AsFault gives the view of a fault.
func (e *Event) AsFault() FaultView { return FaultView{e.ofKind(Fault)} }

// Name gives the kind of fault as a scenario spells it, such as "drop".
func (v FaultView) Name() string { return v.event.Name }

// Bit is the bit of the PDU that the fault has flipped, counting from 1, or 0 if it has flipped none.
func (v FaultView) Bit() int { return int(v.event.Number) }

// Signalled reports whether the fault is a loss that comes of a network connection's reset or end.
func (v FaultView) Signalled() bool { return v.event.Because() == vocab.ReasonSignalled }

// A TimerView reads an event of kind Timer.
type TimerView struct{ event *Event }

// AsTimer gives the view of what happens to a timer.
func (e *Event) AsTimer() TimerView { return TimerView{e.ofKind(Timer)} }

// Name gives the timer.
func (v TimerView) Name() vocab.Timer { return vocab.Timer(v.event.Name) }

// Started reports whether the timer is started, or started afresh.
func (v TimerView) Started() bool { return v.event.Kind == Timer && v.event.Action == Start }

// Expired reports whether the timer runs out.
func (v TimerView) Expired() bool { return v.event.Action == Expire }

// A StateView reads an event of kind State.
type StateView struct{ event *Event }

// AsState gives the view of a change of state.
func (e *Event) AsState() StateView { return StateView{e.ofKind(State)} }

// Name gives the state that is entered.
func (v StateView) Name() vocab.State { return vocab.State(v.event.Name) }

// A FindingView reads an event of kind Finding.
type FindingView struct{ event *Event }

// AsFinding gives the view of a finding.
func (e *Event) AsFinding() FindingView { return FindingView{e.ofKind(Finding)} }

// Name gives the finding.
func (v FindingView) Name() vocab.Finding { return vocab.Finding(v.event.Name) }

// Value is the number that the finding's sentence names, such as that of a TSDU, a fault or an expectation.
// The JSON has it as "number".
func (v FindingView) Value() int { return int(v.event.Number) }

// Observed is how many were found: the events that match an expectation, or the packets that are lost.
func (v FindingView) Observed() int { return int(v.event.Count) }

// Bound is the number that was to be met: the events that an expectation asks for, MCN, or the deepest level.
func (v FindingView) Bound() int { return int(v.event.Limit) }

// A UserView reads an event of kind User.
type UserView struct{ event *Event }

// AsUser gives the view of what a simulated user does.
func (e *Event) AsUser() UserView { return UserView{e.ofKind(User)} }

// Name gives the act as a scenario spells it, such as "stop-reading".
func (v UserView) Name() string { return v.event.Name }

// Credit is the credit that a "grant" gives.
func (v UserView) Credit() int { return int(v.event.Number) }

// A TreeView reads an event of kind Tree.
type TreeView struct{ event *Event }

// AsTree gives the view of a node's new place in ECTP's control tree.
func (e *Event) AsTree() TreeView { return TreeView{e.ofKind(Tree)} }

// Parent gives the node's new parent, or "" if it has none.
func (v TreeView) Parent() string { return v.event.Peer }

// ChildID is the ID that the parent has given to the node.
func (v TreeView) ChildID() int { return int(v.event.Count) }

// Level is the node's level in the tree.
func (v TreeView) Level() int { return int(v.event.Limit) }

// A MembersView reads an event of kind Members.
type MembersView struct{ event *Event }

// AsMembers gives the view of a change in the receivers that a parent counts.
func (e *Event) AsMembers() MembersView { return MembersView{e.ofKind(Members)} }

// ARN is the active receiver number: the receivers at and below the node.
func (v MembersView) ARN() int { return int(v.event.Count) }
