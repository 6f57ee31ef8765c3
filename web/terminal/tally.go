package terminal

import (
	"fmt"
	"strings"
)

// A tally counts names, and keeps them in the order that they first came.
type tally struct {
	names  []string
	counts []int
}

func (t *tally) add(name string) {
	for i := range t.names {
		if t.names[i] == name {
			t.counts[i]++
			return
		}
	}
	t.names = append(t.names, name)
	t.counts = append(t.counts, 1)
}

func (t *tally) String() string {
	var items []string
	for i, name := range t.names {
		items = append(items, fmt.Sprint(t.counts[i], " ", name))
	}
	return strings.Join(items, ", ")
}
