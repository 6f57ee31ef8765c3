package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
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

// eventNames holds the headings of the tables' lines, abbreviated as in table A.1.
var eventNames = [eventCount]string{
	"TCONreq", "TCONresp", "TDISreq", "TDTreq", "TEXreq", "NCONconf", "NRSTind", "NDISind", "NACKind", "assign",
	string(vocab.TimerT1), string(vocab.TimerI), string(vocab.TimerL), string(vocab.TimerTTR), string(vocab.TimerTWR),
	"CR", "CC", "ER", "DR", "DC", "EA", "DT", "AK", "ED", "RJ",
}

var eventOf = [...]event{
	tpdu.TypeCR: gotCR, tpdu.TypeCC: gotCC, tpdu.TypeER: gotER, tpdu.TypeDR: gotDR, tpdu.TypeDC: gotDC,
	tpdu.TypeEA: gotEA, tpdu.TypeDT: gotDT, tpdu.TypeAK: gotAK, tpdu.TypeED: gotED, tpdu.TypeRJ: gotRJ,
}

// isRequest reports whether the event is one that the user can ask for.
func (e event) isRequest() bool { return e <= texReq || e == newAssignment }

// An input is an event with what it brought.
type input struct {
	event    event
	received *tpdu.Parsed
	data     []byte
	credit   int
	// confirmed is one past the last DT that an N-DATA-ACKNOWLEDGE covers.
	confirmed uint64
	// problem says why the request, CR or CC is not acceptable, or why the entity releases or reassigns unasked.
	problem reason.Reason
	// reason is what a DR or T-DISCONNECT indication caused by this input gives.
	reason tpdu.Reason
	// why is the reason for the row that fired.
	why reason.Reason
}

func (in *input) cr() tpdu.CR { return in.received.TPDU.(tpdu.CR) }
func (in *input) cc() tpdu.CC { return in.received.TPDU.(tpdu.CC) }
func (in *input) dr() tpdu.DR { return in.received.TPDU.(tpdu.DR) }

type (
	predicate func(*connection, *input) bool
	action    func(*connection, *input)
)

// A row is one branch of a cell: on this event in this state, if every predicate holds, enter next and act.
// A row without a reason leaves it to the input's problem, or to the procedure that the row calls.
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

// holds reports whether all of the row's predicates are true.
func (r *row) holds(c *connection, in *input) bool {
	for _, p := range r.when {
		if !p(c, in) {
			return false
		}
	}
	return true
}

// reasonFor gives the reason for taking the row. The row's own does not apply when the entity acts in its user's place.
func (r *row) reasonFor(in *input) reason.Reason {
	unasked := (in.event == tdisReq || in.event == newAssignment) && in.problem != reason.None
	if r.why == reason.None || unasked {
		return in.problem
	}
	return r.why
}

// forEvents repeats rows for each of several events that the standard prints on one line.
func forEvents(events []event, rows ...row) []row {
	var all []row
	for _, on := range events {
		for _, r := range rows {
			r.on = on
			all = append(all, r)
		}
	}
	return all
}

// each stands for the event in the rows that are given to forEvents.
const each = eventCount

// A cell is where an event meets a state. It is blank if it has no rows.
type cell struct {
	name string
	rows []row
}

// match returns the first row whose predicates hold, or nil.
func (cell *cell) match(c *connection, in *input) *row {
	for i := range cell.rows {
		if cell.rows[i].holds(c, in) {
			return &cell.rows[i]
		}
	}
	return nil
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
	return entity.NewTable(t.name, namesOf(stateNames[:]), eventNames[:], func(state, event int) (branches []entity.Branch) {
		for _, r := range t.cells[event][state].rows {
			branches = append(branches, entity.Branch{Next: r.next.String(), Why: r.why})
		}
		return branches
	})
}

func namesOf(states []vocab.State) []string {
	names := make([]string, len(states))
	for i, s := range states {
		names[i] = string(s)
	}
	return names
}

// fire runs the row that fits an input. If none fits, a TPDU is a protocol error, and any other event is ignored (A.2.3).
func (c *connection) fire(in *input) {
	cell := &c.class.table.cells[in.event][c.state]
	r := cell.match(c, in)
	if r == nil {
		if in.received != nil {
			c.unexpected(in.received)
		} else if in.event.isRequest() {
			c.out.explain(reason.RequestIgnored)
		}
		return
	}

	in.why = c.cite(r.reasonFor(in))
	heading := c.out.reportCell(cell.name, in.why)
	heading.Ref = c.local
	heading.Peer = c.peer
	heading.NewConnection = in.event == gotCR && c.state == closed

	c.enter(r.next, in.why)
	for _, act := range r.do {
		act(c, in)
	}
	c.cleanUp()
}
