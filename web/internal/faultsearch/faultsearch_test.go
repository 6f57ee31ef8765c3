package faultsearch

import (
	"testing"

	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/worker"
)

func TestAFailureIsOpenedAtItsFirstFault(t *testing.T) {
	searched := runtest.Open(t, "without-three-way-handshake")
	m := New()
	m.Update(Start{}, searched.Run)
	var requests request.List
	Serve(m.Request(), func() bool { return true }, func(news worker.Message) { requests = m.Update(News{m.Request(), news}, searched.Run) })
	runtest.WantRequests(t, requests, "Change failureHasRun")

	found := runtest.Run(t, requests[0].(request.Change).Scenario)
	requests = m.Update(requests[1].(Msg), found.Run)
	runtest.WantRequests(t, requests, "GoToEvent Scroll")
	if e := &found.Trace.Events[requests[0].(request.GoToEvent).Seq]; e.AsFault().Name() == "" || m.Request() != "" {
		t.Errorf("the cursor goes to where %s, and the request is %q", found.Words.Headline(e), m.Request())
	}
	runtest.WantText(t, m.Status(found.Run), "2 added faults break the service")
}

func TestACancelledSearchClaimsOnlyWhatItHasFinished(t *testing.T) {
	r := runtest.Open(t, "handshake").Run
	m := New()
	m.Update(Start{}, r)
	started := m.Request()
	m.Update(News{started, worker.Searching{Progress: search.Progress{Faults: 2, Runs: 30, Covered: search.Result{Faults: 1, Runs: 20}}}}, r)
	m.Update(News{"another search", worker.Failed{}}, r)
	m.Update(Cancel{}, r)
	m.Update(News{started, worker.Failed{}}, r)
	runtest.WantText(t, m.Status(r), "No failure in 20 runs with up to 1 fault", "stopped after 10 of the runs with 2 faults")
}

func TestTheNumberOfFaultsIsBoundedAndOutlastsASearch(t *testing.T) {
	r := runtest.Open(t, "handshake").Run
	for count, want := range map[int]string{-1: "#faults=1&", 99: "#faults=3&"} {
		m := New()
		m.Update(SetFaults{Count: count}, r)
		m.Reset()
		m.Update(Start{}, r)
		if m.Request() != want+r.Packed {
			t.Errorf("%d faults give the request %.12s", count, m.Request())
		}
	}
}
