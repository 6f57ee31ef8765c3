package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The predicates that several tables share, and those of class 4. The numbers are those of table A.11.

func (in *input) cr() tpdu.CR { return in.received.TPDU.(tpdu.CR) }
func (in *input) cc() tpdu.CC { return in.received.TPDU.(tpdu.CC) }
func (in *input) dr() tpdu.DR { return in.received.TPDU.(tpdu.DR) }

// acceptable is P0 for a request, P8 for a CR and P9 for a CC.
func acceptable(_ *connection, in *input) bool { return in.fault == reason.None }

// prefers4 is P9 of tables A.4 and A.7: a CR that may be the retransmission of an initiator that still counts on class 4.
func prefers4(_ *connection, in *input) bool { return in.cr().Class == 4 }

// ofOtherTable is P11, and P10 of table A.7: the CC selects a lower class that has another table.
func ofOtherTable(c *connection, in *input) bool {
	class := int(in.cc().Class)
	return class < c.class.number && c.classes[class].table != c.class.table
}

// abandons is the local choice not to find another network connection only to finish a release.
func abandons(c *connection, _ *input) bool { return c.config.Abandon }

// neverAsked is P4.
func neverAsked(c *connection, _ *input) bool { return c.crs == 0 }

func unassigned(c *connection, _ *input) bool { return len(c.assigned) == 0 }

// stranded is P5. A responder leaves it to the initiator (12.2.2.2 a 3).
func stranded(c *connection, in *input) bool { return c.initiator && unassigned(c, in) }

func answered(c *connection, _ *input) bool { return c.remote != 0 }

// patient is the local choice P3.
func patient(c *connection, _ *input) bool { return !c.config.EarlyDR }

// exhausted is P7.
func exhausted(c *connection, _ *input) bool {
	if c.state == open {
		return c.transferExhausted()
	}
	return c.count >= c.timers.N
}
