package stage

import (
	"fmt"
	"slices"
	"sort"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A token is a TPDU or a network primitive on its way. It is current if the step is about it.
type token struct {
	// last is the event that ends its way: an arrival or a loss. It is the send itself if the run has neither.
	send, last *trace.Event
	// share is how far it has come, from 0 to 1. It moves with the events and not the clock, so that a burst is spread out.
	share                            float64
	leftward, current, lost, damaged bool

	// These are set as the tokens of a lane are packed. A token without a text is a speck.
	text          string
	middle, width float64
}

// Measures, in pixels.
const (
	tokenHeight = 22
	speckWidth  = 9
	tokenGap    = 3
)

// maxTokens is more than any pipe has room for.
const maxTokens = 40

// tokens lists what is in a pipe, the newest first.
func (v *view) tokens(p pipe) []token {
	x := v.Index
	var tokens []token
	own := trace.None
	if subject := v.subject(); subject != nil {
		own = x.trace.Origin(subject.Seq)
	}
	for _, seq := range slices.Backward(v.InFlight) {
		send := v.Event(seq)
		room := len(tokens) < maxTokens || seq == own
		if room && x.routeOf(send.Node, send.Peer) == p.route && x.laneOf(send) == p.lane {
			tokens = v.appendTokens(tokens, send, seq == own)
		}
	}
	return tokens
}

// appendTokens adds a token for each way of a send that has not ended before the step. A PDU that is doubled has two.
func (v *view) appendTokens(tokens []token, send *trace.Event, own bool) []token {
	t := token{send: send, last: send, leftward: v.Index.places[send.Peer] < v.Index.places[send.Node]}
	outcomes := v.Index.trace.Outcomes(send.Seq)
	if len(outcomes) == 0 {
		t.current = own
		return append(tokens, t)
	}
	for _, seq := range outcomes {
		t.last = v.Event(seq)
		t.damaged = t.damaged || classify.Damage(t.last)
		if seq < v.Step.First || t.last.Kind == trace.Fault && !classify.Loss(t.last) {
			continue
		}
		// A network primitive that a release overtakes is no loss worth showing.
		overtaken := send.OfNetwork() && classify.TooLate(t.last)
		t.lost = v.happens(seq) && classify.Loss(t.last) && !overtaken
		t.current = own && (v.happens(send.Seq) || v.happens(seq))
		switch {
		case t.lost && !t.last.AsFault().Signalled() && t.last.T > send.T:
			t.share = 1
		case t.lost, v.Index.trace.Captured():
			// A capture shows only that a TPDU has passed one point of its way.
			t.share = 0.5
		case v.happens(seq):
			t.share = 1
		default:
			t.share = justSent + (1-justSent)*min(max((v.Seq-float64(send.Seq))/float64(seq-send.Seq), 0), 1)
			// A cut dooms what is on its way, on whichever side of the break that is drawn.
			t.lost = t.last.AsFault().Name() == scenario.Partition && v.cut(v.Index.routeOf(send.Node, send.Peer))
		}
		tokens = append(tokens, t)
	}
	return tokens
}

// justSent is how far a token has come in the step that sends it, so that it is seen to have left.
const justSent = 0.2

// drawTokens draws those of a pipe, the oldest first, so that each keeps its element as others come and go.
func (v *view) drawTokens(p pipe, tokens []token) g.Node {
	type lane struct {
		tokens []*token
		y      float64
	}
	lanes := []lane{{y: p.top + p.height/2}}
	if p.height >= twoLaneHeight {
		lanes = []lane{{y: p.top + p.height/2 - 13}, {y: p.top + p.height/2 + 13}}
	}
	laneOf := func(t *token) *lane {
		if t.leftward {
			return &lanes[len(lanes)-1]
		}
		return &lanes[0]
	}
	for i := range tokens {
		l := laneOf(&tokens[i])
		l.tokens = append(l.tokens, &tokens[i])
	}
	for _, l := range lanes {
		v.pack(l.tokens, p.left+p.height/6, p.right-p.height/6)
	}
	var nodes g.Group
	for i := range slices.Backward(tokens) {
		if t := &tokens[i]; t.width > 0 {
			nodes = append(nodes, v.drawToken(t, laneOf(t).y))
		}
	}
	return nodes
}

// texts gives what a token could say, the longest first.
func (v *view) texts(t *token) []string {
	send := t.send
	name := v.Name(send)
	if send.OfNetwork() {
		return []string{name, v.ShortService(send), v.ShortService(send)}
	}
	name = v.Whose(send, name)
	if saying := v.Saying(send); v.Detail == words.Plain && saying != "" {
		return []string{saying, saying, saying}
	}
	// Damaged data show as they will arrive.
	carrier := send
	if t.last.Kind == trace.Receive {
		carrier = t.last
	}
	if quote := v.Quote(words.Payload(carrier), 12); quote != "" {
		return []string{name + " " + quote, name, v.Name(send)}
	}
	return []string{name, name, v.Name(send)}
}

// pack gives each token of a lane its text and its place. It shortens the others' texts before that of the current one,
// then makes them specks, and then leaves out the oldest.
func (v *view) pack(tokens []*token, left, right float64) {
	const asSpeck = 3
	texts := make([][]string, len(tokens))
	for i, t := range tokens {
		texts[i] = append(v.texts(t), "")
	}
	total := 0.0
	for _, level := range [][2]int{{0, 0}, {0, 1}, {1, 1}, {0, asSpeck}, {1, asSpeck}, {2, asSpeck}} {
		total = 0
		for i, t := range tokens {
			t.setText(texts[i][level[1]])
			if t.current {
				t.setText(texts[i][level[0]])
			}
			total += t.width + tokenGap
		}
		if total <= right-left {
			break
		}
	}
	for _, t := range slices.Backward(tokens) {
		if total > right-left && !t.current {
			total -= t.width + tokenGap
			t.width = 0
		}
	}
	place(slices.DeleteFunc(tokens, func(t *token) bool { return t.width == 0 }), left, right)
}

func (t *token) setText(text string) {
	t.text = text
	t.width = speckWidth
	if text != "" {
		t.width = markup.TextWidth(text) + 20
	}
}

// place puts each token as near to its share of the way as it can be without covering another.
func place(tokens []*token, left, right float64) {
	for _, t := range tokens {
		share := t.share
		if t.leftward {
			share = 1 - share
		}
		t.middle = left + t.width/2 + share*(right-left-t.width)
	}
	sort.SliceStable(tokens, func(i, j int) bool { return tokens[i].middle < tokens[j].middle })
	for _, t := range tokens {
		t.middle = max(t.middle, left+t.width/2)
		left = t.middle + t.width/2 + tokenGap
	}
	for _, t := range slices.Backward(tokens) {
		t.middle = min(t.middle, right-t.width/2)
		right = t.middle - t.width/2 - tokenGap
	}
}

func (v *view) drawToken(t *token, y float64) g.Node {
	heading := 1.0
	if t.leftward {
		heading = -1
	}
	shapes := g.Group{markup.Rect("body", -t.width/2, -tokenHeight/2, t.width, tokenHeight, min(t.width, tokenHeight)/2)}
	if t.text != "" {
		// The sign at its nose shows its direction, or what has befallen it.
		sign := markup.Path("nose", "M"+markup.Number(-3*heading)+" -3.5v7l"+markup.Number(6*heading)+" -3.5z")
		if t.lost {
			sign = markup.Path("cross", "M-3.5-3.5l7 7m0-7-7 7")
		} else if t.damaged {
			sign = markup.Path("nose", markup.Bolt)
		}
		shapes = append(shapes, markup.Text("name", -4.5*heading, 4.2, t.text), g.El("g", markup.Translate(heading*(t.width/2-10), 0), sign))
	}
	// A click on the step's own token leaves the cursor where it is.
	target := t.send.Seq
	if t.current {
		target = v.Step.Subject
	}
	return g.El("g", h.ID(fmt.Sprint("token-", t.send.Seq, "-", t.last.Seq)),
		markup.Classes("token", v.Colour(t.send), markup.When(t.leftward, "leftward"), markup.When(t.current, "current"),
			markup.When(t.lost, "lost"), markup.When(t.damaged, "damaged")),
		markup.Translate(t.middle, y), markup.Action(action.Go, target), markup.Offers(), markup.Tooltip(v.Label(t.send)), g.El("g", shapes))
}
