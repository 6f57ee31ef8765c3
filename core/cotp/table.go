package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An event is one of table A.1, a timer running out, or class 4's decision to use one more network connection.
type event uint8

const (
	tconReq event = iota
	tconResp
	tdisReq
	tdtReq
	texReq
	nconConf
	nrstInd
	ndisInd
	nackInd
	newAssignment
	retransmissionTimer
	inactivityTimer
	referenceTimer
	ttrTimer
	twrTimer
	gotCR
	gotCC
	gotER
	gotDR
	gotDC
	gotEA
	gotDT
	gotAK
	gotED
	gotRJ
	eventCount
)

var eventNames = [eventCount]string{
	"TCONreq", "TCONresp", "TDISreq", "TDTreq", "TEXreq", "NCONconf", "NRSTind", "NDISind", "NACKind", "assign",
	"T1", "I", "L", "TTR", "TWR", "CR", "CC", "ER", "DR", "DC", "EA", "DT", "AK", "ED", "RJ",
}

var eventOf = [...]event{
	tpdu.TypeCR: gotCR, tpdu.TypeCC: gotCC, tpdu.TypeER: gotER, tpdu.TypeDR: gotDR, tpdu.TypeDC: gotDC,
	tpdu.TypeEA: gotEA, tpdu.TypeDT: gotDT, tpdu.TypeAK: gotAK, tpdu.TypeED: gotED, tpdu.TypeRJ: gotRJ,
}

// An input is an event with what it brought.
type input struct {
	event    event
	received *tpdu.Parsed
	data     []byte
	credit   int
	// confirmed is one past the last DT that an N-DATA-ACKNOWLEDGE covers.
	confirmed uint64
	// fault is set if the request, CR or CC is not acceptable, or if the entity releases or splits of its own accord.
	fault reason.Reason
	// reason is what a DR or T-DISCONNECT indication caused by this input gives.
	reason tpdu.Reason
	// why is the reason for the row that fired.
	why reason.Reason
}

type (
	predicate func(*connection, *input) bool
	action    func(*connection, *input)
)

// A row is one branch of a cell: on this event in this state, if every predicate holds, enter next and act.
// The first row that fits is taken. An empty why leaves it to the fault or to the procedure that the row calls.
type row struct {
	on   event
	in   state
	when []predicate
	do   []action
	next state
	why  reason.Reason
}

func when(p ...predicate) []predicate { return p }
func do(a ...action) []action         { return a }

func not(p predicate) predicate { return func(c *connection, in *input) bool { return !p(c, in) } }

// alike gives rows once for each of several events that the standard prints on one line.
func alike(events []event, rows ...row) []row {
	var all []row
	for _, on := range events {
		for _, r := range rows {
			r.on = on
			all = append(all, r)
		}
	}
	return all
}

// each stands for the event in the rows given to alike.
const each = eventCount

type cell struct {
	name string
	rows []row
}

// A table is a state table of Annex A.
type table struct {
	name  string
	cells [eventCount][stateCount]cell
}

func newTable(name string, rows ...[]row) *table {
	t := &table{name: name}
	for _, r := range slices.Concat(rows...) {
		c := &t.cells[r.on][r.in]
		c.name = entity.CellName(name, r.in.String(), eventNames[r.on])
		c.rows = append(c.rows, r)
	}
	return t
}

func (t *table) describe() entity.Table {
	return entity.NewTable(t.name, stateNames[:], eventNames[:], func(state, event int) (branches []entity.Branch) {
		for _, r := range t.cells[event][state].rows {
			branches = append(branches, entity.Branch{Next: r.next.String(), Why: r.why})
		}
		return branches
	})
}

// fire runs the row that fits an input. A TPDU that fits none is a protocol error, and anything else is ignored (A.2.3).
func (c *connection) fire(in *input) {
	cell := &c.class.table.cells[in.event][c.state]
	for i := range cell.rows {
		r := &cell.rows[i]
		if !c.holds(r.when, in) {
			continue
		}
		if in.why = r.why; in.why == reason.None || (in.event == tdisReq || in.event == newAssignment) && in.fault != reason.None {
			in.why = in.fault
		}
		in.why = c.cite(in.why, "")
		verdict := c.claim(cell.name, in.why)
		verdict.Ref, verdict.Peer = c.local, c.peer
		verdict.NewConnection = in.event == gotCR && c.state == closed
		c.enter(r.next, in.why)
		for _, act := range r.do {
			act(c, in)
		}
		c.settle()
		return
	}
	switch {
	case in.received != nil:
		c.unexpected(in.received)
	case in.event <= texReq || in.event == newAssignment:
		c.explain(reason.RequestIgnored)
	}
}

func (c *connection) holds(predicates []predicate, in *input) bool {
	for _, p := range predicates {
		if !p(c, in) {
			return false
		}
	}
	return true
}
