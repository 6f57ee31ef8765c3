package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// An ncState is a state of an nc-reference (table B.9, B.6.2.3 c).
type ncState uint8

const (
	ncClosed ncState = iota
	// The first N-CONNECT request awaits its confirm.
	ncOpening
	ncOpen
	// The network connection has failed, and this end is reopening it.
	ncRecovery
	// There is no network connection, and the reference is kept in case the peer reopens one.
	ncPending
)

var ncStateNames = []vocab.State{
	ncClosed:   vocab.StateClosed,
	ncOpening:  vocab.StateOpening,
	ncOpen:     vocab.StateOpen,
	ncRecovery: vocab.StateRecovery,
	ncPending:  vocab.StatePending,
}

func (s ncState) String() string { return string(ncStateNames[s]) }

// An ncEvent is an event of table B.5, or this end's release of the network connection (B.7.7).
type ncEvent uint8

const (
	// An N-CONNECT indication has come with an NCM, which introduces a reference or recovers one.
	ncGotNew ncEvent = iota
	ncGotNotNew
	// This end has decided to open a network connection.
	ncLocalDecision
	ncDisconnected
	// A new NCM has crossed this end's own.
	ncCollision
	ncTPDExpired
	ncAnyTPDU
	ncTTRExpired
	ncConfirmed
	ncReleased
)

var ncEventNames = []string{
	"NCMNEW", "NCMNOTNEW", "open", "NDISind", "collision", string(vocab.TimerTPDNC), "TPDU", string(vocab.TimerTTRNC),
	"NCONconf", "release",
}

// An ncInput is an ncEvent with what it brought.
type ncInput struct {
	event ncEvent
	// incoming is the network connection that carries ncm, and former is one that has lost a collision to it.
	incoming, former *netConn
	ncm              tpdu.NCM
	// data are the user data of an N-CONNECT confirm or an N-DISCONNECT indication.
	data []byte
	// needed says that a transport connection will want the network connection back.
	needed bool
	// why is the reason for the row that fired.
	why reason.Reason
}

type (
	ncPredicate func(*ncReference, *ncInput) bool
	ncAction    func(*ncReference, *ncInput)

	ncWhen []ncPredicate
	ncDo   []ncAction
)

// An ncRow is one branch of a cell, as a row is in the tables of Annex A.
type ncRow struct {
	on   ncEvent
	in   ncState
	when ncWhen
	do   ncDo
	next ncState
	why  *reason.Reason
}

const tableB10Name = "B.10"

