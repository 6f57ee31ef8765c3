package capture

import (
	"cmp"
	"iter"
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

type pending struct {
	Observation
	// first and last are the Seqs of its sends.
	first, last int
}

// Observe gives what a capture at each sender would have seen of a run: every NSDU once, as it was sent, even if it is lost later.
// A network connection is a conversation. Explain gives the comment for an event, which may be empty.
// Each observation waits for so many later ones, in case the network still does something to it that needs a comment.
func Observe(events iter.Seq[*trace.Event], carrier Carrier, patience int, explain func(*trace.Event) string) iter.Seq[*Observation] {
	return func(yield func(*Observation) bool) {
		var queue []*pending
		var early []string
		for e := range events {
			comment := explain(e)
			queue = add(queue, e, carrier)
			if comment != "" {
				early = append(early, comment)
			}
			if len(early) > 0 && len(queue) > 0 {
				p := commented(queue, e)
				p.Comments, early = append(p.Comments, early...), nil
			}
			for ; len(queue) > patience; queue = queue[1:] {
				if !yield(&queue[0].Observation) {
					return
				}
			}
		}
		for _, p := range queue {
			if !yield(&p.Observation) {
				return
			}
		}
	}
}

var signals = map[string]string{entity.NConnectRequest: Opened, entity.NConnectResponse: Accepted, entity.NDisconnectRequest: Closed}

func add(queue []*pending, e *trace.Event, carrier Carrier) []*pending {
	what, signal := signals[e.Name]
	switch {
	case e.Kind == trace.Send && (e.Joined || e.Enclosed()):
		last := queue[len(queue)-1]
		last.Octets, last.last = append(last.Octets, e.Octets...), e.Seq
		return queue
	case e.Kind == trace.Send:
		s := Observation{Conversation: e.NC, At: e.T, From: e.Node, To: e.Peer, Carrier: carrier, Group: e.Group, Octets: slices.Clone(e.Octets)}
		return append(queue, &pending{s, e.Seq, e.Seq})
	case signal && e.Departs():
		return append(queue, &pending{Observation{Conversation: e.NC, At: e.T, From: e.Node, To: e.Peer, Carrier: carrier, What: what}, e.Seq, e.Seq})
	default:
		return queue
	}
}

// commented finds the observation that an event is about, or else the latest.
func commented(queue []*pending, e *trace.Event) *pending {
	if i, _ := slices.BinarySearchFunc(queue, e.Cause, func(p *pending, seq int) int { return cmp.Compare(p.last, seq) }); !e.Departs() && e.Kind != trace.Send && i < len(queue) && queue[i].first <= e.Cause {
		return queue[i]
	}
	return queue[len(queue)-1]
}

// CarrierOf gives the one that stands for a scenario's network.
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
