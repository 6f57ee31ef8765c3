package chapters

import (
	"bytes"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// No entity knows of a fault, so the trace has no chain of causes from one to its repair. These functions find the
// events that concern the same PDU or the same node. Where they find none, the fault gets no further chapter.

// lookAhead bounds each search, in events. A multicast to a large group adds as many as it has receivers.
const (
	lookAhead        = 4000
	lookAheadPerNode = 50
)

// next finds the first event after another that fits, or gives nil.
func (f *finder) next(after *trace.Event, fits func(*trace.Event) bool) *trace.Event {
	events := f.trace.Events
	for seq := after.Seq + 1; seq < min(len(events), after.Seq+lookAhead+lookAheadPerNode*f.nodes); seq++ {
		if fits(&events[seq]) {
			return &events[seq]
		}
	}
	return nil
}

// mark starts a chapter at an event, which may be nil.
func (f *finder) mark(kind Kind, name string, e *trace.Event) {
	if e != nil {
		f.add(kind, f.words.Text("chapter."+name), e.Seq)
	}
}

func (f *finder) follow(fault *trace.Event) {
	switch {
	case fault.IsCrash():
		f.followCrash(fault)
	case classify.NetworkFailure(fault):
		f.followFailure(fault)
	case classify.Partition(fault):
		firstLoss := f.next(fault, func(e *trace.Event) bool {
			return e.AsFault().Name() == scenario.Partition && !classify.TimedFault(e) && !e.KeepAlive
		})
		if firstLoss != nil {
			f.followHit(firstLoss)
		}
	case !classify.TimedFault(fault):
		f.followHit(fault)
	}
}

// followCrash finds the timer by which a survivor notices, and in ECTP the new parent that it then finds.
func (f *finder) followCrash(crash *trace.Event) {
	timeout := f.next(crash, func(e *trace.Event) bool {
		return classify.GivesUpWaiting(e) && (e.Peer == "" || e.Peer == crash.Node)
	})
	f.mark(Detection, "timeout", timeout)
	if !crash.Group {
		return
	}
	orphaned := f.next(crash, func(e *trace.Event) bool {
		return e.AsTimer().Expired() && e.AsTimer().Name() == vocab.TimerWatchParent && e.Peer == crash.Node
	})
	if orphaned != nil {
		f.mark(Recovery, "new-parent", f.next(orphaned, func(e *trace.Event) bool { return e.Node == orphaned.Node && e.AsTree().Parent() != "" }))
	}
}

// followFailure finds the indication of a reset or a break, and the arrival that makes good what it has destroyed.
func (f *finder) followFailure(failure *trace.Event) {
	f.mark(Detection, "noticed", f.next(failure, func(e *trace.Event) bool { return e.OfNetwork() && e.Cause == failure.Seq }))
	step := f.trace.Steps[f.trace.StepOf(failure.Seq)]
	for seq := failure.Seq + 1; seq < step.End; seq++ {
		if send := f.trace.SendOf(seq); send != trace.None && classify.DT(&f.trace.Events[send]) {
			f.mark(Recovery, "recovered", f.arrivalOfCopy(&f.trace.Events[send], failure))
			return
		}
	}
	// With no data in flight, it is enough that the two ends have resynchronized.
	f.mark(Recovery, "recovered", f.next(failure, func(e *trace.Event) bool { return e.Kind == trace.Receive && e.TPDUType() == tpdu.TypeRJ }))
}

// followHit follows a fault on one PDU.
func (f *finder) followHit(fault *trace.Event) {
	send := &f.trace.Events[fault.Cause]
	if send.Kind != trace.Send {
		return
	}
	victim := send.Peer
	if send.Group {
		victim = fault.Peer
	}
	name := fault.AsFault().Name()
	if name == scenario.Corrupt || name == scenario.Duplicate {
		f.mark(Detection, "noticed", f.next(fault, func(e *trace.Event) bool {
			return e.Cause == send.Seq && e.Node == victim && f.words.Objects(e)
		}))
	}
	switch {
	case name == scenario.Duplicate:
	case send.Group && classify.Data(send):
		f.followPacket(fault, words.Packet(send).Number)
	default:
		f.followLoss(fault, send, victim)
	}
}

// followPacket follows a packet of ECTP that has missed a receiver, to its repair at the last receiver that needs one.
func (f *finder) followPacket(fault *trace.Event, number packet.Number) {
	takes := func(e *trace.Event) bool { return classify.TakesData(e) && words.Packet(e).Number == number }
	arrival := f.next(fault, func(e *trace.Event) bool { return e.Node == fault.Peer && takes(e) })
	gap := f.next(fault, func(e *trace.Event) bool { return e.Node == fault.Peer && classify.SeesGap(e) })
	if classify.DT(&f.trace.Events[fault.Cause]) && precedes(gap, arrival) {
		f.mark(Detection, "gap", gap)
	}
	if arrival == nil || !classify.Repair(arrival) {
		return
	}
	f.mark(Detection, "repair", &f.trace.Events[arrival.Cause])
	last := arrival
	for later := arrival; later != nil; later = f.next(last, takes) {
		last = later
	}
	f.mark(Recovery, "recovered", last)
}

// precedes reports whether an event happens, and does so before another that may never happen.
func precedes(e, other *trace.Event) bool { return e != nil && (other == nil || e.Seq < other.Seq) }

// followLoss follows a PDU that does not come in time. It is sent again, or else the PDU that it answers is.
func (f *finder) followLoss(fault, send *trace.Event, victim string) {
	recovered := f.arrivalOfCopy(send, fault)
	if classify.DT(send) {
		gap := f.next(fault, func(e *trace.Event) bool {
			return e.Node == victim && e.Connection == send.Connection && classify.SeesGap(e)
		})
		if precedes(gap, recovered) {
			f.mark(Detection, "gap", gap)
		}
	}
	asked := f.answered(send)
	repeat := f.next(fault, func(e *trace.Event) bool {
		return e.AsSend().Repeats() && (f.samePDU(e, send) || asked != nil && f.samePDU(e, asked))
	})
	if !precedes(repeat, recovered) {
		repeat = nil
	}
	if repeat != nil && repeat.Cause != trace.None && f.trace.Events[repeat.Cause].AsTimer().Expired() {
		f.mark(Detection, "timeout", repeat)
	}
	// An answer that merely happens to be sent again has mended nothing.
	if repeat != nil || classify.DT(send) {
		f.mark(Recovery, "recovered", recovered)
	}
}

// answered gives the send whose arrival has caused another, or nil.
func (f *finder) answered(send *trace.Event) *trace.Event {
	if send.Cause == trace.None || classify.DT(send) || f.trace.Events[send.Cause].Kind != trace.Receive {
		return nil
	}
	return &f.trace.Events[f.trace.Events[send.Cause].Cause]
}

// samePDU reports whether two sends are transmissions of one PDU. Their octets may differ, as in the credit of an AK.
func (f *finder) samePDU(a, b *trace.Event) bool {
	if a.Name != b.Name || a.Node != b.Node || a.Peer != b.Peer || a.Connection != b.Connection {
		return false
	}
	if classify.DT(a) {
		return a.Seq == b.Seq || a.AsSend().Repeats() && f.words.Name(a) == f.words.Name(b)
	}
	return f.words.Name(a) == f.words.Name(b) && a.TPDUType() != tpdu.TypeUD
}

// arrivalOfCopy finds the first undamaged arrival after an event of any transmission of a PDU, or gives nil.
func (f *finder) arrivalOfCopy(send, after *trace.Event) *trace.Event {
	return f.next(after, func(e *trace.Event) bool {
		if e.Kind != trace.Receive {
			return false
		}
		sent := &f.trace.Events[e.Cause]
		return f.samePDU(sent, send) && bytes.Equal(sent.Octets, e.Octets)
	})
}
