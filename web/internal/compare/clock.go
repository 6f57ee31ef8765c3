package compare

import (
	"slices"
	"sort"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
)

// A Comparison is several runs, laid out so that one height is one time in all of them.
type Comparison struct {
	Variants []Variant
	// Instants are the times at which something is drawn in any of the runs.
	Instants []time.Duration
	// tops has the height of each instant, and rows the drawn events of each variant.
	tops   []float64
	rows   [][]row
	nodes  []string
	height float64
	// cut is set if the pictures leave out some rows or nodes.
	cut bool
}

// A row is an event with a line of its own below the top of its instant.
type row struct {
	*trace.Event
	instant, line int
}

// Measures, in pixels, and limits.
const (
	lineHeight   = 16
	topMargin    = 26
	bottomMargin = 30
	delayGap     = 14 // between instants that are the network's delay apart
	leastGap     = 6
	mostGap      = 44
	maxRows      = 400
	maxNodes     = 6
)

// drawn reports whether an event gets a row: a PDU that leaves, a failure, or what a user is told in the end.
func (c *Comparison) drawn(e *trace.Event) bool {
	switch {
	case e.Kind == trace.Fault:
		return classify.TimedFault(e)
	case e.KeepAlive || !slices.Contains(c.nodes, e.Node):
		return false
	case e.Departs():
		return true
	default:
		told := classify.Delivery(e) || e.AsPrimitive().Name() == vocab.TDisconnectIndication
		return told && !e.Group
	}
}

// New runs a scenario under each of the settings.
func New(s *scenario.Scenario, settings []string, o sim.Options) *Comparison {
	c := &Comparison{Variants: run(s, settings, o), cut: len(s.Nodes) > maxNodes}
	for i := range min(len(s.Nodes), maxNodes) {
		c.nodes = append(c.nodes, s.Nodes[i].Name)
	}
	lines := map[time.Duration]int{}
	for i := range c.Variants {
		c.rows = append(c.rows, c.rowsOf(c.Variants[i].trace, lines))
	}
	c.place(lines, max(s.Network.Delay, time.Millisecond))
	return c
}

// rowsOf lists a run's rows, and raises the number of lines at each instant to what they and their arrivals need.
func (c *Comparison) rowsOf(t *trace.Trace, lines map[time.Duration]int) []row {
	var rows []row
	used := map[time.Duration]int{}
	for i := range t.Events {
		e := &t.Events[i]
		if !c.drawn(e) {
			continue
		}
		if len(rows) == maxRows {
			c.cut = true
			break
		}
		rows = append(rows, row{Event: e, line: used[e.T]})
		used[e.T]++
		lines[e.T] = max(lines[e.T], used[e.T])
		for _, seq := range t.Outcomes(i) {
			if outcome := &t.Events[seq]; slices.Contains(c.nodes, outcome.Node) {
				lines[outcome.T] = max(lines[outcome.T], 1)
			}
		}
	}
	return rows
}

// place gives each instant the lines that the busiest run needs, and between instants room for the time, up to a limit.
func (c *Comparison) place(lines map[time.Duration]int, delay time.Duration) {
	for t := range lines {
		c.Instants = append(c.Instants, t)
	}
	sort.SliceStable(c.Instants, func(i, j int) bool { return c.Instants[i] < c.Instants[j] })
	c.height = topMargin
	for i, t := range c.Instants {
		if i > 0 {
			gap := delayGap * float64(t-c.Instants[i-1]) / float64(delay)
			c.height += min(max(gap, leastGap), mostGap)
		}
		c.tops = append(c.tops, c.height)
		c.height += float64(lines[t]) * lineHeight
	}
	c.height += bottomMargin
	for _, rows := range c.rows {
		for i := range rows {
			rows[i].instant = c.instantAt(rows[i].T)
		}
	}
}

// instantAt gives the first instant at or after a time, or the number of instants if there is none.
func (c *Comparison) instantAt(t time.Duration) int {
	return sort.Search(len(c.Instants), func(i int) bool { return c.Instants[i] >= t })
}
