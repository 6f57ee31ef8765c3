package pcap

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A kind is a protocol, with the lower of its ports if it has any. The name has a verb of fmt for the number.
type kind struct {
	name   string
	number int
}

// A tally counts frames by kind.
type tally map[kind]int

const (
	// A tally counts at most maxKinds, and lists the commonest shownKinds.
	maxKinds   = 1000
	shownKinds = 6
	// damaged is the name under which frames are counted that cannot be decoded.
	damaged = "?"
)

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
	commonestFirst := func(a, b kind) int { return cmp.Or(t[b]-t[a], cmp.Compare(a.name, b.name), a.number-b.number) }
	kinds := slices.SortedFunc(maps.Keys(t), commonestFirst)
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
