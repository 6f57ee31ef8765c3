package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// These are the predicates of table B.7.

// noRoom reports whether the incoming network connection is unacceptable, because the entity has as many as it may
// (P1 for a new NCM). The winner of a collision takes the loser's place, and so needs no room of its own.
func noRoom(r *ncReference, in *ncInput) bool {
	return in.former == nil && !r.entity.networks.mayOpen()
}

// wins reports whether this end's call wins a collision (P1 for a collision, B.6.2.6.2.1). Of two new references the
// lower value wins. Of two recoveries the higher preference wins, which has the smaller code. Between equal
// preferences the end that is expected to recover wins.
func wins(r *ncReference, in *ncInput) bool {
	if r.state == ncOpening {
		return r.first.Reference < in.ncm.Reference
	}
	preference := r.entity.config.Management.Preference
	if preference != in.ncm.Preference {
		return preference < in.ncm.Preference
	}
	return r.expectedToRecover()
}

// tied reports whether both ends chose the same value, in which case neither call wins (B.6.2.6.2.1 a).
func tied(r *ncReference, in *ncInput) bool { return r.first.Reference == in.ncm.Reference }

// expectedToRecover reads NC-REC: the end that opened the connection reopens it, unless it asked the other to (B.7.6.1).
func (r *ncReference) expectedToRecover() bool { return r.local != r.first.PleaseRecover }

// mayForget reports whether the peer is no owner of the network connection, and this end chooses not to keep the
// reference (P2). An entity that has asked its peer to recover must keep the reference for it.
func mayForget(r *ncReference, _ *ncInput) bool {
	_, peerOwns := r.owners()
	return !peerOwns && !r.first.PleaseRecover
}

// givesUp reports whether TTR-NC has run out, or this end chooses not to reopen the network connection (P3, P4).
// It chooses so if the peer's DIAG says that trying again is of no use, or if it neither needs the network connection
// nor is expected to recover it. With a TTR of zero it never tries (B.7.6.1).
func givesUp(r *ncReference, in *ncInput) bool {
	diag, hasDIAG := tpdu.Find[tpdu.DIAG](in.data)
	permanent := hasDIAG && diag.Code != tpdu.DiagnosisCollision && diag.Code != tpdu.DiagnosisCongested
	outOfTime := r.ttrExpired || r.entity.config.Timers.NoReassignment
	return outOfTime || permanent || !in.needed && !r.expectedToRecover()
}

// carriedTPDU reports whether a TPDU has come on a network connection with this reference (P6). The peer then knows
// that its call got through, and may no longer call the reference new.
func carriedTPDU(r *ncReference, _ *ncInput) bool { return r.carriedTPDU }

// lacksNCMC reports whether the right to assign went to the peer alone, and the N-CONNECT confirm has no NCMC (P7).
// The peer has then ignored the NCM, and neither end would use the network connection (B.6.3).
func lacksNCMC(r *ncReference, in *ncInput) bool {
	_, hasNCMC := tpdu.Find[tpdu.NCMC](in.data)
	return r.first.Right == tpdu.RightReceiver && !hasNCMC
}

// These are the actions of table B.6.

// sendNCM issues an N-CONNECT request with a UN and an NCM. In OPENING the NCM calls the reference new (NCMNEW).
// In RECOVERY it says which end chose the reference (NCMNOTNEW).
func sendNCM(r *ncReference, in *ncInput) {
	ncm := r.first
	ncm.Preference = r.entity.config.Management.Preference
	if r.state == ncRecovery {
		ncm.PleaseRecover = !r.expectedToRecover()
		ncm.Source = tpdu.SourceYours
		if r.local {
			ncm.Source = tpdu.SourceMy
		}
	}
	r.adopt(r.entity.networks.newNetConn(r.peer))
	un := tpdu.UN{Protocol: tpdu.ProtocolX224}.Append(nil)
	r.nc.connect(ncm.Append(un), in.why)
}

// refuse disconnects the incoming network connection, with a DIAG that says why.
func (in *ncInput) refuse(code tpdu.Diagnosis) {
	in.incoming.request(vocab.NDisconnectRequest, tpdu.DIAG{Code: code}.Append(nil), in.why)
}

// refuseForNoRoom tells the peer to try again later, unless the entity may have no network connection at all.
func refuseForNoRoom(r *ncReference, in *ncInput) {
	if r.entity.config.Network.MaxConnections == tpdu.Some(0) {
		in.refuse(tpdu.DiagnosisShutdown)
	} else {
		in.refuse(tpdu.DiagnosisCongested)
	}
}

// refuseAsUnknown tells the peer that its NCM fits no nc-reference here.
func refuseAsUnknown(_ *ncReference, in *ncInput) { in.refuse(tpdu.DiagnosisUnknownReference) }

// refuseAsLoser tells the peer that its call has crossed one of this end's, and has not won.
func refuseAsLoser(_ *ncReference, in *ncInput) { in.refuse(tpdu.DiagnosisCollision) }

