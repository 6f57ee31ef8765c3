package recent

import (
	"slices"
	"testing"
)

func TestTheLeastRecentlyUsedValueIsEvictedFirst(t *testing.T) {
	var evicted []string
	m := Map[int, string]{Budget: 3 * overhead, Forget: func(v string) { evicted = append(evicted, v) }}
	m.Put(1, "a", 0)
	m.Put(2, "b", 0)
	m.Put(3, "c", 0)
	m.Put(1, "a", 0)
	m.Put(4, "d", 0)
	if kept := slices.Collect(m.Values()); !slices.Equal(kept, []string{"c", "a", "d"}) || !slices.Equal(evicted, []string{"b"}) {
		t.Errorf("kept %v, evicted %v", kept, evicted)
	}
	if m.Get(2) != "" || m.Get(3) != "c" {
		t.Errorf("2 gives %q, and 3 gives %q", m.Get(2), m.Get(3))
	}
}

func TestAValueThatOutgrowsTheBudgetEvictsAllButItself(t *testing.T) {
	m := Map[int, string]{Budget: 3 * overhead}
	m.Put(1, "a", 0)
	m.Put(2, "b", 0)
	m.Put(1, "a", 5*overhead)
	if kept := slices.Collect(m.Values()); !slices.Equal(kept, []string{"a"}) {
		t.Errorf("kept %v", kept)
	}
	// Once it has shrunk, there is room again.
	m.Put(1, "a", 0)
	m.Put(2, "b", 0)
	if kept := slices.Collect(m.Values()); !slices.Equal(kept, []string{"a", "b"}) {
		t.Errorf("kept %v", kept)
	}
}
