// Package cotp is the connection-mode transport entity of X.224: classes 0 to 4, and the network connection
// management of Annex B. Package entity says how an entity is driven.
package cotp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An Entity is the transport layer of one system.
type Entity struct {
	config Config
	// The tables' actions take up classes, so they must reach them by another way than their names.
	classes        *[5]class
	connectionless *class

	connections []*connection // every one that holds a reference, oldest first
	allocated   int           // how far round its references the entity has gone
	networks    []*netConn    // oldest first
	lastNC      entity.NC
	managed     ncReferences

	now time.Duration
	out []entity.Output
	// verdict is where in out the latest Handled or Fired output is. It is claimed once a cell has fired for it.
	verdict int
	claimed bool
	// current is the network connection that the input came on, or that was last chosen for an assignment.
	current *netConn
	joining joining
	parts   []tpdu.Parsed
	// given is the TPDU or TSDU in hand. It is kept here so that none costs an allocation.
	given input
}

// New makes an entity with no connections.
func New(config Config) *Entity {
	return &Entity{config: config, classes: &overCONS, connectionless: &overCLNS, out: make([]entity.Output, 0, 12)}
}

// begin starts on an input.
func (e *Entity) begin(now time.Duration, about entity.Subject) {
	e.now, e.out, e.current, e.joining = now, e.out[:0], nil, joining{}
	e.handle(entity.Handled, about)
}

// handle opens the outputs for one input, or for one more cell that it fires.
func (e *Entity) handle(kind entity.Kind, about entity.Subject) {
	e.verdict, e.claimed = len(e.out), false
	e.add(kind).Subject = about
}

// add gives a new output, to be filled in where it lies before the next is added.
func (e *Entity) add(kind entity.Kind) *entity.Output {
	last := len(e.out)
	e.out = slices.Grow(e.out, 1)[:last+1]
	o := &e.out[last]
	*o = entity.Output{Kind: kind}
	return o
}

// claim gives the output in which to report a cell that is about to fire.
func (e *Entity) claim(cell string, why reason.Reason) *entity.Output {
	if e.claimed {
		e.handle(entity.Fired, entity.Subject{})
	}
	e.claimed = true
	o := &e.out[e.verdict]
	o.Cell, o.Why = cell, why
	return o
}

// explain says what became of the current input.
func (e *Entity) explain(why reason.Reason) { e.out[e.verdict].Why = why }

// holder returns the connection that holds a reference, even if only to keep it frozen, or nil.
func (e *Entity) holder(ref tpdu.Reference) *connection {
	for _, c := range e.connections {
		if c.local == ref {
			return c
		}
	}
	return nil
}

// find returns the connection that has a reference and is not CLOSED, or nil.
func (e *Entity) find(ref tpdu.Reference) *connection {
	if c := e.holder(ref); c != nil && c.state != closed {
		return c
	}
	return nil
}

// Tables describes tables A.6, A.10, A.14, A.18 and B.10, as the entity runs them.
func Tables() []entity.Table {
	return []entity.Table{tableA6.describe(), tableA10.describe(), tableA14.describe(), tableA18.describe(), describeB10()}
}
