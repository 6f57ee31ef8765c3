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
	labelHeight = 14.5 // between the middles of two labels
	labelLift   = 9    // from an arrow to the middle of its label
	labelBand   = 128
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

func (p *placer) free(s segment) bool {
	first, last := bandsOf(s)
	for band := first; band <= last; band++ {
		if slices.ContainsFunc(p.taken[band], func(o segment) bool { return s.within(labelHeight, o) }) {
			return false
		}
	}
	return true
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

// place tries each text in turn. It prefers a place that no other arrow crosses, above the arrow
// rather than below, and near the sender. If nothing fits, the arrow goes without: its tooltip and the panels still name it.
func (p *placer) place(on segment, others []segment, texts ...string) label {
	for _, text := range texts {
		var crossed label
		for s := range places(on, textWidth(text)) {
			if !p.free(s) {
				continue
			}
			if !slices.ContainsFunc(others, func(o segment) bool { return o != on && s.within(6, o) }) {
				p.reserve(s)
				return label{text, s}
			}
			if crossed.text == "" {
				crossed = label{text, s}
			}
		}
		if crossed.text != "" {
			p.reserve(crossed.segment)
			return crossed
		}
	}
	return label{}
}

// places gives the lines that a text of some width could take beside an arrow, the best first.
func places(on segment, width float64) iter.Seq[segment] {
	return func(yield func(segment) bool) {
		length := on.length()
		for _, lift := range [...]float64{labelLift, -labelLift} {
			for start := 18.0; start+width <= min(length-6, 560); start += 14 {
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
