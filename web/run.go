package web

import (
	"iter"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/lesson"
	"example.com/tpdu-explorer/web/internal/load"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/plot"
	"example.com/tpdu-explorer/web/internal/statetable"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/words"
)

// maxEvents bounds a run on the page, so that no link can take all of a tab's memory.
const maxEvents = 150_000

// A run is a scenario with all that is worked out from it.
type run struct {
	scenario *scenario.Scenario
	packed   string
	// builtIn names the built-in scenario or lesson that this is, give or take faults.
	builtIn string
	trace   *trace.Trace
	marks   []int
	layout  *timeline.Layout
	stops   []lesson.Stop
	// types are those of the PDUs that are sent, in the order in which they first are.
	types []string

	connections *connections.Index
	cells       *statetable.Index
	// These are set for ECTP, and loads only once they have been asked for.
	group *multicast.Index
	tree  *tree.Layout
	loads []load.Result
	// These are worked out when they are first shown.
	costs   [][3]string
	ghost   *trace.Trace
	flows   []*plot.Flow
	verdict judged
}

// Run runs a scenario within the page's limits.
func Run(s *scenario.Scenario) iter.Seq[*trace.Event] {
	return sim.Run(s, sim.Options{MaxEvents: maxEvents})
}

// load runs a scenario, and puts the cursor on the step that holds an event.
func (p *Page) load(s *scenario.Scenario, seq int) {
	r := run{scenario: s, builtIn: builtInLike(s), trace: trace.Collect(sim.Run(s, p.limits()))}
	if r.packed, r.stops = pack(s, r.builtIn), lesson.Stops(s, r.trace, p.breathe); r.packed != p.run.packed {
		p.hunt, p.comparison.result = hunt{}, nil
	}
	if s.Protocol == scenario.ECTP {
		r.group = multicast.New(s, r.trace)
	}
	p.captured = nil
	p.show(r, seq)
}

// show indexes a run or a conversation, and lays it out.
func (p *Page) show(r run, seq int) {
	s, t := r.scenario, r.trace
	r.marks, r.types, r.connections, r.cells = faultMarks(t), typesOf(t), connections.NewIndex(t), statetable.NewIndex(t)
	p.run = r
	p.words = words.For(p.words.Catalogue, s, t)
	if f := p.view.Filter; int(f.Connection) > t.Connections || int(f.NC) > t.NCs {
		p.view.Filter = connections.Filter{}
	}
	if s.Node(p.view.OnlyNode) < 0 {
		p.view.OnlyNode = ""
	}
	p.playback.playing = false
	p.study.passTo(p.run.stops, t.StepOf(seq))
	p.setStep(t.StepOf(seq))
	p.layOut()
}

func (p *Page) layOut() {
	p.fresh, p.view.Watch = false, p.breathe
	x := p.run.group
	if p.view.Group = x; x != nil {
		owner := x.Place(p.focus.owner)
		if owner != multicast.Nobody && x.Role(owner) == scenario.LE {
			owner = multicast.Nobody
		}
		p.view.Selected = x.Place(p.focus.node)
		p.focus.node, p.focus.owner = x.Name(p.view.Selected), x.Name(owner)
		p.view.Lifelines, p.run.tree = x.Lifelines(owner, p.view.Selected), tree.New(x, p.view.Width)
	} else {
		p.focus, p.view.Lifelines = focus{}, nil
	}
	p.view.Ghost, p.view.Noted = p.ghost(), nil
	for _, stop := range p.run.stops {
		p.view.Noted = append(p.view.Noted, stop.Seq)
	}
	p.run.layout = timeline.New(p.words, p.run.scenario, p.run.trace, p.view)
}
