package timeline

import (
	"iter"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// A placer finds each arrow's label a stretch of the arrow where it touches no other label.
// A label is modelled by the line through the middle of its text.
type placer struct {
	taken map[int][]segment // by band
}

const (
	labelHeight    = 14.5 // between the middles of two labels
	labelLift      = 9    // from an arrow to the middle of its label
	labelClearance = 6    // from the middle of a label to an arrow that is not its own
	labelBand      = 128
)

func bandsOf(s segment) (first, last int) {
	return int((min(s.y1, s.y2) - labelHeight) / labelBand), int((max(s.y1, s.y2) + labelHeight) / labelBand)
}

func (p *placer) reserve(s segment) {
	if p.taken == nil {
		p.taken = map[int][]segment{}
	}
	first, last := bandsOf(s)
	for band := first; band <= last; band++ {
		p.taken[band] = append(p.taken[band], s)
	}
}

func (p *placer) free(s segment) bool { return p.clearBy(labelHeight, s) }

// clearBy reports whether a segment keeps a distance from all that has been reserved.
func (p *placer) clearBy(distance float64, s segment) bool {
	first, last := bandsOf(s)
	for band := first; band <= last; band++ {
		if slices.ContainsFunc(p.taken[band], func(o segment) bool { return s.within(distance, o) }) {
			return false
		}
	}
	return true
}

// tallestWire is the height beyond which an arrow is too steep for a note to keep out of its way.
const tallestWire = 1200

// reserveWires records where arrows run, for the notes that lie among them.
func (l *Layout) reserveWires(flights []*flight) {
	for _, f := range flights {
		for _, p := range f.paths {
			if p.y2-p.y1 <= tallestWire {
				l.wires.reserve(p.segment)
			}
		}
	}
}

// nudges are how far a note among the arrows may move up or down, the least first.
var nudges = []float64{0, -5, 5, -10, 10, -15, 15, -20, 20, 26, 32}

// settle finds a note of some lines a place where no other text is, and if it can one that no arrow crosses.
// Each choice is the line through the middle of the note's first line of text. It reserves the place and returns it.
func (l *Layout) settle(lines int, choices ...segment) segment {
	fits := func(first segment, suits func(segment) bool) bool {
		for i := range lines {
			if !suits(first.lowered(float64(i) * lineHeight)) {
				return false
			}
		}
		return true
	}
	uncrossed := func(s segment) bool { return l.wires.clearBy(labelClearance, s) }
	best, found := choices[0], false
search:
	for _, nudge := range nudges {
		for _, choice := range choices {
			s := choice.lowered(nudge)
			if !fits(s, l.labels.free) {
				continue
			}
			if fits(s, uncrossed) {
				best, found = s, true
				break search
			}
			if !found {
				best, found = s, true
			}
		}
	}
	for !found && !fits(best, l.labels.free) {
		best = best.lowered(4)
	}
	for i := range lines {
		l.labels.reserve(best.lowered(float64(i) * lineHeight))
	}
	return best
}

// A label is text with the line through its middle, which runs from left to right.
type label struct {
	text string
	segment
}

// drawAlong writes the text along its line. It gives nil for a label that has found no place.
func (t label) drawAlong() g.Node {
	if t.text == "" {
		return nil
	}
	x, y := t.at(0.5)
	return g.El("text", h.Class("label"), g.Attr("dy", "4"), placed(x, y, t.degrees()), g.Text(t.text))
}

// place tries each text in turn, above the arrow rather than below, and near the sender. It takes a shorter text that no
// other arrow crosses rather than a longer one that some arrow does. If nothing fits, the arrow goes without: its tooltip still names it.
func (p *placer) place(on segment, others []segment, texts ...string) label {
	var crossed label
	for _, text := range texts {
		for s := range places(on, textWidth(text)) {
			if !p.free(s) {
				continue
			}
			if !slices.ContainsFunc(others, func(o segment) bool { return o != on && s.within(labelClearance, o) }) {
				p.reserve(s)
				return label{text, s}
			}
			if text != crossed.text {
				crossed = label{text, s}
			}
		}
	}
	if crossed.text != "" {
		p.reserve(crossed.segment)
	}
	return crossed
}

// places gives the lines that a text of some width could take beside an arrow, the best first.
func places(on segment, width float64) iter.Seq[segment] {
	return func(yield func(segment) bool) {
		length := on.length()
		for _, lift := range [...]float64{labelLift, -labelLift} {
			for start := min(18, max(length-width, 8)/2); start+width <= min(length-4, 560); start += 10 {
				if !yield(alongside(on, start/length, (start+width)/length, lift)) {
					return
				}
			}
		}
	}
}

// alongside gives the line that runs so far above a stretch of an arrow.
func alongside(on segment, from, to, lift float64) segment {
	var s segment
	s.x1, s.y1 = on.at(from)
	s.x2, s.y2 = on.at(to)
	if s.x2 < s.x1 {
		s = segment{s.x2, s.y2, s.x1, s.y1}
	}
	dx := (s.y2 - s.y1) / s.length() * lift
	dy := -(s.x2 - s.x1) / s.length() * lift
	return segment{s.x1 + dx, s.y1 + dy, s.x2 + dx, s.y2 + dy}
}
