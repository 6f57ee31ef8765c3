// Package reason declares every reason that an entity, the simulator or the capture reader gives for an event.
// Each has a sentence "why.<key>" in the message catalogues, which a test checks.
package reason

import (
	"slices"

	"example.com/tpdu-explorer/core/vocab"
)

// A Reason is the key of a sentence, and the clause that gives the rule. It can be assigned to an entity.Why.
type Reason struct{ Key, Clause string }

// None is the reason of an output that needs none.
var None Reason

// all is complete once the package has been initialized, and never changes after that.
var all []Reason

func define(key vocab.Reason, clause string) Reason {
	r := Reason{string(key), clause}
	all = append(all, r)
	return r
}

// All lists every reason.
func All() []Reason { return slices.Clone(all) }

// Citing gives the same reason with another clause, for a class or a protocol whose rule stands elsewhere.
func (r Reason) Citing(clause string) Reason { return Reason{r.Key, clause} }
