package focus

import (
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/tree"
)

func TestOnlyNodesThatFitTheRunAreKept(t *testing.T) {
	r := runtest.Open(t, "local-repair").Run
	for _, c := range []struct{ node, owner, wantNode, wantOwner string }{{"R1", "L1", "R1", "L1"}, {"nobody", "R1", "", ""}} {
		var m Model
		m.Restore(&link.View{Node: c.node, Owner: c.owner})
		m.Prepare(r, &timeline.Options{Width: 780}, tree.Size{Width: 590, Height: 500})
		var saved link.View
		m.Save(&saved)
		if saved.Node != c.wantNode || saved.Owner != c.wantOwner {
			t.Errorf("%q and %q become %q and %q", c.node, c.owner, saved.Node, saved.Owner)
		}
	}
}

func TestATargetLastsForOneStep(t *testing.T) {
	at := runtest.OpenAt(t, "local-repair", "S sends DT 17")
	var m Model
	m.Update(Aim{Node: at.ECTP.Place("R3")}, at)
	if got := m.Target(at); got != "R3" {
		t.Errorf("the target is %q", got)
	}
	m.LeaveStep()
	if got := m.Target(at); got != "" {
		t.Errorf("the target is still %q", got)
	}
}

func TestEachAddedJoinerHasANewNameAndItsNeighboursOwner(t *testing.T) {
	at := runtest.Open(t, "local-repair")
	for _, want := range []string{"J1", "J2"} {
		var m Model
		requests := m.Update(AddJoiner{Node: at.ECTP.Place("R3")}, at)
		runtest.WantRequests(t, requests, "Change GoToTime Scroll")
		change := requests[0].(request.Change)
		s := change.Scenario
		joiner := s.Nodes[len(s.Nodes)-1]
		if line := s.Script[len(s.Script)-1]; joiner.Name != want || joiner.Member.Near != "L2" || change.Select != want || line.Node != want || line.Do != scenario.Join {
			t.Errorf("the scenario becomes\n%s", s.Encode())
		}
		at = runtest.Run(t, s)
	}
}

func TestAMessageForNoNodeOrAnotherProtocolDoesNothing(t *testing.T) {
	var m Model
	for _, msg := range []Msg{Crash{Node: 99}, Leave{Node: -1}, Join{Node: 99}, AddJoiner{Node: 99}, PickBranch{Outcome: -1}} {
		runtest.WantRequests(t, m.Update(msg, runtest.Open(t, "local-repair")), "")
	}
	runtest.WantRequests(t, m.Update(Crash{Node: 1}, runtest.Open(t, "handshake")), "")
}
