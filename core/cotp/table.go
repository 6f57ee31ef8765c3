package cotp

import "example.com/tpdu-explorer/core/tpdu"

// A State is one of table A.2.
type State uint8

// The states.
const (
	Closed State = iota
	WFCC
	WBCL
	WFTResp
	AKWait
	Open
	Closing
	RefWait
	stateCount
)

var stateNames = [stateCount]string{"CLOSED", "WFCC", "WBCL", "WFTRESP", "AKWAIT", "OPEN", "CLOSING", "REFWAIT"}

// String spells the state as the standard does.
func (s State) String() string { return stateNames[s] }

// An event is one of table A.1, or a timer running out.
type event uint8

const (
	tconReq event = iota
	tconResp
	tdisReq
	tdtReq
	texReq
	retransmissionTimer
	inactivityTimer
	referenceTimer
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
	"TCONreq", "TCONresp", "TDISreq", "TDTreq", "TEXreq", "T1", "I", "L",
	"CR", "CC", "ER", "DR", "DC", "EA", "DT", "AK", "ED", "RJ",
}

var eventOf = map[tpdu.Type]event{
	tpdu.TypeCR: gotCR, tpdu.TypeCC: gotCC, tpdu.TypeER: gotER, tpdu.TypeDR: gotDR, tpdu.TypeDC: gotDC,
	tpdu.TypeEA: gotEA, tpdu.TypeDT: gotDT, tpdu.TypeAK: gotAK, tpdu.TypeED: gotED, tpdu.TypeRJ: gotRJ,
}

// An input is an event with what it brought.
type input struct {
	event    event
	received *tpdu.Parsed
	data     []byte
	credit   int
	// fault is set if the request, CR or CC is not acceptable.
	fault Why
	// reason is what a DR or T-DISCONNECT indication caused by this input gives.
	reason tpdu.Reason
	// why is the reason for the row that fired.
	why Why
}

type (
	predicate func(*connection, *input) bool
	action    func(*connection, *input)
)

// A row is one branch of a cell: on this event in this state, if every predicate holds, enter next and act.
// An empty why leaves it to the fault or to the procedure that the row calls.
type row struct {
	on   event
	in   State
	when []predicate
	do   []action
	next State
	why  Why
}

func when(p ...predicate) []predicate { return p }
func do(a ...action) []action         { return a }

func not(p predicate) predicate { return func(c *connection, in *input) bool { return !p(c, in) } }

type cell struct {
	name string
	rows []row
}

// A table is a state table of Annex A. A class is a table and the parts that its actions call.
type table [eventCount][stateCount]cell

func newTable(name string, rows []row) *table {
	var t table
	for _, r := range rows {
		c := &t[r.on][r.in]
		c.name = name + " " + r.in.String() + " " + eventNames[r.on]
		c.rows = append(c.rows, r)
	}
	return &t
}

// fire runs the row that fits an input. Over CLNS an input that fits none is ignored (A.2.3, 6.22.2.3).
func (c *connection) fire(in *input) {
	cell := &c.table[in.event][c.state]
	for i := range cell.rows {
		r := &cell.rows[i]
		if !c.holds(r.when, in) {
			continue
		}
		if in.why = r.why; in.why == (Why{}) {
			in.why = in.fault
		}
		handled := &c.out[c.handled]
		handled.Ref, handled.Cell, handled.Why = c.local, cell.name, in.why
		c.enter(r.next, in.why)
		for _, act := range r.do {
			act(c, in)
		}
		return
	}
	if in.received != nil {
		c.explain(whyUnexpected)
	} else {
		c.explain(whyRequestIgnored)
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
