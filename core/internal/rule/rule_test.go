package rule

import "testing"

func TestARuleHoldsOnlyWhereItCoversTheWholeScope(t *testing.T) {
	r := Rule{Clauses: []Citation{{Class2, "10.2.4.2"}, {Class3, "11.2.3.3"}}}
	for _, c := range []struct {
		scope  Scope
		clause string
		holds  bool
	}{
		{Class2, "10.2.4.2", true},
		{Class3, "11.2.3.3", true},
		{Class2 | Class3, "10.2.4.2", true},
		{Class3 | Class4CONS, "11.2.3.3", false},
		{Class0, "", false},
		{0, "", false},
	} {
		if clause, holds := r.ClauseFor(c.scope); clause != c.clause || holds != c.holds {
			t.Errorf("scope %b: %q, %t; want %q, %t", c.scope, clause, holds, c.clause, c.holds)
		}
	}
}
