package compare

import (
	"maps"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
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
	cut    bool
}

// A row is an event with a line of its own below the top of its instant.
type row struct {
	*trace.Event
	instant, line int
}

// Measures, in pixels, and limits.
const (
	lineHeight = 16
	leastGap   = 6
	mostGap    = 44
	maxRows    = 400
	maxNodes   = 6
)

// drawn reports whether an event gets a row: a PDU that leaves, a failure, or what a user is told in the end.
func (c *Comparison) drawn(e *trace.Event) bool {
	if e.Kind == trace.Fault {
		return e.Cause == trace.None
	}
	told := e.Kind == trace.Primitive && slices.Contains([]string{trace.DataIndication, trace.UnitdataIndication, trace.DisconnectIndication}, e.Name)
	return !e.KeepAlive && slices.Contains(c.nodes, e.Node) && (e.Departs() || told && !e.Group)
}

// New runs a scenario under each of the settings.
func New(s *scenario.Scenario, settings []string, o sim.Options) *Comparison {
	c := &Comparison{Variants: run(s, settings, o)}
	for _, n := range s.Nodes[:min(len(s.Nodes), maxNodes)] {
		c.nodes = append(c.nodes, n.Name)
	}
	c.cut = len(s.Nodes) > maxNodes
	lines := map[time.Duration]int{}
	for _, v := range c.Variants {
		var rows []row
		used := map[time.Duration]int{}
		for i := range v.trace.Events {
			e := &v.trace.Events[i]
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
			for _, seq := range v.trace.Outcomes(i) {
				if outcome := &v.trace.Events[seq]; slices.Contains(c.nodes, outcome.Node) {
					lines[outcome.T] = max(lines[outcome.T], 1)
				}
			}
		}
		c.rows = append(c.rows, rows)
	}
	c.place(lines, max(s.Network.Delay, time.Millisecond))
	return c
}

// place gives each instant the lines that the busiest run needs, and between instants room for the time, up to a limit.
func (c *Comparison) place(lines map[time.Duration]int, delay time.Duration) {
	c.Instants, c.height = slices.Sorted(maps.Keys(lines)), 26
	for i, t := range c.Instants {
		if i > 0 {
			c.height += min(max(14*float64(t-c.Instants[i-1])/float64(delay), leastGap), mostGap)
		}
		c.tops, c.height = append(c.tops, c.height), c.height+float64(lines[t])*lineHeight
	}
	c.height += 30
	for _, rows := range c.rows {
		for i := range rows {
			rows[i].instant, _ = slices.BinarySearch(c.Instants, rows[i].T)
		}
	}
}
