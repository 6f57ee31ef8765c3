package safeguards

import (
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/work"
)

func TestOnlyASafeguardOfTheRunsClassCanBeSwitchedOff(t *testing.T) {
	off := SwitchOff{Safeguards: entity.Resynchronization}
	runtest.WantRequests(t, Update(off, runtest.Open(t, "class-0")), "Scroll")

	at := runtest.Open(t, "network-reset")
	requests := Update(off, at)
	runtest.WantRequests(t, requests, "Change GoToTime LeaveHiddenStep Scroll")
	without := runtest.Run(t, requests[0].(request.Change).Scenario)
	if without.Scenario.Lacking() != entity.Resynchronization || Badge(without.Run) == nil || Badge(at.Run) != nil {
		t.Errorf("the scenario lacks %q", without.Scenario.Lacking().Names())
	}
	restored := Update(SwitchOn(off), without)[0].(request.Change).Scenario
	if restored.Lacking() != 0 {
		t.Errorf("the scenario still lacks %q", restored.Lacking().Names())
	}
}

func TestTheCostIsComputedOnlyForARunThatLacksASafeguard(t *testing.T) {
	var m Model
	if err := m.Prepare(runtest.Open(t, "handshake").Run, runtest.Cancelled()); err != nil {
		t.Errorf("a conforming run was run again: %v", err)
	}
	r := runtest.Open(t, "without-back-off").Run
	if err := m.Prepare(r, runtest.Cancelled()); err == nil || m.costs != nil {
		t.Error("the cost of a cancelled run was kept")
	}
	if err := m.Prepare(r, &work.Task{}); err != nil {
		t.Fatal(err)
	}
	runtest.WantText(t, m.View(r), "Without back-off", "Data missing no no", "Violation found no no")
}
