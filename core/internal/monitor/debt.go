package monitor

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
)

// Most answers that the standard requires have no deadline. One is reported as missing only if it never comes: the
// peer releases the connection, or the run comes to rest, while it is still owed.

// An answer is a kind of TPDU that an end can owe.
type answer uint8

const (
	confirmCC answer = iota
	repeatCC
	rejectCC
	refuseCR
	releaseOtherClass
	resynchronize
	confirmDR
	acknowledgeED
	// timelyAK is for a DT in sequence, windowAK for one that is outside the window, and requestedAK for one with ROA.
	timelyAK
	windowAK
	requestedAK
	answerCount
)

var ruleOfAnswer = [answerCount]*rule.Rule{
	confirmCC:         &rule.AcknowledgeCC,
	repeatCC:          &rule.CCForRepeatedCR,
	rejectCC:          &rule.DRForStrayCC,
	refuseCR:          &rule.AnswerInvalidCR,
	releaseOtherClass: &rule.ReleaseOtherClass,
	resynchronize:     &rule.AnswerResynchronization,
	confirmDR:         &rule.ConfirmDR,
	acknowledgeED:     &rule.AcknowledgeED,
	timelyAK:          &rule.AckInTime,
	windowAK:          &rule.AckOldDT,
	requestedAK:       &rule.AckOnRequest,
}

// A debt is an answer that is owed to the TPDU which arrived in the event seq.
type debt struct {
	kind   answer
	breach Breach
	seq    int
	value  int64
	due    time.Duration
	// passedOver is set once the end has sent something else after the answer was due.
	passedOver bool
}

func (d *debt) overdue(now time.Duration) bool { return now-processingTime > d.due }

type debts struct {
	// open has at most one of each kind, and unpaid those that can no longer be paid.
	open, unpaid []debt
}

// find gives the open debt of a kind, or nil.
func (d *debts) find(kind answer) *debt {
	for i := range d.open {
		if d.open[i].kind == kind {
			return &d.open[i]
		}
	}
	return nil
}

// owe notes that an end which must still have its connection owes an answer.
func (e *End) owe(kind answer, t *Passage, value int64) {
	if e.certain() {
		e.incur(kind, t, value)
	}
}

// incur notes a debt, unless an older one of its kind is open or its rule does not hold for the end.
func (e *End) incur(kind answer, t *Passage, value int64) {
	// A script's line runs before an arrival of the same instant, and may be meant as its answer.
	mayBeAnswered := e.setting.Manual && e.lastSent == t.At && t.At > 0
	if e.debts.find(kind) != nil || mayBeAnswered {
		return
	}
	v := e.newVerdict()
	v.breaksWith(ruleOfAnswer[kind], t.Seq, wrap(value, e.format()))
	if v.Rule == nil {
		return
	}
	d := debt{kind: kind, breach: v.Breach, seq: t.Seq, value: value, due: t.At}
	if kind == timelyAK || kind == windowAK {
		d.due += e.establishment.ackTime.Value
	}
	// An end that has announced no AL may take any time over an AK, as long as it sends one before the run is at rest.
	if kind == windowAK && !e.establishment.ackTime.Present {
		d.due = forever - 2*processingTime
	}
	e.debts.open = append(e.debts.open, d)
}

// forever is the time at which a run that has come to rest is judged.
const forever time.Duration = 1 << 62

func (d *debts) pay(kind answer) {
	if paid := d.find(kind); paid != nil {
		last := len(d.open) - 1
		*paid = d.open[last]
		d.open = d.open[:last]
	}
}

// cancel forgives every open debt, as a release or a failure of the network does.
func (d *debts) cancel() { d.open = d.open[:0] }

// passOver notes that the end has sent something, and not what it owes.
func (d *debts) passOver(now time.Duration) {
	for i := range d.open {
		if d.open[i].overdue(now) {
			d.open[i].passedOver = true
		}
	}
}

// expire closes the open debts. Those that are overdue will never be paid.
func (d *debts) expire(now time.Duration) {
	for i := range d.open {
		if d.open[i].overdue(now) {
			d.unpaid = append(d.unpaid, d.open[i])
		}
	}
	d.cancel()
}

// Unanswered lists the answers that the entity has owed and never sent. The Proof of each is what it had to answer.
// Those still owed count only if the run has come to rest. A student or script may be silent, and is blamed only for
// an answer that it passed over to send something else.
func (x *Entity) Unanswered(atRest bool) []Breach {
	all := x.unpaid
	for _, e := range x.ends {
		if atRest {
			e.debts.expire(forever)
		}
		all = append(all, e.debts.unpaid...)
	}
	for _, n := range x.networks {
		if atRest && n.debt.breach.Rule != nil {
			all = append(all, n.debt)
		}
	}
	slices.SortStableFunc(all, func(a, b debt) int { return a.seq - b.seq })
	var breaches []Breach
	for i := range all {
		if all[i].passedOver || !x.setting.Manual {
			breaches = append(breaches, all[i].breach)
		}
	}
	return breaches
}
