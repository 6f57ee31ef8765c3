package words

import (
	"fmt"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// FieldOctets gives the octets that a field touches.
func FieldOctets(p *tpdu.Parsed, f tpdu.Field) []byte { return p.Octets[f.Bit/8 : (f.Bit+f.Bits+7)/8] }

// Place says where a field is, counting as the standard does: octets from 1, and bits from 8 down to 1.
func (w Words) Place(f tpdu.Field) string {
	first, last := f.Bit/8+1, (f.Bit+f.Bits+7)/8
	key := "octets.bits"
	switch {
	case last > first:
		key = "octets.span"
	case f.Bits == 8:
		key = "octets.one"
	case f.Bits == 1:
		key = "octets.bit"
	}
	return w.Text(key, "first", first, "last", last, "high", 8-f.Bit%8, "low", 9-f.Bit%8-f.Bits)
}

// Value says a field's value, with what it stands for. Long strings of octets are cut to most.
func (w Words) Value(p *tpdu.Parsed, f tpdu.Field, most int) string {
	if w.Standard == X606 {
		if said := w.packetValue(p, f); said != "" {
			return said
		}
	}
	named := func(name string) string { return w.Text("value.named", "value", f.Value, "name", name) }
	switch name := f.Name; {
	case name == "code":
		kind := tpdu.TypeOf(p.Octets).String()
		return w.Text("value.named", "value", kind, "name", w.Text("value.type."+kind))
	case name == "dst-ref" || name == "src-ref" || name == "nc-ref":
		return fmt.Sprintf("%04x", f.Value)
	case name == "parameter-code":
		return fmt.Sprintf("%02x", f.Value)
	case name == "checksum":
		return w.checksum(p, f)
	case w.Has(fmt.Sprint("value.", name, ".", f.Value)):
		return named(w.Coded(name, int(f.Value)))
	case (name == "size" || name == "error-rate-size") && f.Value < 31:
		return named(w.Octets(1 << f.Value))
	case name == "preferred-size":
		return named(w.Text("unit.octets", "count", uint64(f.Value)*tpdu.MinSize))
	case name == "options":
		if names := tpdu.Options(f.Value).Names(); len(names) > 0 {
			return strings.Join(names, ", ")
		}
		return w.Text("value.none")
	case name == "alternative-class":
		return fmt.Sprint(f.Value >> 4)
	case name == "ack-time" || name == "inactivity-time" || strings.HasPrefix(name, "delay-"):
		return w.Time(time.Duration(f.Value) * time.Millisecond)
	case name == "reassignment-time":
		return w.Text("value.seconds", "value", f.Value)
	case strings.Contains(name, "throughput"):
		return w.Text("value.per-second", "value", f.Value)
	case name == "error-rate-target" || name == "error-rate-worst":
		return w.Text("value.error-rate", "value", f.Value)
	case f.Opaque:
		return w.Data(FieldOctets(p, f), most)
	}
	return fmt.Sprint(f.Value)
}

// Coded says what a field's value stands for, or only the value if it has no meaning.
func (w Words) Coded(field string, value int) string {
	if key := fmt.Sprint("value.", field, ".", value); w.Has(key) {
		return w.Text(key)
	}
	return fmt.Sprint(value)
}

func (w Words) checksum(p *tpdu.Parsed, f tpdu.Field) string {
	digits := fmt.Sprintf("%04x", f.Value)
	switch {
	case p.TPDU == nil:
		return digits
	case p.Checksum == tpdu.Correct:
		return w.Text("value.correct", "value", digits)
	default:
		return w.Text("value.wrong", "value", digits)
	}
}

// Data says a string of octets: its length, then the text if it is text and the hex if not.
func (w Words) Data(octets []byte, most int) string {
	text := strings.TrimSuffix(string(octets), "\r\n")
	if isText(text) {
		return w.Text("value.text", "value", w.Octets(len(octets)), "text", Clip(text, most))
	}
	return w.Text("value.named", "value", w.Octets(len(octets)), "name", Hex(octets, most/3))
}

func isText(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' })
}

// Hex writes at most so many octets, and marks a cut.
func Hex(octets []byte, most int) string {
	if len(octets) > most {
		return fmt.Sprintf("% x …", octets[:most])
	}
	return fmt.Sprintf("% x", octets)
}

// Departure says a departure from the wire format.
func (w Words) Departure(d tpdu.Departure) string {
	return w.Text("decode.remark-at", "severity", w.Text("severity."+trace.Severity(d.Severity).String()),
		"octet", d.Offset+1, "text", w.Text("finding."+d.Name), "clause", d.Clause)
}
