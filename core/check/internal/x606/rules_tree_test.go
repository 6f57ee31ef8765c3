package x606_test

import (
	"testing"

	"example.com/tpdu-explorer/core/trace"
)

func TestTheTreeKeepsToMCNAndMTLAndHasNoLoop(t *testing.T) {
	isTree := func(e *trace.Event) bool { return e.Kind == trace.Tree }
	testEdits(t, map[string]func(*run){
		"error too-many-children": func(r *run) { r.parameters.MaxChildren = 1 },
		"error tree-too-deep":     func(r *run) { r.parameters.MaxLevels = 2 },
		"error tree-loop":         func(r *run) { r.nth(2, "L", isTree).Peer = "R1" },
	})
}
