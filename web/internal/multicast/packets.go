package multicast

import (
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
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

// A delivery holds the events that decide a Reception. Those that never happen are zero.
type delivery struct {
	sent, spoilt, got, givenUp int
	repaired                   bool
}

// A start is the event at which a receiver learns the first packet of its stream.
type start struct{ seq, first int }

func (d *delivery) at(end int) Reception {
	switch past := func(seq int) bool { return seq != 0 && seq < end }; {
	case past(d.got) && d.repaired:
		return Repaired
	case past(d.got):
		return Received
	case past(d.givenUp):
		return Lost
	case past(d.spoilt):
		return Missing
	case past(d.sent):
		return Coming
	default:
		return Absent
	}
}

func (x *Index) delivery(node, n int) *delivery {
	key := [2]int32{int32(node), int32(n)}
	if x.copies[key] == nil {
		x.copies[key] = &delivery{}
	}
	return x.copies[key]
}

func (x *Index) spoil(node, n, seq int) {
	if d := x.delivery(node, n); d.spoilt == 0 {
		d.spoilt, x.nodes[node].mishaps = seq, append(x.nodes[node].mishaps, d)
	}
}

func (x *Index) followPackets(node int, e *trace.Event) {
	h := &x.nodes[node]
	switch {
	case e.Kind == trace.Send && (e.Name == "DT" || e.Name == "RD"):
		x.followData(e)
	case e.Name == trace.ReportIndication && e.Kind == trace.Primitive:
		first := x.Count(packet.Number(e.Packet))
		for n := first; n < min(first+int(e.Count), len(x.sent)); n++ {
			x.delivery(node, n).givenUp = e.Seq
		}
	case e.Kind == trace.Receive && e.Why == "group-called":
		h.starts = append(h.starts, start{e.Seq, x.Count(words.Packet(e).Number)})
	case e.Kind == trace.Receive && e.Why == "group-accepted" && (len(h.starts) == 0 || h.starts[len(h.starts)-1].seq < x.began(node, e.Seq)):
		// A late joiner has to ask for all that its parent still has.
		first := x.Count(words.Packet(e).Number)
		h.starts = append(h.starts, start{e.Seq, first})
		for n := max(first, 0); n < len(x.sent); n++ {
			if x.delivery(node, n).sent == 0 {
				x.spoil(node, n, e.Seq)
			}
		}
	}
}

func (x *Index) followData(send *trace.Event) {
	n, repair := x.Count(words.Packet(send).Number), send.Name == "RD"
	if !repair {
		x.sent = append(x.sent, send.Seq)
	}
	for _, seq := range x.Trace.Outcomes(send.Seq) {
		e := &x.Trace.Events[seq]
		node := x.Receiver(e)
		d := x.delivery(node, n)
		if !repair {
			d.sent = send.Seq
		}
		switch {
		case slices.Contains([]string{"group-in-sequence", "group-gap", "group-held", "group-held-for-now", "group-repaired"}, e.Why):
			d.got, d.repaired = seq, repair
		case repair, e.Why == "group-duplicate":
		case e.Kind == trace.Receive || e.Name != scenario.Delay && e.Name != scenario.Duplicate && e.Name != scenario.Corrupt:
			x.spoil(node, n, seq)
		}
	}
}

// Sent counts the DTs before the cursor.
func (x *Index) Sent(end int) int { return len(before(x.sent, end)) }

// Reception says how a packet stands at a receiver, with the event that made it so.
func (x *Index) Reception(node, n, end int) (Reception, *trace.Event) {
	d := x.copies[[2]int32{int32(node), int32(n)}]
	if d == nil {
		return Absent, nil
	}
	r := d.at(end)
	return r, &x.Trace.Events[[...]int{Received: d.got, Coming: d.sent, Repaired: d.got, Lost: d.givenUp, Missing: d.spoilt}[r]]
}

// Bitmap gives a receiver's LSN, and a digit for each packet from there to the highest that it holds.
// It reports whether the receiver knows where its stream starts.
func (x *Index) Bitmap(node, end int) (lsn packet.Number, bits string, ok bool) {
	var n int
	for _, s := range x.nodes[node].starts {
		if s.seq < end {
			n, ok = s.first, s.seq > x.began(node, end)
		}
	}
	var digits []byte
	valid := 0
	for next := n; next < x.Sent(end); next++ {
		switch r, _ := x.Reception(node, next, end); {
		case r != Received && r != Repaired && r != Lost:
			digits = append(digits, '0')
		case len(digits) == 0:
			n++
		default:
			digits = append(digits, '1')
			valid = len(digits)
		}
	}
	return x.Number(n), string(digits[:valid]), ok
}
