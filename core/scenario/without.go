package scenario

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
)

// The safeguards that nodes run without.

func withoutField(into *[]string, of entity.Safeguards) field {
	return field{"without", list(into, func(name *string) codec { return choice(name, "safeguard", of.Names()...) }), "[]"}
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
		names, added := &n.Without, off&entity.OfX224
		if s.Protocol == ECTP {
			if names, added = &n.Member.Without, off&entity.OfECTP; n.Member.Role != TO {
				added = 0
			}
		}
		*names = (entity.SafeguardsNamed(*names...)&^on | added).Names()
	}
	return changed
}
