package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// A Window is the fixed part that AK and RJ share: the next DT expected, and how many may follow from it.
type Window struct {
	Format Format
	Dst    Reference
	Next   uint32
	Credit uint16
}

func (t Window) begin(b []byte, kind Type) writer {
	w := begin(b, kind, field.MaskIf(t.Format != Extended, byte(t.Credit)))
	w.reference(t.Dst)
	w.number(t.Format, t.Next, false)
	if t.Format == Extended {
		w.uint(uint32(t.Credit), 2)
	}
	return w
}

func (r *reader) window() Window {
	t := Window{Format: r.format()}
	r.fixed(field.Code, 4)
	if t.Format == Extended {
		r.unused(4)
	} else {
		t.Credit = uint16(r.fixed(field.Credit, 4))
	}
	t.Dst = r.dst()
	r.unused(1)
	t.Next = r.number(field.YrTUNR)
	if t.Format == Extended {
		t.Credit = uint16(r.fixed(field.Credit, 16))
	}
	return t
}
