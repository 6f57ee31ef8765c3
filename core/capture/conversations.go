package capture

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// A Conversation sums up the observations that share a number.
type Conversation struct {
	Number int32
	// Nodes are the addresses, in the order in which they first show. Only ECTP has more than two.
	Nodes      []string
	Carrier    Carrier
	Group      bool
	FirstFrame uint32
	Start, End time.Duration
	NSDUs      int
	// Whole is set if it starts with a CR.
	Whole bool
}

// How much a List holds.
const (
	MaxListed = 1000
	MaxNodes  = 12
)

// A List has a capture's first conversations. The one numbered n is at n-1.
type List struct {
	Conversations []Conversation
	// Count includes those beyond MaxListed.
	Count int32
}

// Add counts an observation. It reports whether the list has its conversation and both its nodes.
func (l *List) Add(s *Observation) bool {
	if l.Count = max(l.Count, s.Conversation); s.Conversation > MaxListed {
		return false
	}
	for len(l.Conversations) < int(s.Conversation) {
		l.Conversations = append(l.Conversations, Conversation{Number: int32(len(l.Conversations) + 1)})
	}
	c, known := &l.Conversations[s.Conversation-1], true
	if c.Nodes == nil {
		c.Carrier, c.Group, c.FirstFrame, c.Start, c.Whole = s.Carrier, s.Group, s.Frame, s.At, tpdu.TypeOf(s.Octets) == tpdu.TypeCR
	}
	if c.End = s.At; s.What == NSDU {
		c.NSDUs++
	}
	for _, node := range [...]string{s.From, s.To} {
		if !slices.Contains(c.Nodes, node) && len(c.Nodes) < MaxNodes {
			c.Nodes = append(c.Nodes, node)
		}
		known = known && slices.Contains(c.Nodes, node)
	}
	return known
}
