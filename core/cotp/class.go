package cotp

import "example.com/tpdu-explorer/core/tpdu"

// A class is a state table and a choice among the elements of procedure (table 6).
// Every class segments, refuses, associates and treats protocol errors.
type class struct {
	number int
	table  *table
	parts  parts
}

type parts uint8

const (
	multiplexing      parts = 1 << iota // 6.15, and with it a DST-REF in every DT
	flowControl                         // 6.16; class 2 may do without
	retention                           // 6.13
	resynchronization                   // 6.12 and 6.14
	timeOuts                            // 6.17 and 6.19 to 6.21: the means to mend what the network does not report
)

var (
	overCONS = [5]class{
		{0, tableA6, 0},
		{1, tableA10, retention | resynchronization},
		{2, tableA6, multiplexing | flowControl},
		{3, tableA10, multiplexing | flowControl | retention | resynchronization},
		{4, tableA14, multiplexing | flowControl | retention | timeOuts},
	}
	overCLNS = class{4, tableA18, flowControl | retention | timeOuts}
)

// take makes the connection follow a class. Over CLNS there is only class 4.
func (c *connection) take(number int) {
	if c.class = *c.connectionless; c.config.Network.ConnectionMode {
		c.class = c.classes[min(max(number, 0), 4)]
	}
}

func (c *connection) uses(p parts) bool { return c.class.parts&p != 0 }

// credited reports whether the connection has windows. Otherwise it relies on the network's flow control.
func (c *connection) credited() bool { return c.uses(flowControl) && !c.terms.NoFlowControl }

func (c *connection) agreedOn(o tpdu.Options) bool { return c.terms.Options.Has(o) }
