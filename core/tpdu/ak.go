package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// An AK acknowledges every DT before Next and grants credit (13.9).
type AK struct {
	Window
	// Subsequence orders AKs that have the same Next. Zero is sent by leaving it out.
	Subsequence  uint16
	Confirmation Optional[Confirmation]
	// Selective lists the DTs held beyond a gap.
	Selective []Block
	Checksum  bool
}

// A Confirmation repeats the last AK that its sender accepted: flow control confirmation (12.2.3.9).
type Confirmation struct {
	LowerEdge           uint32
	Subsequence, Credit uint16
}

// A Block is a run of DT numbers that includes both ends.
type Block struct{ First, Last uint32 }

// Type implements TPDU.
func (AK) Type() Type { return TypeAK }

func blockLength(f Format) int {
	if f == Extended {
		return 8
	}
	return 2
}

// Append implements TPDU.
func (t AK) Append(b []byte) []byte {
	w := t.begin(b, TypeAK)
	w.uintParameter(codeSubsequence, t.Subsequence != 0, uint32(t.Subsequence), 2)
	if c := t.Confirmation.Value; t.Confirmation.Present {
		w.parameter(codeConfirmation, 8)
		w.uint(c.LowerEdge, 4)
		w.uint(uint32(c.Subsequence), 2)
		w.uint(uint32(c.Credit), 2)
	}
	if len(t.Selective) > 0 {
		w.parameter(codeSelectiveAck, len(t.Selective)*blockLength(t.Format))
		for _, block := range t.Selective {
			w.number(t.Format, block.First, false)
			w.number(t.Format, block.Last, false)
		}
	}
	return w.finish(t.Checksum, nil)
}

func (r *reader) ak() AK {
	t := AK{Window: r.window()}
	for p := (parameter{}); r.parameter(&p); {
		switch p.code {
		case codeSubsequence:
			if r.sized(p, p.length == 2) {
				t.Subsequence = uint16(r.bits(field.Subsequence, 16, "13.9.4 b"))
			}
		case codeConfirmation:
			if r.sized(p, p.length == 8) {
				t.Confirmation = Some(r.confirmation())
			}
		case codeSelectiveAck:
			if r.sized(p, p.length%blockLength(t.Format) == 0) {
				t.Selective = r.blocks(p.length / blockLength(t.Format))
			}
		default:
			r.unknown(p)
		}
	}
	t.Checksum = r.checksummed()
	return t
}

// confirmation keeps only the bits that count in the AK's format (13.9.4 c).
func (r *reader) confirmation() Confirmation {
	return Confirmation{
		LowerEdge:   r.bits(field.ConfirmedLowerEdge, 32, "13.9.4 c") % r.Format.Modulus(),
		Subsequence: uint16(r.bits(field.ConfirmedSubsequence, 16, "13.9.4 c")),
		Credit:      uint16(r.bits(field.ConfirmedCredit, 16, "13.9.4 c")) & uint16(r.Format.MaxCredit()),
	}
}

func (r *reader) blocks(count int) []Block {
	var blocks []Block
	edge, modulus := 4*blockLength(r.Format), r.Format.Modulus()
	for range count {
		blocks = append(blocks, Block{
			r.bits(field.BlockFirst, edge, "13.9.4 d") % modulus,
			r.bits(field.BlockLast, edge, "13.9.4 d") % modulus,
		})
	}
	return blocks
}
