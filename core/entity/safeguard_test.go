package entity

import (
	"slices"
	"testing"
)

func TestEachSafeguardHasItsName(t *testing.T) {
	for name, want := range map[string]Safeguards{"checksum": Checksum, "resynchronization": Resynchronization, "heartbeat": Heartbeat, "parity": 0} {
		if got := SafeguardsNamed(name); got != want {
			t.Errorf("%s is %b, want %b", name, got, want)
		}
	}
	all := OfX224 | OfECTP
	if got := SafeguardsNamed(all.Names()...); got != all {
		t.Errorf("the names stand for %b, want %b", got, all)
	}
	if got := OfECTP.Names(); !slices.Equal(got, []string{"back-off", "heartbeat"}) {
		t.Errorf("those of ECTP are %q", got)
	}
}
