// Package verdict renders what the checker has found in a whole run.
package verdict

import (
	"slices"
	"sort"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/ending"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// maxListed is the most findings of a simulated run that are listed.
const maxListed = 8

// View renders the verdict and the findings. The function gives the link to an event.
func View(r *run.Run, linkTo func(seq int) string) g.Node {
	v := view{r, linkTo}
	if r.Captured {
		return v.ofCapture()
	}
	return v.ofSimulation()
}

// Breach renders the link to where a rule is first broken, which is the place to understand. It is nil if none is.
func Breach(r *run.Run, linkTo func(seq int) string) g.Node {
	if !r.Outcome.RuleBroken && r.Outcome.Kind != outcome.Broken {
		return nil
	}
	v := view{r, linkTo}
	return v.link(v.worstFirst(r.Trace.Findings)[0], r.Words.Text("outcome.see-where"))
}

// OfCapture sums a capture up in one line, where a run has its outcome.
func OfCapture(r *run.Run) g.Node {
	count := 0
	for _, seq := range r.Trace.Findings {
		if classify.Problem(&r.Trace.Events[seq]) {
			count++
		}
	}
	if count == 0 {
		return h.Div(h.Class("neutral"), h.P(h.Class("verdict neutral"), markup.Icon(markup.IconTick), g.Text(r.Words.Text("capture.no-warning"))))
	}
	return h.Div(h.Class("warning"), h.P(h.Class("verdict caution"), markup.Icon(markup.IconAlert), g.Text(r.Words.Text("capture.warnings", "count", count))))
}

type view struct {
	*run.Run
	linkTo func(seq int) string
}

func (v *view) link(seq int, text string) g.Node {
	return h.A(h.Href(v.linkTo(seq)), markup.Action(action.Go, seq), g.Text(text))
}

// worstFirst sorts findings by their severity, and keeps the run's order within each.
func (v *view) worstFirst(findings []int) []int {
	events := v.Trace.Events
	sorted := slices.Clone(findings)
	sort.SliceStable(sorted, func(i, j int) bool { return events[sorted[i]].Severity > events[sorted[j]].Severity })
	return sorted
}

func (v *view) ofSimulation() g.Node {
	w := v.Words
	events := v.Trace.Events
	findings := v.worstFirst(v.Trace.Findings)
	broken := len(findings) > 0 && events[findings[0]].Severity == trace.Error
	var items g.Group
	for i, seq := range findings[:min(len(findings), maxListed)] {
		var proof g.Node
		// The first error is the one to understand. The others often follow from it.
		if broken && i == 0 {
			proof = v.proof(&events[seq])
		}
		items = append(items, h.Li(v.link(seq, w.Finding(&events[seq])), proof))
	}
	return g.Group{
		v.Heading("panel.checker"),
		ending.Report(w.Catalogue, v.Outcome.Rules),
		g.If(broken && v.exceedsClass(), h.P(g.Text(w.Text("checker.unsignalled")))),
		g.If(items != nil, h.Ul(h.Class("findings"), items, v.More(len(findings)-maxListed))),
	}
}

func (v *view) proof(finding *trace.Event) g.Node {
	if len(finding.Proof) == 0 {
		return nil
	}
	w := v.Words
	var items g.Group
	for _, seq := range finding.Proof {
		e := &v.Trace.Events[seq]
		items = append(items, h.Li(h.Span(h.Class("quiet"), g.Text(w.Time(words.Round(e.T))+" ")), v.link(seq, w.Headline(e))))
	}
	return h.Ol(h.Class("proof"), h.Aria("label", w.Text("checker.proof")), items)
}

// exceedsClass reports whether the network loses, duplicates or corrupts without saying so, under a class that assumes it never does.
// That is every class but 4.
func (v *view) exceedsClass() bool {
	if v.Classes()&^tpdu.ClassesOf(4) == 0 {
		return false
	}
	for i := range v.Trace.Events {
		switch v.Trace.Events[i].AsFault().Name() {
		case scenario.Drop, scenario.Duplicate, scenario.Corrupt:
			return true
		}
	}
	return false
}

// ofCapture lists only the first finding of each kind, with how often it occurs, since real equipment repeats its mistakes.
func (v *view) ofCapture() g.Node {
	w := v.Words
	events := v.Trace.Events
	counts := map[vocab.Finding]int{}
	var firsts []int
	for _, seq := range v.Trace.Findings {
		name := events[seq].AsFinding().Name()
		if counts[name] == 0 {
			firsts = append(firsts, seq)
		}
		counts[name]++
	}
	var checked words.CheckedPDUs
	for i := range events {
		checked[events[i].Checked]++
	}
	extent := h.P(h.Class("quiet"), g.Text(w.Checked(&checked)))
	if firsts == nil {
		return g.Group{h.P(h.Class("verdict good"), markup.Icon(markup.IconTick), g.Text(w.Text("capture.clean"))), extent}
	}
	var items g.Group
	for _, seq := range v.worstFirst(firsts) {
		e := &events[seq]
		items = append(items, h.Li(v.link(seq, w.Repeated(e, counts[e.AsFinding().Name()]))))
	}
	return g.Group{v.Heading("panel.findings"), h.Ul(h.Class("findings"), items), extent}
}
