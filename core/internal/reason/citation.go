package reason

import "example.com/tpdu-explorer/core/internal/rule"

// In gives the reason with the clause that holds in a scope. The entities of X.224 and X.234 pass every reason through
// it as they make an output. A scope of several classes gets a clause of one class only if that holds for them all.
func (r Reason) In(scope rule.Scope) Reason {
	// A reason that occurs over CLNS is declared with the clause that holds there.
	if scope&(rule.CONS|rule.UnitdataCONS) != 0 {
		r.Clause = r.clauseIn(scope)
	}
	return r
}

func (r Reason) clauseIn(scope rule.Scope) string {
	for _, c := range counterparts[r.Clause] {
		if c.scope&scope == scope && (c.only == nil || c.only.Key == r.Key) {
			return c.clause
		}
	}
	return r.Clause
}

// A counterpart is the clause that takes another's place in some scope.
type counterpart struct {
	scope  rule.Scope
	clause string
	// only limits it to one reason. It is nil if the counterpart serves for all that cite the other clause.
	only *Reason
}

const (
	classes0To3  = rule.CONS &^ rule.Class4CONS
	classes1And3 = rule.Class1 | rule.Class3
)

// counterparts holds, under the clause with which a reason is declared, the clauses that give the same rule for other
// classes or for the other network service. The first that fits is taken.
var counterparts = map[string][]counterpart{
	// Clause 6 gives these procedures once for each network service. Class 0 has no explicit release, and only its
	// state table says what it does in the place of one.
	"6.5.5":       {{rule.CONS, "6.5.4", nil}},
	"6.5.5 a":     {{rule.CONS, "6.5.4 a", nil}},
	"6.5.5 i":     {{rule.CONS, "6.5.4 i", nil}},
	"6.5.5 n":     {{rule.CONS, "6.5.4 n", nil}},
	"6.5.5 o":     {{rule.CONS, "6.5.4 q", nil}},
	"6.7.1.5":     {{rule.Class0, "A.4", nil}},
	"6.7.2.4":     {{rule.CONS, "6.7.1.5", nil}},
	"6.7.2.4 a":   {{rule.CONS, "6.7.1.5 c", nil}},
	"6.7.2.4 c":   {{rule.Class0, "A.4", nil}, {rule.CONS, "6.7.1.5 e", nil}},
	"6.9.2.4.1":   {{rule.CONS, "6.9.1.4.1 b", nil}},
	"6.9.2.4.2 b": {{rule.CONS, "6.9.1.4.2 a", nil}},
	"6.9.2.4.2 c": {{rule.CONS, "6.9.1.4.2 a", nil}},
	"6.9.2.4.2 d": {{rule.CONS, "6.9.1.4.2 a", nil}},
	"6.11.2.4":    {{rule.CONS, "6.11.1.4", nil}},
	"6.22.2.3":    {{rule.CONS, "6.22.1.3", nil}},
	"A.7":         {{rule.CONS, "6.7.1.5 d", &ConfirmRefusal}},

	// So does clause 12 for these. The lower classes have some of the same rules elsewhere.
	"12.2.1.3 g":   {{rule.Class4CONS, "12.2.1.2 i", nil}},
	"12.2.2.3":     {{rule.Class4CONS, "12.2.2.2 b", nil}, {classes0To3, "6.5.4", &DuplicateCR}},
	"12.2.3.1.2":   {{rule.Class4CONS, "12.2.3.1.1", nil}},
	"12.2.3.4.2":   {{rule.Class4CONS, "12.2.3.4.1", nil}, {classes0To3, "6.11.1.4", nil}},
	"12.2.3.4.2 a": {{rule.Class4CONS, "12.2.3.4.1 a", nil}, {classes0To3, "6.11.1.4", nil}},
	"12.2.3.4.2 b": {{rule.Class4CONS, "12.2.3.4.1 b", nil}, {rule.Class1, "9.2.3.2", nil}, {rule.Class3, "11.2.3.4", nil}},
	"12.2.3.4.2 c": {{rule.Class4CONS, "12.2.3.4.1 c", nil}},
	"12.2.3.4.2 d": {{rule.Class4CONS, "12.2.3.4.1 d", nil}},

	// Each class has its own clauses on numbering, acknowledgement and flow control.
	"6.2.3":      {{rule.Class0, "8.1", &NetworkReady}, {rule.Class1, "9.1", &NetworkReady}},
	"8.1":        {{rule.Class1, "9.1", nil}, {rule.Class2, "10.2.3", nil}},
	"10.2.4.2":   {{rule.Class1, "6.22.1.3", &BadAK}, {rule.Class1, "6.13.4.1", nil}, {rule.Class3, "11.2.3.3", nil}},
	"11.2.3.2":   {{rule.Class1, "6.22.1.3", &BadRJ}},
	"12.2.1.1.3": {{classes1And3, "6.13.4.4", nil}, {rule.Class2, "10.2.4.2", nil}},
	"12.2.3.5":   {{classes0To3, "6.10.3", &DTInSequence}, {rule.Class1, "9.2.3.1", nil}, {rule.Class3, "11.2.3.1", nil}},
	"12.2.3.6":   {{rule.Class2, "10.2.4.2", nil}, {rule.Class3, "11.2.3.3", nil}},
	"12.2.3.8.1": {{classes1And3, "6.13.4.4", &AckTimer}, {rule.Class2, "10.2.4.2", nil}, {rule.Class3, "11.2.3.3", nil}},

	// And on checksums, frozen references and the failure of a network connection.
	"5.2":        {{rule.Class2, "6.8.3", &AnswerReset}, {classes1And3, "A.5", &AnswerReset}, {rule.Class4CONS, "A.6", &AnswerReset}},
	"6.8.3":      {{rule.Class4CONS, "12.2.2.2 a", &NoNetwork}},
	"6.12.3 c":   {{rule.Class4CONS, "12.2.4.2", nil}},
	"6.17.3":     {{classes0To3, "6.9.1.4.1 b", &WrongChecksum}},
	"6.18.2.3":   {{classes1And3, "6.18.2.2", nil}},
	"12.2.1.1.6": {{classes1And3, "6.18.2.2", nil}},

	// X.234 also gives its procedures once for each network service.
	"6.2.4.1": {{rule.UnitdataCONS, "7.2.5", &UDOversize}},
	"6.2.4.2": {{rule.UnitdataCONS, "6.3.4.3", nil}},
}
