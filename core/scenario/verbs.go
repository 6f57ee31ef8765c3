package scenario

import (
	"slices"
	"strings"
)

// A verb is a value of "do", with the keys that go with it.
type verb struct {
	name string
	keys []string
}

func verbNames(verbs []verb) []string {
	var names []string
	for _, v := range verbs {
		names = append(names, v.name)
	}
	return names
}

// findVerb gives the verb of a name, or the first if there is none.
func findVerb(verbs []verb, name string) *verb {
	return &verbs[max(slices.Index(verbNames(verbs), name), 0)]
}

// takes reports whether a key may stand beside the verb.
func (v *verb) takes(key string) bool { return key == "do" || slices.Contains(v.keys, key) }

// checkVerbKeys reports a key that does not go with the value of "do".
func (d *decoder) checkVerbKeys(v *verb, fields []field, given map[string]entry) {
	for _, f := range fields {
		if e, ok := given[f.key]; ok && !v.takes(f.key) {
			d.fail(e.key, "scenario.key-for-verb", "name", f.key, "verb", v.name, "known", strings.Join(v.keys, ", "))
		}
	}
}
