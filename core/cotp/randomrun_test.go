package cotp

import (
	"math/rand/v2"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A randomRun joins three nodes by an unreliable network, and gives them users who act at random. It leaves the
// entities and their timers to the test, which it reaches through give.
type randomRun struct {
	random  *rand.Rand
	now     time.Duration
	configs map[string]Config
	// give hands one input to a node's entity, and returns the outputs.
	give func(node string, input func(*Entity) []entity.Output) []entity.Output

	// silentFrom is the time from which the network loses every NSDU.
	silentFrom time.Duration

	// queue holds what is to happen, in order.
	queue []scheduled
	// otherEnd pairs the ends of each network connection, and ends lists all that have been paired.
	otherEnd map[end]end
	ends     []end
	// refs holds each node's transport connections, whether or not they still exist.
	refs map[string][]tpdu.Reference
}

type scheduled struct {
	at time.Duration
	do func()
}

// An end is one node's end of a network connection.
type end struct {
	node string
	nc   entity.NC
}

var randomNodes = []string{"A", "B", "C"}

// tick is the unit of every delay in a random run. It is coarse, so that many timers run out at the same instant.
const tick = 10 * time.Millisecond

func newRandomRun(seed uint64) *randomRun {
	r := &randomRun{
		random:  rand.New(rand.NewPCG(seed, 0)),
		configs: map[string]Config{}, otherEnd: map[end]end{}, refs: map[string][]tpdu.Reference{},
	}
	r.silentFrom = never
	if r.oneIn(4) {
		r.silentFrom = r.ticks(300)
	}
	network := Network{ConnectionMode: !r.oneIn(4), Transit: 2 * tick, Lifetime: 10 * tick, Room: 3 * r.random.IntN(2)}
	managed := network.ConnectionMode && r.oneIn(2)
	for _, node := range randomNodes {
		r.configs[node] = r.randomConfig(network, managed)
	}
	for range 80 {
		r.after(r.ticks(300), r.act)
	}
	return r
}

func (r *randomRun) oneIn(n int) bool          { return r.random.IntN(n) == 0 }
func (r *randomRun) ticks(n int) time.Duration { return time.Duration(r.random.IntN(n)) * tick }

func (r *randomRun) randomConfig(network Network, managed bool) Config {
	config := Config{
		Propose:      Options{Extended: r.oneIn(3), NoFlowControl: r.oneIn(3), Additional: tpdu.Options(r.random.IntN(128))},
		Alternatives: tpdu.Classes(r.random.IntN(32) * r.random.IntN(2)),
		EarlyDR:      r.oneIn(2), Abandon: r.oneIn(4), NoMultiplexing: r.oneIn(5), Concatenate: r.oneIn(2),
		// A value of zero takes the default.
		Timers:  Timers{N: 3, AL: r.ticks(3), I: r.ticks(2) * 100, TTR: r.ticks(3) * 5, TWR: r.ticks(2) * 50, Idle: r.ticks(3) * 20},
		Network: network,
	}
	if r.oneIn(4) {
		config.Network.MaxConnections = tpdu.Some(r.random.IntN(4))
	}
	if managed {
		config.Management = &Management{Right: tpdu.Right(r.random.IntN(4)), Preference: uint8(r.random.IntN(2)), PleaseRecover: r.oneIn(2)}
	}
	return config
}

// after schedules something behind whatever is scheduled for the same time.
func (r *randomRun) after(delay time.Duration, do func()) {
	at := r.now + delay
	i := len(r.queue)
	for i > 0 && r.queue[i-1].at > at {
		i--
	}
	r.queue = slices.Insert(r.queue, i, scheduled{at, do})
}

// step does the first thing in the queue.
func (r *randomRun) step() {
	first := r.queue[0]
	r.queue = r.queue[1:]
	r.now = first.at
	first.do()
}

// act makes a user's request or a network failure.
func (r *randomRun) act() {
	from := r.random.IntN(3)
	node := randomNodes[from]
	peer := randomNodes[(from+1+r.random.IntN(2))%3]
	var ref tpdu.Reference
	if refs := r.refs[node]; len(refs) > 0 {
		ref = refs[r.random.IntN(len(refs))]
	}
	number := r.random.IntN(5)
	requests := []func(*Entity) []entity.Output{
		func(e *Entity) []entity.Output {
			return e.Connect(r.now, Request{Peer: peer, Class: number, Credit: 3})
		},
		func(e *Entity) []entity.Output { return e.Send(r.now, ref, make([]byte, 150*number)) },
		func(e *Entity) []entity.Output { return e.Send(r.now, ref, []byte("x")) },
		func(e *Entity) []entity.Output { return e.Expedite(r.now, ref, []byte("x")) },
		func(e *Entity) []entity.Output { return e.SetCredit(r.now, ref, number) },
		func(e *Entity) []entity.Output { return e.SetReading(r.now, ref, number > 1) },
		func(e *Entity) []entity.Output { return e.Split(r.now, ref) },
		func(e *Entity) []entity.Output { return e.OpenNetwork(r.now, peer) },
		func(e *Entity) []entity.Output { return e.Disconnect(r.now, ref, nil) },
	}
	if r.oneIn(6) && len(r.ends) > 0 {
		r.fail(r.ends[r.random.IntN(len(r.ends))])
		return
	}
	r.carryOut(node, r.give(node, requests[r.random.IntN(len(requests))]))
}

// fail resets or disconnects a network connection. Its two ends are told at different times.
func (r *randomRun) fail(one end) {
	failure := vocab.NResetIndication
	if r.oneIn(2) {
		failure = vocab.NDisconnectIndication
	}
	r.indicate(one, entity.Indication{Name: string(failure)})
	r.tellOtherEnd(r.ticks(6), one, entity.Indication{Name: string(failure)})
}

// indicate gives a node a primitive of the network service.
func (r *randomRun) indicate(to end, in entity.Indication) []entity.Output {
	in.NC = to.nc
	outputs := r.give(to.node, func(e *Entity) []entity.Output { return e.Network(r.now, in) })
	r.carryOut(to.node, outputs)
	return outputs
}

func (r *randomRun) tellOtherEnd(delay time.Duration, from end, in entity.Indication) {
	r.after(delay, func() {
		if to, paired := r.otherEnd[from]; paired {
			r.indicate(to, in)
		}
	})
}

// carryOut schedules what the network and the user do about a node's outputs.
func (r *randomRun) carryOut(node string, outputs []entity.Output) {
	var nsdu []byte
	for _, o := range outputs {
		from := end{node, o.NC}
		switch o.Primitive() {
		case vocab.TConnectIndication:
			r.after(r.ticks(4), func() {
				r.carryOut(node, r.give(node, func(e *Entity) []entity.Output { return e.Accept(r.now, o.Ref, 3, nil) }))
			})
		case vocab.NConnectRequest:
			r.after(2*tick, func() { r.call(from, o.Peer, o.Octets) })
		case vocab.NConnectResponse:
			r.tellOtherEnd(2*tick, from, entity.Indication{Name: string(vocab.NConnectConfirm), Octets: o.Octets})
		case vocab.NDisconnectRequest:
			r.tellOtherEnd(2*tick, from, entity.Indication{Name: string(vocab.NDisconnectIndication), Octets: o.Octets})
		case vocab.NResetRequest:
			r.tellOtherEnd(2*tick, from, entity.Indication{Name: string(vocab.NResetIndication)})
		case vocab.NAcknowledgeRequest:
			r.tellOtherEnd(2*tick, from, entity.Indication{Name: string(vocab.NAcknowledgeIndication)})
		}
		if o.State() != "" && o.Ref != 0 && !slices.Contains(r.refs[node], o.Ref) {
			r.refs[node] = append(r.refs[node], o.Ref)
		}
		if o.Kind == entity.Transmit {
			nsdu = append(nsdu, o.Octets...)
			if !o.More {
				r.carry(from, o.Peer, entity.Indication{Name: string(vocab.NDataIndication), Peer: node, Octets: nsdu, Confirm: o.Confirm})
				nsdu = nil
			}
		}
	}
}

// call offers a network connection to the peer, unless the network refuses it.
func (r *randomRun) call(from end, peer string, data []byte) {
	if r.oneIn(4) {
		r.indicate(from, entity.Indication{Name: string(vocab.NDisconnectIndication)})
		return
	}
	outputs := r.indicate(end{node: peer}, entity.Indication{Name: string(vocab.NConnectIndication), Peer: from.node, Octets: data})
	to := end{peer, outputs[0].NC}
	r.otherEnd[from] = to
	r.otherEnd[to] = from
	r.ends = append(r.ends, from, to)
}

// carry takes an NSDU across the network, which may lose it, damage it, or bring a late copy of it.
func (r *randomRun) carry(from end, peer string, in entity.Indication) {
	if r.oneIn(40) {
		in.Octets[r.random.IntN(len(in.Octets))] ^= 1 << r.random.IntN(8)
	}
	var delays []time.Duration
	if !r.oneIn(15) {
		delays = append(delays, 2*tick)
	}
	if r.oneIn(30) {
		delays = append(delays, r.ticks(10))
	}
	if r.now >= r.silentFrom {
		delays = nil
	}
	for _, delay := range delays {
		if from.nc == 0 {
			r.after(delay, func() { r.indicate(end{node: peer}, in) })
		} else {
			r.tellOtherEnd(delay, from, in)
		}
	}
	if from.nc != 0 {
		r.after(2*tick, func() { r.indicate(from, entity.Indication{Name: entity.NReady}) })
	}
}
