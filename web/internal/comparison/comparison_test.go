package comparison

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/web/internal/compare"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/work"
)

func comparing(t *testing.T, settings ...string) (*Model, *run.Cursor) {
	t.Helper()
	at := runtest.Open(t, "lost-dt")
	at.Mode = run.Comparing
	m := &Model{}
	m.Restore(&link.View{Variants: settings})
	if err := m.Prepare(at, &work.Task{}); err != nil {
		t.Fatal(err)
	}
	return m, at
}

func TestTypedSettingsRunOnlyOnceTypingHasStopped(t *testing.T) {
	m, at := comparing(t, "credit: 1", "credit: 2")
	before := *m
	runtest.WantRequests(t, m.Update(Type{Column: 1, Settings: "credit: 7"}, at), "Debounce")
	if m.result != before.result || before.settings[1] != "credit: 2" {
		t.Error("typing has dropped the runs, or changed an earlier model")
	}
	m.Update(Rerun{}, at)
	if err := m.Prepare(at, runtest.Cancelled()); err == nil || m.result != nil {
		t.Error("cancelled runs were kept")
	}
	if err := m.Prepare(at, &work.Task{}); err != nil {
		t.Fatal(err)
	}
	requests := m.Update(OpenColumn{Column: 1}, at)
	runtest.WantRequests(t, requests, "Change")
	if change := requests[0].(request.Change); change.Scenario.Nodes[0].Credit != 7 || change.Mode != run.Exploring {
		t.Errorf("the column opens as\n%s", change.Scenario.Encode())
	}
}

func TestColumnsStayWithinTheirLimitsAndDiffer(t *testing.T) {
	m, at := comparing(t)
	for range compare.MaxVariants {
		m.Update(AddColumn{}, at)
	}
	if distinct := slices.Compact(slices.Sorted(slices.Values(m.settings))); len(distinct) != compare.MaxVariants || len(m.settings) != len(distinct) {
		t.Errorf("the columns are %q", m.settings)
	}
	for range compare.MaxVariants {
		m.Update(RemoveColumn{Column: 99}, at)
	}
	if want := m.telling[:compare.MinVariants]; !slices.Equal(m.settings, want) {
		t.Errorf("the columns are %q, want %q", m.settings, want)
	}
}

func TestTheCursorStaysAmongTheInstants(t *testing.T) {
	m, _ := comparing(t)
	_, instants, _ := m.Position()
	for _, c := range []struct {
		move run.Move
		want int
	}{{run.ToPrevious{}, 0}, {run.Scrub{Step: 2}, 2}, {run.ToNext{}, 3}, {run.ToEnd{}, instants - 1}, {run.ToNext{}, instants - 1}, {run.Go{Seq: 9}, 0}} {
		m.Move(c.move)
		if got, _, _ := m.Position(); got != c.want {
			t.Errorf("%T leads to instant %d, want %d", c.move, got, c.want)
		}
	}
}
