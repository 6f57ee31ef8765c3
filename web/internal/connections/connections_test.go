package connections

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestAClassIsThePreferredOneUntilTheCCSelects(t *testing.T) {
	r := testrun.Of(t, `{network: {service: cons}, nodes: {A: {class: 4}, B: {classes: [2]}}, script: [{node: A, do: connect}]}`)
	x := NewIndex(r.Trace)
	c := &x.Transport[0]
	cr, cc := r.Event("A sends CR").Seq, r.Event("B sends CC").Seq
	if got, want := []int{c.Class(cr), c.Class(cc), c.Class(cc + 1)}, []int{-1, 4, 2}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if want := (Ends{"A", "B"}); c.Ends != want || x.Networks[0] != want {
		t.Errorf("the ends are %v and %v", c.Ends, x.Networks[0])
	}
}

func TestAFilterKeepsWhatBelongsToItsConnectionOrToNone(t *testing.T) {
	dt := &trace.Event{Kind: trace.Send, Connection: 1, NC: 1}
	reset := &trace.Event{Kind: trace.Primitive, Name: string(vocab.NResetIndication), Connection: 1, NC: 1}
	for i, c := range []struct {
		filter Filter
		event  *trace.Event
		hidden bool
	}{
		{Filter{}, dt, false},
		{Filter{Connection: 1}, dt, false},
		{Filter{Connection: 2}, dt, true},
		{Filter{Connection: 2}, reset, false},
		{Filter{NC: 2}, reset, true},
		{Filter{Connection: 2}, &trace.Event{Kind: trace.Fault}, false},
	} {
		if got := c.filter.Hides(c.event); got != c.hidden {
			t.Errorf("case %d: Hides is %t", i, got)
		}
	}
}

func TestTheListSaysWhichConnectionsShareANetworkConnection(t *testing.T) {
	r := testrun.BuiltIn(t, "multiplexing")
	got := testrun.Text(View(r.Words, Props{Index: NewIndex(r.Trace), State: r.Trace.At(r.End()), End: r.End()}))
	testrun.Contains(t, got, "Connection 1 A → B class 2 A OPEN B OPEN on NC 1", "Connection 2", "NC 1 A → B open carries #1, #2")
}
