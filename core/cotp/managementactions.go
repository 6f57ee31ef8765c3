package cotp

import (
	"hash/crc32"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The predicates of table B.7.

// unwelcome is P1 for a new connection.
func unwelcome(r *ncReference, _ *ncInput) bool { return !r.mayOpen() }

// wins is P1 for a collision (B.6.2.6.2.1). The higher preference has the smaller code.
func wins(r *ncReference, in *ncInput) bool {
	if r.state == ncOpening {
		return r.first.Reference < in.ncm.Reference
	}
	if preference := r.config.Management.Preference; preference != in.ncm.Preference {
		return preference < in.ncm.Preference
	}
	return r.expectedToRecover()
}

func tied(r *ncReference, in *ncInput) bool { return r.first.Reference == in.ncm.Reference }

// expectedToRecover reads NC-REC: the end that opened the connection reopens it, unless it asked the other to (B.7.6.1).
func (r *ncReference) expectedToRecover() bool { return r.local != r.first.PleaseRecover }

// unshared is P2. An entity that has asked its peer to recover must keep the reference for it.
func unshared(r *ncReference, _ *ncInput) bool {
	_, theirs := r.rights()
	return !theirs && !r.first.PleaseRecover
}

// givesUp is P3 and P4.
func givesUp(r *ncReference, in *ncInput) bool {
	diag, told := tpdu.Find[tpdu.DIAG](in.data)
	hopeless := told && diag.Code != tpdu.DiagnosisCollision && diag.Code != tpdu.DiagnosisCongested
	return r.ttrExpired || hopeless || !in.needed && !r.expectedToRecover()
}

// used is P6.
func used(r *ncReference, _ *ncInput) bool { return r.heard }

// unconfirmed is P7.
func unconfirmed(r *ncReference, in *ncInput) bool {
	_, confirmed := tpdu.Find[tpdu.NCMC](in.data)
	return r.first.Right == tpdu.RightReceiver && !confirmed
}

// The actions of table B.6.

// call is NCMNEW in OPENING, and NCMNOTNEW in RECOVERY.
func call(r *ncReference, in *ncInput) {
	ncm := r.first
	if ncm.Preference = r.config.Management.Preference; r.state == ncRecovery {
		ncm.Source, ncm.PleaseRecover = tpdu.SourceYours, !r.expectedToRecover()
		if r.local {
			ncm.Source = tpdu.SourceMy
		}
	}
	r.adopt(r.newNetwork(r.peer))
	r.networks = append(r.networks, r.nc)
	r.ask(r.nc, entity.NConnectRequest, ncm.Append(tpdu.UN{Protocol: tpdu.ProtocolX224}.Append(nil)), in.why)
}

func refuse(code tpdu.Diagnosis) ncAction {
	return func(r *ncReference, in *ncInput) {
		diag := tpdu.DIAG{Code: code}
		if code == tpdu.DiagnosisCongested && r.config.Network.MaxConnections == tpdu.Some(0) {
			diag.Code = tpdu.DiagnosisShutdown
		}
		r.ask(in.incoming, entity.NDisconnectRequest, diag.Append(nil), in.why)
	}
}

// takeIncoming is NCONresp with [9], and note 2: the reference's former connection gives way.
func takeIncoming(r *ncReference, in *ncInput) {
	var confirm []byte
	if in.ncm.Source == tpdu.SourceNew && in.ncm.Right == tpdu.RightReceiver {
		confirm = tpdu.NCMC{}.Append(nil)
	}
	if in.former == nil {
		in.former = r.nc
	}
	r.adopt(in.incoming)
	r.accept(r.nc, confirm, in.why)
	if in.former != nil {
		r.replace(in.former, r.nc, in.why)
	}
	r.watchIdle(r.nc)
}

// replace disconnects a network connection in favour of another. Transport connections that were only
// waiting for it to open lose nothing, and move over (B.7.3 a); for the others it has failed (B.7.5 c).
func (e *Entity) replace(former, next *netConn, why reason.Reason) {
	e.ask(former, entity.NDisconnectRequest, former.diagnosis(tpdu.DiagnosisCollision), why)
	if former.open {
		e.tell(e.drop(former), nil, ndisInd)
		return
	}
	users := e.drop(former)
	for _, c := range users {
		c.join(next, reason.MoveToWinner)
	}
	if next.open {
		e.tell(users, next, nconConf)
	}
}

// yield is [4]: the winner's NCM is taken as new.
func yield(r *ncReference, in *ncInput) {
	r.newNCReference(r.peer, in.ncm, false).fire(&ncInput{event: ncGotNew, incoming: in.incoming, ncm: in.ncm, former: r.nc})
}

// tryAnother follows a collision of equal references. Each end skips ahead by its own amount, so that they differ next time.
func tryAnother(r *ncReference, in *ncInput) {
	r.managed.last += uint16(crc32.ChecksumIEEE([]byte(r.peer)) % 4093)
	r.replace(r.nc, r.openManaged(r.peer, r.first.Right), in.why)
}

func hangUp(r *ncReference, in *ncInput) {
	nc := r.nc
	r.nc = nil
	r.disconnect(nc, in.why)
}

func startTPD(r *ncReference, _ *ncInput)  { r.setTimer(tpdNC, true, twoMinutes) } // [1]
func stopTPD(r *ncReference, _ *ncInput)   { r.setTimer(tpdNC, false, 0) }         // [6]
func noteHeard(r *ncReference, _ *ncInput) { r.heard = true }                      // [7]
func noteTTRNC(r *ncReference, _ *ncInput) { r.ttrExpired = true }                 // [8]

// startTTRNC is [2]. The entity tries for as long as it would for a transport connection, within the bound of B.6.2.4 a.
func startTTRNC(r *ncReference, _ *ncInput) {
	n := r.config.Network
	r.setTimer(ttrNC, true, min(r.config.Timers.withDefaults(n, announced{}).TTR, max(twoMinutes-3*n.Transit, time.Second)))
}

// stopTTRNC is [5].
func stopTTRNC(r *ncReference, _ *ncInput) {
	r.ttrExpired = false
	r.setTimer(ttrNC, false, 0)
}

// forget is [3].
func forget(r *ncReference, in *ncInput) {
	stopTTRNC(r, in)
	if m := &r.managed; r.local {
		if m.frozen == nil {
			m.frozen = map[uint16]time.Duration{}
		}
		m.frozen[r.first.Reference] = r.now + twoMinutes
	}
}
