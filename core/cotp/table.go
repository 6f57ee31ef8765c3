package cotp

import (
	"math/bits"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// An event is one of table A.1, a timer running out, or class 4's decision to use one more network connection.
// Each has a bit of its own, so that a row can name several that the standard prints on one line.
type event uint32

const (
	tconReq event = 1 << iota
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

	eventCount = iota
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

// index gives the event's place in a table and in eventNames.
func (e event) index() int { return bits.TrailingZeros32(uint32(e)) }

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

	// when lists the predicates of a row, and do its actions.
	when []predicate
	do   []action
)

// A row is one branch of a cell: on this event in this state, if every predicate holds, enter next and act.
// A row whose reason is None leaves it to the input's problem, or to the procedure that the row calls.
type row struct {
	on   event
	in   state
	when when
	do   do
	next state
	// why is a pointer so that the compiler can lay the rows out as data. A copy would take code to fill in each row.
	why *reason.Reason
}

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

// A cell is where an event meets a state. It is blank if it has no rows.
type cell struct {
	name string
	rows []*row
}

// match returns the first row whose predicates hold, or nil.
func (cell *cell) match(c *connection, in *input) *row {
	for _, r := range cell.rows {
		if r.holds(c, in) {
			return r
		}
	}
	return nil
}

// A table is a state table of Annex A.
type table struct {
	name  string
	cells [eventCount][stateCount]cell
}

// newTable sorts rows into their cells. The rows of a cell keep their order.
func newTable(name string, parts ...[]row) *table {
	t := &table{name: name}
	for _, rows := range parts {
		for i := range rows {
			t.add(&rows[i])
		}
	}
	return t
}

// add puts a row into the cell of each event that it names.
func (t *table) add(r *row) {
	for index, eventName := range eventNames {
		if r.on&(1<<index) != 0 {
			c := &t.cells[index][r.in]
			c.name = entity.CellName(t.name, r.in.String(), eventName)
			c.rows = append(c.rows, r)
		}
	}
}

// describe gives the table with the clauses that hold for its classes.
func (t *table) describe(scope rule.Scope) entity.Table {
	return entity.NewTable(t.name, namesOf(stateNames[:]), eventNames[:], func(state, event int) (branches []entity.Branch) {
		for _, r := range t.cells[event][state].rows {
			branches = append(branches, entity.Branch{Next: r.next.String(), Why: r.why.In(scope)})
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
	cell := &c.class.table.cells[in.event.index()][c.state]
	r := cell.match(c, in)
	if r == nil {
		if in.received != nil {
			c.unexpected(in)
		} else if in.event.isRequest() {
			c.explain(c.whyIgnored(in))
		}
		return
	}

	in.why = c.reasonFor(r, in)
	heading := c.out.reportCell(cell.name, in.why, c.scope())
	heading.Ref = c.local
	heading.Peer = c.peer
	heading.NewConnection = in.event == gotCR && c.state == closed

	c.enter(r.next, in.why)
	for _, act := range r.do {
		act(c, in)
	}
	c.cleanUp()
}
