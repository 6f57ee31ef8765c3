// Package reason declares every reason that an entity, the simulator or the capture reader gives for an event.
// Each is listed in all.go, and has a sentence "why.<key>" in the message catalogues. Tests check both.
//
// The reasons are plain literals, so that the linker lays them out as data. Registering each one at start-up would add
// 6 KB to the page's compressed program.
package reason

// A Reason is the key of a sentence, and the clause that gives the rule. It can be assigned to an entity.Why.
type Reason struct{ Key, Clause string }

// None is the reason of an output that needs none.
var None Reason

// Citing gives the same reason with another clause, for a case or a protocol whose rule stands elsewhere.
func (r Reason) Citing(clause string) Reason { return Reason{r.Key, clause} }
