package capture

import (
	"bytes"
	"iter"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// How much an Excerpt keeps: observations of one conversation, and bytes in all.
const (
	MaxKept = 30_000
	MaxHeld = 48 << 20
)

// An Excerpt is as much of a capture as can be drawn: the start of each conversation in its List.
type Excerpt struct {
	List
	kept [][]Observation
	held int
	// Cut is set if anything has been left out.
	Cut bool
}

// Add reports whether the observation has been kept.
func (x *Excerpt) Add(s *Observation) bool {
	const overhead = 128
	if !x.List.Add(s) || x.held > MaxHeld || x.Conversations[s.Conversation-1].NSDUs > MaxKept {
		x.Cut = true
		return false
	}
	for len(x.kept) < len(x.Conversations) {
		x.kept = append(x.kept, nil)
	}
	kept := *s
	kept.Octets = bytes.Clone(s.Octets)
	x.kept[s.Conversation-1], x.held = append(x.kept[s.Conversation-1], kept), x.held+overhead+len(s.Octets)
	return true
}

// Run gives one conversation, counted from 1, as the views need it: its events, and a scenario that only names its protocol, network and nodes.
func (x *Excerpt) Run(title string, number int) (*scenario.Scenario, iter.Seq[*trace.Event]) {
	c := &x.Conversations[number-1]
	var kept []Observation
	if number <= len(x.kept) {
		kept = x.kept[number-1]
	}
	s := &scenario.Scenario{Title: title, Protocol: scenario.X224, Network: scenario.Network{Service: scenario.CLNS, Type: scenario.TypeA, Delay: usualGap(kept)}}
	switch {
	case c.Group && c.Carrier == UDP:
		s.Protocol, s.Network.Service = scenario.ECTP, scenario.UDP
	case c.Group:
		s.Protocol, s.Network.Service = scenario.ECTP, scenario.IP
	case slices.ContainsFunc(kept, func(s Observation) bool { return tpdu.TypeOf(s.Octets) == tpdu.TypeUD }):
		s.Protocol = scenario.X234
	case c.Carrier == TCP || c.Carrier == Pasted:
		s.Network.Service = scenario.CONS
	}
	for _, name := range c.Nodes {
		s.Nodes = append(s.Nodes, scenario.Node{Name: name})
	}
	if c.Group {
		s.Nodes[0].Member.Role = scenario.TO
	}
	return s, Trace(func(yield func(*Observation) bool) {
		for _, alone := range kept {
			if alone.Conversation = 0; !yield(&alone) {
				return
			}
		}
	})
}

// usualGap is the median time between two observations. It stands in for the network's delay, which sets a picture's scale.
func usualGap(observations []Observation) time.Duration {
	gaps := []time.Duration{time.Millisecond}
	for i := 1; i < len(observations); i++ {
		gaps = append(gaps, observations[i].At-observations[i-1].At)
	}
	slices.Sort(gaps)
	return min(4*gaps[len(gaps)/2], time.Second)
}
