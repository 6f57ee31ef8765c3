// Package forms shows a draft as forms, and turns what is entered in them into edits. The format's own description decides what they hold.
package forms

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/draft"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Form is a draft with the keys of its protocol.
type Form struct {
	*draft.Draft
	// Unfolded holds the paths of the records that show all their keys.
	Unfolded map[string]bool
}

// maxRows is how many rows of a list get a form. The others are left to the YAML.
const maxRows = 30

// common lists the keys of each part that show before it is unfolded.
var common = map[string]string{
	"network": "service delay jitter loss", "nodes": "class credit tpdu-size role near",
	"script": "at node do to text bytes credit", "faults": "do at pdu node from nth by for",
	"notes": "kind node pdu name nth ask say", "challenge": "task hint goals", "goals": "kind node pdu name say",
}

// prose lists the keys whose text may run to several lines.
var prose = []string{"about", "say", "ask", "task", "hint"}

func (f Form) keys() []scenario.Key { return scenario.Describe(strings.ToLower(f.Value("protocol"))) }

func keyNamed(keys []scenario.Key, name string) scenario.Key {
	if i := slices.IndexFunc(keys, func(k scenario.Key) bool { return k.Name == name }); i >= 0 {
		return keys[i]
	}
	return scenario.Key{}
}

// View draws the forms.
func (f Form) View(w words.Words) g.Node {
	keys := f.keys()
	general := h.Div(h.Class("inputs"), g.Map([]string{"title", "about", "protocol", "seed", "until", "play"}, func(name string) g.Node {
		return f.input(w, name, keyNamed(keys, name))
	}))
	return g.Group{
		h.Section(h.H2(g.Text(w.Text("panel.about"))), general),
		g.Map([]string{"network", "nodes", "script", "faults", "notes", "challenge"}, func(name string) g.Node {
			return h.Section(h.H2(g.Text(w.Text("form."+name))), f.part(w, name, keyNamed(keys, name)))
		}),
	}
}

// part draws a record, or a list of them.
func (f Form) part(w words.Words, path string, key scenario.Key) g.Node {
	if !key.Many && key.Kind == scenario.Record {
		return f.record(w, path, key, nil)
	}
	names := f.Values(path)
	if key.Kind == scenario.Nodes {
		names = f.Names()
	}
	var rows g.Group
	for i, name := range names[:min(len(names), maxRows)] {
		row, title := path+"/"+strconv.Itoa(i), w.Text("form.row", "list", w.Text("form."+key.Name), "number", i+1)
		naming := h.Label(h.Span(g.Text(w.Text("form.name"))), h.Input(markup.Field("rename", strconv.Itoa(i)), h.Data("on", "change"), h.Value(name)))
		rows = append(rows, h.Div(h.Class("entry"), h.Role("group"), h.Aria("label", title),
			f.record(w, row, key, g.If(key.Kind == scenario.Nodes, naming)), markup.Remover("remove-row", row, w.Text("faults.remove", "fault", title))))
	}
	return g.Group{rows, g.If(len(names) > maxRows, h.P(h.Class("quiet"), g.Text(w.Text("form.beyond", "count", len(names)-maxRows)))),
		markup.Button("add-row", path, h.Class("add"), g.Text(w.Text("form.add."+key.Name)))}
}

func (f Form) record(w words.Words, path string, key scenario.Key, first g.Node) g.Node {
	inputs, others, set := g.Group{first}, g.Group{}, []string{}
	verb, hasVerb := key.Verbs[strings.ToLower(f.Value(path+"/do"))]
	for _, k := range key.Keys {
		switch at := path + "/" + k.Name; {
		case hasVerb && k.Name != "do" && !slices.Contains(verb, k.Name):
		case common[key.Name] == "" || slices.Contains(strings.Fields(common[key.Name]), k.Name):
			inputs = append(inputs, f.input(w, at, k))
		default:
			if others = append(others, g.Iff(f.Unfolded[path], func() g.Node { return f.input(w, at, k) })); len(f.Values(at)) > 0 {
				set = append(set, label(w, k))
			}
		}
	}
	more := w.Text("form.more")
	if f.Unfolded[path] {
		more = w.Text("form.fewer")
	} else if len(set) > 0 {
		more += ": " + strings.Join(set, ", ")
	}
	return h.Div(h.Class("inputs"), inputs,
		g.If(len(others) > 0, markup.Button("unfold", path, h.Class("unfold"), h.Aria("expanded", strconv.FormatBool(f.Unfolded[path])), g.Text(more))), others)
}

// label names a key. A timer goes by the standard's name for it.
func label(w words.Words, key scenario.Key) string {
	if key.Name == strings.ToUpper(key.Name) {
		return key.Name
	}
	return w.Text("form." + key.Name)
}

func (f Form) input(w words.Words, path string, key scenario.Key) g.Node {
	value, byDefault, name := f.Value(path), strings.Trim(key.Default, `"[]`), label(w, key)
	var control g.Node
	switch field := markup.Field("form", path); {
	case key.Kind == scenario.Record:
		return h.FieldSet(h.Legend(g.Text(name)), f.part(w, path, key))
	case key.Kind == scenario.Choice && key.Many:
		return h.FieldSet(h.Class("ticks"), h.Legend(g.Text(name)), g.Map(key.Choices, func(choice string) g.Node {
			return h.Label(h.Input(h.Type("checkbox"), markup.Field("tick", path+"/"+choice), g.If(slices.Contains(f.Values(path), choice), h.Checked())), g.Text(choice))
		}))
	case key.Kind == scenario.Choice:
		control = list(field, key.Choices, value, byDefault)
	case key.Kind == scenario.NodeName && len(f.Names()) <= maxRows && !strings.EqualFold(f.Value("protocol"), scenario.ECTP):
		control = list(field, f.Names(), value, "")
	case slices.Contains(prose, key.Name) || strings.Contains(value, "\n"):
		control = h.Textarea(field, h.Rows("2"), g.Text("\n"+value))
	default:
		control = h.Input(field, h.Value(value), h.Placeholder(byDefault), h.AutoComplete("off"), g.Attr("spellcheck", "false"))
	}
	return h.Label(g.If(key.Name == "title" || slices.Contains(prose, key.Name), h.Class("whole")), h.Span(h.Title(key.Name), g.Text(name)), control)
}

// list offers the choices, and keeps a value that is none of them as it is written.
func list(field g.Node, choices []string, value, byDefault string) g.Node {
	if value != "" && !slices.Contains(choices, value) {
		choices = append(slices.Clone(choices), value)
	}
	if byDefault != "" {
		byDefault = "(" + byDefault + ")"
	}
	return h.Select(field, markup.Option("", cmp.Or(byDefault, "–"), value == ""),
		g.Map(choices, func(choice string) g.Node { return markup.Option(choice, words.Clip(choice, 40), choice == value) }))
}
