package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An ncState is one of table B.9.
type ncState uint8

const (
	ncClosed ncState = iota
	ncOpening
	ncOpen
	ncRecovery
	ncPending
)

var ncStateNames = []string{"CLOSED", "OPENING", "OPEN", "RECOVERY", "PENDING"}

// An ncEvent is one of table B.5, or the release of B.7.7.
type ncEvent uint8

const (
	ncGotNew ncEvent = iota
	ncGotOld
	ncDecision
	ncDisconnected
	ncCollision
	ncTPDExpired
	ncAnyTPDU
	ncTTRExpired
	ncConfirmed
	ncReleased
)

var ncEventNames = []string{"NCMNEW", "NCMNOTNEW", "open", "NDISind", "collision", "TPD-NC", "TPDU", "TTR-NC", "NCONconf", "release"}

// An ncInput is an ncEvent with what it brought.
type ncInput struct {
	event ncEvent
	// incoming is the network connection that carries ncm, and former one that has lost to it.
	incoming, former *netConn
	ncm              tpdu.NCM
	data             []byte
	// needed says that a transport connection will want the network connection back.
	needed bool
	why    reason.Reason
}

type (
	ncPredicate func(*ncReference, *ncInput) bool
	ncAction    func(*ncReference, *ncInput)
)

type ncRow struct {
	on   ncEvent
	in   ncState
	when []ncPredicate
	do   []ncAction
	next ncState
	why  reason.Reason
}

func given(p ...ncPredicate) []ncPredicate { return p }
func then(a ...ncAction) []ncAction        { return a }

// tableB10 is table B.10, a branch a line. It is a function because its actions fire it in turn.
// Rows marked * differ from the printed table; docs/conformance.md says why.
func tableB10() []ncRow {
	return []ncRow{
		{ncGotNew, ncClosed, given(unwelcome, unopposed), then(refuse(tpdu.DiagnosisCongested)), ncClosed, reason.RefuseNetwork},
		{ncGotNew, ncClosed, nil, then(takeIncoming), ncOpen, reason.NCMNew},
		{ncGotNew, ncOpen, given(used), then(refuse(tpdu.DiagnosisUnknownReference)), ncOpen, reason.NCMNotNew},
		{ncGotNew, ncOpen, nil, then(takeIncoming), ncOpen, reason.NCMAgain},
		{ncGotNew, ncRecovery, nil, then(refuse(tpdu.DiagnosisCollision)), ncRecovery, reason.NCMLate},
		{ncGotNew, ncPending, given(used), then(refuse(tpdu.DiagnosisUnknownReference)), ncPending, reason.NCMNotNew},
		{ncGotNew, ncPending, nil, then(stopTPD, takeIncoming), ncOpen, reason.NCMAgain},

		{ncGotOld, ncClosed, nil, then(refuse(tpdu.DiagnosisUnknownReference)), ncClosed, reason.NCMUnknown},
		{ncGotOld, ncOpening, nil, then(stopTTRNC, takeIncoming), ncOpen, reason.NCMRecovers},
		{ncGotOld, ncOpen, nil, then(takeIncoming), ncOpen, reason.NCMRecovers},
		{ncGotOld, ncRecovery, given(wins), then(refuse(tpdu.DiagnosisCollision)), ncRecovery, reason.RecoveryWon},
		{ncGotOld, ncRecovery, nil, then(stopTTRNC, takeIncoming), ncOpen, reason.RecoveryLost}, // *
		{ncGotOld, ncPending, nil, then(stopTPD, takeIncoming), ncOpen, reason.NCMRecovers},

		{ncDecision, ncClosed, nil, then(call), ncOpening, reason.NCMSend},

		{ncDisconnected, ncOpening, given(givesUp, unshared), then(forget), ncClosed, reason.NCForgotten},
		{ncDisconnected, ncOpening, given(givesUp), then(startTPD, stopTTRNC), ncPending, reason.NCPending},
		{ncDisconnected, ncOpening, nil, then(startTTRNC, call), ncOpening, reason.NCRetry},
		{ncDisconnected, ncOpen, given(givesUp, unshared), then(forget), ncClosed, reason.NCForgotten},
		{ncDisconnected, ncOpen, given(givesUp), then(startTPD), ncPending, reason.NCPending},
		{ncDisconnected, ncOpen, nil, then(startTTRNC, call), ncRecovery, reason.NCRecover},
		{ncDisconnected, ncRecovery, given(givesUp), then(startTPD, stopTTRNC), ncPending, reason.NCPending},
		{ncDisconnected, ncRecovery, nil, then(call), ncRecovery, reason.NCRetry},

		{ncCollision, ncOpening, given(tied), then(refuse(tpdu.DiagnosisCollision), forget, tryAnother), ncClosed, reason.CollisionTied}, // *
		{ncCollision, ncOpening, given(wins), then(refuse(tpdu.DiagnosisCollision)), ncOpening, reason.CollisionWon},
		{ncCollision, ncOpening, nil, then(forget, yield), ncClosed, reason.CollisionLost},

		{ncTPDExpired, ncPending, nil, then(forget), ncClosed, reason.NCExpired},

		{ncAnyTPDU, ncOpen, nil, then(noteHeard), ncOpen, reason.NCUsed},

		{ncTTRExpired, ncOpening, nil, then(noteTTRNC), ncOpening, reason.NCLastChance},
		{ncTTRExpired, ncRecovery, nil, then(noteTTRNC), ncRecovery, reason.NCLastChance},

		{ncConfirmed, ncOpening, given(unconfirmed), then(forget, hangUp), ncClosed, reason.NoNCMC}, // *
		{ncConfirmed, ncOpening, nil, then(stopTTRNC), ncOpen, reason.NCOpen},
		{ncConfirmed, ncRecovery, nil, then(stopTTRNC), ncOpen, reason.NCOpen},

		{ncReleased, ncOpen, given(unshared), then(forget), ncClosed, reason.NCForgotten}, // *
		{ncReleased, ncOpen, nil, then(startTPD), ncPending, reason.NCPending},            // *
	}
}

