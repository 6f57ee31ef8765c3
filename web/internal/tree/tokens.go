package tree

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Motion says where the run is for the packets that move on the tree.
type Motion struct {
	Step trace.Step
	// At is the Seq that playback has reached. A packet moves with the events and not the clock, so that each step shows progress.
	At            float64
	HideKeepAlive bool
}

const maxTokens = 120

type token struct {
	route
	send          *trace.Event
	share         float64
	current, lost bool
}

// fewTokens is how many can have their names without hiding the tree.
const fewTokens = 6

// Packets draws a token for each packet in flight, and the ways of the step's own. Among many, only that one has its name.
func (l *Layout) Packets(w words.Words, m Motion) g.Node {
	var trails, specks, named g.Group
	var taken []point
	tokens, apart := l.tokens(m), 46.0
	if len(tokens) > 3*fewTokens {
		apart *= 3
	}
	for _, t := range tokens {
		at, kind := t.at(0.3+0.42*t.share), markup.When(t.send.Name == "DT", "data")
		if t.current {
			trails = append(trails, t.inset(nodeHeight*0.7).draw("trail "+kind+markup.When(l.slot < leafSlot, " fine")))
		}
		if t.lost {
			named = append(named, cross(t.at(0.72), 5))
			continue
		}
		name, radius := w.Name(t.send), 7.0
		if len(name) > 8 {
			name = t.send.Name
		}
		if kind != "" {
			radius = 0
		}
		classes, width := markup.Classes("token", kind, markup.When(t.current, "current")), 6*float64(len(name))+8
		crowded := slices.ContainsFunc(taken, func(p point) bool { return math.Abs(p.x-at.x) < apart && math.Abs(p.y-at.y) < apart/3 })
		if crowded || !t.current && len(tokens) > fewTokens {
			specks = append(specks, g.El("g", classes, markup.Rect("box", at.x-3.5, at.y-3.5, 7, 7, radius)))
			continue
		}
		taken = append(taken, at)
		named = append(named, g.El("g", classes, markup.Rect("box", at.x-width/2, at.y-7, width, 14, radius), markup.Text("name small", at.x, at.y+3.5, name)))
	}
	return l.svg(h.Aria("hidden", "true"), trails, specks, named)
}

// tokens lists the step's own packet first, and then the others from the newest. The dots of a block share a token.
func (l *Layout) tokens(m Motion) []token {
	x, t := l.index, l.index.Trace
	own := t.SendOf(m.Step.Subject)
	sends := slices.DeleteFunc(x.InFlight(m.Step.First, m.Step.End), func(seq int) bool { return seq == own || m.HideKeepAlive && t.Events[seq].KeepAlive })
	if own != trace.None {
		sends = append(sends, own)
	}
	type way struct {
		route
		name string
		lost bool
	}
	var tokens []token
	for _, seq := range slices.Backward(sends) {
		send, seen := &t.Events[seq], map[way]bool{}
		for _, outcome := range t.Outcomes(seq) {
			e := &t.Events[outcome]
			lost := e.Kind == trace.Fault
			if outcome < m.Step.First || lost && (e.Name == scenario.Delay || e.Name == scenario.Duplicate || e.Name == scenario.Corrupt) || len(tokens) >= maxTokens {
				continue
			}
			k := way{l.route(x.Place(send.Node), x.Receiver(e)), send.Name, lost && outcome < m.Step.End}
			if seen[k] {
				continue
			}
			share := 1.0
			if seen[k] = true; outcome >= m.Step.End {
				share = min(max((m.At-float64(seq))/float64(outcome-seq), 0), 1)
			}
			tokens = append(tokens, token{k.route, send, share, seq == own && (seq >= m.Step.First || outcome < m.Step.End), k.lost})
		}
	}
	return tokens
}
