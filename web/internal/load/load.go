// Package load shows why ECTP has a tree: it runs one group under each tree option, and counts the ACKs that reach the TO.
package load

import (
	"errors"
	"fmt"
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Result is what one tree option gives.
type Result struct {
	// AtTop counts the ACKs that reach the TO, from so many Children, and AtBusiest those that reach the busiest LO.
	AtTop, Children, AtBusiest int
	// Widened is set if MCN had to be raised, and Cut if the run reached its limit.
	Widened, Cut bool
	// Problem says why the group cannot form, if it cannot.
	Problem *message.Message
}

// Measure runs a scenario up to a time under tree options 1, 2 and 3.
func Measure(s *scenario.Scenario, until time.Duration, o sim.Options) []Result {
	results := make([]Result, 3)
	for i := range results {
		r := &results[i]
		variant, err := under(s, i+1, s.TopNode().Member.Top.MaxChildren)
		if r.Widened = err != nil; r.Widened {
			variant, err = under(s, i+1, 255)
		}
		if problem, ok := errors.AsType[*scenario.Error](err); ok {
			r.Problem = &problem.Problem
			continue
		}
		variant.Until = max(until, time.Microsecond)
		top, acks, children := s.TopNode().Name, map[string]int{}, map[string]bool{}
		for e := range sim.Run(variant, o) {
			switch r.Cut = r.Cut || e.Name == "run-too-long" || e.Name == "time-stands-still"; {
			case e.Kind != trace.Receive || e.Name != "ACK":
			case e.Node == top:
				r.AtTop, children[e.Peer] = r.AtTop+1, true
			default:
				acks[e.Node]++
				r.AtBusiest = max(r.AtBusiest, acks[e.Node])
			}
		}
		r.Children = len(children)
	}
	return results
}

// under gives the scenario with another tree. Reading it afresh checks that the group can form.
func under(s *scenario.Scenario, option, maxChildren int) (*scenario.Scenario, error) {
	variant := s.WithFaults(s.Faults)
	variant.Nodes = slices.Clone(s.Nodes)
	top := &variant.TopNode().Member.Top
	top.Tree, top.MaxChildren = option, maxChildren
	return scenario.Parse("", variant.Encode())
}

// View draws a bar for each option. The scenario's own is marked.
func View(w words.Words, results []Result, own int) g.Node {
	most := 1
	for _, r := range results {
		most = max(most, r.AtTop)
	}
	var items g.Group
	for i, r := range results {
		title := h.Strong(g.Text(w.Text("load.option", "number", i+1, "name", w.Coded("tree-option", i+1))))
		if i+1 == own {
			title = g.Group{title, h.Span(h.Class("quiet"), g.Text(" "+w.Text("load.own")))}
		}
		if r.Problem != nil {
			key := "load.cannot-form"
			if r.Problem.Key != "scenario.too-few-places" && r.Problem.Key != "scenario.too-many-owners" {
				key = "load.cannot-run"
			}
			items = append(items, h.Li(h.P(title), h.P(h.Class("bad"), g.Text(w.Text(key, "problem", w.Say(*r.Problem))))))
			continue
		}
		detail := w.Text("load.children", "count", r.Children)
		for _, more := range []struct {
			wanted bool
			key    string
		}{{r.AtBusiest > 0, "load.busiest"}, {r.Widened, "load.widened"}, {r.Cut, "load.cut"}} {
			if more.wanted {
				detail += " " + w.Text(more.key, "count", r.AtBusiest)
			}
		}
		items = append(items, h.Li(h.Data("acks", fmt.Sprint(r.AtTop)), h.P(title),
			h.Div(h.Class("bar"),
				g.El("svg", g.Attr("viewBox", "0 0 100 2"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"), markup.Rect("share", 0, 0, 100*float64(r.AtTop)/float64(most), 2, 0)),
				h.Span(g.Text(w.Text("load.acks", "count", r.AtTop)))),
			h.P(h.Class("quiet"), g.Text(detail))))
	}
	return g.Group{
		h.P(g.Text(w.Text("load.about"))), h.Ul(h.Class("load"), items),
		g.If(results[1].Problem == nil && results[1].AtTop == results[2].AtTop && results[1].AtBusiest > 0, h.P(h.Class("quiet"), g.Text(w.Text("load.flat")))),
	}
}
