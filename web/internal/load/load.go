// Package load shows why ECTP has a tree: it runs one group under each tree option, and counts the ACKs that reach the TO.
package load

import (
	"errors"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

// A Result is what one tree option gives.
type Result struct {
	// AtTop counts the ACKs that reach the TO, from so many Children, and AtBusiest those that reach the busiest LO.
	AtTop, Children, AtBusiest int
	// Widened is set if MCN had to be raised, and Cut if the run reached its limit.
	Widened, Cut bool
	// Problem says why the scenario cannot be run under the option, if it cannot.
	Problem *scenario.Error
}

// maxMCN is the most children that a parent can have, since a child's ID is one octet.
const maxMCN = 255

// Measure runs a scenario up to a time under tree options 1, 2 and 3.
func Measure(s *scenario.Scenario, until time.Duration, o sim.Options) []Result {
	results := make([]Result, 3)
	for i := range results {
		r := &results[i]
		variant, err := under(s, i+1, s.TopNode().Member.Top.MaxChildren)
		if err != nil {
			r.Widened = true
			variant, err = under(s, i+1, maxMCN)
		}
		if problem, ok := errors.AsType[*scenario.Error](err); ok {
			r.Problem = problem
			continue
		}
		// A scenario that is to run until 0 has no limit.
		variant.Until = max(until, time.Microsecond)
		r.count(variant, o)
	}
	return results
}

// count runs a scenario and counts the ACKs that arrive.
func (r *Result) count(s *scenario.Scenario, o sim.Options) {
	top := s.TopNode().Name
	children := map[string]bool{}
	atLO := map[string]int{}
	for e := range sim.Run(s, o) {
		switch {
		case e.AsFinding().Name().CutsRunShort():
			r.Cut = true
		case e.Kind != trace.Receive || e.PacketType() != packet.ACK:
		case e.Node == top:
			r.AtTop++
			children[e.Peer] = true
		default:
			atLO[e.Node]++
			r.AtBusiest = max(r.AtBusiest, atLO[e.Node])
		}
	}
	r.Children = len(children)
}

// under gives the scenario with another tree. Reading it afresh checks that the group can form.
func under(s *scenario.Scenario, option, maxChildren int) (*scenario.Scenario, error) {
	variant := s.WithFaults(s.Faults)
	variant.Nodes = slices.Clone(s.Nodes)
	top := &variant.TopNode().Member.Top
	top.Tree = option
	top.MaxChildren = maxChildren
	return scenario.Parse("", variant.Encode())
}
