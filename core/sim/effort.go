package sim

import (
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A limit on events alone bounds neither time nor memory: one event may hold 16 MiB, or be held against thousands
// of faults. So a run that has such a limit also counts the octets that it makes and the work that it does.

const (
	// maxOctets bounds the user data, PDUs and packets in flight that a run makes, all of which its trace may keep.
	maxOctets = 128 << 20
	// maxWork is in units of one octet read.
	maxWork = 1 << 30
	// stepWork is for a look at one fault, expectation, connection, node or link.
	stepWork = 8
	// glanceWork is for a look that only compares a number.
	glanceWork = 3
	// landingOctets is about what it takes to remember that a packet is on its way to one receiver.
	landingOctets = 160
	// listenOctets is about what it takes for a receiver to listen to one more owner, which is no event.
	listenOctets = 400
)

// An effort is what a run has used so far.
type effort struct{ octets, work int64 }

// afford counts an effort that is about to be made, and ends the run if it is too much. It reports whether the run goes on.
func (r *recorder) afford(octets, work int64) bool {
	if r.limit > 0 && !r.stopped {
		r.used.octets, r.used.work = r.used.octets+octets, r.used.work+work
		if r.used.octets > maxOctets || r.used.work > maxWork {
			r.cutShort()
		}
	}
	return !r.stopped
}

// affordSteps is afford for looking at each of so many things, so many times.
func (r *recorder) affordSteps(things, times int) bool {
	return r.afford(0, stepWork*int64(things)*int64(times))
}

// affordEvent holds a run that has a limit to it, before one more event.
func (r *recorder) affordEvent(e *trace.Event) bool {
	// What is held back may yet be dropped, so it does not count.
	if r.seq-len(r.held) >= r.limit && !r.stopped {
		r.cutShort()
	}
	// An arrival shares the octets of its send, and the receivers of a group share what they deliver.
	size, made := int64(len(e.Octets)), int64(0)
	if e.Kind == trace.Send || e.Kind == trace.Primitive && (!r.inGroup || e.Name == trace.DataRequest) {
		made = size
	}
	return r.afford(made, size+stepWork*int64(r.expectations))
}

// faultSteps counts the looks that it takes to hold one PDU against a scenario's faults.
func faultSteps(s *scenario.Scenario) int {
	steps := len(s.Faults)
	for i := range s.Faults {
		steps += len(s.Faults[i].Nth) / stepWork
	}
	return steps
}
