package sharing

import (
	"iter"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/mermaid"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/words"
	"example.com/tpdu-explorer/web/internal/work"
)

// pictureWidth is the width in pixels of every exported timeline.
const pictureWidth = 900

// A Diagram is a range of a run, laid out for a file or for paper.
type Diagram struct {
	run     *run.Run
	options timeline.Options
	layout  *timeline.Layout
	events  timeline.Range
}

// exportSteps lays out the steps from first up to end, with the page's filters but without the marks of a lesson's notes.
func exportSteps(at *run.Cursor, first, end int, task *work.Task) (*Diagram, error) {
	steps := at.Trace.Steps
	d := &Diagram{run: at.Run, options: at.Options, events: timeline.Range{First: steps[first].First, End: steps[end-1].End}}
	d.options.Noted = nil
	d.options.Cancel = task.Yield
	d.layOut()
	return d, task.Err()
}

// WholeRun lays out all the events of a simulation or a capture, as the page would first show them.
func WholeRun(c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) *Diagram {
	t := trace.Collect(events)
	d := &Diagram{
		run:     &run.Run{Scenario: s, Trace: t, Words: words.For(c, s, t)},
		options: timeline.Options{HideKeepAlive: link.HidesKeepAlive(s), Selected: multicast.Nobody},
		events:  timeline.Range{End: len(t.Events)},
	}
	if s.Protocol == scenario.ECTP && !t.Captured() {
		d.options.ECTP = multicast.New(s, t)
		d.options.Lifelines = d.options.ECTP.Lifelines(multicast.Nobody, multicast.Nobody)
	}
	d.layOut()
	return d
}

func (d *Diagram) layOut() {
	d.options.Width = pictureWidth
	d.layout = timeline.New(d.run.Words, d.run.Scenario, d.run.Trace, d.options)
}

// SVG gives the diagram as an SVG document.
func (d *Diagram) SVG() string { return markup.String(d.layout.Picture(d.events)) + "\n" }

// Mermaid gives the diagram as a sequence diagram for Mermaid.
func (d *Diagram) Mermaid() string {
	s := d.run.Scenario
	var nodes []string
	if d.options.ECTP != nil {
		for _, node := range d.options.Lifelines {
			nodes = append(nodes, s.Nodes[node].Name)
		}
	} else {
		for i := range s.Nodes {
			nodes = append(nodes, s.Nodes[i].Name)
		}
	}
	shows := func(seq int) bool { return d.events.First <= seq && seq < d.events.End && !d.layout.Hides(seq) }
	return mermaid.Diagram(d.run.Words, s, d.run.Trace, nodes, shows)
}
