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

// A List holds at most MaxListed conversations, and MaxNodes nodes of each.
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
func (l *List) Add(o *Observation) bool {
	l.Count = max(l.Count, o.Conversation)
	if o.Conversation > MaxListed {
		return false
	}
	for len(l.Conversations) < int(o.Conversation) {
		l.Conversations = append(l.Conversations, Conversation{Number: int32(len(l.Conversations) + 1)})
	}
	c := &l.Conversations[o.Conversation-1]
	if c.Nodes == nil {
		c.Carrier = o.Carrier
		c.Group = o.Group
		c.FirstFrame = o.Frame
		c.Start = o.At
		c.Whole = tpdu.TypeOf(o.Octets) == tpdu.TypeCR
	}
	c.End = o.At
	if o.What == NSDU {
		c.NSDUs++
	}
	hasSender := c.addNode(o.From)
	hasReceiver := c.addNode(o.To)
	return hasSender && hasReceiver
}

// addNode reports whether the conversation lists the node, as it does unless it is full.
func (c *Conversation) addNode(node string) bool {
	if slices.Contains(c.Nodes, node) {
		return true
	}
	if len(c.Nodes) >= MaxNodes {
		return false
	}
	c.Nodes = append(c.Nodes, node)
	return true
}
