package display

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/work"
)

func options(t *testing.T, m *Model, at *run.Cursor) *timeline.Options {
	t.Helper()
	o := &timeline.Options{}
	if err := m.Prepare(at.Run, o, &work.Task{}); err != nil {
		t.Fatal(err)
	}
	return o
}

func TestAFilterForAConnectionLastsWhileTheRunHasIt(t *testing.T) {
	at := runtest.Open(t, "multiplexing")
	var m Model
	for _, c := range []struct {
		msg  Msg
		want connections.Filter
	}{
		{ToggleConnection{Transport: 2}, connections.Filter{Connection: 2}},
		{ToggleConnection{Transport: 2}, connections.Filter{}},
		{ToggleConnection{Network: 1}, connections.Filter{NC: 1}},
		{OnlyConnection{Number: 99}, connections.Filter{}},
		{OnlyConnection{Number: 2}, connections.Filter{Connection: 2}},
	} {
		runtest.WantRequests(t, m.Update(c.msg, at), "LeaveHiddenStep Scroll")
		if got := options(t, &m, at).Filter; got != c.want {
			t.Errorf("%#v leaves the filter %+v", c.msg, got)
		}
	}
	single := runtest.Open(t, "handshake")
	m.Load(single.Run)
	if got := options(t, &m, single).Filter; got != (connections.Filter{}) {
		t.Errorf("a run with one connection has the filter %+v", got)
	}
}

func TestHidingATypeLeavesAnEarlierModelAlone(t *testing.T) {
	at := runtest.Open(t, "handshake")
	var m Model
	m.Update(ToggleType{PDU: "CR"}, at)
	m.Update(ToggleType{PDU: "CC"}, at)
	earlier := m
	m.Update(ToggleType{PDU: "CR"}, at)
	if !slices.Equal(m.hiddenTypes, []string{"CC"}) || !slices.Equal(earlier.hiddenTypes, []string{"CR", "CC"}) {
		t.Errorf("%q are hidden, and %q were", m.hiddenTypes, earlier.hiddenTypes)
	}
}

func TestTheGhostIsTheRunWithoutItsLastFault(t *testing.T) {
	at := runtest.Open(t, "lost-dt")
	var m Model
	m.Update(ToggleGhost{}, at)
	want := runtest.Run(t, at.Scenario.WithFaults(nil)).Trace
	if ghost := options(t, &m, at).Ghost; ghost == nil || len(ghost.Events) != len(want.Events) || len(want.Events) == len(at.Trace.Events) {
		t.Error("the ghost is another run")
	}
	m.HideGhost()
	if options(t, &m, at).Ghost != nil {
		t.Error("the ghost still shows")
	}
}

func TestOnlyAPresentationCanBeBlankedAndItClosesTheEditor(t *testing.T) {
	at := runtest.Open(t, "handshake")
	at.Mode = run.Editing
	var m Model
	m.Update(Blank{}, at)
	if m.Blanked() {
		t.Error("the usual page is blank")
	}
	runtest.WantRequests(t, m.Update(StartPresenting{}, at), "Fullscreen SetMode Scroll")
	m.Update(Blank{}, at)
	if !m.Blanked() {
		t.Error("the presentation is not blank")
	}
}
