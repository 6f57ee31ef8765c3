package sim

import (
	"slices"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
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
	ref    tpdu.Reference
	peer   string
	number int32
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

func (u *user) told(o *entity.Output, number int32, seq int) {
	switch o.Name {
	case entity.ConnectIndication:
		u.calls = append(u.calls, &call{ref: o.Ref, peer: o.Peer, number: number, unanswered: true, news: seq})
	case entity.DisconnectIndication:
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

func (c *call) meantBy(a *scenario.Action) bool {
	return (a.To == "" || c.peer == a.To) && (a.Connection == 0 || c.number == int32(a.Connection))
}

// current finds the connection that an action means: the newest that is open, or else the newest.
func (u *user) current(a *scenario.Action) *call {
	var found *call
	for _, c := range u.calls {
		if c.meantBy(a) && (c.open || found == nil || !found.open) {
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
		if n.datagrams != nil {
			n.sendDatagrams(a)
			return
		}
		u.held = append(u.held, heldData{a, a.Count})
		n.serve(trace.None)
	case scenario.Disconnect:
		n.hangUp(a)
	case scenario.Inject:
		n.inject(a)
	case scenario.Open:
		n.handle(&trace.Event{Kind: trace.User, Name: a.Do, Peer: a.To, Cause: trace.None}, n.connections.OpenNetwork(w.now, a.To))
	case scenario.Split:
		if c := u.current(a); c != nil {
			n.handle(&trace.Event{Kind: trace.User, Name: a.Do, Peer: c.peer, Cause: trace.None}, n.connections.Split(w.now, c.ref))
		} else {
			n.noConnection()
		}
	default:
		n.pace(a)
	}
}

// pace changes how the user reads: on one connection, or on all that it has and will have.
func (n *node) pace(a *scenario.Action) {
	w, u := n.world, &n.user
	if a.Connection != 0 && u.current(a) == nil {
		n.noConnection()
		return
	}
	if a.Connection == 0 && a.Do == scenario.Grant {
		u.credit = a.Credit
	} else if a.Connection == 0 {
		u.paused = a.Do == scenario.StopReading
	}
	seq := w.record(&trace.Event{Kind: trace.User, Name: a.Do, Node: n.Name, Number: int32(a.Credit), Connection: int32(a.Connection), Cause: trace.None})
	for _, c := range u.calls {
		switch {
		case w.stopped:
			return
		case !c.meantBy(a):
		case a.Do == scenario.Grant:
			n.carryOut(n.connections.SetCredit(w.now, c.ref, a.Credit)[1:], seq, 0)
		default:
			n.carryOut(n.connections.SetReading(w.now, c.ref, a.Do == scenario.ResumeReading)[1:], seq, 0)
		}
	}
}

// noConnection records a line of the script whose connection the user does not have.
func (n *node) noConnection() {
	n.world.record(&trace.Event{Kind: trace.User, Name: "no-connection", Node: n.Name, Cause: trace.None})
}

func request(name string, c *call, data []byte, cause int) *trace.Event {
	return &trace.Event{Kind: trace.Primitive, Name: name, Peer: c.peer, Connection: c.number, Octets: data, Cause: cause}
}

func (n *node) connect(a *scenario.Action) {
	u, data := &n.user, n.data(a)
	called := a.TSAP
	if called == "" {
		called = n.world.nodes[n.world.index[a.To]].TSAP
	}
	r := cotp.Request{Peer: a.To, Called: called.Octets(), Class: a.Class, Credit: u.credit, Data: data}
	if a.Class < 0 {
		r.Class = n.Class
	}
	n.world.affordSteps(len(n.numbers), 8) // the entity goes through its connections several times, to place one more
	outputs := n.connections.Connect(n.world.now, r)
	c := &call{ref: outputs[0].Ref, peer: a.To, number: n.world.nextConnection(), news: trace.None}
	u.calls = append(u.calls, c)
	n.setNumber(c.ref, c.number)
	seq := n.handle(request(trace.ConnectRequest, c, data, trace.None), outputs)
	n.connections.SetReading(n.world.now, c.ref, !u.paused)
	if r.Class == 0 && len(data) > 0 {
		n.world.find(trace.Event{Name: "class-0-drops-data", Severity: trace.Warning, Clause: "8.2.2", Node: n.Name, Cause: seq})
	}
}

// hangUp ends the current connection, and gives up the data that were held for it.
func (n *node) hangUp(a *scenario.Action) {
	u := &n.user
	c := u.current(a)
	if c == nil {
		n.noConnection()
		return
	}
	if !n.world.affordSteps(len(u.held), len(u.calls)) {
		return
	}
	before := len(u.held)
	u.held = slices.DeleteFunc(u.held, func(h heldData) bool { return u.current(h.Action) == c })
	seq := n.disconnect(c, n.data(a), trace.None)
	if len(u.held) < before {
		n.world.find(trace.Event{Name: "never-sent", Severity: trace.Note, Node: n.Name, Cause: seq})
	}
}

func (n *node) disconnect(c *call, data []byte, cause int) int {
	n.user.forget(c.ref)
	return n.handle(request(trace.DisconnectRequest, c, data, cause), n.connections.Disconnect(n.world.now, c.ref, data))
}

// serve lets the user act on what the entity has just told it.
func (n *node) serve(cause int) {
	u, now := &n.user, n.world.now
	if !n.world.affordSteps(len(u.held), len(u.calls)+1) {
		return
	}
	for {
		i := slices.IndexFunc(u.calls, func(c *call) bool { return c.unanswered })
		if i < 0 {
			break
		}
		c := u.calls[i]
		if c.unanswered = false; n.Refuse {
			n.disconnect(c, []byte(n.Reply), c.news)
			continue
		}
		n.connections.SetReading(now, c.ref, !u.paused)
		n.handle(request(trace.ConnectResponse, c, []byte(n.Reply), c.news), n.connections.Accept(now, c.ref, u.credit, []byte(n.Reply)))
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
	c := n.user.current(h.Action)
	if c == nil || !c.open {
		return
	}
	if c.news != trace.None {
		cause = c.news
	}
	if h.Do == scenario.Expedite && !n.connections.Expedited(c.ref) {
		h.left = 0
		n.world.find(trace.Event{Name: "not-expedited", Severity: trace.Warning, Clause: "6.5.5 o", Node: n.Name, Cause: cause})
	}
	for ; h.left > 0 && !n.world.stopped; h.left-- {
		name, issue := trace.DataRequest, n.connections.Send
		backlog, expedited := n.connections.Backlog(c.ref)
		if h.Do == scenario.Expedite {
			name, issue, backlog = trace.ExpeditedRequest, n.connections.Expedite, expedited
		}
		if backlog >= maxBacklog {
			return
		}
		data := n.data(h.Action)
		n.handle(request(name, c, data, cause), issue(n.world.now, c.ref, data))
	}
}

func (n *node) data(a *scenario.Action) []byte { return generate(a, &n.user.tsdus, n.index) }

// generate gives an action's user data, and counts the TSDUs that a node has generated. Generated data are letters that differ from one TSDU to the next,
// and along each, so that the checker sees any mix-up.
func generate(a *scenario.Action, tsdus *uint64, node int) []byte {
	if a.Bytes == 0 {
		return append([]byte(a.Text), a.Hex...)
	}
	*tsdus++
	data := make([]byte, a.Bytes)
	state := (*tsdus<<16 | uint64(node)) * 0x9e3779b97f4a7c15
	for i := range data {
		state = state*6364136223846793005 + 1442695040888963407
		data[i] = 'a' + byte((state>>32)*26>>32)
	}
	return data
}
