package cltp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A state is a column of table A.4.
type state uint8

const (
	ready state = iota
	// The N-CONNECT request awaits its confirm.
	ncPending
)

var stateNames = []string{ready: string(vocab.StateReady), ncPending: string(vocab.StateNCPending)}

// An event is a line of table A.4.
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

// An input is what an event brought.
type input struct {
	// octets are the UD of a request, or the data of a UD that has come.
	octets []byte
	// selectors are those of a UD that has come.
	selectors *tpdu.Selectors
	// why is the reason for the row that fired.
	why reason.Reason
}

// do lists the actions of a row.
type do []func(*machine, *input)

// A row is one branch of a cell: on this event in this state, if the predicate holds, act and enter next.
type row struct {
	on   event
	in   state
	when func(*machine) bool
	do   do
	next state
	// why is a pointer so that the compiler can lay the rows out as data. A copy would take code to fill in each row.
	why *reason.Reason
}

const tableName = "A.4"

// tableA4 is table A.4, a branch a line. Its predicates are read as 6.3.4 has them, since the printed table and table
// A.1 number them differently. A row after a comment marked * differs from the printed table.
var tableA4 = []row{
	{unitdataReq, ready, overCLNS, do{sendUD}, ready, &reason.UDSend},
	{unitdataReq, ready, hasNetworkConnection, do{retain, sendRetained}, ready, &reason.UDSendOnNC},
	{unitdataReq, ready, nil, do{retain, nconReq}, ncPending, &reason.UDOpen},
	{unitdataReq, ncPending, nil, do{retain}, ncPending, &reason.UDQueue},

	// * The retained UDs go once the network connection is open (6.3.4.1). The printed table has no line for this event.
	{nconConf, ncPending, nil, do{sendRetained}, ready, &reason.UDSendQueued},

	{ndisInd, ready, abandons, do{discardRetained, forgetNetworkConnection}, ready, &reason.UDAbandon},
	{ndisInd, ready, retaining, do{forgetNetworkConnection, nconReq}, ncPending, &reason.UDReopen},
	{ndisInd, ready, nil, do{forgetNetworkConnection}, ready, &reason.UDGone},
	{ndisInd, ncPending, nil, do{discardRetained, forgetNetworkConnection}, ready, &reason.UDDiscard},

	{nrstInd, ready, nil, do{nrstResp, sendRetained}, ready, &reason.UDReset},

	// Whether to keep the network connection is a local choice (P3). It is kept while UDs wait for room on it.
	{timerExpiry, ready, retaining, do{startTimer}, ready, &reason.UDKeep},
	{timerExpiry, ready, nil, do{ndisReq, forgetNetworkConnection}, ready, &reason.UDRelease},

	{gotUD, ready, nil, do{unitdataInd}, ready, &reason.UDDeliver},
}

// Tables describes table A.4, as the entity runs it.
func Tables() []entity.Table {
	return []entity.Table{entity.NewTable(tableName, stateNames, eventNames, branchesOf)}
}

func branchesOf(state, event int) (branches []entity.Branch) {
	for _, r := range tableA4 {
		if int(r.in) == state && int(r.on) == event {
			branches = append(branches, entity.Branch{Next: stateNames[r.next], Why: *r.why})
		}
	}
	return branches
}

// match returns the first row that fits an event, or nil.
func (m *machine) match(on event) *row {
	for i := range tableA4 {
		r := &tableA4[i]
		if r.on == on && r.in == m.state && (r.when == nil || r.when(m)) {
			return r
		}
	}
	return nil
}

// fire runs the row that fits an event. An event whose cell is blank is ignored.
func (m *machine) fire(on event, in *input) {
	r := m.match(on)
	if r == nil {
		return
	}
	in.why = *r.why
	if in.why == reason.UDSendOnNC && !m.hasRoom() {
		in.why = reason.UDNoRoom
	}
	m.entity.heading().Cell = entity.CellName(tableName, stateNames[m.state], eventNames[on])
	m.entity.explain(in.why)
	for _, act := range r.do {
		act(m, in)
	}
	if m.state != r.next {
		m.state = r.next
		m.emit(entity.Enter, stateNames[r.next], in.why)
	}
}
