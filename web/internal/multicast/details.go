package multicast

import (
	"slices"
	"sort"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/timers"
	"example.com/tpdu-explorer/web/internal/words"
)

// Details are what only a replay of a node's own events gives.
type Details struct {
	Timers     []timers.Running
	Children   []Child
	Candidates []*trace.Event
}

// A Child is a child as its parent knows it.
type Child struct {
	Node, ID int
	// ACK is the last that came, or nil.
	ACK *trace.Event
	// Heard is the time at which the child last showed that it is alive.
	Heard time.Duration
}

// Details replays a node's events up to the cursor.
func (x *Index) Details(node, end int) Details {
	var d Details
	children := map[string]*Child{}
	for _, seq := range between(x.nodes[node].all, x.began(node, end), end) {
		switch e := &x.Trace.Events[seq]; {
		case e.Kind == trace.Timer:
			d.followTimer(e)
		case e.Kind == trace.Candidate:
			d.followCandidate(e)
		case e.Kind == trace.Send && e.Because() == vocab.ReasonECTPAccept:
			children[e.Peer] = &Child{Node: x.Place(e.Peer), ID: int(words.Packet(e).Members.Value.ChildID)}
		case e.Kind == trace.Receive && usable(e):
			d.refreshTimers(e)
			if c := children[e.Peer]; c != nil && e.PacketType() == packet.ACK {
				c.ACK = e
			}
		}
	}
	// A node is a child for as long as its parent watches it.
	for _, t := range d.Timers {
		if t.Start.AsTimer().Name() == vocab.TimerWatchChild {
			c := children[t.Start.Peer]
			c.Heard = t.Since
			d.Children = append(d.Children, *c)
		}
	}
	sort.SliceStable(d.Children, func(i, j int) bool { return d.Children[i].ID < d.Children[j].ID })
	return d
}

// usable reports whether a packet has arrived undamaged.
func usable(arrival *trace.Event) bool {
	why := arrival.Because()
	return why != vocab.ReasonECTPWrongChecksum && why != vocab.ReasonECTPInvalid
}

func (d *Details) followTimer(e *trace.Event) {
	d.Timers = slices.DeleteFunc(d.Timers, func(t timers.Running) bool {
		return t.Start.AsTimer().Name() == e.AsTimer().Name() && t.Start.Peer == e.Peer && t.Start.Packet == e.Packet
	})
	if e.AsTimer().Started() {
		d.Timers = append(d.Timers, timers.Running{Start: e, Since: e.T})
	}
}

// followCandidate keeps the latest event about each possible parent.
func (d *Details) followCandidate(e *trace.Event) {
	if i := slices.IndexFunc(d.Candidates, func(c *trace.Event) bool { return c.Peer == e.Peer }); i >= 0 {
		d.Candidates[i] = e
	} else {
		d.Candidates = append(d.Candidates, e)
	}
}

// refreshTimers starts afresh the timers that watch for a packet. The trace leaves that out, since every packet does it.
func (d *Details) refreshTimers(arrival *trace.Event) {
	kind := arrival.PacketType()
	for i := range d.Timers {
		if t := &d.Timers[i]; refreshes(t.Start.AsTimer().Name(), kind, t.Start.Peer == arrival.Peer) {
			t.Since = arrival.T
		}
	}
}

// refreshes reports whether a type of packet starts a timer afresh. Most timers watch one node, and heed no other.
func refreshes(timer vocab.Timer, kind packet.Type, fromWatched bool) bool {
	switch timer {
	case vocab.TimerIAT:
		return true
	case vocab.TimerWatchTop, vocab.TimerWatchParent:
		return fromWatched
	case vocab.TimerWatchChild:
		return fromWatched && (kind == packet.ACK || kind == packet.CC)
	default:
		return false
	}
}
