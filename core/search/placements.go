package search

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

// A placement is one fault that could be added to a run.
type placement struct {
	fault scenario.Fault
	// place orders the faults of a run. Those on one transmission to one receiver share it, so that it gets at most one.
	place place
}

type place struct{ seq, receiver int }

func (p place) after(other place) bool {
	return cmp.Or(cmp.Compare(p.seq, other.seq), cmp.Compare(p.receiver, other.receiver)) > 0
}

// Besides each receiver of a send, a place can be all of them, or the time after the event.
const (
	everyone = 1 << 30
	instant  = everyone + 1
)

// A repertoire is what a scenario's network could do.
type repertoire struct {
	drop, duplicate, corrupt, fail bool
	// pastT1 is a delay that is sure to bring a retransmission, and lifetime the longest that any NSDU can take.
	pastT1, lifetime time.Duration
}

// shortDelay is enough to put a PDU behind those that were sent with it, and too little to bring a retransmission.
const shortDelay = time.Millisecond

// Kinds lists the faults that a search of a scenario tries.
func Kinds(s *scenario.Scenario) []string {
	r, kinds := repertoireOf(s), []string{}
	for i, wanted := range []bool{r.drop, true, r.duplicate, r.corrupt, r.fail, r.fail} {
		if wanted {
			kinds = append(kinds, []string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt, scenario.Reset, scenario.Break}[i])
		}
	}
	return kinds
}

// repertoireOf lets a connection-mode network fail in silence only if its type or its chances say that it does.
func repertoireOf(s *scenario.Scenario) repertoire {
	n, odds := &s.Network, s.Network.Odds()
	anything := n.Service != scenario.CONS || n.Type == scenario.TypeC
	r := repertoire{drop: anything || odds.Loss > 0, duplicate: anything || odds.Duplicate > 0, corrupt: anything || odds.Corrupt > 0, fail: n.Service == scenario.CONS}
	r.pastT1, r.lifetime = sim.Bounds(s)
	r.pastT1 = (r.pastT1 * 5 / 4).Round(time.Millisecond)
	return r
}

type route struct{ pdu, from, to string }

// placements lists the faults that could come after a place in a run, in order.
func (r *repertoire) placements(s *scenario.Scenario, t *trace.Trace, last place) []placement {
	var found []placement
	sent := map[route]int{}
	for seq := range t.Events {
		e := &t.Events[seq]
		if e.Kind == trace.Send && !e.Enclosed() {
			found = r.onSend(found, s, t, e, sent, last)
		}
		if here := (place{seq, instant}); r.fail && here.after(last) && (seq+1 == len(t.Events) || t.Events[seq+1].T > e.T) && e.T < scenario.MaxTime {
			for _, nc := range t.At(seq + 1).Networks {
				f := scenario.Fault{At: e.T + time.Microsecond, NC: int(nc.NC)}
				if f.Do = scenario.Reset; nc.Open && !nc.Closing {
					found = append(found, placement{f, here})
				}
				f.Do = scenario.Break
				found = append(found, placement{f, here})
			}
		}
	}
	return found
}

// onSend counts a transmission, and adds the faults on it: for each receiver, and for all at once if there are several.
func (r *repertoire) onSend(found []placement, s *scenario.Scenario, t *trace.Trace, send *trace.Event, sent map[route]int, last place) []placement {
	// The time that it takes, for each receiver that it is for. That is negative if it is lost as it leaves.
	var receivers []string
	took := map[string]time.Duration{}
	for _, seq := range t.Outcomes(send.Seq) {
		e := &t.Events[seq]
		name := e.Node
		if e.Kind == trace.Fault {
			name = e.Peer
		}
		if _, known := took[name]; !known {
			receivers, took[name] = append(receivers, name), -1
		}
		if e.Kind == trace.Receive || e.T > send.T {
			took[name] = max(took[name], e.T-send.T)
		}
	}
	if !send.Multicast() {
		receivers = []string{send.Peer}
	}
	pdu := send.Name
	if !scenario.CanHit(s.Protocol, pdu) {
		pdu = ""
	}
	slices.Sort(receivers)
	add := func(to string, receiver int, took time.Duration) {
		sent[route{send.Name, send.Node, to}]++
		sent[route{"", send.Node, to}]++
		here := place{send.Seq, receiver}
		// A fault on the first PDU of an NSDU hits the others too.
		if !send.Joined && took >= 0 && here.after(last) && (to != "" || len(receivers) > 1 && last.seq != send.Seq) {
			found = r.onTransmission(found, scenario.Fault{PDU: pdu, From: send.Node, To: to, Nth: []int{sent[route{pdu, send.Node, to}]}}, here, took, nsduLength(t, send))
		}
	}
	longest := time.Duration(-1)
	for i, name := range receivers {
		add(name, i, took[name])
		longest = max(longest, took[name])
	}
	if send.Multicast() {
		add("", everyone, longest)
	}
	return found
}

func nsduLength(t *trace.Trace, send *trace.Event) int {
	length := len(send.Octets)
	for _, e := range t.Events[send.Seq+1:] {
		if e.Kind == trace.Send && !e.Joined {
			break
		} else if e.Kind == trace.Send {
			length += len(e.Octets)
		}
	}
	return length
}

func (r *repertoire) onTransmission(found []placement, f scenario.Fault, here place, took time.Duration, length int) []placement {
	add := func(wanted bool, do string, by time.Duration, bit int) {
		if f.Do, f.By, f.Bit = do, by, bit; wanted {
			found = append(found, placement{f, here})
		}
	}
	add(r.drop, scenario.Drop, 0, 0)
	left := min(r.lifetime-took, 24*time.Hour)
	for _, do := range []string{scenario.Duplicate, scenario.Delay} {
		for i, by := range []time.Duration{shortDelay, r.pastT1, left} {
			add((r.duplicate || do == scenario.Delay) && by > 0 && (by < left || i == 2), do, by, 0)
		}
	}
	// The last bit is in the user's data, if there are any.
	add(r.corrupt, scenario.Corrupt, 0, 8*length)
	return found
}
