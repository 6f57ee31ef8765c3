package cotp

import (
	"cmp"
	"strings"

	"example.com/tpdu-explorer/core/internal/reason"
)

// Clause 6 gives several procedures twice. A reason cites the one for CLNS, and this map gives the one for CONS.
var clauseOverCONS = map[string]string{
	"6.5.5":       "6.5.4",
	"6.5.5 i":     "6.5.4 i",
	"6.5.5 n":     "6.5.4 n",
	"6.5.5 o":     "6.5.4 q",
	"6.7.2.4":     "6.7.1.5",
	"6.7.2.4 a":   "6.7.1.5 c",
	"6.7.2.4 c":   "6.7.1.5 e",
	"6.9.2.4.2 b": "6.9.1.4.2 a",
	"6.9.2.4.2 c": "6.9.1.4.2 a",
	"6.9.2.4.2 d": "6.9.1.4.2 a",
	"6.11.2.4":    "6.11.1.4",
	"6.22.2.3":    "6.22.1.3",
	"12.2.2.3":    "12.2.2.2 b",
}

// cite gives a reason with the clause that holds for this connection. In place of a clause that is only class 4's,
// classes 0 to 3 get the one on establishment.
func (c *connection) cite(why reason.Reason) reason.Reason { return c.citeByClass(why, "6.5.4") }

// citeByClass is like cite, with another clause for classes 0 to 3.
func (c *connection) citeByClass(why reason.Reason, inLowerClasses string) reason.Reason {
	if !c.config.Network.ConnectionMode {
		return why
	}
	if !c.isClass4() && (strings.HasPrefix(why.Clause, "12.") || why.Clause == "6.18.2.3") {
		why.Clause = inLowerClasses
	} else {
		why.Clause = cmp.Or(clauseOverCONS[why.Clause], why.Clause)
	}
	return why
}
