package history

import "testing"

func TestUndoAndRedoWalkBothWays(t *testing.T) {
	var h History[string]
	h.Record("first")
	h.Record("second")
	h.Move(Undo, new("third"))
	undo, _ := h.Peek(Undo)
	redo, _ := h.Peek(Redo)
	if undo != "first" || redo != "third" {
		t.Errorf("undo leads to %q, and redo to %q", undo, redo)
	}
	h.Record("second")
	if h.Has(Redo) {
		t.Error("something can be redone after a change")
	}
	h.Move(Undo, nil)
	if _, ok := h.Peek(Redo); ok {
		t.Error("redo leads to a version that cannot be returned to")
	}
}

func TestOnlyTheLatestChangesAreKept(t *testing.T) {
	var h History[int]
	for version := range MaxUndo + 5 {
		h.Record(version)
	}
	oldest := -1
	for h.Has(Undo) {
		oldest, _ = h.Peek(Undo)
		h.Move(Undo, nil)
	}
	if oldest != 5 {
		t.Errorf("the oldest version is %d, want 5", oldest)
	}
}
