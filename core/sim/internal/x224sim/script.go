package x224sim

import (
	"slices"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// noConnection is the Name of the User event for a line of the script whose connection the user does not have.
const noConnection = "no-connection"

// perform carries out one line of the script.
func (n *node) perform(a *scenario.Action) {
	if n.crashed {
		return
	}
	switch a.Do {
	case scenario.Connect:
		n.connect(a)
	case scenario.Send, scenario.Expedite:
		n.send(a)
	case scenario.Disconnect:
		n.disconnect(a)
	case scenario.Inject:
		n.inject(a)
	case scenario.Open:
		n.openNetworkConnection(a)
	case scenario.Split:
		n.split(a)
	default:
		n.changeReading(a)
	}
}

func (n *node) connect(a *scenario.Action) {
	u := &n.user
	called := a.TSAP
	if called == "" {
		called = n.sim.node(a.To).TSAP
	}
	request := cotp.Request{Peer: a.To, Called: called.Octets(), Class: a.Class, Credit: u.credit, Data: u.data.Next(a)}
	if a.Class < 0 {
		request.Class = n.Class
	}
	// The entity goes through its connections several times to place one more.
	n.engine.ChargeSteps(len(n.numbers.byRef), 8)
	outputs := n.cotp.Connect(n.engine.Now, request)

	c := &connection{ref: outputs[0].Ref, peer: a.To, number: n.sim.nextConnectionNumber(), trigger: trace.None}
	u.connections = append(u.connections, c)
	n.numbers.set(c.ref, c.number)
	seq := n.handleRequest(vocab.TConnectRequest, c, request.Data, trace.None, outputs)
	n.cotp.SetReading(n.engine.Now, c.ref, !u.stoppedReading)
	if request.Class == 0 && len(request.Data) > 0 {
		n.engine.Report(finding.Class0DropsData, &trace.Event{Severity: trace.Warning, Clause: "8.2.2", Node: n.Name, Cause: seq})
	}
}

// send gives the user the data of a send or an expedite, which it issues once a connection is ready for them.
func (n *node) send(a *scenario.Action) {
	if n.cltp != nil {
		n.sendUnitdata(a)
		return
	}
	n.user.pending = append(n.user.pending, engine.PendingRequest{Action: a, Left: a.Count})
	n.runUser(trace.None)
}

// disconnect releases a connection, and gives up the data that the user was holding for it.
func (n *node) disconnect(a *scenario.Action) {
	u := &n.user
	c := u.connectionFor(a)
	if c == nil {
		n.recordNoConnection()
		return
	}
	n.engine.ChargeSteps(len(u.pending), len(u.connections))
	if n.engine.Stopped {
		return
	}
	before := len(u.pending)
	u.pending = slices.DeleteFunc(u.pending, func(p engine.PendingRequest) bool { return u.connectionFor(p.Action) == c })
	seq := n.requestDisconnect(c, u.data.Next(a), trace.None)
	if len(u.pending) < before {
		n.engine.ReportNeverSent(n.Name, seq)
	}
}

func (n *node) openNetworkConnection(a *scenario.Action) {
	outputs := n.cotp.OpenNetwork(n.engine.Now, a.To)
	n.handle(&trace.Event{Kind: trace.User, Name: a.Do, Peer: a.To, Cause: trace.None}, outputs)
}

func (n *node) split(a *scenario.Action) {
	c := n.user.connectionFor(a)
	if c == nil {
		n.recordNoConnection()
		return
	}
	outputs := n.cotp.Split(n.engine.Now, c.ref)
	n.handle(&trace.Event{Kind: trace.User, Name: a.Do, Peer: c.peer, Cause: trace.None}, outputs)
}

// changeReading carries out a grant, a stop-reading or a resume-reading. One that names no connection also holds for
// the connections that the user will have later.
func (n *node) changeReading(a *scenario.Action) {
	u := &n.user
	switch {
	case a.Connection != 0:
		if u.connectionFor(a) == nil {
			n.recordNoConnection()
			return
		}
	case a.Do == scenario.Grant:
		u.credit = a.Credit
	default:
		u.stoppedReading = a.Do == scenario.StopReading
	}
	seq := n.engine.Record(&trace.Event{
		Kind:       trace.User,
		Name:       a.Do,
		Node:       n.Name,
		Number:     int32(a.Credit),
		Connection: int32(a.Connection),
		Cause:      trace.None,
	})
	for _, c := range u.connections {
		if n.engine.Stopped {
			return
		}
		if !c.matches(a) {
			continue
		}
		var outputs []entity.Output
		if a.Do == scenario.Grant {
			outputs = n.cotp.SetCredit(n.engine.Now, c.ref, a.Credit)
		} else {
			outputs = n.cotp.SetReading(n.engine.Now, c.ref, a.Do == scenario.ResumeReading)
		}
		// The one event above stands for the input to every connection, so the Handled output is left out.
		n.carryOut(outputs[1:], seq, 0)
	}
}

func (n *node) recordNoConnection() {
	n.engine.Record(&trace.Event{Kind: trace.User, Name: noConnection, Node: n.Name, Cause: trace.None})
}
