package capture

import (
	"cmp"
	"iter"
	"slices"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A pending is an observation that may still get further TPDUs or comments.
type pending struct {
	Observation
	// firstSeq and lastSeq are those of its sends.
	firstSeq, lastSeq int
}

// Observe gives what a capture at each sender would have seen of a run: every NSDU once, as it was sent, even if it is lost later.
// A network connection is a conversation. Explain gives the comment for an event, which may be empty.
// Each observation waits for lookahead later ones, in case the network still does something to it that needs a comment.
func Observe(events iter.Seq[*trace.Event], carrier Carrier, lookahead int, explain func(*trace.Event) string) iter.Seq[*Observation] {
	return func(yield func(*Observation) bool) {
		var queue []*pending
		// Comments wait here for as long as there is no observation to take them.
		var comments []string
		for e := range events {
			comment := explain(e)
			queue = enqueue(queue, e, carrier)
			if comment != "" {
				comments = append(comments, comment)
			}
			if len(comments) > 0 && len(queue) > 0 {
				p := subjectOf(queue, e)
				p.Comments = append(p.Comments, comments...)
				comments = nil
			}
			for len(queue) > lookahead {
				if !yield(&queue[0].Observation) {
					return
				}
				queue = queue[1:]
			}
		}
		for _, p := range queue {
			if !yield(&p.Observation) {
				return
			}
		}
	}
}

// enqueue adds what an event puts on the wire, if anything.
func enqueue(queue []*pending, e *trace.Event, carrier Carrier) []*pending {
	isSend := e.Kind == trace.Send
	if isSend && (e.Joined || e.Enclosed()) {
		last := queue[len(queue)-1]
		last.Octets = append(last.Octets, e.Octets...)
		last.lastSeq = e.Seq
		return queue
	}
	signal, isSignal := signalOf(e)
	if !isSend && !isSignal {
		return queue
	}
	o := Observation{Conversation: e.NC, At: e.T, From: e.Node, To: e.Peer, Carrier: carrier, What: signal}
	if isSend {
		o.Group = e.Group
		o.Octets = slices.Clone(e.Octets)
	}
	return append(queue, &pending{o, e.Seq, e.Seq})
}

// signalOf gives what stands on a TCP connection for a network primitive that leaves its node.
func signalOf(e *trace.Event) (what string, ok bool) {
	if !e.Departs() {
		return "", false
	}
	switch e.AsPrimitive().Name() {
	case vocab.NConnectRequest:
		return Opened, true
	case vocab.NConnectResponse:
		return Accepted, true
	case vocab.NDisconnectRequest:
		return Closed, true
	default:
		return "", false
	}
}

// subjectOf finds the observation that an event is about: the one that caused it, or else the latest.
func subjectOf(queue []*pending, e *trace.Event) *pending {
	latest := queue[len(queue)-1]
	if e.Kind == trace.Send || e.Departs() {
		return latest
	}
	i, _ := slices.BinarySearchFunc(queue, e.Cause, func(p *pending, seq int) int { return cmp.Compare(p.lastSeq, seq) })
	if i < len(queue) && queue[i].firstSeq <= e.Cause {
		return queue[i]
	}
	return latest
}

// CarrierOf gives the carrier that stands for a scenario's network.
func CarrierOf(s *scenario.Scenario) Carrier {
	switch s.Network.Service {
	case scenario.CONS:
		return TCP
	case scenario.UDP:
		return UDP
	default:
		return IP
	}
}
