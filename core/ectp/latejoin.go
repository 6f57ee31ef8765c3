package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// Join is T-JOIN request. The node asks the TO to let it into a connection that exists already (8.6).
func (e *Entity) Join(now time.Duration) []entity.Output {
	e.begin(now)
	// A JR that the node has sent on its own to find out which connection this is may end with its staying out.
	inquiring := e.state == vocab.StateJoining && e.absence == unsure && !e.child.userJoined
	if e.config.Role == TO || !e.disconnected() && !inquiring {
		return e.ignoreRequest()
	}
	if e.state == vocab.StateFrozen {
		e.explain(reason.ECTPStillFrozen)
		e.indicate(vocab.TLeaveIndication, reason.ECTPStillFrozen)
		return e.outputs
	}
	e.explain(reason.ECTPJoin)
	e.awaitsJoinRequest = false
	e.child.userJoined = true
	e.startLateJoin(reason.ECTPJoin)
	return e.outputs
}

// startLateJoin sends a JR to the TO (8.6 step 1).
func (e *Entity) startLateJoin(why entity.Why) {
	e.enter(vocab.StateJoining, why)
	e.child.late = true
	e.startRequest(e.config.Top, why)
}

// giveUpJoining ends a late join that has had no answer (8.6 step 3). If nothing at all has come from the TO meanwhile
// there may be no connection, and so none that the node has to stay out of.
func (e *Entity) giveUpJoining() {
	firstJR := e.now - time.Duration(e.child.transmissions)*e.config.Timers.RXT
	e.explain(reason.ECTPNoAnswer)
	e.close(vocab.TLeaveIndication, reason.ECTPNoAnswer)
	if e.lastFromTop <= firstJR {
		e.absence = awaiting
	}
}

// receiveJR admits or refuses a late joiner with a JC (8.6 step 2). One that admits has the connection's parameters,
// and the ISN, which tells a receiver that missed the CR what it has missed.
func (e *Entity) receiveJR(from string) {
	if e.config.RefuseLate {
		e.explain(reason.ECTPTurnAway)
		e.send(from, &packet.Packet{Type: packet.JC, F: true}, reason.ECTPTurnAway)
		return
	}
	e.explain(reason.ECTPAdmit)
	e.send(from, &packet.Packet{Type: packet.JC, Number: e.isn, Info: tpdu.Some(e.info)}, reason.ECTPAdmit)
}

// receiveJC starts the search for a parent if the TO admits the node (8.6 step 3). X.606 gives F both meanings
// (9.1 h, 9.3.11), so the presence of the connection information element decides (table 3).
func (e *Entity) receiveJC(jc *packet.Packet) {
	if e.state != vocab.StateJoining {
		return
	}
	if !jc.Info.Present {
		e.explain(reason.ECTPTurnedAway)
		e.close(vocab.TLeaveIndication, reason.ECTPTurnedAway)
		return
	}
	if !e.child.userJoined && e.hadDataFrom(jc.Number) {
		e.stayOut()
		return
	}
	e.explain(reason.ECTPAdmitted)
	e.stop(timerRXT)
	e.enterConnection(jc, reason.ECTPAdmitted)
	e.indicate(vocab.TJoinConfirm, reason.ECTPAdmitted)
	e.startSearch(reason.ECTPAdmitted)
}

// startStream begins a late joiner's stream at a packet, or at an earlier one that it holds, since all the data that
// are received are delivered (8.3). If the node only missed the CR, its user wanted those before too, and is told
// that they are lost.
func (e *Entity) startStream(first int64) {
	r := &e.receiver
	// No stream begins before the ISN, or further back than a number is believed.
	first = max(first, 0, r.high-maxAhead)
	for index := range r.early {
		first = min(first, index)
	}
	if !e.child.userJoined && first > 0 {
		e.indicateLoss(0, first, reason.ECTPMissedStart)
	}
	r.started = true
	r.first = first
	r.next = first
	r.high = max(r.high, first)
	r.afterUnknown = first > 0
	e.parent.buffer.lsn = first
	if e.config.Role == LO {
		for index, s := range r.early {
			e.parent.buffer.retain(index, s, e.now)
		}
	}
	e.reassembleHeld()
}
