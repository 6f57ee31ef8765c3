package tree

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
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

// A token is a packet that has come a share of the way along a route. It is current if the step is about it.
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
	tokens := l.tokens(m)
	apart := 46.0
	if len(tokens) > 3*fewTokens {
		apart *= 3
	}
	for _, t := range tokens {
		at := t.at(0.3 + 0.42*t.share)
		kind := markup.When(classify.DT(t.send), "data")
		if t.current {
			trails = append(trails, t.inset(nodeHeight*0.7).draw("trail "+kind+markup.When(!l.roomy(), " fine")))
		}
		if t.lost {
			named = append(named, cross(t.at(0.72), 5))
			continue
		}
		name := w.Name(t.send)
		if len(name) > 8 {
			name = t.send.Name
		}
		radius := 7.0
		if classify.DT(t.send) {
			radius = 0
		}
		classes := markup.Classes("token", kind, markup.When(t.current, "current"))
		width := 6*float64(len(name)) + 8
		crowded := slices.ContainsFunc(taken, func(p point) bool { return math.Abs(p.x-at.x) < apart && math.Abs(p.y-at.y) < apart/3 })
		if crowded || (!t.current && len(tokens) > fewTokens) {
			specks = append(specks, g.El("g", classes, markup.Rect("box", at.x-3.5, at.y-3.5, 7, 7, radius)))
			continue
		}
		taken = append(taken, at)
		named = append(named, g.El("g", classes, markup.Rect("box", at.x-width/2, at.y-7, width, 14, radius), markup.Text("name small", at.x, at.y+3.5, name)))
	}
	return l.svg(h.Aria("hidden", "true"), trails, specks, named)
}

// tokens lists the step's own packet first, and then the others from the newest.
func (l *Layout) tokens(m Motion) []token {
	t := l.index.Trace
	own := t.SendOf(m.Step.Subject)
	var tokens []token
	if own != trace.None {
		tokens = l.appendTokens(tokens, &t.Events[own], m, true)
	}
	for _, seq := range slices.Backward(l.index.InFlight(m.Step.First, m.Step.End)) {
		hidden := m.HideKeepAlive && t.Events[seq].KeepAlive
		if seq != own && !hidden {
			tokens = l.appendTokens(tokens, &t.Events[seq], m, false)
		}
	}
	return tokens
}

// appendTokens adds a token for each arrival and loss of a packet from the step on. The dots of a block share a token.
func (l *Layout) appendTokens(tokens []token, send *trace.Event, m Motion, own bool) []token {
	x := l.index
	type way struct {
		route
		lost bool
	}
	seen := map[way]bool{}
	for _, seq := range x.Trace.Outcomes(send.Seq) {
		if len(tokens) >= maxTokens {
			break
		}
		outcome := &x.Trace.Events[seq]
		endsWay := outcome.Kind != trace.Fault || classify.Loss(outcome)
		if seq < m.Step.First || !endsWay {
			continue
		}
		happened := seq < m.Step.End
		w := way{l.route(x.Place(send.Node), x.Receiver(outcome)), happened && classify.Loss(outcome)}
		if seen[w] {
			continue
		}
		seen[w] = true
		share := 1.0
		if !happened {
			share = min(max((m.At-float64(send.Seq))/float64(seq-send.Seq), 0), 1)
		}
		inStep := send.Seq >= m.Step.First || happened
		tokens = append(tokens, token{route: w.route, send: send, share: share, current: own && inStep, lost: w.lost})
	}
	return tokens
}