// tableB10 is table B.10, a branch a line. A row after a comment marked * differs from the printed table.
var tableB10 = []ncRow{
	{ncGotNew, ncClosed, ncWhen{noRoom}, ncDo{refuseForNoRoom}, ncClosed, &reason.NCMRefused},
	{ncGotNew, ncClosed, nil, ncDo{acceptIncoming}, ncOpen, &reason.NCMNew},
	{ncGotNew, ncOpen, ncWhen{carriedTPDU}, ncDo{refuseAsUnknown}, ncOpen, &reason.NCMNotNew},
	{ncGotNew, ncOpen, nil, ncDo{acceptIncoming}, ncOpen, &reason.NCMAgain},
	{ncGotNew, ncRecovery, nil, ncDo{refuseAsLoser}, ncRecovery, &reason.NCMLate},
	{ncGotNew, ncPending, ncWhen{carriedTPDU}, ncDo{refuseAsUnknown}, ncPending, &reason.NCMNotNew},
	{ncGotNew, ncPending, nil, ncDo{stopTPD, acceptIncoming}, ncOpen, &reason.NCMAgainWhilePending},

	{ncGotNotNew, ncClosed, nil, ncDo{refuseAsUnknown}, ncClosed, &reason.NCMUnknown},
	// * TTR-NC stops too, if a retry has started it (B.7.3 c).
	{ncGotNotNew, ncOpening, nil, ncDo{stopTTRNC, acceptIncoming}, ncOpen, &reason.NCMRecoversWhileOpening},
	{ncGotNotNew, ncOpen, nil, ncDo{acceptIncoming}, ncOpen, &reason.NCMRecoversWhileOpen},
	{ncGotNotNew, ncRecovery, ncWhen{wins}, ncDo{refuseAsLoser}, ncRecovery, &reason.RecoveryWon},
	// * TTR-NC stops too, since the network connection is open again (B.7.3 c).
	{ncGotNotNew, ncRecovery, nil, ncDo{stopTTRNC, acceptIncoming}, ncOpen, &reason.RecoveryLost},
	{ncGotNotNew, ncPending, nil, ncDo{stopTPD, acceptIncoming}, ncOpen, &reason.NCMRecovers},

	{ncLocalDecision, ncClosed, nil, ncDo{sendNCM}, ncOpening, &reason.NCMSend},

	// * The reference is kept even if the peer is no owner, since the peer may still reopen it (B.7.3 c).
	{ncDisconnected, ncOpening, ncWhen{givesUp}, ncDo{startTPD, stopTTRNC}, ncPending, &reason.NCPendingUnopened},
	{ncDisconnected, ncOpening, nil, ncDo{startTTRNC, sendNCM}, ncOpening, &reason.NCRetry},
	// * The same holds once it has been open (B.7.4.1 a).
	{ncDisconnected, ncOpen, ncWhen{givesUp}, ncDo{startTPD}, ncPending, &reason.NCPending},
	{ncDisconnected, ncOpen, nil, ncDo{startTTRNC, sendNCM}, ncRecovery, &reason.NCRecover},
	{ncDisconnected, ncRecovery, ncWhen{givesUp}, ncDo{startTPD, stopTTRNC}, ncPending, &reason.NCPending},
	{ncDisconnected, ncRecovery, nil, ncDo{sendNCM}, ncRecovery, &reason.NCRetryRecovery},

	// * With equal values both calls are dropped, and each end tries another value (B.6.2.6.2.1 a).
	{ncCollision, ncOpening, ncWhen{tied}, ncDo{refuseAsLoser, forget, retryWithNewValue}, ncClosed, &reason.CollisionTied},
	{ncCollision, ncOpening, ncWhen{wins}, ncDo{refuseAsLoser}, ncOpening, &reason.CollisionWon},
	{ncCollision, ncOpening, nil, ncDo{forget, acceptWinner}, ncClosed, &reason.CollisionLost},

	{ncTPDExpired, ncPending, nil, ncDo{forget}, ncClosed, &reason.NCExpired},

	{ncAnyTPDU, ncOpen, nil, ncDo{recordTPDU}, ncOpen, &reason.NCUsed},

	{ncTTRExpired, ncOpening, nil, ncDo{recordTTRNC}, ncOpening, &reason.NCTTRExpired},
	{ncTTRExpired, ncRecovery, nil, ncDo{recordTTRNC}, ncRecovery, &reason.NCTTRExpired},

	// * The network connection is disconnected too (B.6.3).
	{ncConfirmed, ncOpening, ncWhen{lacksNCMC}, ncDo{forget, disconnectOwn}, ncClosed, &reason.NoNCMC},
	{ncConfirmed, ncOpening, nil, ncDo{stopTTRNC}, ncOpen, &reason.NCOpen},
	{ncConfirmed, ncRecovery, nil, ncDo{stopTTRNC}, ncOpen, &reason.NCReopened},

	// * A reference that the peer cannot use may be given up when its network connection is released (B.7.7).
	{ncReleased, ncOpen, ncWhen{mayForget}, ncDo{forget}, ncClosed, &reason.NCForgotten},
	// * Any other must be kept in PENDING (B.7.7).
	{ncReleased, ncOpen, nil, ncDo{startTPD}, ncPending, &reason.NCPendingReleased},
}

// fits reports whether the row is for this event and state, and all of its predicates are true.
func (row *ncRow) fits(r *ncReference, in *ncInput) bool {
	if row.on != in.event || row.in != r.state {
		return false
	}
	for _, p := range row.when {
		if !p(r, in) {
			return false
		}
	}
	return true
}

// fire runs the first row that fits an input. An input that fits none is ignored.
func (r *ncReference) fire(in *ncInput) {
	for _, row := range r.entity.ncms.table {
		if !row.fits(r, in) {
			continue
		}
		in.why = *row.why
		cell := entity.CellName(tableB10Name, r.state.String(), ncEventNames[in.event])
		heading := r.entity.out.reportCell(cell, in.why, rule.Management)
		heading.NCRef = r.id
		heading.Peer = r.peer

		r.enter(row.next, in.why)
		for _, act := range row.do {
			act(r, in)
		}
		return
	}
}

// enter changes the state. The entity knows a reference for as long as it is not CLOSED.
func (r *ncReference) enter(next ncState, why reason.Reason) {
	switch {
	case next == r.state:
		return
	case r.state == ncClosed:
		r.entity.ncms.add(r)
	case next == ncClosed:
		r.entity.ncms.remove(r)
	}
	r.state = next
	r.emit(entity.Enter, next.String(), why)
}

func describeB10() entity.Table {
	return entity.NewTable(tableB10Name, namesOf(ncStateNames), ncEventNames, func(state, event int) (branches []entity.Branch) {
		for _, row := range tableB10 {
			if int(row.in) == state && int(row.on) == event {
				branches = append(branches, entity.Branch{Next: row.next.String(), Why: *row.why})
			}
		}
		return branches
	})
}
