package multicast

import (
	"strings"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Reception is how one packet stands at one receiver. Of a group of receivers, the greatest is the one to show.
type Reception uint8

// The receptions. Absent means that the packet is not for the receiver, or has not been sent.
const (
	Absent Reception = iota
	Received
	Coming
	Repaired
	Lost
	Missing
)

func (r Reception) String() string {
	return [...]string{"absent", "received", "coming", "repaired", "lost", "missing"}[r]
}

// A deliveryKey names one packet at one receiver.
type deliveryKey struct{ node, packet int32 }

// A delivery holds the events that decide a Reception. Those that never happen are zero.
type delivery struct {
	sent, missed, received, givenUp int
	repaired                        bool
}

// A start is the event at which a receiver learns the first packet of its stream.
type start struct{ seq, first int }

func (d *delivery) at(end int) Reception {
	past := func(seq int) bool { return seq != 0 && seq < end }
	switch {
	case past(d.received) && d.repaired:
		return Repaired
	case past(d.received):
		return Received
	case past(d.givenUp):
		return Lost
	case past(d.missed):
		return Missing
	case past(d.sent):
		return Coming
	default:
		return Absent
	}
}

// delivery gives that of packet n to a node, which it makes if there is none.
func (x *Index) delivery(node, n int) *delivery {
	key := deliveryKey{int32(node), int32(n)}
	if x.deliveries[key] == nil {
		x.deliveries[key] = &delivery{}
	}
	return x.deliveries[key]
}

// miss records the first event at which a node is without packet n.
func (x *Index) miss(node, n, seq int) {
	if d := x.delivery(node, n); d.missed == 0 {
		d.missed = seq
		x.nodes[node].losses = append(x.nodes[node].losses, d)
	}
}

// followPackets takes one of a node's events, and records what it means for the deliveries.
func (x *Index) followPackets(node int, e *trace.Event) {
	switch {
	case e.Kind == trace.Send && classify.Data(e):
		x.followData(e)
	case e.AsPrimitive().Name() == vocab.TReportIndication:
		first := x.Count(packet.Number(e.Packet))
		end := min(first+e.AsPrimitive().LostPackets(), len(x.sent))
		for n := first; n < end; n++ {
			x.delivery(node, n).givenUp = e.Seq
		}
	case e.Kind == trace.Receive && e.Because() == vocab.ReasonECTPCalled:
		x.startStream(node, e)
	case e.Kind == trace.Receive && e.Because() == vocab.ReasonECTPAccepted && !x.streamStarted(node, e.Seq):
		// A late joiner has to ask for all that its parent still has.
		first := x.startStream(node, e)
		for n := max(first, 0); n < len(x.sent); n++ {
			if x.delivery(node, n).sent == 0 {
				x.miss(node, n, e.Seq)
			}
		}
	}
}

// startStream records the arrival of the CR or TC that names the first packet of a receiver's stream, and returns that packet.
func (x *Index) startStream(node int, arrival *trace.Event) int {
	first := x.Count(words.Packet(arrival).Number)
	x.nodes[node].starts = append(x.nodes[node].starts, start{arrival.Seq, first})
	return first
}

// firstOfStream gives the packet at which a receiver's latest stream starts, or 0 if it has had none.
func (x *Index) firstOfStream(node int) int {
	starts := x.nodes[node].starts
	if len(starts) == 0 {
		return 0
	}
	return starts[len(starts)-1].first
}

// streamStarted reports whether the latest start of a receiver's stream belongs to its present connection.
func (x *Index) streamStarted(node, now int) bool {
	starts := x.nodes[node].starts
	return len(starts) > 0 && starts[len(starts)-1].seq >= x.began(node, now)
}

// followData follows a DT or an RD to each of its receivers.
func (x *Index) followData(send *trace.Event) {
	n := x.Count(words.Packet(send).Number)
	repair := classify.Repair(send)
	if !repair {
		x.sent = append(x.sent, send.Seq)
	}
	for _, seq := range x.Trace.Outcomes(send.Seq) {
		outcome := &x.Trace.Events[seq]
		node := x.Receiver(outcome)
		d := x.delivery(node, n)
		if !repair {
			d.sent = send.Seq
		}
		switch {
		case classify.TakesData(outcome):
			d.received = seq
			d.repaired = repair
		case repair, outcome.Kind == trace.Receive && (d.received != 0 || n < x.firstOfStream(node)):
			// A repair that fails changes nothing, and nor does a second copy or a DT from before the receiver's stream.
		case outcome.Kind == trace.Receive, classify.Loss(outcome):
			x.miss(node, n, seq)
		}
	}
}

// Sent counts the DTs before the cursor.
func (x *Index) Sent(end int) int { return len(before(x.sent, end)) }

// Packets counts the DTs of the whole run.
func (x *Index) Packets() int { return len(x.sent) }

// PacketOf gives the packet that a step is about, or else the last one sent. It reports whether it is the step's own.
func (x *Index) PacketOf(step trace.Step) (n int, own bool) {
	if send := x.Trace.SendOf(step.Subject); send != trace.None {
		switch sent := words.Packet(&x.Trace.Events[send]); {
		case sent.Type == packet.DT || sent.Type == packet.RD:
			return x.Count(sent.Number), true
		case sent.Type == packet.ACK && sent.Ack.Value.Valid > 0:
			return x.Count(sent.Ack.Value.LSN), true
		}
	}
	return x.Sent(step.End) - 1, false
}

// Reception says how a packet stands at a receiver, with the event that made it so.
func (x *Index) Reception(node, n, end int) (Reception, *trace.Event) {
	d := x.deliveries[deliveryKey{int32(node), int32(n)}]
	if d == nil {
		return Absent, nil
	}
	r := d.at(end)
	decidedBy := [...]int{Received: d.received, Coming: d.sent, Repaired: d.received, Lost: d.givenUp, Missing: d.missed}
	return r, &x.Trace.Events[decidedBy[r]]
}

// Bitmap gives a receiver's LSN, and a digit for each packet from there to the highest that it holds.
// It reports whether the receiver knows where its stream starts.
func (x *Index) Bitmap(node, end int) (lsn packet.Number, bits string, ok bool) {
	lowest := 0
	for _, s := range x.nodes[node].starts {
		if s.seq < end {
			lowest = s.first
			ok = s.seq > x.began(node, end)
		}
	}
	// A packet that has been given up is no longer asked for, and so counts as received.
	settled := func(n int) bool {
		r, _ := x.Reception(node, n, end)
		return r == Received || r == Repaired || r == Lost
	}
	sent := x.Sent(end)
	for lowest < sent && settled(lowest) {
		lowest++
	}
	var digits []byte
	for n := lowest; n < sent; n++ {
		if settled(n) {
			digits = append(digits, '1')
		} else {
			digits = append(digits, '0')
		}
	}
	return x.Number(lowest), strings.TrimRight(string(digits), "0"), ok
}
