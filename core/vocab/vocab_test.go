package vocab

import (
	"strings"
	"testing"
)

// Table A.2 of X.224 marks the states of recovery with a suffix.
func TestTheStatesOfRecoveryAreThoseThatEndInROrWR(t *testing.T) {
	for _, state := range States() {
		name, suffix, _ := strings.Cut(string(state), "-")
		if want := suffix == "R" || suffix == "WR"; state.Recovering() != want {
			t.Errorf("%s: Recovering is %t", state, !want)
		}
		if want := name == "OPEN"; state.Open() != want {
			t.Errorf("%s: Open is %t", state, !want)
		}
	}
}

func TestEachPrimitiveHasAServiceAndOneOfTheFourTypes(t *testing.T) {
	down := map[string]bool{"request": true, "response": true, "indication": false, "confirm": false}
	for _, p := range Primitives() {
		want, known := down[p.Type()]
		if !known || p.Down() != want || p.Service()+"."+p.Type() != string(p) {
			t.Errorf("%s has service %q and type %q, and Down is %t", p, p.Service(), p.Type(), p.Down())
		}
	}
	if !NResetIndication.OfNetwork() || TDataRequest.OfNetwork() {
		t.Error("the layers are mixed up")
	}
}
