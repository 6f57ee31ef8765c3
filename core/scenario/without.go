package scenario

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
)

// This file has the safeguards that nodes run without.

func withoutField(into *[]string, of entity.Safeguards) field {
	safeguard := func(name *string) codec { return choice(name, "scenario.unknown.safeguard", of.Names()...) }
	return field{"without", list(into, safeguard), "[]"}
}

// Without gives the safeguards that a node lacks. In ECTP everyone lacks those that the TO does.
func (s *Scenario) Without(node int) entity.Safeguards {
	n := &s.Nodes[node]
	if s.Protocol != ECTP {
		return entity.SafeguardsNamed(n.Without...)
	}
	return entity.SafeguardsNamed(n.Member.Without...) | entity.SafeguardsNamed(s.TopNode().Member.Without...)
}

// Lacking gives the safeguards that any node lacks.
func (s *Scenario) Lacking() (set entity.Safeguards) {
	for i := range s.Nodes {
		set |= entity.SafeguardsNamed(s.Nodes[i].Without...) | entity.SafeguardsNamed(s.Nodes[i].Member.Without...)
	}
	return set
}

// WithSafeguards gives a what-if in which some safeguards are on at every node, and others off.
func (s *Scenario) WithSafeguards(on, off entity.Safeguards) *Scenario {
	changed := s.WithFaults(s.Faults)
	changed.Nodes = slices.Clone(s.Nodes)
	for i := range changed.Nodes {
		n := &changed.Nodes[i]
		switch {
		case s.Protocol != ECTP:
			n.Without = switchSafeguards(n.Without, on, off&entity.OfX224)
		case n.Member.Role == TO:
			n.Member.Without = switchSafeguards(n.Member.Without, on, off&entity.OfECTP)
		default:
			// What is off at the TO is off for everyone.
			n.Member.Without = switchSafeguards(n.Member.Without, on, 0)
		}
	}
	return changed
}

// switchSafeguards gives a node's list of missing safeguards after some are switched on and others off.
func switchSafeguards(without []string, on, off entity.Safeguards) []string {
	return (entity.SafeguardsNamed(without...)&^on | off).Names()
}
