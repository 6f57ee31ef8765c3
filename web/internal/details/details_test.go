package details

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/work"
)

func TestATabThatTheRunLacksIsLeft(t *testing.T) {
	for _, c := range []struct {
		builtIn      string
		opened, want Tab
		inLink       string
	}{
		{"handshake", TableTab, TableTab, "table"},
		{"handshake", NodeTab, FlowTab, ""},
		{"handshake", FlowTab, FlowTab, ""},
		{"late-join", TableTab, FlowTab, ""},
		{"late-join", LoadTab, LoadTab, "load"},
	} {
		var m Model
		m.Open(c.opened)
		if err := m.Prepare(runtest.Open(t, c.builtIn).Run, &work.Task{}); err != nil {
			t.Fatal(err)
		}
		var v link.View
		m.Save(&v)
		if m.Tab() != c.want || v.Tab != c.inLink || (m.loads != nil) != (c.want == LoadTab) {
			t.Errorf("%s, %s: the tab is %s, the link has %q, and there are %d loads", c.builtIn, c.opened, m.Tab(), v.Tab, len(m.loads))
		}
	}
}

func TestTheNegotiationIsOfTheFilteredConnectionOrElseTheSteps(t *testing.T) {
	at := runtest.OpenAt(t, "multiplexing", "A sends DT 0 (connection 2)")
	if got := connectionInView(at); got != 2 {
		t.Errorf("without a filter it is of connection %d", got)
	}
	at.Options.Filter.Connection = 1
	if got := connectionInView(at); got != 1 {
		t.Errorf("with a filter it is of connection %d", got)
	}
}
