package timeline

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestAHiddenTypeTakesItsArrivalsAndFaultsWithIt(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide, HiddenTypes: []string{"DT"}})
	for headline, hidden := range map[string]bool{
		"A sends DT 1": true, "The network loses DT 1": true, "B receives DT 0": true,
		"B sends AK 1": false, "T1 expires at A": false,
	} {
		if got := l.Hides(r.Event(headline).Seq); got != hidden {
			t.Errorf("%s: hidden is %t", headline, got)
		}
	}
	testrun.Lacks(t, markup.String(whole(l)), `data-pdu="DT"`)
}

func TestOneNodeKeepsWhatItSendsAndReceives(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	l := layOut(r, Options{Width: wide, OnlyNode: "R3"})
	for headline, hidden := range map[string]bool{
		"S sends DT 16 to everyone": false, "R3 receives DT 16 from S": false, "L2 receives ACK 18 from R3": false,
		"R2 receives DT 16 from S": true, "R1 sends ACK 15 to L1": true, "AGT expires at R1": true,
	} {
		if got := l.Hides(r.Event(headline).Seq); got != hidden {
			t.Errorf("%s: hidden is %t", headline, got)
		}
	}
	// R2 and R3 receive DT 16 in one step, whose subject is the hidden arrival.
	if l.HidesStep(r.Step("R2 receives DT 16 from S")) {
		t.Error("the step is hidden, although R3 has a part in it")
	}
}
