package timeline

import (
	"math"
	"sort"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
)

// The layout for ECTP. Its lifelines are too close for labels along the arrows, so each label is level with
// where its packet leaves, on the side away from it, and time moves down until there is room for it. A multicast is a fan.

// Measures, in pixels.
const (
	fanLeft     = axisWidth + 98
	fanRight    = 104
	minFanGap   = 64
	roomyGap    = 84
	maxFanGap   = 220
	thinStrip   = 7
	labelIndent = 10
	sendSpacing = 17
	headSpacing = 9
	leastDrop   = 16
)

func (l *Layout) layOutGroup() {
	o := l.options
	gaps := float64(max(len(o.Lifelines)-1, 1))
	// On a narrow screen the margins give way first.
	squeeze := min(max((gaps*minFanGap+fanLeft+fanRight-o.Width)/2, 0), 60)
	before, after := fanLeft-squeeze, fanRight-squeeze
	gap := max(minFanGap, min((o.Width-before-after)/gaps, maxFanGap))
	l.Width = max(o.Width, math.Floor(before+gaps*gap+after))
	left := (l.Width + before - after - gaps*gap) / 2
	for i, node := range o.Lifelines {
		line := &lifeline{name: o.Group.Name(node), x: left + float64(i)*gap, out: 1}
		l.lifelines, l.byName[line.name] = append(l.lifelines, line), line
	}
	l.gap = gap
	labels := l.placeGroupEvents()
	for i := range l.trace.Events {
		if e := &l.trace.Events[i]; e.Kind == trace.Send && !l.hidden(e) {
			l.addFan(e, labels[i])
		}
	}
	l.addGroupColumns()
}

// outside reports whether an event of ECTP concerns a node that has no lifeline.
func (l *Layout) outside(e *trace.Event) bool {
	switch {
	case e.Kind == trace.Finding || e.Kind == trace.Fault && e.Name == scenario.Partition && e.Cause == trace.None:
		return false
	case l.byName[e.Node] == nil:
		return true
	default:
		return e.Peer != "" && !e.Multicast() && l.byName[e.Peer] == nil
	}
}

// placeGroupEvents gives every event its height and adds the notes. It returns the label of each send.
func (l *Layout) placeGroupEvents() map[int]label {
	events, scale := l.trace.Events, l.scale()
	var taken placer
	var blocks blockWatch
	labels := map[int]label{}
	y, lastTick, now := float64(topPadding), 0.0, time.Duration(0)
	l.ys = make([]float64, len(events))
	for i := range events {
		e := &events[i]
		if l.ys[i] = y; l.hidden(e) {
			continue
		}
		moved := e.T > now || i == 0
		if moved {
			y, now = l.advance(y, e.T-now, scale), e.T
		}
		line, below := l.byName[e.Node], y
		if line == nil {
			line = l.lifelines[0]
		}
		switch {
		case l.options.Linear:
		case e.Kind == trace.Send:
			y = max(y, line.lastSend+sendSpacing)
		case e.Kind == trace.Receive:
			y = max(y, line.lastReceive+headSpacing, l.ys[e.Cause]+leastDrop)
			line.lastReceive = y
		}
		if text := l.groupNote(e, &blocks); e.Kind == trace.Send {
			labels[i], y = l.room(&taken, l.words.Label(e), line, -l.heads(e, line), y)
			line.lastSend = y
		} else if text != "" {
			var placed label
			if placed, below = l.room(&taken, text, line, 1, y); e.Kind != trace.Receive {
				y = below
			}
			l.addGroupNote(e, line, placed)
		}
		if l.ys[i] = y; moved && y >= lastTick+16 {
			lastTick = y
			l.addTick(y, now)
		}
		y = max(y, below)
		l.Height = max(l.Height, y)
	}
	l.Height += bottomMargin
	return labels
}

// heads gives the side to which a packet leaves: 1 for the right.
func (l *Layout) heads(send *trace.Event, from *lifeline) float64 {
	if to := l.byName[send.Peer]; to != nil && to.x < from.x {
		return -1
	}
	return 1
}

// room finds the first height, from y down, at which a text fits beside a lifeline.
// On a linear axis nothing can move, so a text without room is left out.
func (l *Layout) room(taken *placer, text string, line *lifeline, side, y float64) (label, float64) {
	width := textWidth(text)
	x := line.x + labelIndent
	if left := line.x - labelIndent - width; side < 0 && left >= axisWidth-4 || x+width > l.Width-2 {
		x = max(left, axisWidth-4)
	}
	for ; ; y += 2 {
		// The placer keeps its distance all round, which at the ends is more than level texts need.
		if s := (segment{x + 6, y, x + width - 6, y}); taken.free(s) {
			taken.reserve(s)
			return label{text, s}, y
		}
		if l.options.Linear {
			return label{}, y
		}
	}
}

