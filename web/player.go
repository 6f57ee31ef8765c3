package web

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/composer"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// "Be the entity". Each move is a line of the script that injects its octets, so a game is a scenario like any other.

// A player holds the next move as it is being filled in, and what is wrong with it.
type player struct {
	move    composer.Move
	problem error
}

func (p *Page) playing() bool { return p.run.scenario.Play != "" && p.mode == exploring }

// withoutMoves gives the script without the player's moves from a time on.
func withoutMoves(s *scenario.Scenario, from time.Duration) []scenario.Action {
	return slices.DeleteFunc(slices.Clone(s.Script), func(a scenario.Action) bool { return a.Node == s.Play && a.At >= from })
}

func (p *Page) playable() bool {
	s := p.run.scenario
	return s.Protocol == scenario.X224 && len(s.Nodes) == 2 && !s.Nodes[0].Manual && !s.Nodes[1].Manual
}

func (p *Page) updatePlayer(a Action) (known, follow bool) {
	switch {
	case a.Name == "play-as" && p.playable():
		s := p.run.scenario.WithoutLesson().WithFaults(nil)
		node := min(max(a.number(), 0), 1)
		s.Nodes, s.Play = slices.Clone(s.Nodes), s.Nodes[node].Name
		s.Nodes[node].Manual, s.Script = true, withoutMoves(s, 0)
		if s = p.checked(s); s != nil {
			p.begin(s)
		}
	case !p.playing():
		return false, false
	case a.Name == "move-type":
		p.player = player{move: p.player.move.With("type", a.Value)}
	case a.Name == "move":
		p.player = player{move: p.player.move.With(a.Key, a.Value)}
	case a.Name == "send-move":
		p.sendMove()
	case a.Name == "wait":
		p.awaitArrival(p.current().End, func(*trace.Event) bool { return true })
	default:
		return false, false
	}
	return true, true
}

// terms gives those of the latest CC, by which the player's TPDUs are encoded.
func (p *Page) terms() tpdu.Terms {
	for _, e := range slices.Backward(p.run.trace.Events[:p.current().End]) {
		if e.Kind != trace.Send || e.Name != "CC" {
			continue
		}
		parsed, _ := tpdu.Parse(e.Octets)
		if cc, ok := parsed.TPDU.(tpdu.CC); ok {
			return cc.Terms()
		}
	}
	return tpdu.Connect{Class: 4}.Terms()
}

// sendMove sends it just after the current step, in place of any later moves, and goes on to the peer's answer.
func (p *Page) sendMove() {
	var octets []byte
	if octets, p.player.problem = p.player.move.Octets(p.words, p.terms()); p.player.problem != nil {
		return
	}
	at, _ := p.justAfter()
	s := p.run.scenario.WithFaults(p.run.scenario.Faults)
	s.Script = append(withoutMoves(s, at), scenario.Action{At: at, Node: s.Play, Do: scenario.Inject, Hex: octets, Count: 1, Class: -1})
	if s = p.checked(s); s == nil {
		return
	}
	p.change(s, 0)
	p.goToTime(at)
	t := p.run.trace
	move := p.lastMove(len(t.Events))
	if move == nil || move.T < at {
		return
	}
	p.setStep(t.StepOf(move.Seq))
	if outcomes := t.Outcomes(move.Seq); len(outcomes) > 0 {
		p.setStep(t.StepOf(outcomes[len(outcomes)-1]))
	}
	// What only a timer brings about is no answer, and the player may want to act before it.
	p.awaitArrival(move.Seq, func(e *trace.Event) bool {
		for e.Cause > move.Seq && e.Kind != trace.Timer {
			e = &t.Events[e.Cause]
		}
		return e.Cause == move.Seq
	})
}

// awaitArrival goes to the first wanted TPDU that reaches the player from an event on, and to any that come with it.
func (p *Page) awaitArrival(from int, wanted func(*trace.Event) bool) {
	t := p.run.trace
	var found *trace.Event
	for i := from; i < len(t.Events) && (found == nil || t.Events[i].T == found.T); i++ {
		if e := &t.Events[i]; e.Kind == trace.Receive && e.Node == p.run.scenario.Play && (found != nil || wanted(e)) {
			found = e
		}
	}
	if p.playback.playing = false; found != nil {
		p.setStep(t.StepOf(found.Seq))
	}
}

func (p *Page) lastMove(end int) *trace.Event {
	for i := end - 1; i >= 0; i-- {
		if e := &p.run.trace.Events[i]; e.Kind == trace.Send && e.Node == p.run.scenario.Play && !e.Enclosed() {
			return e
		}
	}
	return nil
}

func (p *Page) playButtons() g.Node {
	if !p.playable() || p.inCourse() {
		return nil
	}
	buttons := g.Group{h.Span(h.Class("quiet"), g.Text(p.words.Text("player.offer")))}
	for i, n := range p.run.scenario.Nodes {
		buttons = append(buttons, markup.Button("play-as", i, g.Text(p.words.Text("player.as", "node", words.Clip(n.Name, 8)))))
	}
	return h.Div(h.Class("strikes"), buttons)
}

func (p *Page) composer() g.Node {
	w, play := p.words, p.run.scenario.Play
	if !p.playing() {
		return g.Group{}
	}
	more := slices.ContainsFunc(p.run.trace.Events[p.current().End:], func(e trace.Event) bool { return e.Kind == trace.Receive && e.Node == play })
	return g.Group{
		p.heading("player.heading", "node", words.Clip(play, 20)), p.player.move.View(w, p.terms()),
		h.Div(h.Class("row"), markup.Button("send-move", nil, h.Class("primary"), g.Text(w.Text("player.send", "pdu", p.player.move["type"]))),
			markup.Button("wait", nil, g.If(!more, h.Disabled()), g.Text(w.Text("player.wait")))),
		h.Div(h.Role("status"), p.ruling()),
	}
}

// ruling says why the move cannot be sent, or what the checker makes of the last one.
func (p *Page) ruling() g.Node {
	w, t, move := p.words, p.run.trace, p.lastMove(p.current().End)
	if p.player.problem != nil {
		return h.P(h.Class("bad"), g.Text(Explain(w.Catalogue, p.player.problem)))
	}
	if move == nil {
		return nil
	}
	var broken g.Group
	for _, seq := range t.Findings {
		if e := &t.Events[seq]; e.Cause == move.Seq {
			rule := w.Text("event.clause", "standard", w.Standard, "clause", e.Clause)
			broken = append(broken, h.P(h.Class("bad"), g.Text(w.Headline(e)+" "), h.Span(h.Class("quiet"), g.Text(rule))))
		}
	}
	if broken == nil {
		return h.P(h.Class("verdict good"), markup.Icon(markup.IconTick), g.Text(w.Text("player.kept", "pdu", w.Name(move))))
	}
	return g.Group{h.P(h.Class("verdict bad"), markup.Icon(markup.IconCross), g.Text(w.Text("player.broke", "pdu", w.Name(move)))), broken}
}
