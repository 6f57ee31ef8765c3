// Package report collects what the checker finds, for either protocol. findings.go makes a finding with its proof,
// and faults.go remembers the faults that a proof may cite.
package report

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// Findings are events of kind Finding that have no Seq or T yet.
type Findings []trace.Event

// Add makes a finding about an event, which gives it its node, peer, reference and cause. The finding's proof is that
// event and those whose Seq is in proof, in the order of the trace and without trace.None.
//
// The caller may set the values that the finding's sentence names through the result, until the next Add.
func (f *Findings) Add(severity trace.Severity, name vocab.Finding, clause string, about *trace.Event, proof ...int) *trace.Event {
	*f = append(*f, trace.Event{
		Kind: trace.Finding, Severity: severity, Name: string(name), Clause: clause,
		Node: about.Node, Peer: about.Peer, Ref: about.Ref, Cause: about.Seq,
	})
	added := &(*f)[len(*f)-1]
	addToProof(added, about.Seq)
	for _, seq := range proof {
		addToProof(added, seq)
	}
	return added
}

// AddBreach is Add for a broken rule, which it cites by the clause that holds in a scope.
func (f *Findings) AddBreach(severity trace.Severity, r *rule.Rule, scope rule.Scope, about *trace.Event, proof ...int) *trace.Event {
	clause, _ := r.ClauseFor(scope)
	return f.Add(severity, r.Finding, clause, about, proof...)
}

func addToProof(finding *trace.Event, seq int) {
	at, present := slices.BinarySearch(finding.Proof, seq)
	if !present && seq != trace.None {
		finding.Proof = slices.Insert(finding.Proof, at, seq)
	}
}
