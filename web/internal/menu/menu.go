// Package menu renders the lists from which the reader chooses.
package menu

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
)

// Select makes a list that sends an action when an option is chosen. Its id lets it keep the focus.
func Select(name action.Name, label string, options ...g.Node) g.Node {
	return h.Select(h.ID(name), markup.Action(name, nil), h.Aria("label", label), g.Group(options))
}
