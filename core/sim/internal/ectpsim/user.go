package ectpsim

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A user follows the script. The TO's user holds its data until there is a connection, and ends that connection only
// after the last of them.

// perform carries out one line of the script.
func (n *node) perform(a *scenario.Action) {
	if n.crashed {
		return
	}
	now := n.engine.Now
	switch a.Do {
	case scenario.Create:
		n.sim.subscribeReceivers()
		seq := n.handleRequest(vocab.TCreateRequest, n.entity.Create(now))
		n.runUser(seq)
	case scenario.Send:
		n.hold(a)
	case scenario.Pause:
		n.handleRequest(vocab.TPauseRequest, n.entity.SetPaused(now, true))
	case scenario.Resume:
		seq := n.handleRequest(vocab.TResumeRequest, n.entity.SetPaused(now, false))
		n.runUser(seq)
	case scenario.Join:
		n.optedOut = false
		n.ejected = false
		n.handleRequest(vocab.TJoinRequest, n.entity.Join(now))
	case scenario.Leave:
		n.optedOut = true
		n.handleRequest(vocab.TLeaveRequest, n.entity.Leave(now))
	default:
		n.terminate(a)
	}
}

// handleRequest records a primitive without data that the script has asked for, and carries out the entity's outputs
// for it. It returns the primitive's Seq.
func (n *node) handleRequest(primitive vocab.Primitive, outputs []entity.Output) int {
	return n.handle(&trace.Event{Kind: trace.Primitive, Name: string(primitive), Cause: trace.None}, outputs)
}

// hold puts a line of the script behind those that are waiting for the entity.
func (n *node) hold(a *scenario.Action) {
	n.pending = append(n.pending, engine.PendingRequest{Action: a, Left: a.Count})
	n.runUser(trace.None)
}

// terminate carries out a terminate or an abort. A terminate waits behind data that can still be sent. In any other
// case the data are given up.
func (n *node) terminate(a *scenario.Action) {
	if a.Do == scenario.Terminate && len(n.pending) > 0 && n.entity.Accepts() {
		n.hold(a)
		return
	}
	seq := n.requestTerminate(a.Do == scenario.Abort, trace.None)
	if len(n.pending) > 0 {
		n.pending = nil
		n.engine.ReportNeverSent(n.Name, seq)
	}
}

// runUser issues as many of the pending requests as the entity is ready for.
func (n *node) runUser(cause int) {
	for len(n.pending) > 0 && n.entity.Accepts() && !n.engine.Stopped {
		next := &n.pending[0]
		isSend := next.Action.Do == scenario.Send
		if isSend && n.entity.Backlog() >= engine.MaxBacklog {
			return
		}
		// A request is real activity, even if it was a keep-alive that made room for it.
		n.engine.KeepAlive = false
		n.sim.noteProgress()
		if isSend {
			n.requestData(n.data.Next(next.Action), cause)
		} else {
			n.requestTerminate(false, cause)
		}
		next.Left--
		if next.Left <= 0 {
			n.pending = n.pending[1:]
		}
	}
}

func (n *node) requestData(data []byte, cause int) {
	outputs := n.entity.Send(n.engine.Now, data)
	n.handle(&trace.Event{Kind: trace.Primitive, Name: string(vocab.TDataRequest), Octets: data, Cause: cause}, outputs)
}

func (n *node) requestTerminate(abnormal bool, cause int) int {
	outputs := n.entity.Terminate(n.engine.Now, abnormal)
	return n.handle(&trace.Event{Kind: trace.Primitive, Name: string(vocab.TTerminateRequest), Abnormal: abnormal, Cause: cause}, outputs)
}
