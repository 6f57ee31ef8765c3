package web

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
)

func TestEveryPanelHasOneElementInTheShell(t *testing.T) {
	c := assets.English()
	shell := Shell([]*message.Catalogue{c, c, c}, Files{})
	p := open("")
	motion := p.Motion(true)
	for _, panel := range append(p.Panels(), motion[0], motion[1], p.Printed(), p.env.Busy()) {
		if count := strings.Count(shell, ` id="`+panel.ID+`"`); count != 1 {
			t.Errorf("shell.go has %d elements for the panel %q", count, panel.ID)
		}
	}
}
