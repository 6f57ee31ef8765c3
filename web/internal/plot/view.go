package plot

import (
	"sort"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	Width float64
	Step  trace.Step
	Now   time.Duration
}

// Measures, in pixels: the plot's height and its four margins.
const (
	height = 168.0
	left   = 52.0
	right  = 26.0
	top    = 10.0
	bottom = 22.0
)

const (
	// pageSize is how many sends show at once, and headroom how many numbers above the highest of them.
	pageSize = 48
	headroom = 6
)

// A frame maps times and numbers to places.
type frame struct {
	from, to  time.Duration
	low, high int64
	width     float64
}

func (f frame) x(t time.Duration) float64 {
	return left + (f.width-left-right)*float64(min(max(t, f.from), f.to)-f.from)/float64(f.to-f.from)
}

func (f frame) y(number float64) float64 {
	return height - bottom - (height-top-bottom)*(min(max(number, float64(f.low)), float64(f.high))-float64(f.low))/float64(f.high-f.low)
}

// page gives the sends around the cursor, the windows that hold among them, and a frame for both.
func (f *Flow) page(p Props) ([]point, []edges, frame) {
	sent := sort.Search(len(f.sends), func(i int) bool { return f.sends[i].Seq >= p.Step.End })
	first := max(sent-1, 0) / pageSize * pageSize
	sends := f.sends[first:min(first+pageSize, len(f.sends))]
	after := func(seq int) int {
		return sort.Search(len(f.windows), func(i int) bool { return f.windows[i].Seq > seq })
	}
	end := len(f.windows)
	if first+pageSize < len(f.sends) {
		end = after(f.sends[first+pageSize].Seq)
	}
	windows := f.windows[max(after(sends[0].Seq)-1, 0):end]
	return sends, windows, frameFor(sends, windows, p.Width)
}

// frameFor gives a frame that holds the sends, and as much of the windows as the headroom allows.
func frameFor(sends []point, windows []edges, width float64) frame {
	box := frame{from: sends[0].T, to: sends[len(sends)-1].T, low: sends[0].number, high: sends[0].number + 1, width: width}
	for _, s := range sends {
		box.low, box.high = min(box.low, s.number), max(box.high, s.number+1)
	}
	limit := box.high + headroom
	for _, e := range windows {
		box.to = max(box.to, e.T)
		box.low = min(box.low, e.lower)
		box.high = min(max(box.high, e.upper), limit)
	}
	margin := max((box.to-box.from)/12, time.Millisecond)
	box.from, box.to = max(box.from-margin, 0), box.to+margin
	return box
}

// View draws the page of the flow that the cursor is on.
func (f *Flow) View(w words.Words, p Props) g.Node {
	sends, windows, box := f.page(p)
	tense := func(seq int) string { return markup.When(seq >= p.Step.End, "future") }
	nodes := g.Group{f.axes(w, box)}
	for i, e := range windows {
		x1, x2 := box.x(e.T), box.x(box.to)
		lower, upper := box.y(float64(e.lower)), box.y(float64(e.upper))
		if i+1 < len(windows) {
			x2 = box.x(windows[i+1].T)
		}
		nodes = append(nodes, g.El("g", h.Class(tense(e.Seq)), markup.Rect("band", x1, upper, x2-x1, lower-upper, 0),
			markup.Line("lower", x1, lower, x2, lower), g.If(e.upper <= box.high, markup.Line("upper", x1, upper, x2, upper))))
	}
	for _, s := range sends {
		nodes = append(nodes, g.El("g", markup.Classes("point", tense(s.Seq), markup.When(s.Seq == p.Step.Subject, "current")), markup.Action(action.Go, s.Seq),
			g.Attr("transform", "translate("+markup.Number(box.x(s.T))+" "+markup.Number(box.y(float64(s.number)+0.5))+")"),
			markup.Tooltip(w.Time(s.T)+words.Separator+w.Headline(s.Event)), markup.Circle("halo", 0, 0, 8), sign(s.again, s.lost)))
	}
	title := w.Text("plot.title", "node", words.Clip(f.node, 20))
	key := func(name string, drawing g.Node) g.Node {
		return h.Li(g.El("svg", g.Attr("viewBox", "-9 -6 18 12"), h.Class("plot"), h.Aria("hidden", "true"), drawing), g.Text(w.Text("plot."+name)))
	}
	return g.Group{
		h.Div(h.Class("bar"), h.H2(g.Text(w.Whose(f.sends[0].Event, title))), h.Ul(h.Class("legend"),
			key("sent", sign(false, false)), key("again", sign(true, false)), key("lost", sign(false, true)),
			g.If(len(windows) > 0, g.Group{key("lower", markup.Line("lower", -9, 0, 9, 0)), key("upper", markup.Line("upper", -9, 0, 9, 0))}))),
		g.El("svg", h.Class("plot"), markup.At("width", p.Width), markup.At("height", height), h.Role("img"), h.Aria("label", title),
			nodes, markup.Line("now", box.x(p.Now), top-6, box.x(p.Now), height-bottom)),
	}
}

func sign(again, lost bool) g.Node {
	switch {
	case lost:
		return markup.Path("cross", "M-4-4 4 4M4-4-4 4")
	case again:
		return markup.Path("again", "M0-5 5 0 0 5-5 0z")
	default:
		return markup.Circle("sent", 0, 0, 3.5)
	}
}

// axes has a row for each number, between the lines on which the edges run.
func (f *Flow) axes(w words.Words, box frame) g.Node {
	var nodes g.Group
	every := (box.high-box.low)/10 + 1
	for n := box.low; n < box.high; n += every {
		onWire := (n%f.modulus + f.modulus) % f.modulus
		if f.sends[0].Group && onWire == 0 {
			onWire = f.modulus
		}
		y := box.y(float64(n))
		nodes = append(nodes, markup.Line("grid", left, y, box.width-right, y),
			markup.Text("number", left-6, box.y(float64(n)+0.5)+4, words.ClipName(strconv.FormatInt(onWire, 10), 7)))
	}
	// The times are 1, 2, 5, 10, 20, 50 and so on milliseconds apart.
	step := time.Millisecond
	for i := 0; float64((box.to-box.from)/step) > box.width/90; i++ {
		step = step * []time.Duration{4, 5, 4}[i%3] / 2
	}
	for t := (box.from + step - 1) / step * step; t <= box.to; t += step {
		nodes = append(nodes, markup.Line("grid", box.x(t), top, box.x(t), height-bottom+3), markup.Text("time", box.x(t), height-6, w.Time(t)))
	}
	return nodes
}
