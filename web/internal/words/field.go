package words

import (
	"cmp"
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
	if said := w.encodedValue(p, f); said != "" {
		return said
	}
	if meaning := w.optional("value." + f.Name + "." + fmt.Sprint(f.Value)); meaning != "" {
		return w.named(f.Value, meaning)
	}
	if f.Opaque {
		return w.Data(FieldOctets(p, f), most)
	}
	return fmt.Sprint(f.Value)
}

// named says a value, and then in brackets what it stands for.
func (w Words) named(value any, meaning string) string {
	return w.Text("value.named", "value", value, "name", meaning)
}

// encodedValue says a value that is more than a number or an entry of a list. It is empty for the rest.
func (w Words) encodedValue(p *tpdu.Parsed, f tpdu.Field) string {
	switch f.Encoding() {
	case tpdu.AsType:
		kind := tpdu.TypeOf(p.Octets).String()
		return w.named(kind, w.Text("value.type."+kind))
	case tpdu.AsReference:
		return fmt.Sprintf("%04x", f.Value)
	case tpdu.AsParameterCode:
		return fmt.Sprintf("%02x", f.Value)
	case tpdu.AsChecksum:
		return w.checksum(p, f)
	case tpdu.AsSizeExponent:
		// A larger power of two does not fit an int of 32 bits.
		if f.Value > 30 {
			return ""
		}
		return w.named(f.Value, w.Octets(1<<f.Value))
	case tpdu.AsSizeUnits:
		return w.named(f.Value, w.Text("unit.octets", "count", uint64(f.Value)*tpdu.MinSize))
	case tpdu.AsOptions:
		return cmp.Or(strings.Join(tpdu.Options(f.Value).Names(), ", "), w.Text("value.none"))
	case tpdu.AsAlternativeClass:
		return fmt.Sprint(f.Value >> 4)
	case tpdu.AsMilliseconds:
		return w.Time(time.Duration(f.Value) * time.Millisecond)
	case tpdu.AsSeconds:
		return w.Text("value.seconds", "value", f.Value)
	case tpdu.AsThroughput:
		return w.Text("value.per-second", "value", f.Value)
	case tpdu.AsErrorRate:
		return w.Text("value.error-rate", "value", f.Value)
	default:
		return w.packetValue(p, f)
	}
}

// Coded says what a code stands for, or only the code if it has no meaning. The field is named as the decoder names it.
func (w Words) Coded(field string, code int) string {
	digits := fmt.Sprint(code)
	return cmp.Or(w.optional("value."+field+"."+digits), digits)
}

// ChecksumField finds the checksum of a PDU, or gives nil if it has none.
func ChecksumField(p *tpdu.Parsed) *tpdu.Field {
	for i := range p.Fields {
		if f := &p.Fields[i]; f.Encoding() == tpdu.AsChecksum || f.Encoding() == tpdu.AsPacketChecksum {
			return f
		}
	}
	return nil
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
	return w.named(w.Octets(len(octets)), Hex(octets, most/3))
}

func isText(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' })
}

// Departure says a departure from the wire format.
func (w Words) Departure(d tpdu.Departure) string {
	return w.Text("decode.remark-at", "severity", w.Text("severity."+trace.Severity(d.Severity).String()),
		"octet", d.Offset+1, "text", w.Text("finding."+d.Name), "clause", d.Clause)
}
