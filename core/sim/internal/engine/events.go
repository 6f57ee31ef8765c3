package engine

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// RecordTimedFault records the crash of a node or the start of a partition, and returns the event's Seq.
func (r *Recorder) RecordTimedFault(f *scenario.Fault) int {
	e := trace.Event{Kind: trace.Fault, Name: f.Do, Node: f.Node, Why: reason.Scripted.Key, Cause: trace.None}
	if f.Do == scenario.Partition {
		e.Node, e.Peer = f.From, f.To
		e.Duration = f.For
	}
	return r.Record(&e)
}

// ReportOnFault records a note about the scenario's i-th fault.
func (r *Recorder) ReportOnFault(name vocab.Finding, i int) {
	r.Report(name, &trace.Event{Severity: trace.Note, Cause: trace.None, Number: int32(i + 1)})
}

// ReportNeverSent records a note that a node's user had data which it could never give to its entity.
func (r *Recorder) ReportNeverSent(node string, cause int) {
	r.Report(finding.NeverSent, &trace.Event{Severity: trace.Note, Node: node, Cause: cause})
}

// DescribeWindow makes e the event for a SendWindow or ReceiveWindow output.
func (r *Recorder) DescribeWindow(e *trace.Event, o *entity.Output) {
	// Each event gets Edges of its own, since whoever keeps the event keeps them. They are allocated several at a time.
	if len(r.spareEdges) == 0 {
		r.spareEdges = make([]trace.Edges, 16)
	}
	e.Edges = &r.spareEdges[0]
	r.spareEdges = r.spareEdges[1:]

	e.Kind = trace.Window
	*e.Edges = trace.Edges(o.Window)
	if o.Kind == entity.ReceiveWindow {
		e.Side = trace.Receiving
	}
}

// ReasonForHit says why a fault has hit a PDU. An NSDU that is too long needs no reason besides the fault's name.
func ReasonForHit(hit *network.Hit) reason.Reason {
	switch {
	case hit.Rule != nil || hit.Name == scenario.Crash:
		return reason.Scripted
	case hit.OnLink:
		return reason.LinkLoss
	case hit.Name == network.Oversize:
		return reason.None
	default:
		return reason.Random
	}
}

// IsTargeted reports whether a hit comes of a fault that picks out certain transmissions. Such a hit is real activity
// even on a keep-alive, since whoever picks out a keep-alive means to see what becomes of it.
func IsTargeted(hit *network.Hit) bool {
	fault := hit.Rule
	return fault != nil && !fault.Timed() && fault.Nth != nil
}
