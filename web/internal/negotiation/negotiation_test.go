package negotiation

import (
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

var english = words.Words{Catalogue: assets.English()}

// compared shows a CR beside an answer, which may be nil, over a network with connections.
func compared(t *testing.T, cr tpdu.Connect, answer tpdu.TPDU) string {
	t.Helper()
	c := &connections.Transport{Ends: connections.Ends{From: "A", To: "B"}}
	c.Request.TPDU = tpdu.CR{Connect: cr}
	c.Answer.TPDU = answer
	text := testrun.Text(View(english, Props{Connection: c, End: 1, ConnectionMode: true, DefaultSize: tpdu.MinSize}))
	testrun.Complete(t, text)
	return text
}

// The rules are those of X.224 6.5.4, with its tables 3 and 4.
func TestASelectionIsHeldToItsRule(t *testing.T) {
	size := func(code uint8) tpdu.Connect { return tpdu.Connect{Class: 4, SizeCode: tpdu.Some(code)} }
	delay := func(target, worst uint32) tpdu.Connect {
		return tpdu.Connect{Class: 4, Quality: tpdu.Quality{TransitDelay: tpdu.Some(tpdu.Targets{Target: target, Worst: worst})}}
	}
	priority := func(value uint16) tpdu.Connect {
		return tpdu.Connect{Class: 4, Quality: tpdu.Quality{Priority: tpdu.Some(value)}}
	}
	options := func(o tpdu.Options) tpdu.Connect { return tpdu.Connect{Class: 4, Options: tpdu.Some(o)} }
	for _, c := range []struct {
		cr, cc  tpdu.Connect
		row     string
		allowed bool
	}{
		{tpdu.Connect{Class: 4}, tpdu.Connect{Class: 2}, "Class 4 2", true},
		{tpdu.Connect{Class: 4}, tpdu.Connect{Class: 0}, "Class 4 0", false},
		{tpdu.Connect{Class: 4, Alternatives: []uint8{0}}, tpdu.Connect{Class: 0}, "Class 4, or 0 0", true},
		{size(10), size(8), "TPDU size 1024 256", true},
		{size(8), size(10), "TPDU size 256 1024", false},
		{options(tpdu.Expedited), options(0), "Expedited data yes no", true},
		{options(0), options(tpdu.Expedited), "Expedited data no yes", false},
		{delay(100, 300), delay(300, 300), "Transit delay 100 ms, at worst 300 ms 300 ms", true},
		{delay(100, 300), delay(301, 301), "Transit delay 100 ms, at worst 300 ms 301 ms", false},
		{delay(100, 300), tpdu.Connect{Class: 4}, "Transit delay 100 ms, at worst 300 ms 100 ms", true},
		{priority(5), priority(6), "Priority 5 6", true},
		{priority(5), priority(4), "Priority 5 4", false},
	} {
		text := compared(t, c.cr, tpdu.CC{Connect: c.cc})
		if c.allowed {
			testrun.Contains(t, text, c.row)
			testrun.Lacks(t, text, "Not allowed")
		} else {
			testrun.Contains(t, text, c.row+" Not allowed")
		}
	}
}

func TestWithoutACCNothingIsSelected(t *testing.T) {
	cr := tpdu.Connect{Class: 4}
	testrun.Contains(t, compared(t, cr, nil), "There is no answer yet.", "Class 4 Table 3 allows")
	testrun.Contains(t, compared(t, cr, tpdu.DR{Reason: 130}), "B refused: negotiation failed", "Class 4 Table 3 allows")
}

func TestEveryOptionHasAName(t *testing.T) {
	for _, name := range append(tpdu.Options(0xff).Names(), extendedFormats, noFlowControl) {
		testrun.Complete(t, english.Text("negotiation."+name))
	}
}
