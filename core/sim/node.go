package sim

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A protocol is the side of an entity that faces the network and the clock.
type protocol interface {
	Network(now time.Duration, in entity.Indication) []entity.Output
	Expire(now time.Duration, of entity.Subject, name string) []entity.Output
}

// A node carries out what its entity asks for, and records it.
type node struct {
	*scenario.Node
	world *world
	index int
	// The entity is one of connections and datagrams, whichever the scenario's protocol has.
	protocol    protocol
	connections *cotp.Entity
	datagrams   *cltp.Entity
	user        user
	timers      []*timer
	crashed     bool

	// numbers holds the number of the latest connection to have each reference, and ends what each entity.NC stands for.
	numbers    map[tpdu.Reference]int32
	ends       map[entity.NC]*netEnd
	lastRef    tpdu.Reference
	lastNumber int32
}

type timer struct {
	task
	of      entity.Subject
	name    string
	started int
}

func newNode(w *world, index int, config cotp.Config) *node {
	n := &node{Node: &w.scenario.Nodes[index], world: w, index: index, numbers: map[tpdu.Reference]int32{}, ends: map[entity.NC]*netEnd{}}
	if w.scenario.Protocol == scenario.X234 {
		n.datagrams = cltp.New(datagramConfig(n.Node, config))
		n.protocol = n.datagrams
	} else {
		n.connections = cotp.New(config)
		n.protocol = n.connections
	}
	n.user.credit = n.Credit
	return n
}

// about fills in what an event concerns, and leaves alone what the subject does not name.
func (n *node) about(e *trace.Event, s entity.Subject) {
	e.Node, e.Ref, e.NCRef = n.Name, uint16(s.Ref), s.NCRef
	if s.Ref != 0 {
		e.Connection = n.numberOf(s.Ref)
	}
	if s.NC != 0 && n.ends[s.NC] != nil {
		e.NC = n.ends[s.NC].number
	}
}

// numberOf gives the number of the latest connection to have a reference. Events come in runs about the same one.
func (n *node) numberOf(ref tpdu.Reference) int32 {
	if ref != n.lastRef {
		n.lastRef, n.lastNumber = ref, n.numbers[ref]
	}
	return n.lastNumber
}

func (n *node) setNumber(ref tpdu.Reference, number int32) {
	n.numbers[ref], n.lastRef, n.lastNumber = number, ref, number
}

// handle records an input with the entity's verdict on it, and carries out the outputs. It returns the input's Seq.
func (n *node) handle(input *trace.Event, outputs []entity.Output) int {
	n.explain(input, &outputs[0])
	seq := n.world.record(input)
	n.carryOut(outputs[1:], seq, input.Connection)
	return seq
}

func (n *node) explain(input *trace.Event, verdict *entity.Output) {
	n.about(input, verdict.Subject)
	input.Peer = cmp.Or(input.Peer, verdict.Peer)
	if input.Cell = verdict.Cell; verdict.Why.Key != "" {
		input.Why, input.Clause = verdict.Why.Key, verdict.Why.Clause
	}
}

// carryOut acts on the outputs of one input. An answer that belongs to no connection of this node's counts with the input's.
func (n *node) carryOut(outputs []entity.Output, cause int, connection int32) {
	w := n.world
	// The entity and this node find a connection or a timer by going through them all.
	w.afford(0, glanceWork*int64(len(n.numbers)+len(n.timers)+min(len(n.ends), len(w.networks)))*int64(len(outputs)+1))
	for i := 0; i < len(outputs) && !w.stopped; i++ {
		o := &outputs[i]
		var e trace.Event
		e.Name, e.Peer, e.Cause, e.Why, e.Clause = o.Name, o.Peer, cause, o.Why.Key, o.Why.Clause
		if o.Kind == entity.Transmit {
			e.Connection = connection
		}
		switch n.about(&e, o.Subject); o.Kind {
		case entity.Transmit:
			e.Count, e.Limit, e.Confirm = int32(o.Count), int32(o.Limit), o.Confirm
			if o.Expedited {
				e.Via = trace.InExpedited
			}
			w.transmit(n, n.ends[o.NC], &e, o.Octets, o.More)
		case entity.Indicate:
			e.Kind, e.Octets, e.Reason = trace.Primitive, o.Octets, uint8(o.Reason)
			w.failures = 0
			n.user.told(o, e.Connection, w.record(&e))
		case entity.Request:
			e.Kind, e.Octets = trace.Primitive, o.Octets
			w.request(n, o.NC, e)
		case entity.StartTimer:
			e.Kind, e.Action, e.Duration = trace.Timer, trace.Start, o.Duration
			n.start(o, w.record(&e))
		case entity.StopTimer:
			e.Kind, e.Action = trace.Timer, trace.Stop
			w.record(&e)
			w.agenda.remove(&n.timer(o).task)
		default:
			n.report(o, &e)
		}
	}
}

