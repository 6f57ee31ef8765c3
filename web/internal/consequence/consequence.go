// Package consequence compares a run with the same run before a what-if, and says who noticed, how, and what it cost.
package consequence

import (
	"strings"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// Say tells what the one fault that a run has more than another has done. The words are those of the run that has it.
func Say(w words.Words, before, after *trace.Trace) string {
	parted := parting(before, after)
	fault := addedFault(after.Events[parted:])
	if fault == nil {
		return w.Text("change.nothing")
	}
	d := difference{before: before, after: after, parted: parted}
	return strings.Join([]string{act(w, fault), response(w, d, fault), cost(w, before, after)}, " ")
}

// parting gives the Seq of the first event in which two runs differ.
func parting(before, after *trace.Trace) int {
	shared := min(len(before.Events), len(after.Events))
	for seq := range shared {
		a, b := &before.Events[seq], &after.Events[seq]
		if a.T != b.T || a.Peer != b.Peer || a.Duration != b.Duration || signatureOf(a) != signatureOf(b) {
			return seq
		}
	}
	return shared
}

// addedFault gives the first fault from where two runs part, or nil if the added one has hit nothing.
func addedFault(events []trace.Event) *trace.Event {
	for i := range events {
		if events[i].Kind == trace.Fault {
			return &events[i]
		}
	}
	return nil
}

// act says what the reader has done.
func act(w words.Words, fault *trace.Event) string {
	name := fault.AsFault().Name()
	if classify.TimedFault(fault) {
		return w.Text("change.did."+name, "node", fault.Node, "time", w.Time(fault.Duration))
	}
	if !w.Has("change.did." + name) {
		name = scenario.Drop
	}
	return w.Text("change.did."+name, "pdu", w.Name(w.Event(fault.Cause)), "time", w.Time(words.Round(fault.Duration)))
}

// A signature is what an event has in common with its like in another run.
type signature struct {
	kind       trace.Kind
	node, name string
	why        vocab.Reason
}

func signatureOf(e *trace.Event) signature { return signature{e.Kind, e.Node, e.Name, e.Because()} }

// A difference is two runs, and the Seq at which they part.
type difference struct {
	before, after *trace.Trace
	parted        int
}

// firstNew finds the first event of some sort that the fault has added, or gives nil. An event that has only moved in
// time is not new, so the later run must have more of its like than the earlier one.
func (d difference) firstNew(ofSort func(*trace.Trace, *trace.Event) bool) *trace.Event {
	type occurrence struct {
		signature
		at time.Duration
	}
	surplus := map[signature]int{}
	unchanged := map[occurrence]int{}
	for i := d.parted; i < len(d.before.Events); i++ {
		if e := &d.before.Events[i]; ofSort(d.before, e) {
			surplus[signatureOf(e)]--
			unchanged[occurrence{signatureOf(e), e.T}]++
		}
	}
	var candidates []*trace.Event
	for i := d.parted; i < len(d.after.Events); i++ {
		if e := &d.after.Events[i]; ofSort(d.after, e) {
			surplus[signatureOf(e)]++
			candidates = append(candidates, e)
		}
	}
	for _, e := range candidates {
		if same := (occurrence{signatureOf(e), e.T}); unchanged[same] > 0 {
			unchanged[same]--
		} else if surplus[signatureOf(e)] > 0 {
			return e
		}
	}
	return nil
}

// response says who noticed the fault and how, and who sent what again.
func response(w words.Words, d difference, fault *trace.Event) string {
	noticed := d.firstNew(func(t *trace.Trace, e *trace.Event) bool {
		return toldOfFailure(t, e) || classify.GivesUpWaiting(e) || w.Objects(e)
	})
	repeat := d.firstNew(func(_ *trace.Trace, e *trace.Event) bool { return classify.Retransmission(e) })
	if noticed == nil && repeat == nil {
		return w.Text("change.unnoticed")
	}
	if noticed == nil || repeat != nil && repeat.Seq < noticed.Seq {
		return w.Text("change.resent", "node", repeat.Node, "pdu", resent(w, repeat), "time", w.Time(words.Round(repeat.T-fault.T)))
	}
	said := notice(w, noticed, fault)
	switch {
	case repeat == nil:
		return said + "."
	case repeat.Node == noticed.Node && !noticed.OfNetwork():
		return w.Text("change.and-resent", "notice", said, "pdu", resent(w, repeat))
	default:
		return w.Text("change.and-other-resent", "notice", said, "node", repeat.Node, "pdu", resent(w, repeat))
	}
}

// toldOfFailure reports whether an event is a reset or a disconnection that the network reports of its own accord.
func toldOfFailure(t *trace.Trace, e *trace.Event) bool {
	primitive := e.AsPrimitive().Name()
	if primitive != vocab.NResetIndication && primitive != vocab.NDisconnectIndication {
		return false
	}
	return t.Origin(e.Seq) == trace.None
}

// resent names what a retransmission repeats. An RD of ECTP repeats a DT.
func resent(w words.Words, repeat *trace.Event) string {
	if classify.Repair(repeat) {
		return w.Text("change.packet", "number", words.Packet(repeat).Number)
	}
	return w.Name(repeat)
}

// notice says who noticed, when and how, without a full stop.
func notice(w words.Words, e, fault *trace.Event) string {
	after := w.Time(words.Round(e.T - fault.T))
	switch {
	case e.Kind == trace.Timer:
		return w.Text("change.by-timer", "node", e.Node, "time", after, "timer", words.ShortTimerName(e.AsTimer().Name()))
	case e.Kind == trace.Receive:
		return w.Text("change.by-arrival", "node", e.Node, "time", after, "pdu", w.Name(e), "tag", w.Tag(e))
	case e.T > fault.T:
		return w.Text("change.by-network.later", "node", e.Node, "time", after)
	default:
		return w.Text("change.by-network", "node", e.Node)
	}
}
