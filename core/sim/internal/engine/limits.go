package engine

import "example.com/tpdu-explorer/core/scenario"

// A limit on events alone bounds neither time nor memory: one event may hold 16 MiB, or be compared with thousands
// of faults. So a run that has such a limit is also charged for the octets that it allocates and the work that it
// does, and is cut short when either is too much. The charges are estimates, and the same on every machine.

const (
	// MaxOctets bounds the user data, PDUs and packets in flight that a run makes, all of which its trace may keep.
	MaxOctets = 128 << 20
	// MaxWork bounds the work of a run. Reading one octet is one unit of work.
	MaxWork = 1 << 30
	// StepWork is the work of one step, which is a look at one fault, expectation, connection, node or link.
	StepWork = 8
	// comparisonWork is the work of a look that only compares a number.
	comparisonWork = 3
)

// limits holds what a run may use, and what it has used so far.
type limits struct {
	// maxEvents is zero if the run has no limits at all.
	maxEvents    int
	octets, work int64
	// Each event is compared with so many expectations, and each PDU with the faults in so many steps.
	expectations, faultSteps int
}

func newLimits(s *scenario.Scenario, maxEvents int) limits {
	l := limits{maxEvents: maxEvents, expectations: len(s.Expect), faultSteps: len(s.Faults)}
	for i := range s.Faults {
		l.faultSteps += len(s.Faults[i].Nth) / StepWork
	}
	return l
}

// FaultSteps gives the steps that it takes to compare one PDU with all of the scenario's faults.
func (r *Recorder) FaultSteps() int { return r.limits.faultSteps }

// Charge counts memory and work that are about to be used, and stops the run if they are too much.
func (r *Recorder) Charge(octets, work int64) {
	l := &r.limits
	if l.maxEvents <= 0 || r.Stopped {
		return
	}
	l.octets += octets
	l.work += work
	if l.octets > MaxOctets || l.work > MaxWork {
		r.CutShort()
	}
}

// ChargeSteps charges for looking at each of so many things, so many times.
func (r *Recorder) ChargeSteps(things, times int) {
	r.Charge(0, StepWork*int64(things)*int64(times))
}

// ChargeComparisons charges for comparing each of so many numbers, so many times.
func (r *Recorder) ChargeComparisons(numbers, times int) {
	r.Charge(0, comparisonWork*int64(numbers)*int64(times))
}

// chargeEvent holds a run to its limits before one more event, which has so many octets.
func (r *Recorder) chargeEvent(octets int, bringsOctets bool) {
	// What is held back may yet be discarded, so it does not count.
	recorded := r.nextSeq - len(r.lookahead.held)
	if recorded >= r.limits.maxEvents && !r.Stopped {
		r.CutShort()
	}
	var allocated int64
	if bringsOctets {
		allocated = int64(octets)
	}
	r.Charge(allocated, int64(octets)+StepWork*int64(r.limits.expectations))
}
