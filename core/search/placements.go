package search

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A placement is one fault that could be added to a run.
type placement struct {
	fault    scenario.Fault
	position position
}

// A position orders the faults of a run, so that each set of them is tried in one order only. The faults on one
// transmission to one receiver have the same position, so it gets at most one of them.
type position struct {
	// seq is the event. receiver is the index of one of a send's receivers, or else allReceivers or afterTheEvent.
	seq, receiver int
}

const (
	allReceivers  = 1 << 30
	afterTheEvent = allReceivers + 1
)

var beforeTheRun = position{seq: trace.None}

func (p position) follows(other position) bool {
	if p.seq != other.seq {
		return p.seq > other.seq
	}
	return p.receiver > other.receiver
}

// placements lists, in order, the faults that could be added to a run after a position.
func (m *faultModel) placements(run *trace.Trace, after position) []placement {
	p := placer{model: m, run: run, after: after, sent: map[route]int{}}
	for seq := range run.Events {
		e := &run.Events[seq]
		if e.Kind == trace.Send && !e.Enclosed() {
			p.placeOnSend(e)
		}
		lastOfItsInstant := seq+1 == len(run.Events) || run.Events[seq+1].T > e.T
		if m.signalsFailures && lastOfItsInstant {
			p.placeFailuresAfter(e)
		}
	}
	return p.found
}

// A placer goes through the events of one run, and collects the placements.
type placer struct {
	model *faultModel
	run   *trace.Trace
	after position
	// sent counts the transmissions so far, as a fault's Nth does.
	sent  map[route]int
	found []placement
}

// A route is the transmissions that a fault matches. An empty pdu or to matches any.
type route struct{ pdu, from, to string }

// placeFailuresAfter adds a break of each network connection just after an event, and a reset of each that is open.
func (p *placer) placeFailuresAfter(e *trace.Event) {
	here := position{e.Seq, afterTheEvent}
	if !here.follows(p.after) || e.T >= scenario.MaxTime {
		return
	}
	at := e.T + time.Microsecond
	for _, nc := range p.run.At(e.Seq + 1).Networks {
		if nc.Open && !nc.Closing {
			p.found = append(p.found, placement{scenario.Fault{Do: scenario.Reset, At: at, NC: int(nc.NC)}, here})
		}
		p.found = append(p.found, placement{scenario.Fault{Do: scenario.Break, At: at, NC: int(nc.NC)}, here})
	}
}

// placeOnSend adds the faults on a transmission: for each receiver, and for all at once if there are several.
func (p *placer) placeOnSend(send *trace.Event) {
	receivers, transit := receiversOf(p.run, send)
	longest := lostAtOnce
	for i, name := range receivers {
		p.count(send, name)
		p.placeOnTransmission(send, name, i, transit[name])
		longest = max(longest, transit[name])
	}
	if !send.Multicast() {
		return
	}
	p.count(send, "")
	alreadyHit := p.after.seq == send.Seq
	if len(receivers) > 1 && !alreadyHit {
		p.placeOnTransmission(send, "", allReceivers, longest)
	}
}

// count counts a transmission among those of its type of PDU, and among those of any type.
func (p *placer) count(send *trace.Event, to string) {
	p.sent[route{send.Name, send.Node, to}]++
	p.sent[route{"", send.Node, to}]++
}

// placeOnTransmission adds the faults on a send's way to one receiver, or to all if to is empty.
func (p *placer) placeOnTransmission(send *trace.Event, to string, receiver int, transit time.Duration) {
	here := position{send.Seq, receiver}
	// A fault on the first PDU of an NSDU hits the others too, so those get none of their own.
	if send.Joined || transit == lostAtOnce || !here.follows(p.after) {
		return
	}
	pdu := send.Name
	if !scenario.CanHit(p.model.protocol, pdu) {
		pdu = ""
	}
	target := scenario.Fault{PDU: pdu, From: send.Node, To: to, Nth: []int{p.sent[route{pdu, send.Node, to}]}}
	for _, f := range p.model.faultsOn(target, transit, nsduLength(p.run, send)) {
		p.found = append(p.found, placement{f, here})
	}
}

// lostAtOnce is the transit time of a PDU that is lost as it leaves, so that no other fault can hit it.
const lostAtOnce time.Duration = -1

// receiversOf gives the nodes that a send is for, in the order of their names, and the longest that it is on its way to each.
func receiversOf(run *trace.Trace, send *trace.Event) (receivers []string, transit map[string]time.Duration) {
	transit = map[string]time.Duration{}
	for _, seq := range run.Outcomes(send.Seq) {
		outcome := &run.Events[seq]
		name := outcome.Node
		if outcome.Kind == trace.Fault {
			name = outcome.Peer
		}
		if _, known := transit[name]; !known {
			receivers = append(receivers, name)
			transit[name] = lostAtOnce
		}
		if outcome.Kind == trace.Receive || outcome.T > send.T {
			transit[name] = max(transit[name], outcome.T-send.T)
		}
	}
	if !send.Multicast() {
		return []string{send.Peer}, transit
	}
	slices.Sort(receivers)
	return receivers, transit
}

// nsduLength adds up the octets of a PDU and of those that are concatenated behind it.
func nsduLength(run *trace.Trace, first *trace.Event) int {
	length := len(first.Octets)
	for seq := first.Seq + 1; seq < len(run.Events); seq++ {
		e := &run.Events[seq]
		if e.Kind != trace.Send {
			continue
		}
		if !e.Joined {
			break
		}
		length += len(e.Octets)
	}
	return length
}
