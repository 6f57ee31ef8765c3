package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// An Entity is the transport layer of one system. Make one with [New], and use it from one goroutine at a time.
type Entity struct {
	config Config
	// A table's actions select classes, and a class names its table. They reach the classes through these two
	// pointers, because naming the variables would be an initialization cycle.
	classesOverCONS *[5]class
	class4OverCLNS  *class

	connections connectionSet
	networks    networkManager
	ncms        ncms

	// The remaining fields serve the input that is being handled.

	clock clock
	out   outputs
	// currentNC is the network connection that the input came on, or that was last chosen for an assignment.
	// A.6 calls it current-nc.
	currentNC    *netConn
	concatenator concatenator
	// separated holds the TPDUs of a received NSDU, and input the TPDU or TSDU that a table is given. Both are reused,
	// so that neither costs an allocation for each TPDU.
	separated []tpdu.Parsed
	input     input
}

// New makes an entity with no connections. It accepts any configuration, so call [Config.Validate] first: with
// Network.Transit left at zero, T1 is 10 ms.
func New(config Config) *Entity {
	e := &Entity{config: config, classesOverCONS: &classesOverCONS, class4OverCLNS: &class4OverCLNS}
	e.networks = networkManager{entity: e}
	e.ncms = ncms{entity: e, table: tableB10}
	e.out = outputs{list: make([]entity.Output, 0, 12)}
	return e
}

// begin starts on an input.
func (e *Entity) begin(now time.Duration, about entity.Subject) {
	e.clock.now = now
	e.currentNC = nil
	e.concatenator.endNSDU()
	e.out.begin(about)
}

// Tables describes tables A.6, A.10, A.14, A.18 and B.10, as the entity runs them.
func Tables() []entity.Table {
	return []entity.Table{
		tableA6.describe(rule.Class0 | rule.Class2),
		tableA10.describe(rule.Class1 | rule.Class3),
		tableA14.describe(rule.Class4CONS),
		tableA18.describe(rule.Class4CLNS),
		describeB10(),
	}
}
