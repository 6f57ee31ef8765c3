package words

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// Separator stands between the parts of a label.
const Separator = " · "

// Name gives a sent or received PDU its shortest name, such as "DT 3".
// One that arrived damaged keeps the name that it was sent under.
func (w Words) Name(e *trace.Event) string {
	p, _ := tpdu.Parse(e.Octets)
	if e.Kind == trace.Receive {
		if sent := w.Event(e.Cause); sent != nil {
			return w.Name(sent)
		}
	}
	var number uint32
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		number = t.Number
	case tpdu.ED:
		number = t.Number
	case tpdu.EA:
		number = t.Number
	case tpdu.AK:
		number = t.Next
	case tpdu.RJ:
		number = t.Next
	case nil:
		return w.Text("label.unreadable")
	default:
		return e.Name
	}
	return w.Text("label.numbered", "type", e.Name, "number", number)
}

// Repeats reports whether a send is of something that was sent before.
func Repeats(e *trace.Event) bool {
	return e.Count > 1 || e.Why == "resend-reopened" || e.Why == "repeat-cc"
}

// Label names a sent PDU with the fields that matter most.
func (w Words) Label(e *trace.Event) string {
	parts := []string{w.Name(e)}
	add := func(wanted bool, key string, args ...any) {
		if wanted {
			parts = append(parts, w.Text(key, args...))
		}
	}
	if Repeats(e) {
		parts[0] = w.Text("label.again", "pdu", parts[0])
	}
	p, _ := tpdu.Parse(e.Octets)
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		parts[0] = w.connectLabel(e, t.Connect, parts[0])
	case tpdu.CC:
		parts[0] = w.connectLabel(e, t.Connect, parts[0])
	case tpdu.DR:
		add(t.Reason != tpdu.ReasonNormal && t.Reason != tpdu.ReasonUnspecified, "label.reason", "reason", t.Reason)
	case tpdu.DT:
		add(t.EOT, "label.eot")
		add(t.RequestAck, "label.roa")
	case tpdu.AK:
		add(true, "label.credit", "credit", t.Credit)
		add(t.Subsequence != 0, "label.subsequence", "number", t.Subsequence)
		add(t.Confirmation.Present, "label.confirmation")
		add(len(t.Selective) > 0, "label.holds", "list", blocks(t.Selective))
	}
	return strings.Join(parts, Separator)
}

func (w Words) connectLabel(e *trace.Event, c tpdu.Connect, name string) string {
	if Repeats(e) {
		return name
	}
	label := w.Text("label.connect", "type", name, "class", c.Class, "credit", c.Credit)
	if size := c.Terms().Size; size != tpdu.MinSize {
		label += Separator + w.Text("label.size", "size", size)
	}
	return label
}

func blocks(selective []tpdu.Block) string {
	var runs []string
	for _, b := range selective {
		if b.First == b.Last {
			runs = append(runs, fmt.Sprint(b.First))
		} else {
			runs = append(runs, fmt.Sprint(b.First, "–", b.Last))
		}
	}
	return strings.Join(runs, ", ")
}

// Tag says in a few words that an arrival was set aside or that a sender is blocked. It is empty otherwise.
func (w Words) Tag(e *trace.Event) string {
	if (e.Kind == trace.Receive || e.Kind == trace.Window) && e.Why != "" && w.Has("tag."+e.Why) {
		return w.Text("tag." + e.Why)
	}
	return ""
}
