package sim

import (
	"slices"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A user follows the script. It answers a call at once, reads at once, and holds data until a connection is open.
type user struct {
	calls  []*call // the connections that it knows of, oldest first
	held   []heldData
	credit int
	paused bool
	tsdus  uint64 // how many it has generated
}

type call struct {
	ref  tpdu.Reference
	peer string
	// unanswered is set from the T-CONNECT indication until the response.
	unanswered bool
	open       bool
	// news is the Seq of the indication or the opening, until the user has acted on it.
	news int
}

// heldData is a send or expedite that has repeats left.
type heldData struct {
	*scenario.Action
	left int
}

// maxBacklog is how many DTs or EDs may wait in the entity before the user stops handing it more.
const maxBacklog = 256

func (u *user) told(o *cotp.Output, seq int) {
	switch o.Primitive {
	case cotp.ConnectIndication:
		u.calls = append(u.calls, &call{ref: o.Ref, peer: o.Peer, unanswered: true, news: seq})
	case cotp.DisconnectIndication:
		u.forget(o.Ref)
	}
}

func (u *user) opened(ref tpdu.Reference, seq int) {
	for _, c := range u.calls {
		if c.ref == ref {
			c.open, c.news = true, seq
		}
	}
}

func (u *user) forget(ref tpdu.Reference) {
	u.calls = slices.DeleteFunc(u.calls, func(c *call) bool { return c.ref == ref })
}

// current finds the connection that an action means: the newest that is open, or else the newest.
func (u *user) current(peer string) *call {
	var found *call
	for _, c := range u.calls {
		if (peer == "" || c.peer == peer) && (c.open || found == nil || !found.open) {
			found = c
		}
	}
	return found
}

// perform carries out one line of the script.
func (n *node) perform(a *scenario.Action) {
	if n.crashed {
		return
	}
	w, u := n.world, &n.user
	switch a.Do {
	case scenario.Connect:
		n.connect(a)
	case scenario.Send, scenario.Expedite:
		u.held = append(u.held, heldData{a, a.Count})
		n.serve(trace.None)
	case scenario.Disconnect:
		n.hangUp(a)
	case scenario.Inject:
		w.transmit(n, trace.Event{Node: n.Name, Peer: a.To, Why: trace.Injected, Cause: trace.None}, a.Hex)
	case scenario.Grant:
		u.credit = a.Credit
		seq := w.record(trace.Event{Kind: trace.User, Name: a.Do, Node: n.Name, Number: int32(a.Credit), Cause: trace.None})
		for _, c := range u.calls {
			n.carryOut(n.entity.SetCredit(w.now, c.ref, u.credit)[1:], seq)
		}
	default:
		u.paused = a.Do == scenario.StopReading
		seq := w.record(trace.Event{Kind: trace.User, Name: a.Do, Node: n.Name, Cause: trace.None})
		for _, c := range u.calls {
			n.carryOut(n.entity.SetReading(w.now, c.ref, !u.paused)[1:], seq)
		}
	}
}

func request(name string, c *call, data []byte, cause int) trace.Event {
	return trace.Event{Kind: trace.Primitive, Name: name, Peer: c.peer, Octets: data, Cause: cause}
}

func (n *node) connect(a *scenario.Action) {
	u, data := &n.user, n.data(a)
	called := a.TSAP
	if called == "" {
		called = n.world.nodes[n.world.index[a.To]].TSAP
	}
	outputs := n.entity.Connect(n.world.now, cotp.Request{Peer: a.To, Called: called.Octets(), Credit: u.credit, Data: data})
	c := &call{ref: outputs[0].Ref, peer: a.To, news: trace.None}
	u.calls = append(u.calls, c)
	n.handle(request(trace.ConnectRequest, c, data, trace.None), outputs)
	n.entity.SetReading(n.world.now, c.ref, !u.paused)
}

// hangUp ends the current connection, and gives up the data that were held for it.
func (n *node) hangUp(a *scenario.Action) {
	u := &n.user
	c := u.current(a.To)
	if c == nil {
		n.world.record(trace.Event{Kind: trace.User, Name: "already-disconnected", Node: n.Name, Cause: trace.None})
		return
	}
	before := len(u.held)
	u.held = slices.DeleteFunc(u.held, func(h heldData) bool { return u.current(h.To) == c })
	seq := n.disconnect(c, n.data(a), trace.None)
	if len(u.held) < before {
		n.world.find(trace.Event{Name: "never-sent", Severity: trace.Note, Node: n.Name, Cause: seq})
	}
}

func (n *node) disconnect(c *call, data []byte, cause int) int {
	n.user.forget(c.ref)
	return n.handle(request(trace.DisconnectRequest, c, data, cause), n.entity.Disconnect(n.world.now, c.ref, data))
}

// serve lets the user act on what the entity has just told it.
func (n *node) serve(cause int) {
	u, now := &n.user, n.world.now
	for {
		i := slices.IndexFunc(u.calls, func(c *call) bool { return c.unanswered })
		if i < 0 {
			break
		}
		c := u.calls[i]
		if c.unanswered = false; n.Refuse {
			n.disconnect(c, nil, c.news)
			continue
		}
		n.entity.SetReading(now, c.ref, !u.paused)
		n.handle(request(trace.ConnectResponse, c, nil, c.news), n.entity.Accept(now, c.ref, u.credit, nil))
	}
	for i := range u.held {
		n.handOver(&u.held[i], cause)
	}
	u.held = slices.DeleteFunc(u.held, func(h heldData) bool { return h.left == 0 })
	for _, c := range u.calls {
		c.news = trace.None
	}
}

// handOver issues as many of an action's requests as the connection is ready for.
func (n *node) handOver(h *heldData, cause int) {
	c := n.user.current(h.To)
	if c == nil || !c.open {
		return
	}
	if c.news != trace.None {
		cause = c.news
	}
	if h.Do == scenario.Expedite && !n.entity.Expedited(c.ref) {
		h.left = 0
		n.world.find(trace.Event{Name: "not-expedited", Severity: trace.Warning, Clause: "6.5.5 o", Node: n.Name, Cause: cause})
	}
	for ; h.left > 0 && !n.world.stopped; h.left-- {
		name, issue := trace.DataRequest, n.entity.Send
		backlog, expedited := n.entity.Backlog(c.ref)
		if h.Do == scenario.Expedite {
			name, issue, backlog = trace.ExpeditedRequest, n.entity.Expedite, expedited
		}
		if backlog >= maxBacklog {
			return
		}
		data := n.data(h.Action)
		n.handle(request(name, c, data, cause), issue(n.world.now, c.ref, data))
	}
}

// data gives an action's user data. Generated data are letters that differ from one TSDU to the next,
// and along each, so that the checker sees any mix-up.
func (n *node) data(a *scenario.Action) []byte {
	if a.Bytes == 0 {
		return append([]byte(a.Text), a.Hex...)
	}
	n.user.tsdus++
	data := make([]byte, a.Bytes)
	state := (n.user.tsdus<<16 | uint64(n.index)) * 0x9e3779b97f4a7c15
	for i := range data {
		state = state*6364136223846793005 + 1442695040888963407
		data[i] = 'a' + byte((state>>32)*26>>32)
	}
	return data
}
