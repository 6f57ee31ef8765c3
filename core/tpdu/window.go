package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// A Window is the fixed part that AK and RJ share: the next DT expected, and how many may follow from it.
type Window struct {
	Format Format
	Dst    Reference
	Next   uint32
	Credit uint16
}

func (t Window) begin(b []byte, kind Type) encoder {
	e := begin(b, kind, field.MaskIf(t.Format != Extended, byte(t.Credit)))
	e.reference(t.Dst)
	e.number(t.Format, t.Next, false)
	if t.Format == Extended {
		e.uint(uint32(t.Credit), 2)
	}
	return e
}

func (d *decoder) window() Window {
	t := Window{Format: d.format()}
	d.fixed(field.Code, 4)
	if t.Format == Extended {
		d.zeros(4)
	} else {
		t.Credit = uint16(d.fixed(field.Credit, 4))
	}
	t.Dst = d.dst()
	d.unused(1)
	t.Next = d.number(field.YrTUNR)
	if t.Format == Extended {
		t.Credit = uint16(d.fixed(field.Credit, 16))
	}
	return t
}
