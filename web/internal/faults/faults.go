// Package faults adds faults to the scenario at the cursor, and lists those that it has. The scenario holds all of its state.
package faults

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
)

// A Msg is a message that adds or removes a fault.
type Msg interface{ msg() }

// The messages. Do is a kind of fault as a scenario spells it.
type (
	// WhatIf drops, delays, duplicates or corrupts the step's PDU.
	WhatIf struct{ Do string }
	// FailNetwork resets, breaks or partitions the network just after the step.
	FailNetwork struct{ Do string }
	// Crash crashes a node, given by its place in the scenario, just after the step.
	Crash struct{ Node int }
	// Remove takes away a fault, given by its place in the scenario.
	Remove struct{ Index int }
)

func (WhatIf) msg()      {}
func (FailNetwork) msg() {}
func (Crash) msg()       {}
func (Remove) msg()      {}

// Update asks for the scenario that a message leads to. A what-if on a multicast is for one receiver, or for everyone if that name is empty.
func Update(msg Msg, at *run.Cursor, receiver string) request.List {
	return append(change(msg, at, receiver), request.Scroll{})
}

// change is nil if the message does not fit the run.
func change(msg Msg, at *run.Cursor, receiver string) request.List {
	switch msg := msg.(type) {
	case WhatIf:
		return whatIf(msg.Do, at, receiver)
	case FailNetwork:
		return failNetwork(msg.Do, at)
	case Crash:
		if nodes := at.Scenario.Nodes; 0 <= msg.Node && msg.Node < len(nodes) {
			return addAfterStep(&scenario.Fault{Do: scenario.Crash, Node: nodes[msg.Node].Name}, at)
		}
	case Remove:
		if faults := at.Scenario.Faults; 0 <= msg.Index && msg.Index < len(faults) {
			rest := slices.Delete(slices.Clone(faults), msg.Index, msg.Index+1)
			return request.List{request.Change{Scenario: at.Scenario.WithFaults(rest), Seq: at.Current().First}}
		}
	}
	return nil
}

// failNetwork aims a reset or a break at the network connection that is filtered for, if there is one. ECTP has no network connections.
func failNetwork(do string, at *run.Cursor) request.List {
	switch {
	case do == scenario.Partition:
		return addAfterStep(&scenario.Fault{Do: do, For: partitionTime(at.Scenario)}, at)
	case (do == scenario.Reset || do == scenario.Break) && at.ECTP == nil:
		return addAfterStep(&scenario.Fault{Do: do, NC: int(at.Options.Filter.NC)}, at)
	default:
		return nil
	}
}

// addAfterStep adds a fault that happens just after the current step's instant, and moves the cursor to it.
func addAfterStep(f *scenario.Fault, at *run.Cursor) request.List {
	when, ok := at.JustAfter()
	if !ok {
		return nil
	}
	f.At = when
	return request.List{request.Change{Scenario: at.WithFault(f), WhatIf: true}, request.GoToTime{At: when, Reveal: true}}
}

// partitionTime is long enough to lose a few tries, and short enough for the default timers to outlast.
func partitionTime(s *scenario.Scenario) time.Duration {
	return max(6*(s.Network.Delay+s.Network.Jitter), 10*time.Millisecond)
}
