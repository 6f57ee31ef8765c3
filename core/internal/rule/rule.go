// Package rule lists what the standards require of an entity, as far as that can be judged from outside it.
// Packages monitor and check apply these rules, and docs/conformance.md is generated from them: the comment on a
// rule's declaration is its statement there, and the finding of the same name has the sentence that a reader gets.
//
// The rules are plain literals, so that the linker lays them out as data.
package rule

import "example.com/tpdu-explorer/core/vocab"

// A Rule is one requirement of a standard.
type Rule struct {
	// Finding is made when the rule is broken.
	Finding vocab.Finding
	// Evidence is what it takes to prove that.
	Evidence Evidence
	// Clauses says where the rule holds, and which clause gives it there.
	Clauses []Citation
}

// A Citation is the clause that gives a rule for some classes and network services.
type Citation struct {
	Scope  Scope
	Clause string
}

// A Scope is a set of protocols, classes and network services.
type Scope uint16

// Classes 0 to 3 run only over CONS. Management is Annex B of X.224, and Unitdata is X.234.
const (
	Class0 Scope = 1 << iota
	Class1
	Class2
	Class3
	Class4CONS
	Class4CLNS
	Management
	UnitdataCONS
	UnitdataCLNS
	ECTP

	Class4     = Class4CONS | Class4CLNS
	CONS       = Class0 | Class1 | Class2 | Class3 | Class4CONS
	AllClasses = CONS | Class4CLNS
	Unitdata   = UnitdataCONS | UnitdataCLNS
)

// Evidence is the least that a monitor must see to prove that a rule was broken.
type Evidence uint8

// The kinds of evidence, from the least to the most.
const (
	// Octets is the PDU alone.
	Octets Evidence = iota
	// Terms is the PDU, and others of its connection that it contradicts, such as the CR and CC.
	Terms
	// Sent is all that the same entity had sent before, in order.
	Sent
	// Received is also all that can have reached the entity, which shows that it had not received something.
	Received
	// Run is what only a run shows: the users' primitives, what the network did, and the true times of arrival.
	Run
)

// ClauseFor gives the clause that holds in a scope. It reports false unless the rule holds in the whole of the scope.
// If the scope has several classes, as it has before a CC has selected one, the clause is the first that fits any.
func (r *Rule) ClauseFor(scope Scope) (clause string, holds bool) {
	var covered Scope
	for _, citation := range r.Clauses {
		if clause == "" && citation.Scope&scope != 0 {
			clause = citation.Clause
		}
		covered |= citation.Scope
	}
	return clause, scope != 0 && covered&scope == scope
}
