package terminal

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/words"
)

// AnyClass leaves it to Decode to tell the class from the octets.
const AnyClass = -1

type decoder struct {
	words.Words
	text  strings.Builder
	class int
	// framed is set if the input is a stream of TPKTs.
	framed bool
	// tsdu has the data of the DTs since the last EOT, and segments counts them.
	tsdu     []byte
	segments int
}

// Decode explains NSDUs field by field. If the first starts with a TPKT header, they are taken as
// consecutive pieces of one TCP stream. What could be read is written even when there is an error.
func Decode(out io.Writer, c *message.Catalogue, pieces [][]byte, class int) error {
	d := decoder{Words: words.Words{Catalogue: c}, class: class}
	var unreadable *tpdu.Error
	if stream := bytes.Join(pieces, nil); tpdu.IsTPKT(stream) {
		unreadable = d.stream(stream)
	} else {
		for i := 0; i < len(pieces) && unreadable == nil; i++ {
			unreadable = d.nsdu(pieces[i], 0)
		}
	}
	if d.segments > 0 && unreadable == nil {
		d.line(d.Text("decode.tsdu-open"))
	}
	return d.finish(out, unreadable)
}

// DecodePackets does the same for packets of ECTP.
func DecodePackets(out io.Writer, c *message.Catalogue, packets [][]byte, overUDP bool) error {
	d := decoder{Words: words.Words{Catalogue: c, Standard: words.X606, OverUDP: overUDP}}
	for _, octets := range packets {
		p, err := d.Dissect(octets)
		if err != nil {
			d.line("\n" + d.Text("decode.unreadable.X.606"))
			d.fields(&p)
			return d.finish(out, err)
		}
		kind := words.PacketType(octets).String()
		d.line("\n" + d.Text("decode.packet", "type", kind, "name", d.Text("value.packet."+kind), "size", d.Octets(len(octets))))
		d.fields(&p)
		for _, departure := range p.Departures {
			d.line(d.Departure(departure))
		}
	}
	return d.finish(out, nil)
}

func (d *decoder) finish(out io.Writer, unreadable *tpdu.Error) error {
	if _, err := io.WriteString(out, strings.TrimPrefix(d.text.String(), "\n")); err != nil || unreadable == nil {
		return err
	}
	return unreadable
}

func (d *decoder) line(text string) { d.text.WriteString(text + "\n") }

func (d *decoder) stream(stream []byte) *tpdu.Error {
	d.framed = true
	for rest := stream; len(rest) > 0; {
		if tpdu.IsTLS(rest) {
			d.line("\n" + d.Text("decode.tls"))
			return nil
		}
		offset := len(stream) - len(rest)
		nsdu, after, err := tpdu.CutTPKT(rest)
		if err != nil {
			err.Offset += offset
			return err
		}
		d.text.WriteString("\n" + d.Text("decode.tpkt", "size", d.Octets(len(rest)-len(after))))
		if err := d.nsdu(nsdu, offset+tpdu.TPKTHeaderSize); err != nil {
			return err
		}
		rest = after
	}
	return nil
}

// nsdu explains each TPDU of an NSDU that starts at offset in the input.
func (d *decoder) nsdu(nsdu []byte, offset int) *tpdu.Error {
	for len(nsdu) > 0 {
		p, err := tpdu.Dissect(nsdu)
		if err != nil {
			d.line("\n" + d.Text("decode.unreadable"))
			d.fields(&p)
			err.Offset += offset
			return err
		}
		kind := p.TPDU.Type().String()
		d.line("\n" + d.Text("decode.heading", "type", kind, "name", d.Text("value.type."+kind), "size", d.Octets(len(p.Octets))))
		d.fields(&p)
		d.remarks(&p)
		d.reassemble(&p)
		nsdu = nsdu[len(p.Octets):]
		offset += len(p.Octets)
	}
	return nil
}

func (d *decoder) fields(p *tpdu.Parsed) {
	// Writing to a strings.Builder cannot fail.
	table := tabwriter.NewWriter(&d.text, 0, 0, 2, ' ', 0)
	for _, f := range p.Fields {
		_, _ = fmt.Fprintf(table, "  %s\t%s\t%s\t%s: %s\n", d.Place(f), words.Hex(words.FieldOctets(p, f), 4), f.Clause,
			d.Text(f.LabelKey()), d.Value(p, f, 96))
		if !f.FramesParameter() {
			_, _ = fmt.Fprintf(table, "\t\t\t  %s\n", d.Text(f.MeaningKey()))
		}
	}
	_ = table.Flush()
}

func (d *decoder) remarks(p *tpdu.Parsed) {
	before := len(p.Departures)
	if d.class != AnyClass {
		p.Against(p.Loosest(d.class))
	} else if p.LooksLikeClass0() {
		p.Against(p.Loosest(0))
		if len(p.Departures) > before {
			d.line(d.Text("decode.as-class-0"))
		}
	}
	for _, departure := range p.Departures {
		d.line(d.Departure(departure))
	}
	var c tpdu.Connect
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		c = t.Connect
	case tpdu.CC:
		c = t.Connect
	default:
		return
	}
	if d.framed && !c.SizeCode.Present && !c.PreferredSize.Present {
		d.line(d.Text("decode.remark", "severity", d.Text("severity.note"), "text", d.Text("decode.tpkt-size"), "clause", "RFC 1006"))
	}
}

func (d *decoder) reassemble(p *tpdu.Parsed) {
	dt, ok := p.TPDU.(tpdu.DT)
	if !ok {
		return
	}
	d.tsdu = append(d.tsdu, dt.Data...)
	d.segments++
	if !dt.EOT {
		return
	}
	if d.segments > 1 {
		d.line("\n" + d.Text("decode.tsdu", "count", d.segments, "data", words.Hex(d.tsdu, len(d.tsdu))))
	}
	d.tsdu = nil
	d.segments = 0
}
