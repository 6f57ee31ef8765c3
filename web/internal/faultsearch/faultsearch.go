// Package faultsearch is "Break it": the search for the fewest faults that break the service. The search itself runs in a worker.
package faultsearch

import (
	"strconv"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/worker"
)

// The number of faults that a search may add.
const (
	defaultFaults = 2
	maxFaults     = 3
)

// A Model is the page's side of a search.
type Model struct {
	// faults is the most that the next search adds.
	faults int
	// request is set while a search runs. It is a link's fragment, with the number of faults as a key of its own.
	request  string
	progress search.Progress
	// outcome is what there is to say once the search is over.
	outcome string
}

// New gives a model in which nothing has been searched.
func New() Model { return Model{faults: defaultFaults} }

// Request gives what the worker should be working on, or nothing if it should not be running.
func (m *Model) Request() string { return m.request }

// Reset stops any search and forgets its outcome, since the scenario has changed.
func (m *Model) Reset() { m.end("") }

func (m *Model) end(outcome string) { *m = Model{faults: m.faults, outcome: outcome} }

// A Msg is a message for the search.
type Msg interface{ msg() }

// The messages.
type (
	// Start searches the run's scenario.
	Start struct{}
	// Cancel stops the search, which then claims only what it has finished.
	Cancel struct{}
	// SetFaults chooses the most faults that the next search adds.
	SetFaults struct{ Count int }
	// News is a message from the worker for a request. It is ignored unless that search is the one that runs.
	News struct {
		Request string
		Message worker.Message
	}
	// failureHasRun follows the run of the scenario that a search has found.
	failureHasRun struct {
		searched *run.Run
		result   *search.Result
	}
)

func (Start) msg()         {}
func (Cancel) msg()        {}
func (SetFaults) msg()     {}
func (News) msg()          {}
func (failureHasRun) msg() {}

// Update carries out a message.
func (m *Model) Update(msg Msg, r *run.Run) request.List {
	switch msg := msg.(type) {
	case Start:
		m.Reset()
		m.request = "#" + faultsKey + "=" + strconv.Itoa(m.faults) + "&" + r.Packed
		// So far not even the scenario itself has been tried.
		m.progress.Covered.Faults = -1
		return request.List{request.Pause{}}
	case Cancel:
		m.cancel(r)
	case SetFaults:
		m.faults = min(max(msg.Count, 1), maxFaults)
	case News:
		if m.request != "" && msg.Request == m.request {
			return m.receive(msg.Message, r)
		}
	case failureHasRun:
		m.end(r.Words.Searched(msg.searched.Scenario, *msg.result))
		return request.List{request.GoToEvent{Seq: firstDifference(msg.searched.Trace, r.Trace)}, request.Scroll{}}
	}
	return nil
}

func (m *Model) cancel(r *run.Run) {
	if m.request == "" {
		return
	}
	result := m.progress.Covered
	result.Stopped = true
	result.Beyond = m.progress.Runs - result.Runs
	m.end(r.Words.Searched(r.Scenario, result))
}

func (m *Model) receive(news worker.Message, r *run.Run) request.List {
	switch news := news.(type) {
	case worker.Searching:
		m.progress = news.Progress
	case worker.Searched:
		result := news.Covered
		if found, err := scenario.ParseLink("#" + news.Failing); err == nil {
			result.Failing = found.Scenario
			return request.List{request.Change{Scenario: found.Scenario}, failureHasRun{searched: r, result: &result}}
		}
		m.end(r.Words.Searched(r.Scenario, result))
	case worker.Failed:
		m.end(r.Words.Text("search.failed", "problem", news.Problem))
	default:
		m.end(r.Words.Text("search.failed", "problem", ""))
	}
	return nil
}

// firstDifference gives the Seq of the first event that the added faults have changed.
func firstDifference(before, after *trace.Trace) int {
	for seq := range min(len(before.Events), len(after.Events)) {
		if a, b := &before.Events[seq], &after.Events[seq]; a.Kind != b.Kind || a.Name != b.Name || a.Peer != b.Peer {
			return seq
		}
	}
	return min(len(before.Events), len(after.Events)-1)
}
