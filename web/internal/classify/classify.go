// Package classify answers the questions about an event that several views ask.
package classify

import (
	"strings"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// DT reports whether an event is the send or the arrival of a DT, in X.224 or in ECTP.
func DT(e *trace.Event) bool { return e.TPDUType() == tpdu.TypeDT || e.PacketType() == packet.DT }

// Repair reports whether an event is the send or the arrival of an RD, in which ECTP retransmits a DT's data.
func Repair(e *trace.Event) bool { return e.PacketType() == packet.RD }

// Data reports whether an event is the send or the arrival of a DT or an RD.
func Data(e *trace.Event) bool { return DT(e) || Repair(e) }

// Retransmission reports whether an event is the send of a PDU, or of data, that has been sent before.
func Retransmission(e *trace.Event) bool {
	return e.Kind == trace.Send && (e.AsSend().Repeats() || Repair(e))
}

// TimedFault reports whether an event is a fault that happens at a time, such as a crash, and not one that hits a PDU.
func TimedFault(e *trace.Event) bool { return e.Kind == trace.Fault && e.Cause == trace.None }

// Partition reports whether an event is the start of a partition.
func Partition(e *trace.Event) bool { return TimedFault(e) && e.AsFault().Name() == scenario.Partition }

// ResetOrBreak reports whether an event is the failure of a network connection, or the loss of a PDU in that failure.
func ResetOrBreak(e *trace.Event) bool {
	fault := e.AsFault().Name()
	return fault == scenario.Reset || fault == scenario.Break
}

// NetworkFailure reports whether an event is the reset or the break of a network connection.
func NetworkFailure(e *trace.Event) bool { return TimedFault(e) && ResetOrBreak(e) }

// Damage reports whether an outcome of a send is a fault that flips a bit. The PDU still arrives.
func Damage(outcome *trace.Event) bool { return outcome.AsFault().Name() == scenario.Corrupt }

// Loss reports whether an outcome of a send is a fault that keeps the PDU from arriving.
func Loss(outcome *trace.Event) bool {
	switch outcome.AsFault().Name() {
	case "", scenario.Delay, scenario.Duplicate, scenario.Corrupt:
		return false
	default:
		return true
	}
}

// TooLate reports whether an outcome of a send is its loss because the peer has released the network connection.
// The fault has the name of the act that causes it.
func TooLate(outcome *trace.Event) bool { return outcome.AsFault().Name() == scenario.Disconnect }

// SameOutcome reports whether the same has become of one send at two receivers.
func SameOutcome(a, b *trace.Event) bool {
	if a.Cause != b.Cause || a.Kind != b.Kind || a.Name != b.Name {
		return false
	}
	return a.AsFault().Bit() == b.AsFault().Bit() && a.Duration == b.Duration
}

// Receiver gives the node that an outcome of a send concerns: where the PDU arrives, or where it was going when a fault hit it.
func Receiver(outcome *trace.Event) string {
	if outcome.Kind == trace.Fault {
		return outcome.Peer
	}
	return outcome.Node
}

// Pacing reports whether an event is of the timer that spaces ECTP's DTs. It expires before each, and so explains none.
func Pacing(e *trace.Event) bool { return e.AsTimer().Name() == vocab.TimerPace }

// AlwaysRuns reports whether a timer of X.224 runs for as long as its connection is open.
func AlwaysRuns(timer vocab.Timer) bool { return timer == vocab.TimerW || timer == vocab.TimerI }

// RunsAtTimes reports whether a timer is one of ECTP's that run only while something is awaited or held back.
func RunsAtTimes(timer vocab.Timer) bool {
	return timer == vocab.TimerCCT || timer == vocab.TimerTCT || timer == vocab.TimerRXT || timer == vocab.TimerRBT
}

// SendWindow reports whether an event shows a sender's window.
func SendWindow(e *trace.Event) bool { return e.Kind == trace.Window && e.Side == trace.Sending }

// SenderFlow reports whether an event says if a sender has to wait. If it has to, the event has a reason.
func SenderFlow(e *trace.Event) bool {
	if e.Kind == trace.Flow {
		return e.Name == entity.Blocked || e.Name == entity.Unblocked
	}
	return SendWindow(e)
}

// Delivery reports whether an event gives a user a normal TSDU or a datagram.
func Delivery(e *trace.Event) bool {
	primitive := e.AsPrimitive().Name()
	return primitive == vocab.TDataIndication || primitive == vocab.TUnitdataIndication
}

// Error reports whether an event is the finding that the service or an expectation was broken.
func Error(e *trace.Event) bool { return e.Kind == trace.Finding && e.Severity == trace.Error }

// Problem reports whether an event is a finding that is a warning or an error.
func Problem(e *trace.Event) bool { return e.Kind == trace.Finding && e.Severity != trace.Note }

// GivesUpWaiting reports whether an event is the expiry of a timer that runs out only if something expected has not come.
func GivesUpWaiting(e *trace.Event) bool {
	if !e.AsTimer().Expired() {
		return false
	}
	switch e.AsTimer().Name() {
	case vocab.TimerT1, vocab.TimerI, vocab.TimerTS1, vocab.TimerTS2, vocab.TimerTTR, vocab.TimerTWR, vocab.TimerTTRNC:
		return true
	case vocab.TimerRXT, vocab.TimerIAT, vocab.TimerWatchTop, vocab.TimerWatchParent, vocab.TimerWatchChild:
		return true
	default:
		return false
	}
}

// SeesGap reports whether an event is an arrival which shows its receiver that an earlier DT is missing.
func SeesGap(e *trace.Event) bool {
	switch e.Because() {
	case vocab.ReasonDTEarly, vocab.ReasonECTPGap, vocab.ReasonECTPNDGap:
		return e.Kind == trace.Receive
	default:
		return false
	}
}

// TakesData reports whether an event is the arrival of ECTP's DT or RD at a receiver that keeps its data.
func TakesData(e *trace.Event) bool {
	switch e.Because() {
	case vocab.ReasonECTPInSequence, vocab.ReasonECTPGap, vocab.ReasonECTPHeld, vocab.ReasonECTPHeldForNow, vocab.ReasonECTPRepaired:
		return true
	default:
		return false
	}
}

// StillCuts reports whether a partition has begun before the event end, and is not over at a time.
func StillCuts(partition *trace.Event, end int, now time.Duration) bool {
	return partition.Seq < end && (partition.Duration == 0 || now < partition.T+partition.Duration)
}

// ConnectionState reports whether an event is the new state of a transport connection, and not that of another machine.
func ConnectionState(e *trace.Event) bool { return e.Kind == trace.State && (e.Ref != 0 || e.Inferred) }

// Phase gives the class that colours a state, on a card and on a lifeline alike.
func Phase(state vocab.State) string {
	switch {
	case state.Recovering():
		return "mending"
	case state == vocab.StateClosingBOC:
		return Phase(vocab.StateClosing)
	case state == vocab.StateReady:
		return Phase(vocab.StateOpen)
	default:
		return strings.ToLower(string(state))
	}
}

// Unheard reports whether an outcome of a send is its arrival at a node that has crashed.
func Unheard(outcome *trace.Event) bool {
	return outcome.AsFault().Name() == scenario.Crash && !TimedFault(outcome)
}