// acceptIncoming issues the N-CONNECT response, with an NCMC if a new NCM gives this end alone the right to assign
// ([9]). Any network connection that had the reference before is disconnected (note 2 of table B.8).
func acceptIncoming(r *ncReference, in *ncInput) {
	var ncmc []byte
	if in.ncm.Source == tpdu.SourceNew && in.ncm.Right == tpdu.RightReceiver {
		ncmc = tpdu.NCMC{}.Append(nil)
	}
	former := in.former
	if former == nil {
		former = r.nc
	}
	r.adopt(in.incoming)
	r.nc.accept(ncmc, in.why)
	if former != nil {
		former.replaceWith(r.nc, in.whyReplaced())
	}
	r.nc.updateIdleTimer()
}

// whyReplaced explains the end of the network connection whose place the incoming one takes.
func (in *ncInput) whyReplaced() reason.Reason {
	switch {
	case in.former != nil:
		return reason.CollisionLost
	case in.why == reason.RecoveryLost:
		return in.why
	default:
		return reason.NCReplaced.Citing(in.why.Clause)
	}
}

// replaceWith disconnects a network connection in favour of another. Transport connections that were only waiting for
// it to open lose nothing, and move over (B.7.3 a). If it was open, it has failed for them (B.7.5 c).
func (nc *netConn) replaceWith(next *netConn, why reason.Reason) {
	nc.requestDisconnect(tpdu.DiagnosisCollision, why)
	wasOpen := nc.open
	users := nc.drop()
	if wasOpen {
		nc.entity.fireEach(users, nil, ndisInd)
		return
	}
	for _, c := range users {
		c.assignment.add(next, whyMoved(why))
	}
	if next.open {
		nc.entity.fireEach(users, next, nconConf)
	}
}

// whyMoved explains such a move by the reason for which the network connection was replaced.
func whyMoved(replaced reason.Reason) reason.Reason {
	switch replaced {
	case reason.CollisionTied:
		return reason.MoveToRetry
	case reason.CollisionLost:
		return reason.MoveToWinner
	case reason.RecoveryLost:
		return reason.MoveToWinner.Citing(reason.NCRecover.Clause)
	default:
		return reason.MoveToWinner.Citing(replaced.Clause)
	}
}

// acceptWinner follows a lost collision. The winner's NCM is processed as a new one in state CLOSED, and the transport
// connections move to its network connection ([4]).
func acceptWinner(r *ncReference, in *ncInput) {
	winner := r.entity.ncms.newReference(r.peer, in.ncm, false)
	winner.fire(&ncInput{event: ncGotNew, incoming: in.incoming, ncm: in.ncm, former: r.nc})
}

// retryWithNewValue follows a collision of equal values, after which each end calls again with another (B.6.2.6.2.1 a).
func retryWithNewValue(r *ncReference, in *ncInput) {
	m := &r.entity.ncms
	m.skipValues(r.peer)
	r.nc.replaceWith(m.open(r.peer, r.first.Right), in.why)
}

// disconnectOwn disconnects the reference's network connection. It lets go of it first, so that no further cell fires.
func disconnectOwn(r *ncReference, in *ncInput) {
	nc := r.nc
	r.nc = nil
	nc.disconnect(in.why)
}

// startTPD starts the two minutes for which a reference is kept in PENDING ([1], B.6.2.4 b).
func startTPD(r *ncReference, _ *ncInput) { r.startTimer(timerTPDNC, twoMinutes) }

// startTTRNC starts TTR-NC unless it is running ([2]). The entity tries for as long as it would for a transport
// connection. It must stop early enough for its last call to arrive within the peer's TPD-NC (B.6.2.4 a).
func startTTRNC(r *ncReference, _ *ncInput) {
	config := &r.entity.config
	wanted := config.Timers.withDefaults(config.Network, announced{}).TTR
	bound := max(twoMinutes-3*config.Network.Transit, time.Second)
	r.startTimer(timerTTRNC, min(wanted, bound))
}

// forget gives the reference up, and freezes its value if this end chose it ([3]).
func forget(r *ncReference, in *ncInput) {
	stopTTRNC(r, in)
	if r.local {
		r.entity.ncms.freeze(r.first.Reference)
	}
}

// stopTTRNC stops TTR-NC, or forgets that it has run out ([5]).
func stopTTRNC(r *ncReference, _ *ncInput) {
	r.ttrExpired = false
	r.stopTimer(timerTTRNC)
}

// stopTPD stops TPD-NC ([6]).
func stopTPD(r *ncReference, _ *ncInput) { r.stopTimer(timerTPDNC) }

// recordTPDU remembers that a TPDU has come on the network connection ([7]).
func recordTPDU(r *ncReference, _ *ncInput) { r.carriedTPDU = true }

// recordTTRNC remembers that TTR-NC has run out, so that the call under way is the last ([8]).
func recordTTRNC(r *ncReference, _ *ncInput) { r.ttrExpired = true }
