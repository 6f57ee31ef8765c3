package outcome

import (
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A connection is a call, and whatever came of it.
type connection struct {
	// ends has the caller's first.
	ends [2]end
	// requested is unset if the CR came from no user. confirmed is set by the caller's T-CONNECT confirm.
	requested, confirmed bool
}

// An end is one user's end of a connection.
type end struct {
	node   string
	ref    uint16
	ending ending
}

// An ending is how a user came to know that its connection was over.
type ending uint8

const (
	unaware ending = iota
	// asked is by its own T-DISCONNECT request, and told by an indication.
	asked
	told
)

// open takes a T-CONNECT request or indication. A copy of a CR has the number of the original's connection, so one
// that comes after the confirm makes no end of that.
func (t *transfer) open(e *trace.Event) {
	own := end{node: e.Node, ref: e.Ref}
	c := t.connections[e.Connection]
	switch {
	case e.Down():
		t.connections[e.Connection] = &connection{ends: [2]end{own, {node: e.Peer}}, requested: true}
	case c == nil:
		t.connections[e.Connection] = &connection{ends: [2]end{{node: e.Peer}, own}}
	case !c.confirmed && (c.ends[1].ref == 0 || c.ends[1].ending != unaware):
		c.ends[1] = own
	}
}

func (t *transfer) confirm(e *trace.Event) {
	if c := t.connections[e.Connection]; c != nil {
		c.confirmed = true
	}
}

// close takes a T-DISCONNECT request or indication.
func (t *transfer) close(e *trace.Event, how ending) {
	c := t.connections[e.Connection]
	if c == nil {
		return
	}
	for i := range c.ends {
		if own := &c.ends[i]; own.node == e.Node && own.ref == e.Ref && own.ending == unaware {
			own.ending = how
		}
	}
}

// reportFailures counts the calls and connections that failed, for a run in which that cost no data.
// A manual node has no user who could ask for the end, so its connections are left out.
func (t *transfer) reportFailures(r *Report) {
	var unconfirmed, lost int
	for _, c := range t.connections {
		caller, called := c.ends[0].ending, c.ends[1].ending
		switch {
		case !c.requested:
		case !c.confirmed:
			unconfirmed++
		case caller == asked, called == asked, t.nodes[c.ends[1].node].manual:
		case caller == told, called == told:
			lost++
		}
	}
	if unconfirmed > 0 {
		r.add(Neutral, "outcome.unconfirmed", "count", unconfirmed)
	}
	if lost > 0 {
		r.add(Neutral, "outcome.connections-lost", "count", lost)
	}
}

// reportTold says which users heard of the end of the connections that lost TSDUs. It says nothing where it cannot
// tell which those are.
func (t *transfer) reportTold(r *Report, stopped bool) {
	if t.scenario.Protocol == scenario.X234 {
		if !t.discarded && !stopped {
			r.add(Warning, "outcome.told-nobody")
		}
		return
	}
	lossy, known := t.lossyConnections()
	if !known || len(lossy) == 0 {
		return
	}
	users := map[string]bool{}
	var toldEnds int
	for c := range lossy {
		for _, e := range c.ends {
			users[e.node] = true
			if e.ending == told {
				toldEnds++
			}
		}
	}
	switch {
	case toldEnds == 0 && stopped:
	case toldEnds == 0:
		r.add(Warning, "outcome.told-nobody")
	case toldEnds == 2*len(lossy) && len(users) == 2:
		r.add(Warning, "outcome.told-both")
	case len(lossy) > 1:
		r.add(Warning, "outcome.told-ends", "told", toldEnds, "ends", 2*len(lossy), "count", len(lossy))
	default:
		for c := range lossy {
			c.reportOneTold(r)
		}
	}
}

// reportOneTold is for a connection at just one of whose ends the user was told.
func (c *connection) reportOneTold(r *Report) {
	informed, other := c.ends[0], c.ends[1]
	if other.ending == told {
		informed, other = other, informed
	}
	if other.ending == asked {
		r.add(Warning, "outcome.told-by-peer", "node", informed.node, "peer", other.node)
	} else {
		r.add(Warning, "outcome.told-one", "node", informed.node)
	}
}

// lossyConnections gives those that were given a TSDU which did not arrive, or for which a user was holding one.
func (t *transfer) lossyConnections() (lossy map[*connection]bool, known bool) {
	lossy = map[*connection]bool{}
	for key, r := range t.outstanding {
		if c := t.connections[r.connection]; c != nil && key.service.carriesTSDU() {
			lossy[c] = true
		}
	}
	// The trace does not say which of a user's lines were never issued. So its connection is known only if it had just
	// one, and all its lines were for that one.
	numbers := map[string][]int32{}
	for number, c := range t.connections {
		for _, e := range c.ends {
			numbers[e.node] = append(numbers[e.node], number)
		}
	}
	for i := range t.scenario.Script {
		a := &t.scenario.Script[i]
		if a.Do != scenario.Send || t.nodes[a.Node].unissued == 0 {
			continue
		}
		own := numbers[a.Node]
		if len(own) != 1 || !t.isFor(a, own[0]) {
			return nil, false
		}
		lossy[t.connections[own[0]]] = true
	}
	return lossy, true
}

// isFor reports whether a line of the script could use one of its node's connections.
func (t *transfer) isFor(a *scenario.Action, number int32) bool {
	c := t.connections[number]
	rightPeer := a.To == "" || a.To == c.ends[0].node || a.To == c.ends[1].node
	return rightPeer && (a.Connection == 0 || int32(a.Connection) == number)
}
