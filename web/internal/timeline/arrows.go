package timeline

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A flight is what became of one send: a path for the PDU, and one for each copy.
type flight struct {
	send  *trace.Event
	paths []path
	// mishaps are the catalogue keys of the faults that the label names.
	mishaps []string
}

type ending uint8

const (
	arrives ending = iota
	vanishes
	flies // the run ends first, or nobody waits for it
)

type path struct {
	segment
	ending ending
	// last is the event at which the path ends.
	last    int
	label   label
	damaged bool
}

// lostShare is how far a lost PDU is drawn before its cross.
const lostShare = 0.62

// neighbours is how many flights either way are kept clear of a label.
const neighbours = 8

func (l *Layout) addArrows(labels *placer) {
	var flights []*flight
	for i := range l.trace.Events {
		if e := &l.trace.Events[i]; e.Departs() && !l.hidden(e) {
			flights = append(flights, l.flightOf(e))
		}
	}
	near := func(i int) []*flight { return flights[max(0, i-neighbours):min(len(flights), i+neighbours+1)] }
	for i, f := range flights {
		l.aimShort(f, near(i))
	}
	var others []segment
	for i, f := range flights {
		others = others[:0]
		for _, o := range near(i) {
			for _, p := range o.paths {
				others = append(others, p.segment)
			}
		}
		l.addFlight(f, labels, others)
	}
}

func (l *Layout) flightOf(send *trace.Event) *flight {
	f := &flight{send: send}
	from, to := l.port(send.Node, send.Peer, send.NC), l.port(send.Peer, send.Node, send.NC)
	damaged := false
	add := func(e ending, last int) {
		f.paths = append(f.paths, path{segment: segment{from, l.ys[send.Seq], to, l.ys[last]}, ending: e, last: last, damaged: damaged})
	}
	for _, seq := range l.trace.Outcomes(send.Seq) {
		e := &l.trace.Events[seq]
		switch {
		case e.Kind != trace.Fault:
			add(arrives, seq)
			continue
		case e.Name == scenario.Duplicate:
			continue
		case e.Name == scenario.Corrupt:
			damaged = true
		case e.Name == "disconnect" && send.OfNetwork():
			add(flies, seq) // no harm is done
			continue
		case e.Name != scenario.Delay:
			add(vanishes, seq)
		}
		if key := "label." + e.Name; !slices.Contains(f.mishaps, key) {
			f.mishaps = append(f.mishaps, key)
		}
	}
	if len(f.paths) == 0 {
		add(flies, send.Seq)
	}
	return f
}

// aimShort ends the paths that never arrive. Each takes the slope of a PDU sent with it, so that a burst stays parallel.
func (l *Layout) aimShort(f *flight, near []*flight) {
	for i := range f.paths {
		p := &f.paths[i]
		if p.ending == arrives {
			continue
		}
		share := lostShare
		if last := &l.trace.Events[p.last]; last.Kind == trace.Fault && (last.Name == scenario.Reset || last.Name == scenario.Break) && p.y2 > p.y1 {
			// It ends on the line of the failure, as far across as it had got.
			p.x2, _ = p.at(min(max((p.y2-p.y1)/(2*delayHeight), 0.4), 0.9))
			continue
		} else if last.T > f.send.T {
			share = 0.93 // it got as far as the other end
		} else {
			p.y2 = p.y1 + dropBeside(f, near)
		}
		p.x2, p.y2 = p.at(share)
	}
}

// dropBeside gives the mean drop of the PDUs that left a node just before and after f, at the same instant.
func dropBeside(f *flight, near []*flight) float64 {
	var before, after float64
	for _, o := range near {
		p := o.paths[0]
		if p.ending != arrives || o.send.T != f.send.T || o.send.Node != f.send.Node || p.y2-p.y1 > 4*delayHeight {
			continue
		}
		if o.send.Seq < f.send.Seq {
			before = p.y2 - p.y1
		} else if after == 0 {
			after = p.y2 - p.y1
		}
	}
	return (cmp.Or(before, after, delayHeight) + cmp.Or(after, before, delayHeight)) / 2
}

func (l *Layout) addFlight(f *flight, labels *placer, others []segment) {
	w := l.words
	name, full, suffix := w.Whose(f.send, w.Name(f.send)), w.Label(f.send), ""
	short := name
	if f.send.OfNetwork() {
		service, _, _ := strings.Cut(f.send.Name, ".")
		short = w.Text("label.short." + service)
	}
	lead, _, _ := strings.Cut(full, words.Separator)
	for _, key := range f.mishaps {
		suffix += words.Separator + w.Text(key)
	}
	s := shape{layer: arrowLayer, top: l.ys[f.send.Seq] - 20, draw: func(c Cursor) g.Node { return l.drawFlight(f, c) }}
	for i := range f.paths {
		p := &f.paths[i]
		if i == 0 {
			p.label = labels.place(p.segment, others, full+suffix, strings.Replace(full, name, short, 1)+suffix, lead+suffix, name+suffix, name, short)
		} else {
			p.label = labels.place(p.segment, others, w.Text("label.copy", "pdu", name))
		}
		s.bottom, s.arrows = max(s.bottom, p.y2+10), append(s.arrows, p.segment)
	}
	l.addShape(s)
}

func (l *Layout) drawFlight(f *flight, c Cursor) g.Node {
	seq := f.send.Seq
	nodes := g.Group{
		markup.Classes("arrow", strings.ToLower(strings.Trim(f.send.Name, "?")), c.tense(seq),
			markup.When(words.Repeats(f.send), "again"), markup.When(f.send.KeepAlive, "keep-alive"), markup.When(f.send.Multicast(), "fan"), l.mark(seq)),
		h.Data("seq", strconv.Itoa(seq)), h.Data("pdu", f.send.Name),
	}
	if f.send.OfNetwork() {
		nodes = g.Group{markup.Classes("arrow signal", c.tense(seq)), h.Data("primitive", f.send.Name)}
	}
	nodes = append(nodes, markup.Action("pick", seq), markup.Tooltip(l.words.Label(f.send)))
	for _, p := range f.paths {
		current := c.subject == seq || c.subject != trace.None && c.subject <= p.last && p.last < c.end
		drawn := p.lines(current)
		if f.send.Multicast() {
			drawn = g.El("g", markup.Classes("branch", markup.When(!current && p.ending == arrives && !p.damaged, "plain")), markup.Action("branch", p.last), drawn)
		}
		nodes = append(nodes, drawn)
	}
	for _, p := range f.paths {
		if x, y := p.label.at(0.5); p.label.text != "" {
			nodes = append(nodes, g.El("text", h.Class("label"), g.Attr("dy", "4"), placed(x, y, p.label.degrees()), g.Text(p.label.text)))
		}
	}
	return g.El("g", nodes)
}

func (p path) lines(current bool) g.Node {
	nodes := g.Group{g.If(current, p.draw("glow")), p.draw("reach")}
	switch p.ending {
	case arrives:
		nodes = append(nodes, arrow(p.segment, 9))
	case vanishes:
		nodes = append(nodes, p.draw("shaft"), markup.Path("cross", markup.Cross, placed(p.x2, p.y2, 0)))
	case flies:
		nodes = append(nodes, p.draw("shaft unfinished"))
	}
	x, y := p.at(0.8)
	return append(nodes, g.If(p.damaged, markup.Path("bolt", markup.Bolt, placed(x, y, 0))))
}
