package sim

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A netEnd is one end of a network connection.
type netEnd struct {
	node   *node
	other  *netEnd
	number int32
	// id is the entity's name for it. It is zero if no entity has this end, which then accepts and answers by itself.
	id    entity.NC
	state endState

	// channel carries what this end sends, and coming is what is on its way to it.
	channel network.Channel
	coming  []*delivery
	// resetting is set from a request to reset until its confirm. Whatever arrives meanwhile is from before it.
	resetting bool
	resets    int
	// While stopped, normal data wait in held.
	stopped bool
	held    []*parcel
	// injections wait for the connection to open.
	injections []*scenario.Action
}

type endState uint8

const (
	unaware endState = iota // the called end, before its indication
	opening
	open
	gone
)

// disconnected is the fault that loses what reaches an end that has let go of its connection.
const disconnected = "disconnect"

// A delivery is a packet, or else the primitive with that Seq, on its way to an end.
type delivery struct {
	task
	parcel *parcel
	signal int
}

func (e *netEnd) expect(d *delivery, at time.Duration, arrive func()) {
	d.at, d.do = at, func() {
		// Closing the gap from the front costs nothing while they arrive in order.
		i := slices.Index(e.coming, d)
		copy(e.coming[1:], e.coming[:i])
		e.coming = e.coming[1:]
		e.node.world.afford(0, glanceWork*int64(i))
		arrive()
	}
	e.coming = append(e.coming, d)
	e.node.world.agenda.add(&d.task)
}

// carry takes an NSDU from this end to the other.
func (e *netEnd) carry(p *parcel, fate *network.Fate) {
	w, far, failure := e.node.world, e.other, fate.Failure
	if p.resets = e.resets; p.via == trace.InExpedited {
		e.channel.Expedite(fate.Arrivals)
	} else {
		w.network.Keep(&e.channel, fate.Arrivals)
	}
	if len(fate.Arrivals) == 0 {
		e.makeRoom(p, 2*w.scenario.Network.Delay)
	}
	for _, at := range fate.Arrivals {
		far.expect(&delivery{task: task{idle: p.keepAlive}, parcel: p}, at, func() {
			// Chance spares keep-alives, or an idle connection would never come to rest.
			if failure != "" && !p.keepAlive && e.state == open && far.state == open {
				far.held = append(far.held, p)
				w.fail(e, failure, trace.Random)
			} else {
				far.arrive(p)
			}
		})
	}
}

func (e *netEnd) arrive(p *parcel) {
	w := e.node.world
	switch w.keepAlive = p.keepAlive; {
	case e.node.crashed:
		w.recordHit(p, network.Hit{Name: scenario.Crash})
	case e.state != open:
		w.recordHit(p, network.Hit{Name: disconnected})
	case e.resetting:
		w.recordHit(p, network.Hit{Name: scenario.Reset})
	case p.via != trace.InExpedited && (e.stopped || len(e.held) > 0):
		e.held = append(e.held, p)
	default:
		e.take(p)
	}
}

func (e *netEnd) take(p *parcel) {
	w := e.node.world
	e.other.makeRoom(p, w.scenario.Network.Delay)
	w.deliver(p, e.id)
	if e.id == 0 && p.confirm {
		w.answer(e, entity.NAcknowledgeRequest, w.seq-1)
	}
}

// makeRoom tells the sender of a packet, after a while, that it may send one more. That is recorded only if it was waiting.
func (e *netEnd) makeRoom(p *parcel, after time.Duration) {
	if !p.takesRoom {
		return
	}
	p.takesRoom = false
	n, w := e.node, e.node.world
	w.agenda.add(&task{at: w.now + after, idle: p.keepAlive, do: func() {
		if e.state != open || e.resets != p.resets {
			return
		}
		if outputs := n.protocol.Network(w.now, entity.Indication{Name: entity.NReady, NC: e.id}); len(outputs) > 1 {
			n.serve(n.handle(&trace.Event{Kind: trace.Flow, Name: entity.NReady, Peer: e.other.node.Name, Cause: p.parts[0].send}, outputs))
		}
	}})
}

// hold stops or restarts the delivery of normal data.
func (e *netEnd) hold(stop bool) {
	if e.stopped = stop; stop {
		return
	}
	e.node.world.later(e.node.world.now, func() {
		for !e.stopped && len(e.held) > 0 && !e.node.crashed && !e.node.world.stopped {
			p := e.held[0]
			e.held = e.held[1:]
			e.take(p)
		}
	})
}

