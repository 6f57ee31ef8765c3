package web

import (
	"io"
	"iter"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/group"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/words"
)

const pictureWidth = 900

// WriteSVG draws a run's timeline as an SVG document.
func WriteSVG(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	t := trace.Collect(events)
	o := timeline.Options{Width: pictureWidth, HideKeepAlive: chatty(s), Selected: group.Nobody}
	if s.Protocol == scenario.ECTP {
		o.Group = group.New(s, t)
		o.Lifelines = o.Group.Lifelines(group.Nobody, group.Nobody)
	}
	return g.Group{timeline.New(words.For(c, s, t), s, t, o).Picture(), g.Text("\n")}.Render(out)
}
