package words

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// Separator stands between the parts of a label.
const Separator = " · "

// Name gives a sent or received PDU its shortest name, such as "DT 3", and a network primitive its own.
// One that arrived damaged keeps the name that it was sent under.
func (w Words) Name(e *trace.Event) string {
	if e.Kind == trace.Primitive {
		return w.Text("label." + e.Name)
	}
	if e.Group {
		return w.packetName(e)
	}
	p, _ := tpdu.Parse(e.Octets)
	if e.Kind == trace.Receive {
		if sent := w.Event(e.Cause); sent != nil {
			return w.Name(sent)
		}
	}
	var number uint32
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		if number = t.Number; e.Why == "send-plain" || e.Why == "seen-plain" {
			return e.Name // its number is not used
		}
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

// ShortService names the service of a network primitive where there is little room, such as "N-CON".
func (w Words) ShortService(e *trace.Event) string {
	return w.Text("label.short." + e.AsPrimitive().Name().Service())
}

// Repeats reports whether a send is of something that was sent before.
func Repeats(e *trace.Event) bool {
	return e.Count > 1 || e.Why == "resend-reopened" || e.Why == "repeat-cc" || e.Name == "CC" && e.Why == "announce"
}

// Label names a sent PDU with the fields that matter most.
func (w Words) Label(e *trace.Event) string {
	if e.Frame != 0 {
		return w.BareLabel(e) + Separator + w.Text("label.frame", "number", e.Frame)
	}
	return w.BareLabel(e)
}

// BareLabel is Label without the number of a capture's frame.
func (w Words) BareLabel(e *trace.Event) string {
	if e.Kind == trace.Primitive {
		return w.signalLabel(e)
	}
	if e.Group {
		return w.packetLabel(e)
	}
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
		add(e.Why != "ack-retention" && (e.Why != "acknowledge-cc" || t.Credit != 15), "label.credit", "credit", t.Credit)
		add(t.Subsequence != 0, "label.subsequence", "number", t.Subsequence)
		add(t.Confirmation.Present, "label.confirmation")
		add(len(t.Selective) > 0, "label.holds", "list", blocks(t.Selective))
	case tpdu.RJ:
		add(t.Credit != 15 || t.Format == tpdu.Extended, "label.credit", "credit", t.Credit)
	}
	add(e.Via == trace.InExpedited, "label.via-expedited")
	add(e.Confirm, "label.confirm")
	add(e.NC != 0 && w.NCs > 1, "label.nc", "number", e.NC)
	return w.Whose(e, strings.Join(parts, Separator))
}

// Whose marks a label with its connection's number if there are several, and with a plus if it shares an NSDU.
func (w Words) Whose(e *trace.Event, label string) string {
	if e.Connection != 0 && w.Connections > 1 && !e.OfNetwork() {
		label = w.Text("label.connection", "number", e.Connection, "text", label)
	}
	if e.Kind == trace.Send && e.Joined {
		label = w.Text("label.joined", "pdu", label)
	}
	return label
}

// signalLabel names a network primitive, its network connection, and what its user data say.
func (w Words) signalLabel(e *trace.Event) string {
	if how, ofTCP := strings.CutPrefix(e.Why, "seen-"); ofTCP {
		return "TCP " + strings.ToUpper(how)
	}
	label := w.Name(e) + Separator + w.Text("label.nc", "number", e.NC)
	parts, _ := tpdu.Separate(nil, e.Octets)
	switch t := parts[len(parts)-1].TPDU.(type) {
	case nil:
		return label
	case tpdu.NCM:
		if label += Separator + "NCM " + w.Coded("nc-type", int(t.Source)); t.Source == tpdu.SourceNew {
			label += " " + w.Coded("nc-right", int(t.Right))
		}
		return label
	case tpdu.DIAG:
		return label + Separator + w.Text("label.numbered", "type", t.Type(), "number", t.Code)
	default:
		return label + Separator + t.Type().String()
	}
}

func (w Words) connectLabel(e *trace.Event, c tpdu.Connect, name string) string {
	if Repeats(e) {
		return name
	}
	label := w.Text("label.connect", "type", name, "class", c.Class, "credit", c.Credit)
	if c.Class < 2 || c.Terms().NoFlowControl {
		label = w.Text("label.class", "type", name, "class", c.Class)
	}
	if size := c.SizeOr(tpdu.MinSize); size != tpdu.MinSize {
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
	if (e.Kind == trace.Receive || e.Kind == trace.Window || e.Kind == trace.Flow) && e.Why != "" && w.Has("tag."+e.Why) {
		return w.Text("tag." + e.Why)
	}
	return ""
}
