package capture

import (
	"bytes"
	"iter"
	"sort"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// An Excerpt keeps at most MaxKept NSDUs of one conversation, and about MaxHeld bytes in all.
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
func (x *Excerpt) Add(o *Observation) bool {
	// overhead is what an observation is taken to weigh without its octets.
	const overhead = 128
	listed := x.List.Add(o)
	i := o.Conversation - 1
	if !listed || x.held > MaxHeld || x.Conversations[i].NSDUs > MaxKept {
		x.Cut = true
		return false
	}
	for len(x.kept) < len(x.Conversations) {
		x.kept = append(x.kept, nil)
	}
	kept := *o
	kept.Octets = bytes.Clone(o.Octets)
	x.kept[i] = append(x.kept[i], kept)
	x.held += overhead + len(o.Octets)
	return true
}

// Run gives one conversation, counted from 1, as the views need it: its events, and a scenario that only names its
// protocol, network and nodes.
func (x *Excerpt) Run(title string, number int) (*scenario.Scenario, iter.Seq[*trace.Event]) {
	var kept []Observation
	if number <= len(x.kept) {
		kept = x.kept[number-1]
	}
	observations := func(yield func(*Observation) bool) {
		for _, o := range kept {
			// A conversation that is shown alone needs no number.
			o.Conversation = 0
			if !yield(&o) {
				return
			}
		}
	}
	return scenarioOf(title, &x.Conversations[number-1], kept), Trace(observations)
}

func scenarioOf(title string, c *Conversation, observations []Observation) *scenario.Scenario {
	s := &scenario.Scenario{Title: title, Protocol: scenario.X224}
	s.Network.Service = scenario.CLNS
	s.Network.Type = scenario.TypeA
	s.Network.Delay = typicalDelay(observations)
	for _, name := range c.Nodes {
		s.Nodes = append(s.Nodes, scenario.Node{Name: name})
	}
	switch {
	case c.Group:
		s.Protocol = scenario.ECTP
		s.Nodes[0].Member.Role = scenario.TO
		s.Network.Service = scenario.IP
		if c.Carrier == UDP {
			s.Network.Service = scenario.UDP
		}
	case hasUD(observations):
		s.Protocol = scenario.X234
	case c.Carrier == TCP || c.Carrier == Pasted:
		s.Network.Service = scenario.CONS
	}
	return s
}

func hasUD(observations []Observation) bool {
	for i := range observations {
		if tpdu.TypeOf(observations[i].Octets) == tpdu.TypeUD {
			return true
		}
	}
	return false
}

// typicalDelay stands in for the network's delay, which sets a picture's scale. It is four times the median time
// between two observations, and at most a second.
func typicalDelay(observations []Observation) time.Duration {
	gaps := []time.Duration{time.Millisecond}
	for i := 1; i < len(observations); i++ {
		gaps = append(gaps, observations[i].At-observations[i-1].At)
	}
	sort.SliceStable(gaps, func(i, j int) bool { return gaps[i] < gaps[j] })
	return min(4*gaps[len(gaps)/2], time.Second)
}
