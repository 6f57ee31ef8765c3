package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
)

// The standard gives many rules once for each class or network service. A procedure names only its reason, and the
// output gets the clause that holds in the scope of whatever it is about. No output can be made without a scope.

// scope gives the class that the connection follows, and its network service.
func (c *connection) scope() rule.Scope {
	if !c.config.Network.ConnectionMode {
		return rule.Class4CLNS
	}
	return rule.Class0 << c.class.number
}

// scope gives the classes of the transport connections on the network connection, or every class if it has none.
func (nc *netConn) scope() rule.Scope {
	if len(nc.users) == 0 {
		return rule.CONS
	}
	var classes rule.Scope
	for _, c := range nc.users {
		classes |= c.scope()
	}
	return classes
}

// scope gives the classes that an input may concern before it has reached a transport connection.
func (e *Entity) scope() rule.Scope {
	switch {
	case !e.config.Network.ConnectionMode:
		return rule.Class4CLNS
	case e.currentNC != nil:
		return e.currentNC.scope()
	default:
		return rule.CONS
	}
}

// explain says what became of an input that no transport connection has dealt with.
func (e *Entity) explain(why reason.Reason) { e.out.explain(why, e.scope()) }

// explain says what the connection made of the input.
func (c *connection) explain(why reason.Reason) { c.out.explain(why, c.scope()) }

// explainTransfer says what the data transfer procedures made of a TPDU, unless its cell has given a reason already.
func (c *connection) explainTransfer(why reason.Reason) {
	if c.out.heading().Why == reason.None {
		c.explain(why)
	}
}
