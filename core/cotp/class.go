package cotp

import "example.com/tpdu-explorer/core/tpdu"

// A class is a state table and a choice among the elements of procedure, as table 6 allocates them.
// Every class segments, refuses, associates and treats protocol errors.
type class struct {
	number   int
	table    *table
	elements elements
}

// elements is a set of the elements of procedure that only some classes have.
type elements uint8

const (
	// With multiplexing, transport connections share a network connection, and so every DT has a DST-REF (6.15).
	multiplexing elements = 1 << iota
	// With flowControl, a DT is sent only on credit from its receiver (6.16). Class 2 may agree to do without.
	flowControl
	// With retention, a copy of each CR, CC, DR, DT and ED is kept until it is acknowledged (6.13).
	retention
	// With resynchronization, the connection outlives a failure that the network reports (6.12, 6.14).
	resynchronization
)

// allClasses is the set of classes 0 to 4.
const allClasses tpdu.Classes = 0x1f

var (
	classesOverCONS = [5]class{
		{0, tableA6, 0},
		{1, tableA10, retention | resynchronization},
		{2, tableA6, multiplexing | flowControl},
		{3, tableA10, multiplexing | flowControl | retention | resynchronization},
		{4, tableA14, multiplexing | flowControl | retention},
	}
	class4OverCLNS = class{4, tableA18, flowControl | retention}
)

// setClass makes the connection follow a class. Over CLNS there is only class 4 (6.5.5 i).
func (c *connection) setClass(number int) {
	if !c.config.Network.ConnectionMode {
		c.class = *c.entity.class4OverCLNS
		return
	}
	c.class = c.entity.classesOverCONS[min(max(number, 0), 4)]
}

// uses reports whether the connection's class has an element of procedure.
func (c *connection) uses(element elements) bool { return c.class.elements&element != 0 }

// isClass4 reports whether the connection also recovers from errors that the network does not report, by checksums,
// retransmission on time-out, resequencing and inactivity control (6.17, 6.19 to 6.21). Only class 4 has those.
func (c *connection) isClass4() bool { return c.class.number == 4 }

// usesCredit reports whether the connection has windows. Otherwise it relies on the network's flow control.
func (c *connection) usesCredit() bool { return c.uses(flowControl) && !c.terms.NoFlowControl }

// agreedOn reports whether an option is among the connection's terms.
func (c *connection) agreedOn(option tpdu.Options) bool { return c.terms.Options.Has(option) }
