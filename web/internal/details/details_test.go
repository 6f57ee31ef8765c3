package details

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/octets"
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
		v := link.View{Field: octets.NoField}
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

func TestALinkToAFieldOpensTheOctetsUnlessItNamesAnotherTab(t *testing.T) {
	var m Model
	m.Restore(&link.View{Field: 3})
	if m.Tab() != OctetsTab {
		t.Errorf("the tab is %s", m.Tab())
	}
	m = Model{}
	v := link.View{Field: 3}
	m.Save(&v)
	m.Restore(&v)
	if m.Tab() != FlowTab {
		t.Errorf("the link of the first tab opens %s", m.Tab())
	}
}
