package web

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/safeguards"
	"example.com/tpdu-explorer/web/worker"
)

// searchToEnd runs the page's search to its end, as the worker would.
func (p *Page) searchToEnd() *Page {
	request := p.do(action.Search, nil).SearchRequest()
	ServeSearch(request, func() bool { return true }, func(m worker.Message) { p.Receive(worker.SearchJob, request, m) })
	return p
}

func TestBreakItOpensTheSmallestFailure(t *testing.T) {
	p := open("#handshake").do(action.Without, "three-way-handshake")
	p.wantSays(t, "nonconforming", "Non-conforming")
	p.wantFinds(t, "cards", `avatar nonconforming" title="(\w) Non-conforming`, "A B")
	p.do(action.SearchFaults, 1).searchToEnd().wantSays(t, "search-status", "No failure in 57 runs with up to 1 fault (loss, delay, duplication, corruption).")
	p = open("#without-three-way-handshake").searchToEnd()
	p.wantSays(t, "search-status", "2 added faults break the service")
	p.wantSays(t, "why", "A sends CR", "makes a copy of CR")
	p.wantSays(t, "verdict", "nobody had asked for", "B receives CR", "B receives DT 0")
	p.wantSays(t, "safeguards", "Violation found yes no")
	p.SetViewport(Viewport{Width: 780, Height: 5000})
	p.wantFinds(t, "picture", `class="arrow (\w+)[^"]* proof`, "cr dt")
	if other := open(p.Fragment()); other.Trace() != p.Trace() || other.at.BuiltIn != "without-three-way-handshake" {
		t.Error("the link opens something else")
	}
	p.do(action.Restore, "three-way-handshake").wantSays(t, "verdict", "The checker found no broken rule")
	if text := p.says("nonconforming") + p.says("search-status"); strings.TrimSpace(text) != "" {
		t.Error(text)
	}
}

func TestACancelledSearchClaimsWhatItFinishedAndHearsNoMore(t *testing.T) {
	p := open("#handshake").do(action.Search, nil)
	request := p.SearchRequest()
	ServeSearch(request, func() bool { return true }, func(m worker.Message) {
		p.Receive(worker.SearchJob, request, m)
		if news, ok := m.(worker.Searching); ok && news.Progress.Faults == 2 && news.Progress.Runs == 64 {
			p.wantSays(t, "search-status", "Trying 2 faults: 64 runs")
			p.do(action.CancelSearch, nil)
		}
	})
	p.wantSays(t, "search-status", "No failure in 57 runs with up to 1 fault", "stopped after 7 of the runs with 2 faults")
	if p.do(action.Search, nil).do(action.Scenario, "lost-dt").SearchRequest() != "" {
		t.Error("a search outlasts its scenario")
	}
	p.Receive(worker.SearchJob, p.do(action.Search, nil).SearchRequest(), worker.Failed{Problem: "no memory"})
	p.wantSays(t, "search-status", "could not be run: no memory")
}

func TestBackOffIsComparedInNumbers(t *testing.T) {
	open("#without-back-off").wantSays(t, "safeguards", "Without back-off", "Of them again 4 1", "Data missing no no", "Violation found no no")
}

func TestEachSafeguardCanBeSwitchedOffAndSaysWhatItDoes(t *testing.T) {
	for _, name := range []string{"hostile-network", "network-reset", "local-repair"} {
		p := open("#" + name)
		before := p.Trace()
		for _, safeguard := range safeguards.Usable(p.at.Run).Names() {
			p.do(action.Without, safeguard)
			for _, step := range p.at.Trace.Steps {
				if reason := p.at.Words.Reason(&p.at.Trace.Events[step.Subject]); reason == "" || unfilled(reason) != "" {
					t.Fatalf("%s without %s: event %d has the reason %q", name, safeguard, step.Subject, reason)
				}
			}
			if gap := unfilled(p.do(action.End, nil).says("")); gap != "" || p.at.Scenario.Lacking().Names()[0] != safeguard || p.do(action.Restore, safeguard).Trace() != before {
				t.Errorf("%s without %s: %s", name, safeguard, gap)
			}
		}
	}
}
