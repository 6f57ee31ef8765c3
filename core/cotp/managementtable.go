package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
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
	why    reason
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
	why  reason
}

func given(p ...ncPredicate) []ncPredicate { return p }
func then(a ...ncAction) []ncAction        { return a }

// tableB10 is table B.10, a branch a line. It is a function because its actions fire it in turn.
// Rows marked * differ from the printed table; docs/conformance.md says why.
func tableB10() []ncRow {
	return []ncRow{
		{ncGotNew, ncClosed, given(unwelcome, unopposed), then(refuse(tpdu.DiagnosisCongested)), ncClosed, whyRefuseNetwork},
		{ncGotNew, ncClosed, nil, then(takeIncoming), ncOpen, whyNCMNew},
		{ncGotNew, ncOpen, given(used), then(refuse(tpdu.DiagnosisUnknownReference)), ncOpen, whyNCMNotNew},
		{ncGotNew, ncOpen, nil, then(takeIncoming), ncOpen, whyNCMAgain},
		{ncGotNew, ncRecovery, nil, then(refuse(tpdu.DiagnosisCollision)), ncRecovery, whyNCMLate},
		{ncGotNew, ncPending, given(used), then(refuse(tpdu.DiagnosisUnknownReference)), ncPending, whyNCMNotNew},
		{ncGotNew, ncPending, nil, then(stopTPD, takeIncoming), ncOpen, whyNCMAgain},

		{ncGotOld, ncClosed, nil, then(refuse(tpdu.DiagnosisUnknownReference)), ncClosed, whyNCMUnknown},
		{ncGotOld, ncOpening, nil, then(stopTTRNC, takeIncoming), ncOpen, whyNCMRecovers},
		{ncGotOld, ncOpen, nil, then(takeIncoming), ncOpen, whyNCMRecovers},
		{ncGotOld, ncRecovery, given(wins), then(refuse(tpdu.DiagnosisCollision)), ncRecovery, whyRecoveryWon},
		{ncGotOld, ncRecovery, nil, then(stopTTRNC, takeIncoming), ncOpen, whyRecoveryLost}, // *
		{ncGotOld, ncPending, nil, then(stopTPD, takeIncoming), ncOpen, whyNCMRecovers},

		{ncDecision, ncClosed, nil, then(call), ncOpening, whyNCMSend},

		{ncDisconnected, ncOpening, given(givesUp, unshared), then(forget), ncClosed, whyNCForgotten},
		{ncDisconnected, ncOpening, given(givesUp), then(startTPD, stopTTRNC), ncPending, whyNCPending},
		{ncDisconnected, ncOpening, nil, then(startTTRNC, call), ncOpening, whyNCRetry},
		{ncDisconnected, ncOpen, given(givesUp, unshared), then(forget), ncClosed, whyNCForgotten},
		{ncDisconnected, ncOpen, given(givesUp), then(startTPD), ncPending, whyNCPending},
		{ncDisconnected, ncOpen, nil, then(startTTRNC, call), ncRecovery, whyNCRecover},
		{ncDisconnected, ncRecovery, given(givesUp), then(startTPD, stopTTRNC), ncPending, whyNCPending},
		{ncDisconnected, ncRecovery, nil, then(call), ncRecovery, whyNCRetry},

		{ncCollision, ncOpening, given(tied), then(refuse(tpdu.DiagnosisCollision), forget, tryAnother), ncClosed, whyCollisionTied}, // *
		{ncCollision, ncOpening, given(wins), then(refuse(tpdu.DiagnosisCollision)), ncOpening, whyCollisionWon},
		{ncCollision, ncOpening, nil, then(forget, yield), ncClosed, whyCollisionLost},

		{ncTPDExpired, ncPending, nil, then(forget), ncClosed, whyNCExpired},

		{ncAnyTPDU, ncOpen, nil, then(noteHeard), ncOpen, whyNCUsed},

		{ncTTRExpired, ncOpening, nil, then(noteTTRNC), ncOpening, whyNCLastChance},
		{ncTTRExpired, ncRecovery, nil, then(noteTTRNC), ncRecovery, whyNCLastChance},

		{ncConfirmed, ncOpening, given(unconfirmed), then(forget, hangUp), ncClosed, whyNoNCMC}, // *
		{ncConfirmed, ncOpening, nil, then(stopTTRNC), ncOpen, whyNCOpen},
		{ncConfirmed, ncRecovery, nil, then(stopTTRNC), ncOpen, whyNCOpen},

		{ncReleased, ncOpen, given(unshared), then(forget), ncClosed, whyNCForgotten}, // *
		{ncReleased, ncOpen, nil, then(startTPD), ncPending, whyNCPending},            // *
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

func (r *ncReference) enter(next ncState, why reason) {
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
