package web

import (
	"strings"
	"testing"
)

// hunted runs the page's search to its end, as the worker would.
func (p *Page) hunted() *Page {
	request := p.do("search", nil).SearchRequest()
	Search(request, func() bool { return true }, func(message string) { p.Hear(request, message) })
	return p
}

func TestBreakItOpensTheSmallestFailure(t *testing.T) {
	p := open("#handshake").do("without", "three-way-handshake")
	p.wantSays(t, "nonconforming", "Non-conforming")
	p.wantSays(t, "lifelines", "non-conforming")
	p.do("search-faults", 1).hunted().wantSays(t, "search-status", "No failure in 57 runs with up to 1 fault (loss, delay, duplication, corruption).")
	p = open("#without-three-way-handshake").hunted()
	p.wantSays(t, "search-status", "2 added faults break the service")
	p.wantSays(t, "why", "A sends CR", "makes a copy of CR")
	p.wantSays(t, "verdict", "nobody had asked for", "B receives CR", "B receives DT 0")
	p.wantSays(t, "safeguards", "Service broken held")
	p.SetViewport(Viewport{Width: 780, Height: 5000})
	p.wantFinds(t, "picture", `class="arrow (\w+)[^"]* proof`, "cr dt")
	if other := open(p.Fragment()); other.Trace() != p.Trace() || other.run.builtIn != "without-three-way-handshake" {
		t.Error("the link opens something else")
	}
	p.do("restore", "three-way-handshake").wantSays(t, "verdict", "The service held.")
	if text := p.says("nonconforming") + p.says("search-status"); strings.TrimSpace(text) != "" {
		t.Error(text)
	}
}

func TestACancelledSearchClaimsWhatItFinishedAndHearsNoMore(t *testing.T) {
	p := open("#handshake").do("search", nil)
	request := p.SearchRequest()
	Search(request, func() bool { return true }, func(message string) {
		if p.Hear(request, message); p.hunt.progress.Faults == 2 && p.hunt.progress.Runs == 64 {
			p.wantSays(t, "search-status", "Trying 2 faults: 64 runs")
			p.do("cancel-search", nil)
		}
	})
	p.wantSays(t, "search-status", "No failure in 57 runs with up to 1 fault", "stopped after 7 of the runs with 2 faults")
	if p.do("search", nil).do("scenario", "lost-dt").SearchRequest() != "" {
		t.Error("a search outlasts its scenario")
	}
	p.Hear(p.do("search", nil).SearchRequest(), "failed=no+memory")
	p.wantSays(t, "search-status", "could not be run: no memory")
}

func TestBackOffIsComparedInNumbers(t *testing.T) {
	open("#without-back-off").wantSays(t, "safeguards", "Without back-off", "Of them again 4 1", "Service held held")
}

func TestEachSafeguardCanBeSwitchedOffAndSaysWhatItDoes(t *testing.T) {
	for _, name := range []string{"hostile-network", "network-reset", "local-repair"} {
		p := open("#" + name)
		before := p.Trace()
		for _, safeguard := range p.usable().Names() {
			p.do("without", safeguard)
			for _, step := range p.run.trace.Steps {
				if reason := p.words.Reason(&p.run.trace.Events[step.Subject]); reason == "" || unfilled(reason) != "" {
					t.Fatalf("%s without %s: event %d has the reason %q", name, safeguard, step.Subject, reason)
				}
			}
			if gap := unfilled(p.do("end", nil).says("")); gap != "" || p.run.scenario.Lacking().Names()[0] != safeguard || p.do("restore", safeguard).Trace() != before {
				t.Errorf("%s without %s: %s", name, safeguard, gap)
			}
		}
	}
}