// dropHeld loses the data that were waiting for this end to take them, and starts its flow control afresh.
func (e *netEnd) dropHeld(fault string) {
	for _, p := range e.held {
		e.node.world.recordHit(p, network.Hit{Name: fault})
	}
	e.held, e.stopped = nil, false
	e.resets++
}

// flush loses everything that is on its way to this end.
func (e *netEnd) flush(fault string) {
	w := e.node.world
	e.dropHeld(fault)
	for _, d := range e.coming {
		if w.agenda.remove(&d.task); d.parcel != nil {
			w.recordHit(d.parcel, network.Hit{Name: fault})
		} else {
			e.other.loseSignal(d.signal, fault)
		}
	}
	e.coming, e.other.channel, e.resetting = nil, network.Channel{}, false
}

// fail is a reset or a break by the network itself. Both ends are told at once, and what was in flight is lost.
func (w *world) fail(e *netEnd, fault, why string) {
	w.keepAlive = false
	seq := w.record(&trace.Event{Kind: trace.Fault, Name: fault, NC: e.number, Why: why, Cause: trace.None})
	ends := []*netEnd{e, e.other}
	for _, end := range ends {
		end.flush(fault)
	}
	for _, end := range ends {
		switch {
		case end.state == unaware || end.state == gone:
			end.state = gone
		case fault == scenario.Reset:
			end.indicate(entity.NResetIndication, nil, seq)
		default:
			end.state = gone
			end.indicate(entity.NDisconnectIndication, nil, seq)
		}
	}
}

// strikeNetworks applies a scripted reset, break or partition, and reports whether it met any connection.
func (w *world) strikeNetworks(f *scenario.Fault) (struck bool) {
	fault := scenario.Break
	if f.Do == scenario.Reset {
		fault = scenario.Reset
	}
	// An entity may open another at once, which this fault is too early for.
	for _, e := range slices.Clone(w.liveNetworks()) {
		fits := fault == scenario.Break || e.state == open && e.other.state == open
		if fits && !w.stopped && f.Joins(e.node.Name, e.other.node.Name) && (f.NC == 0 || int32(f.NC) == e.number) {
			w.fail(e, fault, trace.Scripted)
			struck = true
		}
	}
	return struck
}

// liveNetworks gives the calling end of each network connection that either end still has.
func (w *world) liveNetworks() []*netEnd {
	w.affordSteps(len(w.networks), 1)
	w.networks = slices.DeleteFunc(w.networks, func(e *netEnd) bool {
		return e.state == gone && (e.other.state == gone || e.other.state == unaware && len(e.other.coming) == 0)
	})
	return w.networks
}

// clear disconnects the network connections of a node that has crashed.
func (w *world) clear(n *node, cause int) {
	for _, caller := range w.liveNetworks() {
		for _, e := range []*netEnd{caller, caller.other} {
			if e.node == n && (e.state == opening || e.state == open) {
				e.state = gone
				e.dropHeld(scenario.Crash)
				w.later(w.network.Signal(w.now, n.index, e.other.node.index, &e.channel), func() { e.other.hungUp(nil, cause) })
			}
		}
	}
}

// inject sends a script's octets on the newest network connection to the peer, and opens one if there is none.
func (n *node) inject(a *scenario.Action) {
	w := n.world
	event := trace.Event{Node: n.Name, Peer: a.To, Why: trace.Injected, Cause: trace.None}
	if w.scenario.Network.Service != scenario.CONS {
		w.transmit(n, nil, &event, a.Hex, false)
		return
	}
	var found *netEnd
	for _, caller := range w.liveNetworks() {
		for _, e := range []*netEnd{caller, caller.other} {
			if e.node == n && e.other.node.Name == a.To && (e.state == opening || e.state == open) {
				found = e
			}
		}
	}
	if found == nil {
		event.Kind, event.Name, event.Why, event.Octets = trace.Primitive, entity.NConnectRequest, "inject-open", w.useOfNetwork()
		found = w.call(n, 0, event)
	}
	if found.state == opening {
		found.injections = append(found.injections, a)
		return
	}
	found.inject(a)
}

func (e *netEnd) inject(a *scenario.Action) {
	e.node.world.transmit(e.node, e, &trace.Event{Node: e.node.Name, Peer: a.To, NC: e.number, Why: trace.Injected, Cause: trace.None}, a.Hex, false)
}
