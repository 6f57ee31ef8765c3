// Package sim runs a scenario: it wires entities, their users and a network together, and records what happens.
// A run is a pure function of its scenario.
//
// This package only chooses the protocol. The work is done by three packages under internal:
//
//   - engine has the clock, the event queue, the recorder and the limits. It knows no protocol.
//   - x224sim has the nodes, the users and the networks of X.224 and X.234.
//   - ectpsim has those of ECTP.
//
// The tests here run whole scenarios, and their files are named for the protocol that they are about.
package sim

import (
	"iter"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/ectpsim"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/sim/internal/x224sim"
	"example.com/tpdu-explorer/core/trace"
)

// Options limit a run.
type Options struct {
	// MaxEvents ends the run, with a finding, once it has this many events, or has taken more memory or work
	// than a page can spare. Zero is no limit on any of them.
	MaxEvents int
	// Watch, if set, is called every so often while the run goes on.
	Watch func()
	// Cancel, if set, is called as often as Watch. Once it reports true, the run gives no more events.
	Cancel func() bool
}

// Run gives the events of a scenario in order, the checker's findings among them.
// It keeps none, and the Event is reused: copy what is to be kept, as trace.Collect does.
func Run(s *scenario.Scenario, o Options) iter.Seq[*trace.Event] {
	return func(yield func(*trace.Event) bool) {
		e := engine.New(s, engine.Options(o), yield)
		if s.Protocol == scenario.ECTP {
			e.Run(ectpsim.New(e))
		} else {
			e.Run(x224sim.New(e))
		}
	}
}

// Bounds gives the longest time after which a scenario's entities ask again, and the lifetime of an NSDU that they count on.
func Bounds(s *scenario.Scenario) (retry, lifetime time.Duration) {
	if s.Protocol == scenario.ECTP {
		return ectpsim.Bounds(s)
	}
	return x224sim.Bounds(s)
}
