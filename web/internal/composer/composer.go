// Package composer is the form in which a student fills in a TPDU.
package composer

import (
	"maps"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Move holds the text of each field, and under "type" the type of TPDU. A box is ticked if its text is not empty.
type Move map[string]string

// The fields of a move.
const (
	fieldType      = "type"
	fieldDstRef    = "dst-ref"
	fieldSrcRef    = "src-ref"
	fieldClass     = "class"
	fieldCredit    = "cdt"
	fieldTSAP      = "tsap"
	fieldNumber    = "number"
	fieldReason    = "reason"
	fieldData      = "data"
	fieldEOT       = "eot"
	fieldExpedited = "expedited"
	fieldChecksum  = "checksum"
)

const ticked = "on"

// A form lists the fields of one type of TPDU. numberName is the standard's name for its number, if it has one.
type form struct {
	kind       tpdu.Type
	numberName string
	fields     []string
}

var forms = [...]form{
	{tpdu.TypeCR, "", []string{fieldSrcRef, fieldClass, fieldCredit, fieldTSAP, fieldExpedited, fieldChecksum}},
	{tpdu.TypeCC, "", []string{fieldDstRef, fieldSrcRef, fieldClass, fieldCredit, fieldExpedited, fieldChecksum}},
	{tpdu.TypeDT, "TPDU-NR", []string{fieldDstRef, fieldNumber, fieldData, fieldEOT, fieldChecksum}},
	{tpdu.TypeAK, "YR-TU-NR", []string{fieldDstRef, fieldNumber, fieldCredit, fieldChecksum}},
	{tpdu.TypeED, "ED-TPDU-NR", []string{fieldDstRef, fieldNumber, fieldData, fieldChecksum}},
	{tpdu.TypeEA, "YR-EDTU-NR", []string{fieldDstRef, fieldNumber, fieldChecksum}},
	{tpdu.TypeRJ, "YR-TU-NR", []string{fieldDstRef, fieldNumber, fieldCredit}},
	{tpdu.TypeDR, "", []string{fieldDstRef, fieldSrcRef, fieldReason, fieldChecksum}},
	{tpdu.TypeDC, "", []string{fieldDstRef, fieldSrcRef, fieldChecksum}},
}

// formNamed gives the form for a type's abbreviation, or nil.
func formNamed(name string) *form {
	for i := range forms {
		if forms[i].kind.String() == name {
			return &forms[i]
		}
	}
	return nil
}

func isBox(field string) bool {
	return field == fieldEOT || field == fieldExpedited || field == fieldChecksum
}

// New gives the fields as they first stand. The references are for the student to work out.
func New() Move {
	return Move{
		fieldType: tpdu.TypeCR.String(), fieldDstRef: "0", fieldSrcRef: "0", fieldClass: "4", fieldCredit: "2",
		fieldNumber: "0", fieldReason: "128", fieldData: "hello", fieldEOT: ticked, fieldChecksum: ticked,
	}
}

// With gives the move with one field changed. A box is toggled, whatever the value, and an unknown type is ignored.
func (m Move) With(field, value string) Move {
	changed := maps.Clone(m)
	switch {
	case isBox(field) && m.isTicked(field):
		changed[field] = ""
	case isBox(field):
		changed[field] = ticked
	case field != fieldType || formNamed(value) != nil:
		changed[field] = value
	}
	return changed
}

func (m Move) form() *form { return formNamed(m[fieldType]) }

func (m Move) isTicked(box string) bool { return m[box] != "" }

// fields lists those that the TPDU has on these terms. A DT of class 0 or 1 has no DST-REF (X.224 13.7.1).
func (m Move) fields(terms tpdu.Terms) []string {
	f := m.form()
	if f.kind == tpdu.TypeDT && terms.Class < 2 {
		return f.fields[1:]
	}
	return f.fields
}

func (m Move) label(w words.Words, field string) string {
	if field == fieldNumber {
		return m.form().numberName
	}
	return w.Text("player." + field)
}

// View draws the choice of type, and the fields of the chosen one.
func (m Move) View(w words.Words, terms tpdu.Terms) g.Node {
	var types g.Group
	for i := range forms {
		name := forms[i].kind.String()
		types = append(types, markup.Button(action.MoveType, name, markup.Pressed(name == m[fieldType]), g.Text(name)))
	}
	return g.Group{
		h.Div(h.Class("toggles"), h.Role("group"), h.Aria("label", w.Text("player.type")), types),
		h.Div(h.Class("inputs"), g.Map(m.fields(terms), func(field string) g.Node {
			if isBox(field) {
				return h.Label(h.Class("box"), h.Input(h.Type("checkbox"), markup.Field(action.Move, field), g.If(m.isTicked(field), h.Checked())), g.Text(m.label(w, field)))
			}
			return h.Label(h.Span(g.Text(m.label(w, field))), h.Input(markup.Field(action.Move, field), h.Value(m[field]), h.AutoComplete("off"), h.Data("enter", action.SendMove)))
		})),
	}
}