func (l *Layout) groupNote(e *trace.Event, blocks *blockWatch) string {
	w := l.words
	switch {
	case e.Kind == trace.Timer && (e.Action != trace.Expire || e.Name == "pace" || e.KeepAlive):
		return ""
	case e.Kind == trace.Timer && e.Name == "frozen":
		return w.Text("label.thaws")
	case e.Kind == trace.Timer:
		return w.Text("label.runs-out", "timer", w.ShortTimerName(e))
	case e.Kind == trace.Primitive:
		text := w.Text("label." + e.Name)
		if w.Has("label.short." + e.Name) {
			text = w.Text("label.short." + e.Name)
		}
		if l.gap < roomyGap {
			return strings.TrimPrefix(text, "T-")
		}
		return text
	default:
		return l.noteText(e, blocks)
	}
}

func (l *Layout) addGroupNote(e *trace.Event, line *lifeline, text label) {
	if text.text == "" {
		return
	}
	x, y, anchor, side := text.x1-4, text.y1, "start", 1.0
	if text.x1 < line.x {
		x, anchor, side = text.x2+4, "end", -1
	}
	l.add(topLayer, y-30, y+10, func(c Cursor) g.Node {
		return g.El("g", markup.Classes("note", noteClass(e), c.tense(e.Seq), l.mark(e.Seq)), markup.Action("go", e.Seq), markup.Tooltip(l.words.Headline(e)),
			markup.Line("shaft", line.x+side*thinStrip/2, l.ys[e.Seq], line.x+side*labelIndent, y),
			g.El("text", h.Class("label"), markup.At("x", x), markup.At("y", y+4), g.Attr("text-anchor", anchor), g.Text(text.text)))
	})
}

func (l *Layout) addFan(send *trace.Event, text label) {
	f, from, y := &flight{send: send}, l.byName[send.Node], l.ys[send.Seq]
	add := func(to *lifeline, e ending, last int, y2 float64) *path {
		inset := thinStrip / 2.0
		if to.x < from.x {
			inset = -inset
		}
		f.paths = append(f.paths, path{segment: segment{from.x + inset, y, to.x - inset, y2}, ending: e, last: last})
		return &f.paths[len(f.paths)-1]
	}
	damaged := map[string]bool{}
	for _, seq := range l.trace.Outcomes(send.Seq) {
		switch e := &l.trace.Events[seq]; {
		case l.outside(e), l.filtered(e), e.Name == scenario.Delay, e.Name == scenario.Duplicate:
		case e.Kind == trace.Receive:
			add(l.byName[e.Node], arrives, seq, l.ys[seq]).damaged = damaged[e.Node]
		case e.Name == scenario.Corrupt:
			damaged[e.Peer] = true
		default:
			// It ends just short of the node that it was for, where it would have arrived.
			p := add(l.byName[e.Peer], vanishes, seq, l.dueAt(send, e.Peer))
			p.x2, p.y2 = p.at(1 - 20/max(p.length(), 40))
		}
	}
	if len(f.paths) == 0 {
		add(&lifeline{x: from.x + l.heads(send, from)*minFanGap/2}, flies, send.Seq, y+leastDrop/2)
	}
	f.paths[0].label = text
	s := shape{layer: arrowLayer, top: y - 20, draw: func(c Cursor) g.Node { return l.drawFlight(f, c) }}
	for _, p := range f.paths {
		s.bottom, s.arrows = max(s.bottom, p.y2+10), append(s.arrows, p.segment)
	}
	l.addShape(s)
}

// dueAt gives the height at which a packet would have reached a node.
func (l *Layout) dueAt(send *trace.Event, node string) float64 {
	x, events, y := l.options.Group, l.trace.Events, l.ys[send.Seq]
	_, delay := x.Path(nil, x.Place(send.Node), x.Place(node))
	usual := y + max(min(delay.Seconds()*l.scale(), foldAbove), leastDrop)
	if due := sort.Search(len(events), func(i int) bool { return events[i].T >= send.T+delay }); due < len(events) && events[due].T == send.T+delay {
		return max(usual, l.ys[due])
	}
	return min(usual, l.Height-bottomMargin/2)
}
