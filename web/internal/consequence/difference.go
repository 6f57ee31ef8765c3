package consequence

import (
	"time"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A difference is two runs, and the Seq of the first event in which they differ.
type difference struct {
	before, after *trace.Trace
	parted        int
}

func between(before, after *trace.Trace) difference {
	d := difference{before: before, after: after}
	for ; d.parted < min(len(before.Events), len(after.Events)); d.parted++ {
		a, b := &before.Events[d.parted], &after.Events[d.parted]
		if a.T != b.T || a.Peer != b.Peer || a.Duration != b.Duration || signatureOf(a) != signatureOf(b) {
			break
		}
	}
	return d
}

// addedFault gives the first fault from where the runs part, or nil if the added one has hit nothing.
func (d difference) addedFault() *trace.Event {
	for i := d.parted; i < len(d.after.Events); i++ {
		if e := &d.after.Events[i]; e.Kind == trace.Fault {
			return e
		}
	}
	return nil
}

// A signature is what an event has in common with its like in another run.
type signature struct {
	kind       trace.Kind
	node, name string
	why        vocab.Reason
}

func signatureOf(e *trace.Event) signature { return signature{e.Kind, e.Node, e.Name, e.Because()} }

// firstNew finds the first event of some sort that the fault has added, or gives nil. An event that has only moved in
// time is not new, so the later run must have more of its like than the earlier one.
func (d difference) firstNew(like func(*trace.Event) signature, ofSort func(*trace.Trace, *trace.Event) bool) *trace.Event {
	type occurrence struct {
		signature
		at time.Duration
	}
	surplus := map[signature]int{}
	unchanged := map[occurrence]int{}
	for i := d.parted; i < len(d.before.Events); i++ {
		if e := &d.before.Events[i]; ofSort(d.before, e) {
			surplus[like(e)]--
			unchanged[occurrence{like(e), e.T}]++
		}
	}
	var candidates []*trace.Event
	for i := d.parted; i < len(d.after.Events); i++ {
		if e := &d.after.Events[i]; ofSort(d.after, e) {
			surplus[like(e)]++
			candidates = append(candidates, e)
		}
	}
	for _, e := range candidates {
		if same := (occurrence{like(e), e.T}); unchanged[same] > 0 {
			unchanged[same]--
		} else if surplus[like(e)] > 0 {
			return e
		}
	}
	return nil
}
