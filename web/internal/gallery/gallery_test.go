package gallery

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/storage"
)

func TestEveryWordOfAQueryMustMatchWhateverItsCaseAndAccents(t *testing.T) {
	for query, want := range map[string]bool{"": true, "PERDIDA dt": true, "еще": true, "pérdida AK": false} {
		var m Model
		m.Update(Search{Query: query})
		if m.matches("Pérdida de un DT", "ещё") != want {
			t.Errorf("%q matches: %v", query, !want)
		}
	}
}

func TestDraftsAreSearchedByTheirTitles(t *testing.T) {
	store := storage.New(nil, "v")
	store.SetDraft("v-000", "title: For Monday")
	store.SetDraft("v-001", "title: For Tuesday")
	store.SetDraft("v-002", "[")
	var m Model
	m.Update(Search{Query: "monday"})
	if said := runtest.Text(m.View(runtest.Open(t, "handshake").Run, store)); !strings.HasSuffix(said, "Your drafts For Monday") {
		t.Error(said)
	}
}

func TestOnlyABuiltInNameOpens(t *testing.T) {
	var m Model
	runtest.WantRequests(t, m.Update(Open{Name: "lost-dt"}), "Begin Scroll")
	runtest.WantRequests(t, m.Update(Open{Name: ""}), "Scroll")
}
