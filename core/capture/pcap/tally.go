package pcap

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A kind is a protocol, with the lower of its ports if it has any.
type kind struct {
	name   string
	number int
}

// A tally counts frames by kind.
type tally map[kind]int

const maxKinds, shownKinds = 1000, 6

func (t *tally) add(name string, number int) {
	if *t == nil {
		*t = tally{}
	}
	k := kind{name, number}
	if _, known := (*t)[k]; known || len(*t) < maxKinds {
		(*t)[k]++
	}
}

// String lists the commonest.
func (t tally) String() string {
	kinds := slices.SortedFunc(maps.Keys(t), func(a, b kind) int { return cmp.Or(t[b]-t[a], cmp.Compare(a.name, b.name), a.number-b.number) })
	var items []string
	for _, k := range kinds[:min(len(kinds), shownKinds)] {
		name := k.name
		if strings.Contains(name, "%") {
			name = fmt.Sprintf(name, k.number)
		}
		items = append(items, fmt.Sprint(t[k], " × ", name))
	}
	if len(kinds) > shownKinds {
		items = append(items, "…")
	}
	return strings.Join(items, ", ")
}
