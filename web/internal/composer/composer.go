// Package composer is the form in which a student fills in a TPDU.
package composer

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Move holds the text of each field, and under "type" the type of TPDU. A box is ticked if its text is not empty.
type Move map[string]string

// New gives the fields as they first stand. The references are for the student to work out.
func New() Move {
	return Move{"type": "CR", "dst-ref": "0", "src-ref": "0", "class": "4", "cdt": "2", "number": "0", "reason": "128", "data": "hello", "eot": "on", "checksum": "on"}
}

var (
	types  = []string{"CR", "CC", "DT", "AK", "ED", "EA", "RJ", "DR", "DC"}
	fields = map[string]string{
		"CR": "src-ref class cdt tsap expedited checksum", "CC": "dst-ref src-ref class cdt expedited checksum",
		"DT": "dst-ref number data eot checksum", "AK": "dst-ref number cdt checksum", "ED": "dst-ref number data checksum",
		"EA": "dst-ref number checksum", "RJ": "dst-ref number cdt", "DR": "dst-ref src-ref reason checksum", "DC": "dst-ref src-ref checksum",
	}
	boxes = []string{"eot", "checksum", "expedited"}
)

// maxSelector keeps a CR's header within what its LI can count.
const maxSelector = 200

// With gives the move with one field changed. A box turns over.
func (m Move) With(field, value string) Move {
	changed := maps.Clone(m)
	if slices.Contains(boxes, field) {
		value = markup.When(m[field] == "", "on")
	}
	if field != "type" || slices.Contains(types, value) {
		changed[field] = value
	}
	return changed
}

// fields lists those that the TPDU has on these terms.
func (m Move) fields(terms tpdu.Terms) []string {
	names := strings.Fields(fields[m["type"]])
	if m["type"] == "DT" && terms.Class < 2 {
		return names[1:]
	}
	return names
}

func (m Move) label(w words.Words, field string) string {
	if field == "number" {
		return map[string]string{"DT": "TPDU-NR", "AK": "YR-TU-NR", "RJ": "YR-TU-NR", "ED": "ED-TPDU-NR", "EA": "YR-EDTU-NR"}[m["type"]]
	}
	return w.Text("player." + field)
}

// Octets builds the TPDU in the format that the terms have. It fails only for a value that does not fit its field.
func (m Move) Octets(w words.Words, terms tpdu.Terms) (octets []byte, err error) {
	number := func(field string, most uint32) uint32 {
		if !slices.Contains(m.fields(terms), field) {
			return 0
		}
		digits, base, key := strings.ToLower(strings.TrimSpace(m[field])), 10, "player.not-number"
		if strings.HasSuffix(field, "-ref") {
			digits, base, key = strings.TrimPrefix(strings.ReplaceAll(digits, " ", ""), "0x"), 16, "player.not-reference"
		}
		value, problem := strconv.ParseUint(digits, base, 32)
		if (problem != nil || value > uint64(most)) && err == nil {
			err = message.New(key, "name", m.label(w, field), "most", most)
		}
		return uint32(value)
	}
	dst, src := tpdu.Reference(number("dst-ref", 0xffff)), tpdu.Reference(number("src-ref", 0xffff))
	format, sum, data, n := terms.Format, m["checksum"] != "", []byte(m["data"]), number("number", terms.Format.Modulus()-1)
	var t tpdu.TPDU
	switch m["type"] {
	case "CR", "CC":
		c := tpdu.Connect{Credit: uint8(number("cdt", 15)), Dst: dst, Src: src, Class: uint8(number("class", 15)), Checksum: sum}
		if c.Options.Present = c.Class != 0; m["expedited"] != "" {
			c.Options.Value = tpdu.Expedited
		}
		if m["type"] == "CR" {
			c.Called = scenario.Selector(m["tsap"]).Octets()
		}
		if t = (tpdu.CR{Connect: c}); m["type"] == "CC" {
			t = tpdu.CC{Connect: c}
		}
	case "DT":
		if terms.Class < 2 {
			format = tpdu.Short
		}
		t = tpdu.DT{Format: format, Dst: dst, EOT: m["eot"] != "", Number: n, Checksum: sum, Data: data}
	case "AK", "RJ":
		window := tpdu.Window{Format: format, Dst: dst, Next: n, Credit: uint16(number("cdt", uint32(format.MaxCredit())))}
		if t = (tpdu.AK{Window: window, Checksum: sum}); m["type"] == "RJ" {
			t = tpdu.RJ{Window: window}
		}
	case "ED":
		t = tpdu.ED{Format: format, Dst: dst, Number: n, Checksum: sum, Data: data}
	case "EA":
		t = tpdu.EA{Format: format, Dst: dst, Number: n, Checksum: sum}
	case "DR":
		t = tpdu.DR{Dst: dst, Src: src, Reason: tpdu.Reason(number("reason", 255)), Checksum: sum}
	default:
		t = tpdu.DC{Dst: dst, Src: src, Checksum: sum}
	}
	if len(m["tsap"]) > maxSelector && m["type"] == "CR" {
		err = message.New("player.too-long", "name", m.label(w, "tsap"), "most", maxSelector)
	}
	if err != nil {
		return nil, err
	}
	return t.Append(nil), nil
}

// View draws the choice of type, and the fields of the chosen one.
func (m Move) View(w words.Words, terms tpdu.Terms) g.Node {
	return g.Group{
		h.Div(h.Class("toggles"), h.Role("group"), h.Aria("label", w.Text("player.type")), g.Map(types, func(t string) g.Node {
			return markup.Button("move-type", t, markup.Pressed(t == m["type"]), g.Text(t))
		})),
		h.Div(h.Class("inputs"), g.Map(m.fields(terms), func(field string) g.Node {
			if slices.Contains(boxes, field) {
				return h.Label(h.Class("box"), h.Input(h.Type("checkbox"), markup.Field("move", field), g.If(m[field] != "", h.Checked())), g.Text(m.label(w, field)))
			}
			return h.Label(h.Span(g.Text(m.label(w, field))), h.Input(markup.Field("move", field), h.Value(m[field]), h.AutoComplete("off"), h.Data("enter", "send-move")))
		})),
	}
}
