package capture

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A conversation has the transport connections between two nodes, which are its sides 0 and 1.
type conversation struct {
	// firstNode sent the first observation, and is side 0.
	firstNode string
	// setting is what the carrier says of both nodes.
	setting *monitor.Setting
	// connections has the newest last.
	connections []*connection
	// buffered counts the octets that wait for the rest of their TSDU.
	buffered int
}

// weight is about how many octets of memory the conversation takes, beyond those of its first connection.
func (v *conversation) weight() int {
	const ofConnection = 2 << 10
	return v.buffered + max(len(v.connections)-1, 0)*ofConnection
}

// maxConnections is how many a conversation remembers.
const maxConnections = 256

// An anomaly is a finding on a TPDU's place among the connections. It is reported after the TPDU's send.
type anomaly struct {
	severity trace.Severity
	name     vocab.Finding
	clause   string
}

// side gives the side that sent the current observation.
func (a *analyzer) side() int {
	if a.observation.From == a.conversation.firstNode {
		return 0
	}
	return 1
}

// newest gives the last connection that matches, or nil.
func (v *conversation) newest(matches func(*connection) bool) *connection {
	for i := len(v.connections) - 1; i >= 0; i-- {
		if matches(v.connections[i]) {
			return v.connections[i]
		}
	}
	return nil
}

// newestIn gives the last connection whose end at one side is in a state, or nil.
func (v *conversation) newestIn(side int, state vocab.State) *connection {
	return v.newest(func(c *connection) bool { return c.ends[side].state == state })
}

// newConnection adds a connection to the current conversation, which forgets its oldest if it is full.
func (a *analyzer) newConnection() *connection {
	v := a.conversation
	if len(v.connections) == maxConnections {
		v.buffered -= v.connections[0].buffered()
		v.connections = slices.Delete(v.connections, 0, 1)
	}
	a.connectionCount++
	c := &connection{number: a.connectionCount}
	c.ends[0].wire = monitor.NewEnd(v.setting)
	c.ends[1].wire = monitor.NewEnd(v.setting)
	v.connections = append(v.connections, c)
	return c
}

// associate finds the connection of a TPDU, or begins one. A CR is associated by its SRC-REF, and any other TPDU by
// its DST-REF (6.9). The anomaly is nil if there is none.
func (a *analyzer) associate(p *tpdu.Parsed) (*connection, *anomaly) {
	if cr, ok := p.TPDU.(tpdu.CR); ok {
		return a.associateCR(&cr.Connect)
	}
	if c := a.addressedBy(p); c != nil {
		return c, nil
	}
	kind := p.TPDU.Type()
	receiver := 1 - a.side()
	// Classes 0 and 1 have their network connection to themselves, so there a CC answers the CR whatever its DST-REF.
	unanswered := a.conversation.newestIn(receiver, vocab.StateWFCC)
	if cc, isCC := p.TPDU.(tpdu.CC); isCC && cc.Class < 2 && unanswered != nil {
		return unanswered, nil
	}

	// The TPDU may be the first in this direction of a connection whose start was missed, or a DR that gives no reference.
	unaddressedDR := kind == tpdu.TypeDR && p.Dst == 0
	c := a.conversation.newest(func(c *connection) bool {
		return c.alive() && (c.ends[receiver].ref == 0 || unaddressedDR) && c.mayHaveSent(1-receiver, p.TPDU)
	})
	if c != nil {
		c.ends[receiver].ref = max(c.ends[receiver].ref, p.Dst)
		return c, nil
	}
	c = a.newConnection()
	c.ends[receiver].ref = p.Dst
	return c, &anomaly{severity: trace.Note, name: finding.CaptureMidstream}
}

// mayHaveSent reports whether a TPDU's SRC-REF, if it has one, fits the end at one side.
func (c *connection) mayHaveSent(side int, sent tpdu.TPDU) bool {
	source, hasSource := monitor.SourceOf(sent)
	own := c.ends[side].ref
	return !hasSource || own == 0 || own == source || source == 0 && sent.Type() == tpdu.TypeDC
}

// associateCR begins a connection, unless the CR is a retransmission. Class 0 has none of those.
func (a *analyzer) associateCR(cr *tpdu.Connect) (*connection, *anomaly) {
	sender := a.side()
	earlier := a.conversation.newest(func(c *connection) bool {
		sameInitiator := c.hasCR && c.initiator == sender
		return c.alive() && sameInitiator && c.ends[sender].ref == cr.Src
	})
	if earlier != nil && cr.Class != 0 {
		return earlier, nil
	}
	// A capture that was merged from two ports may have the CC before its CR.
	answered := a.conversation.newest(func(c *connection) bool {
		return c.alive() && c.confirmed && !c.hasCR && c.ends[sender].ref == cr.Src
	})
	if answered != nil {
		return answered, nil
	}
	// Class 0 does not multiplex, so no other connection may use its TCP connection.
	class0 := a.conversation.newest(func(c *connection) bool { return c.alive() && c.isClass(0) })
	if class0 != nil && a.observation.Carrier == TCP {
		clause, _ := rule.NoMultiplexing.ClauseFor(rule.Class0)
		return a.newConnection(), &anomaly{severity: trace.Warning, name: findingOf(&rule.NoMultiplexing), clause: clause}
	}
	return a.newConnection(), nil
}

// addressedBy gives the connection that a TPDU's DST-REF names, or nil.
func (a *analyzer) addressedBy(p *tpdu.Parsed) *connection {
	sender := a.side()
	if p.Format == tpdu.Short {
		// A DT without DST-REF belongs to the connection that is open, even if a later CR has had no answer.
		if open := a.conversation.newestIn(sender, vocab.StateOpen); open != nil {
			return open
		}
		return a.conversation.newest(func(c *connection) bool {
			terms, _ := c.terms()
			return c.alive() || terms.Class < 2
		})
	}
	return a.conversation.newest(func(c *connection) bool {
		// Real peers of class 0 use the reference zero. Without the CR, though, zero only means that it is not known.
		known := p.Dst != 0 || c.hasCR
		return known && c.ends[1-sender].ref == p.Dst
	})
}
