package forms

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/core/scenario"
)

// keyAt gives the key at a path, and that of the record that it is in.
func (f Form) keyAt(at string) (key, parent scenario.Key) {
	key.Keys = f.keys()
	for part := range strings.SplitSeq(at, "/") {
		if _, err := strconv.Atoi(part); err != nil {
			key, parent = keyNamed(key.Keys, part), key
		}
	}
	return key, parent
}

// Enter sets the value at a path to what was typed or chosen. Another verb takes away the keys that do not go with it.
func (f Form) Enter(at, value string) {
	switch key, parent := f.keyAt(at); {
	case key.Kind == scenario.Text || key.Kind == scenario.NodeName:
		f.SetText(at, value)
	case key.Many:
		f.SetWords(at, strings.Split(value, ",")...)
	default:
		f.SetWords(at, value)
		if allowed, known := parent.Verbs[value]; known && key.Name == "do" {
			for _, other := range parent.Keys {
				if other.Name != "do" && !slices.Contains(allowed, other.Name) {
					f.Remove(path.Dir(at) + "/" + other.Name)
				}
			}
		}
	}
}

// Tick adds the choice that ends a path to its list, or takes it out.
func (f Form) Tick(at string) {
	list, choice := path.Dir(at), path.Base(at)
	if values := f.Values(list); slices.Contains(values, choice) {
		f.SetWords(list, slices.DeleteFunc(values, func(v string) bool { return v == choice })...)
	} else {
		f.SetWords(list, append(values, choice)...)
	}
}

// AddRow adds to a list a row that is valid as it stands, and gives its path.
func (f Form) AddRow(list string) string {
	if list == "nodes" {
		f.AddNode()
		return "nodes/" + strconv.Itoa(len(f.Names())-1)
	}
	row := f.Append(list)
	switch path.Base(list) {
	case "script", "moves":
		if before := len(f.Values(list)) - 2; before >= 0 {
			f.SetWords(row+"/at", f.Value(list+"/"+strconv.Itoa(before)+"/at"))
		}
		f.SetText(row+"/node", append(f.Names(), "")[0])
		f.SetWords(row+"/do", scenario.Send)
		f.SetText(row+"/text", "hello")
	case "faults":
		f.SetWords(row+"/do", scenario.Drop)
	default:
		f.SetWords(row+"/kind", "send")
	}
	return row
}