// unopposed is false for the winner of a collision, which takes the loser's place and so needs no room of its own.
func unopposed(_ *ncReference, in *ncInput) bool { return in.former == nil }

// fire runs the row that fits an input, and reports whether the reference is OPEN afterwards.
func (r *ncReference) fire(in *ncInput) bool {
	for _, row := range tableB10() {
		if row.on != in.event || row.in != r.state || slices.ContainsFunc(row.when, func(p ncPredicate) bool { return !p(r, in) }) {
			continue
		}
		in.why = row.why
		verdict := r.claim(entity.CellName("B.10", ncStateNames[r.state], ncEventNames[in.event]), in.why)
		verdict.NCRef, verdict.Peer = r.id, r.peer
		r.enter(row.next, in.why)
		for _, act := range row.do {
			act(r, in)
		}
		break
	}
	return r.state == ncOpen
}

func (r *ncReference) enter(next ncState, why reason.Reason) {
	switch m := &r.managed; {
	case next == r.state:
		return
	case r.state == ncClosed:
		m.known = append(m.known, r)
	case next == ncClosed:
		m.known = slices.DeleteFunc(m.known, func(other *ncReference) bool { return other == r })
	}
	r.state = next
	r.emit(entity.Output{Kind: entity.Enter, Name: ncStateNames[next], Why: why})
}

func describeB10() entity.Table {
	rows := tableB10()
	return entity.NewTable("B.10", ncStateNames, ncEventNames, func(state, event int) (branches []entity.Branch) {
		for _, row := range rows {
			if int(row.in) == state && int(row.on) == event {
				branches = append(branches, entity.Branch{Next: ncStateNames[row.next], Why: row.why})
			}
		}
		return branches
	})
}
