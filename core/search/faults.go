package search

import (
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
)

// Kinds lists the faults that a search of a scenario tries.
func Kinds(s *scenario.Scenario) []string {
	m := newFaultModel(s)
	var kinds []string
	if m.drops {
		kinds = append(kinds, scenario.Drop)
	}
	kinds = append(kinds, scenario.Delay)
	if m.duplicates {
		kinds = append(kinds, scenario.Duplicate)
	}
	if m.corrupts {
		kinds = append(kinds, scenario.Corrupt)
	}
	if m.signalsFailures {
		kinds = append(kinds, scenario.Reset, scenario.Break)
	}
	return kinds
}

// A faultModel is what a scenario's network could do. Any network can delay.
type faultModel struct {
	protocol                    string
	drops, duplicates, corrupts bool
	// signalsFailures is set if the network has connections, which it can reset or break.
	signalsFailures bool
	// retransmissionDelay is sure to bring a retransmission, and lifetime is the longest that any NSDU can take.
	retransmissionDelay, lifetime time.Duration
}

const (
	// reorderingDelay is enough to put a PDU behind those that were sent with it, and too little to bring a retransmission.
	reorderingDelay = time.Millisecond
	// maxDelay is the longest that a scenario lets a fault hold a PDU back.
	maxDelay = 24 * time.Hour
)

// newFaultModel lets a connection-mode network lose, duplicate or corrupt only if its type or its chances say that it does.
func newFaultModel(s *scenario.Scenario) faultModel {
	n := &s.Network
	odds := n.Odds()
	unreliable := n.Service != scenario.CONS || n.Type == scenario.TypeC
	retry, lifetime := sim.Bounds(s)
	return faultModel{
		protocol:            s.Protocol,
		drops:               unreliable || odds.Loss > 0,
		duplicates:          unreliable || odds.Duplicate > 0,
		corrupts:            unreliable || odds.Corrupt > 0,
		signalsFailures:     n.Service == scenario.CONS,
		retransmissionDelay: (retry * 5 / 4).Round(time.Millisecond),
		lifetime:            lifetime,
	}
}

// faultsOn lists what could happen to an NSDU that takes a time to arrive. The target says which NSDU it is, and has no Do.
func (m *faultModel) faultsOn(target scenario.Fault, transit time.Duration, octets int) []scenario.Fault {
	var faults []scenario.Fault
	add := func(do string, by time.Duration, bit int) {
		f := target
		f.Do = do
		f.By = by
		f.Bit = bit
		faults = append(faults, f)
	}
	if m.drops {
		add(scenario.Drop, 0, 0)
	}
	delays := m.delays(transit)
	if m.duplicates {
		for _, by := range delays {
			add(scenario.Duplicate, by, 0)
		}
	}
	for _, by := range delays {
		add(scenario.Delay, by, 0)
	}
	if m.corrupts {
		// The last bit is in the user's data, if there are any.
		add(scenario.Corrupt, 0, 8*octets)
	}
	return faults
}

// delays gives the times by which an NSDU or its copy is held back: enough to reorder it, enough to bring a
// retransmission, and all that is left of its lifetime. None of them makes it outlive that.
func (m *faultModel) delays(transit time.Duration) []time.Duration {
	longest := min(m.lifetime-transit, maxDelay)
	if longest <= 0 {
		return nil
	}
	var delays []time.Duration
	for _, by := range [...]time.Duration{reorderingDelay, m.retransmissionDelay} {
		if 0 < by && by < longest {
			delays = append(delays, by)
		}
	}
	return append(delays, longest)
}
