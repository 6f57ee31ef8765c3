package web

import (
	"slices"
	"sort"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// strike adds a fault that happens just after the current step's instant, and moves the cursor to it.
// A reset or break is for the network connection that is filtered for, if there is one.
func (p *Page) strike(f scenario.Fault) {
	var ok bool
	if f.At, ok = p.justAfter(); !ok {
		return
	}
	switch f.Do {
	case scenario.Reset, scenario.Break:
		f.NC = int(p.view.Filter.NC)
	case scenario.Partition:
		f.For = p.partitionTime()
	}
	p.change(p.run.scenario.WithFaults(append(slices.Clone(p.run.scenario.Faults), f)), 0)
	p.goToTime(f.At)
}

// justAfter gives a time between the current step's instant and the next, if there is a step.
func (p *Page) justAfter() (time.Duration, bool) {
	subject := p.subject()
	if subject == nil || subject.T >= scenario.MaxTime-time.Second {
		return 0, false
	}
	// A whole millisecond reads better, if nothing else happens before it.
	if at := (subject.T + time.Millisecond).Truncate(time.Millisecond); p.firstAt(at) == p.firstAt(subject.T+time.Microsecond) {
		return at, true
	}
	return subject.T + time.Microsecond, true
}

// firstAt gives the Seq of the first event that is not before a time.
func (p *Page) firstAt(at time.Duration) int {
	events := p.run.trace.Events
	return sort.Search(len(events), func(i int) bool { return events[i].T >= at })
}

// goToTime puts the cursor of a changed run at a time. Any question before it is passed over.
func (p *Page) goToTime(at time.Duration) {
	step := p.run.trace.StepOf(p.firstAt(at))
	p.study.passTo(p.run.stops, step)
	p.setStep(step)
}

// partitionTime is long enough to lose a few tries, and short enough for the default timers to outlast.
func (p *Page) partitionTime() time.Duration {
	n := p.run.scenario.Network
	return max(6*(n.Delay+n.Jitter), 10*time.Millisecond)
}

// crashable is how many nodes get a button each. With more, only the step's own node has one.
const crashable = 3

func (p *Page) strikeButtons() g.Node {
	w, s, subject := p.words, p.run.scenario, p.subject()
	if subject == nil {
		return nil
	}
	button := func(action string, value any, key, node string) g.Node {
		return markup.Button(action, value, h.Title(w.Text(key+".means", "node", node, "time", w.Time(p.partitionTime()))),
			g.Text(w.Text(key, "node", words.Clip(node, 8))))
	}
	var buttons g.Group
	for _, do := range []string{scenario.Reset, scenario.Break, scenario.Partition} {
		if do == scenario.Partition || p.overCONS() {
			buttons = append(buttons, button("strike", do, "faults.add."+do, ""))
		}
	}
	for i, n := range s.Nodes {
		if len(s.Nodes) <= crashable || n.Name == subject.Node {
			buttons = append(buttons, button("crash", i, "faults.add.crash", n.Name))
		}
	}
	return h.Div(h.Class("strikes"), h.Span(h.Class("quiet"), g.Text(w.Text("faults.now"))), buttons)
}
