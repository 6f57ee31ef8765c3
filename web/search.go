package web

import (
	"context"
	"fmt"
	"net/url"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/web/internal/markup"
)

// "Break it". The search runs elsewhere, so the page and the searcher talk in strings: a link's fragment one way, and queries the other.

// A hunt is the page's side of a search. It is forgotten when the scenario changes.
type hunt struct {
	// request is set while it runs.
	request  string
	progress search.Progress
	// covered is what it has finished so far, and outcome what there is to say once it is over.
	covered search.Result
	outcome string
}

const (
	defaultSearchFaults = 2
	maxSearchFaults     = 3
)

// SearchRequest gives what Search should be working on, or nothing if it should not be running.
func (p *Page) SearchRequest() string { return p.hunt.request }

// Search carries out a page's request, and posts messages for its Hear. It drops none but those of progress for which due is false.
func Search(request string, due func() bool, post func(string)) {
	link, err := ReadLink(request)
	if err != nil {
		post(url.Values{"failed": {err.Error()}}.Encode())
		return
	}
	faults, _ := strconv.Atoi(link.View.Get("faults"))
	describe := func(r search.Result) url.Values {
		return url.Values{"covered": {fmt.Sprint(r.Faults, r.Runs, r.Cut)}}
	}
	result := search.Run(context.Background(), link.Scenario, search.Options{Faults: faults, Progress: func(p search.Progress) {
		if due() {
			message := describe(p.Covered)
			message.Set("progress", fmt.Sprint(p.Faults, p.Runs, int(1000*p.Share)))
			post(message.Encode())
		}
	}})
	message := describe(result)
	if result.Failing != nil {
		message.Set("failing", result.Failing.Pack())
	}
	post(message.Encode())
}

// Hear takes a message from the search for a request. It reports whether the timeline should scroll to the cursor.
func (p *Page) Hear(request, message string) bool {
	values, _ := url.ParseQuery(message)
	if request != p.hunt.request || request == "" {
		return false
	}
	p.fresh = false
	s, covered, permille := p.run.scenario, &p.hunt.covered, 0
	if _, err := fmt.Sscan(values.Get("covered"), &covered.Faults, &covered.Runs, &covered.Cut); err != nil {
		p.hunt = hunt{outcome: p.words.Text("search.failed", "problem", values.Get("failed"))}
		return false
	}
	if _, err := fmt.Sscan(values.Get("progress"), &p.hunt.progress.Faults, &p.hunt.progress.Runs, &permille); err == nil {
		p.hunt.progress.Share = float64(permille) / 1000
		return false
	}
	result := *covered
	if link, err := scenario.ParseLink("#" + values.Get("failing")); err == nil {
		result.Failing = link.Scenario
		p.showFailure(link.Scenario)
	}
	p.hunt = hunt{outcome: p.words.Searched(s, result)}
	return result.Failing != nil
}

// showFailure opens what a search has found, at the first event that it has changed.
func (p *Page) showFailure(s *scenario.Scenario) {
	before := p.run.trace.Events
	p.change(s, 0)
	seq, after := 0, p.run.trace.Events
	for seq < min(len(before), len(after)) && before[seq].Kind == after[seq].Kind && before[seq].Name == after[seq].Name && before[seq].Peer == after[seq].Peer {
		seq++
	}
	p.Update(Action{Name: "go", Value: strconv.Itoa(min(seq, len(after)-1))})
}

func (p *Page) startSearch() {
	p.playback.playing = false
	p.hunt = hunt{request: fmt.Sprint("#faults=", p.searchFaults, "&", p.run.packed), covered: search.Result{Faults: -1}}
}

func (p *Page) cancelSearch() {
	if result := p.hunt.covered; p.hunt.request != "" {
		result.Stopped, result.Beyond = true, p.hunt.progress.Runs-result.Runs
		p.hunt = hunt{outcome: p.words.Searched(p.run.scenario, result)}
	}
}

// breakIt has the controls. They are apart from SearchStatus, so that a button is not replaced while it is being clicked.
func (p *Page) breakIt() g.Node {
	w := p.words
	if p.hunt.request != "" {
		return h.Div(h.Class("row"), h.Button(h.Type("button"), h.ID("search"), markup.Action("cancel-search", nil), g.Text(w.Text("search.cancel"))))
	}
	var options g.Group
	for faults := 1; faults <= maxSearchFaults; faults++ {
		options = append(options, h.Option(h.Value(strconv.Itoa(faults)), g.If(faults == p.searchFaults, h.Selected()), g.Text(w.Text("search.up-to", "faults", faults))))
	}
	return h.Div(h.Class("row"), markup.Button("search", nil, h.Class("danger"), h.Title(w.Text("search.means")), g.Text(w.Text("search.start"))),
		h.Select(h.ID("search-faults"), markup.Action("search-faults", nil), h.Aria("label", w.Text("search.most")), options))
}

// SearchStatus renders the only panel that a search's progress changes.
func (p *Page) SearchStatus() Panel {
	status := g.If(p.hunt.outcome != "", h.P(h.Role("status"), g.Text(p.hunt.outcome)))
	if progress := p.hunt.progress; p.hunt.request != "" && progress.Faults == 0 {
		status = g.Group{h.Progress(), h.P(h.Class("quiet"), g.Text(p.words.Text("search.starting")))}
	} else if p.hunt.request != "" {
		status = g.Group{h.Progress(h.Value(markup.Number(100*progress.Share)), h.Max("100")), h.P(h.Class("quiet"), g.Text(p.words.Searching(progress)))}
	}
	return Panel{"search-status", markup.String(g.Group{status})}
}