// report records an output that only says how things stand.
func (n *node) report(o *entity.Output, e *trace.Event) {
	switch o.Kind {
	case entity.Fired:
		e.Kind, e.Cell = trace.Cell, o.Cell
	case entity.Enter:
		e.Kind = trace.State
	case entity.Assignment:
		e.Kind = trace.Assignment
	case entity.Flow:
		if e.Kind = trace.Flow; o.NC != 0 {
			n.ends[o.NC].hold(o.Name == entity.Stop)
		}
	case entity.Report:
		e.Kind, e.Severity, e.Number = trace.Finding, trace.Warning, int32(o.Count)
	default:
		n.world.describeWindow(e, o)
	}
	if seq := n.world.record(e); o.Kind == entity.Enter && o.Name == "OPEN" {
		n.user.opened(o.Ref, seq)
	}
}

// describeWindow gives each event Edges of its own, since whoever keeps the event keeps them. They are allocated several at a time.
func (w *world) describeWindow(e *trace.Event, o *entity.Output) {
	if len(w.edges) == 0 {
		w.edges = make([]trace.Edges, 16)
	}
	e.Edges, w.edges = &w.edges[0], w.edges[1:]
	if e.Kind, *e.Edges = trace.Window, trace.Edges(o.Window); o.Kind == entity.ReceiveWindow {
		e.Side = trace.Receiving
	}
}

// keptTimers is how many timers a node keeps before it looks for ones that it may forget.
const keptTimers = 32

func (n *node) timer(o *entity.Output) *timer {
	for _, t := range n.timers {
		if t.of == o.Subject && t.name == o.Name {
			return t
		}
	}
	if len(n.timers) > keptTimers {
		n.timers = slices.DeleteFunc(n.timers, func(t *timer) bool { return !t.queued })
	}
	t := &timer{of: o.Subject, name: o.Name}
	t.idle, t.do = idleTimer(o.Name), func() { n.expire(t) }
	n.timers = append(n.timers, t)
	return t
}

func idleTimer(name string) bool { return name == "W" || name == "I" }

func (n *node) start(o *entity.Output, seq int) {
	w, t := n.world, n.timer(o)
	t.at, t.started = w.now+o.Duration, seq
	w.agenda.add(&t.task)
	if o.Name == "I" {
		w.patience = max(w.patience, o.Duration+w.transit)
	}
}

func (n *node) expire(t *timer) {
	outputs := n.protocol.Expire(n.world.now, t.of, t.name)
	n.world.keepAlive = t.name == "W" && changeNothing(outputs)
	seq := n.handle(&trace.Event{Kind: trace.Timer, Name: t.name, Action: trace.Expire, Cause: t.started}, outputs)
	n.serve(seq)
}

// changeNothing reports whether outputs do no more than keep an idle connection alive.
func changeNothing(outputs []entity.Output) bool {
	for i := range outputs {
		switch o := &outputs[i]; {
		case o.Kind == entity.Handled:
		case o.Kind == entity.StartTimer && idleTimer(o.Name):
		case o.Kind == entity.Transmit && tpdu.TypeOf(o.Octets) == tpdu.TypeAK:
		default:
			return false
		}
	}
	return true
}

// welcome gives a connection that a CR has just created the number that it has at the CR's sender.
func (n *node) welcome(verdict *entity.Output, number int32) {
	if verdict.Ref == 0 || !verdict.NewConnection {
		return
	}
	if number == 0 {
		number = n.world.nextConnection()
	}
	n.setNumber(verdict.Ref, number)
}

// crash stops the node for good. Only a network that has connections notices.
func (n *node) crash(cause int) {
	n.crashed = true
	for _, t := range n.timers {
		if t.queued {
			e := trace.Event{Kind: trace.Timer, Name: t.name, Action: trace.Stop, Cause: cause}
			n.about(&e, t.of)
			n.world.agenda.remove(&t.task)
			n.world.record(&e)
		}
	}
	n.world.clear(n, cause)
}
