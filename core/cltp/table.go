package cltp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The states, as the value of link.pending.
const (
	ready   = false
	pending = true
)

var stateNames = map[bool]string{ready: "READY", pending: "NC-PENDING"}

type event uint8

const (
	unitdataReq event = iota
	nconConf
	ndisInd
	nrstInd
	timerExpiry
	gotUD
)

var eventNames = []string{"TUNITreq", "NCONconf", "NDISind", "NRSTind", "timer", "UD"}

type input struct {
	// octets are the UD of a request, or the data of a UD that has come.
	octets []byte
	why    entity.Why
}

type action func(*link, *input)

// A row is one branch of a cell. The first that fits is taken.
type row struct {
	on   event
	in   bool
	when func(*link) bool
	do   []action
	next bool
	why  entity.Why
}

func do(a ...action) []action { return a }

// tableA4 is table A.4, with its predicates as 6.3.4 has them. The row marked * is in the prose and not in the table.
var tableA4 = []row{
	{unitdataReq, ready, connectionless, do(sendAtOnce), ready, reason.UDSend},
	{unitdataReq, ready, connected, do(hold, flush), ready, reason.UDSendOnNC},
	{unitdataReq, ready, nil, do(hold, call), pending, reason.UDOpen},
	{unitdataReq, pending, nil, do(hold), pending, reason.UDQueue},

	{nconConf, pending, nil, do(flush), ready, reason.UDSendQueued}, // *

	{ndisInd, ready, abandons, do(discard, forget), ready, reason.UDDiscard},
	{ndisInd, ready, holding, do(forget, call), pending, reason.UDReopen},
	{ndisInd, ready, nil, do(forget), ready, reason.UDGone},
	{ndisInd, pending, nil, do(discard, forget), ready, reason.UDDiscard},

	{nrstInd, ready, nil, do(answerReset, flush), ready, reason.UDReset},

	{timerExpiry, ready, holding, do(startTimer), ready, reason.UDKeep},
	{timerExpiry, ready, nil, do(hangUp, forget), ready, reason.UDRelease},

	{gotUD, ready, nil, do(indicate), ready, reason.UDDeliver},
}

const tableName = "A.4"

// Tables describes table A.4, as the entity runs it.
func Tables() []entity.Table {
	states := []string{stateNames[ready], stateNames[pending]}
	return []entity.Table{entity.NewTable(tableName, states, eventNames, func(state, on int) (branches []entity.Branch) {
		for _, r := range tableA4 {
			if stateNames[r.in] == states[state] && int(r.on) == on {
				branches = append(branches, entity.Branch{Next: stateNames[r.next], Why: r.why})
			}
		}
		return branches
	})}
}

func (l *link) fire(on event, octets []byte) {
	i := slices.IndexFunc(tableA4, func(r row) bool { return r.on == on && r.in == l.pending && (r.when == nil || r.when(l)) })
	if i < 0 {
		return
	}
	r := &tableA4[i]
	l.out[0].Cell, l.out[0].Why = entity.CellName(tableName, stateNames[l.pending], eventNames[on]), r.why
	for _, act := range r.do {
		act(l, &input{octets, r.why})
	}
	if l.pending != r.next {
		l.pending = r.next
		l.emit(entity.Output{Kind: entity.Enter, Name: stateNames[r.next], Why: r.why})
	}
}

func connectionless(l *link) bool { return !l.config.ConnectionMode }
func connected(l *link) bool      { return l.nc != 0 }
func holding(l *link) bool        { return len(l.queue) > 0 }
func abandons(l *link) bool       { return holding(l) && l.config.Abandon }

func hold(l *link, in *input) { l.queue = append(l.queue, in.octets) }

func sendAtOnce(l *link, in *input) {
	l.emit(entity.Output{Kind: entity.Transmit, Octets: in.octets, Why: in.why})
}

func indicate(l *link, in *input) {
	l.emit(entity.Output{Kind: entity.Indicate, Name: entity.UnitdataIndication, Octets: in.octets, Why: in.why})
}

// flush sends what the network has room for, and starts the timer after the last of them: [1].
func flush(l *link, in *input) {
	before := len(l.queue)
	for ; len(l.queue) > 0 && (l.config.Room == 0 || l.sent < l.config.Room); l.queue, l.sent = l.queue[1:], l.sent+1 {
		sendAtOnce(l, &input{l.queue[0], in.why})
	}
	if len(l.queue) < before {
		startTimer(l, in)
	}
}

func startTimer(l *link, _ *input) {
	l.timing = true
	l.emit(entity.Output{Kind: entity.StartTimer, Name: transactionTimer, Duration: l.config.Transaction, Why: entity.Why{Clause: "6.3.4.2"}})
}

// discard is [2].
func discard(l *link, in *input) {
	l.emit(entity.Output{Kind: entity.Report, Name: "unsent-tsdus", Count: len(l.queue), Why: entity.Why{Clause: in.why.Clause}})
	l.queue = nil
}

func call(l *link, in *input) {
	l.lastNC++
	l.nc, l.sent, l.links = l.lastNC, 0, append(l.links, l)
	l.ask(entity.NConnectRequest, tpdu.UN{Protocol: tpdu.ProtocolX234}.Append(nil), in.why)
}

func answerReset(l *link, in *input) {
	l.sent = 0
	l.ask(entity.NResetResponse, nil, in.why)
}

func hangUp(l *link, in *input) { l.ask(entity.NDisconnectRequest, nil, in.why) }

func forget(l *link, _ *input) {
	if l.timing {
		l.timing = false
		l.emit(entity.Output{Kind: entity.StopTimer, Name: transactionTimer, Why: entity.Why{Clause: "6.3.4.2"}})
	}
	l.links = slices.DeleteFunc(l.links, func(other *link) bool { return other == l })
}
