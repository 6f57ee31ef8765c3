package multicast

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/timers"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Node is how one node stands at a cursor.
type Node struct {
	State string
	// Connected is set while it is alive and in a connection.
	Connected, Crashed bool
	Parent, ID, Level  int
	// ARN is as it would report it.
	ARN int
	// Asking is the node whose answer to a TJ or JR it awaits, and Refusers have turned it down in this search.
	Asking   int
	Refusers []int
	// Lacks is set if the network has lost it a packet that has not been made good.
	Lacks bool
	// Window is the last window event of a parent in this connection, or nil.
	Window *trace.Event
}

// Node says how a node stands once every event before end has happened.
func (x *Index) Node(node, end int) Node {
	h := &x.nodes[node]
	n := Node{State: "CLOSED", Parent: Nobody, Asking: Nobody, Crashed: x.last(h.crash, end) != nil}
	state := x.last(h.states, end)
	if state != nil {
		n.State = state.Name
	}
	if n.Connected = n.State != "CLOSED" && n.State != "FROZEN" && !n.Crashed; !n.Connected {
		return n
	}
	if e := x.last(h.trees, end); e != nil {
		n.Parent, n.ID, n.Level = x.Place(e.Peer), int(e.Count), int(e.Limit)
	}
	began := x.began(node, end)
	if e := x.last(h.counts, end); e != nil && e.Seq > began {
		n.ARN = int(e.Count)
	} else if node != x.Top {
		n.ARN = 1
	}
	if e := x.last(h.windows, end); e != nil && e.Seq > began {
		n.Window = e
	}
	asks := before(h.asks, end)
	for _, seq := range asks[len(before(asks, state.Seq)):] {
		e := &x.Trace.Events[seq]
		switch peer := x.Place(e.Peer); {
		case e.Kind == trace.Send:
			n.Asking, n.Refusers = peer, slices.DeleteFunc(n.Refusers, func(other int) bool { return other == peer })
		case e.Name == entity.Refused:
			n.Asking, n.Refusers = Nobody, append(n.Refusers, peer)
		default:
			n.Asking = Nobody
		}
	}
	n.Lacks = slices.ContainsFunc(h.mishaps, func(d *delivery) bool { return d.spoilt > began && d.at(end) == Missing })
	return n
}

// began gives the event after which the node's present connection began.
func (x *Index) began(node, end int) int {
	for _, seq := range slices.Backward(before(x.nodes[node].states, end)) {
		if x.Trace.Events[seq].Name == "FROZEN" {
			return seq
		}
	}
	return trace.None
}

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
	ACK   *trace.Event
	Heard time.Duration
}

// Details replays a node's events up to the cursor.
func (x *Index) Details(node, end int) Details {
	var d Details
	children := map[string]*Child{}
	seqs := before(x.nodes[node].all, end)
	for _, seq := range seqs[len(before(seqs, x.began(node, end))):] {
		switch e := &x.Trace.Events[seq]; {
		case e.Kind == trace.Timer:
			d.Timers = slices.DeleteFunc(d.Timers, func(t timers.Running) bool {
				return t.Start.Name == e.Name && t.Start.Peer == e.Peer && t.Start.Packet == e.Packet
			})
			if e.Action == trace.Start {
				d.Timers = append(d.Timers, timers.Running{Start: e, Since: e.T})
			}
		case e.Kind == trace.Candidate:
			if i := slices.IndexFunc(d.Candidates, func(c *trace.Event) bool { return c.Peer == e.Peer }); i >= 0 {
				d.Candidates[i] = e
			} else {
				d.Candidates = append(d.Candidates, e)
			}
		case e.Kind == trace.Send && e.Why == "group-accept":
			children[e.Peer] = &Child{Node: x.Place(e.Peer), ID: int(words.Packet(e).Members.Value.ChildID)}
		case e.Kind == trace.Receive && Legible(e):
			d.refresh(e)
			if c := children[e.Peer]; c != nil && e.Name == "ACK" {
				c.ACK = e
			}
		}
	}
	for _, t := range d.Timers {
		if c := children[t.Start.Peer]; t.Start.Name == ectp.WatchChild {
			c.Heard = t.Since
			d.Children = append(d.Children, *c)
		}
	}
	slices.SortStableFunc(d.Children, func(a, b Child) int { return a.ID - b.ID })
	return d
}

// refresh starts afresh the timers that watch for a packet. The trace leaves that out, since every packet does it.
func (d *Details) refresh(e *trace.Event) {
	for i := range d.Timers {
		t, watches := &d.Timers[i], false
		switch from := t.Start.Peer == e.Peer; t.Start.Name {
		case "IAT":
			watches = true
		case ectp.WatchTop:
			watches = from
		case ectp.WatchParent:
			watches = from && e.Name != "DT" && e.Name != "ND"
		case ectp.WatchChild:
			watches = from && (e.Name == "ACK" || e.Name == "CC")
		}
		if watches {
			t.Since = e.T
		}
	}
}

// Legible reports whether an arrival was undamaged.
func Legible(e *trace.Event) bool { return e.Why != "group-wrong-checksum" && e.Why != "group-invalid" }

// Status says a node's state in a word.
func (x *Index) Status(w words.Words, node, end int) string {
	switch n := x.Node(node, end); {
	case n.Crashed:
		return w.Text("label.crashed")
	case x.Scenario.Nodes[node].Member.Late && x.last(x.nodes[node].states, end) == nil:
		return w.Text("label.absent")
	default:
		return n.State
	}
}

// Owners lists the TO and the LOs, each followed by those below it.
func (x *Index) Owners() []int {
	return slices.DeleteFunc(x.Walk(x.Top), func(node int) bool { return x.Role(node) == scenario.LE })
}
