package storage

import (
	"maps"
	"slices"
	"testing"
)

// The keys are spelt out, since browsers already hold them.
func TestTheKeysOfDraftsAndProgress(t *testing.T) {
	kept := Memory{"tpdu-explorer/draft/a-000": "old", "tpdu-explorer/theme": "dark"}
	s := New(kept, "b")
	s.SetDraft(s.NewDraftID(), "one")
	s.SetDraft(s.NewDraftID(), "two")
	s.MarkSolved("lesson-loss")
	if got := s.DraftIDs(); !slices.Equal(got, []string{"b-001", "b-000", "a-000"}) {
		t.Errorf("the drafts are %q", got)
	}
	s.SetDraft("a-000", "")
	want := Memory{"tpdu-explorer/draft/b-000": "one", "tpdu-explorer/draft/b-001": "two", "tpdu-explorer/lesson/lesson-loss": "solved", "tpdu-explorer/theme": "dark"}
	if !maps.Equal(kept, want) || !s.Solved("lesson-loss") || s.Solved("lesson-caller") {
		t.Errorf("the storage has %q", kept)
	}
}
