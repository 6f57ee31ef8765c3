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

// blockLength is the number of octets that one block of a selective acknowledgement takes: two TPDU numbers.
func blockLength(f Format) int {
	if f == Extended {
		return 8
	}
	return 2
}

// Append implements TPDU.
func (t AK) Append(b []byte) []byte {
	e := t.begin(b, TypeAK)
	e.uintParameter(codeSubsequence, t.Subsequence != 0, uint32(t.Subsequence), 2)
	if t.Confirmation.Present {
		c := t.Confirmation.Value
		e.parameter(codeConfirmation, 8)
		e.uint(c.LowerEdge, 4)
		e.uint(uint32(c.Subsequence), 2)
		e.uint(uint32(c.Credit), 2)
	}
	if len(t.Selective) > 0 {
		e.parameter(codeSelectiveAck, len(t.Selective)*blockLength(t.Format))
		for _, block := range t.Selective {
			e.number(t.Format, block.First, false)
			e.number(t.Format, block.Last, false)
		}
	}
	return e.finish(t.Checksum, nil)
}

func (d *decoder) ak() AK {
	t := AK{Window: d.window()}
	var p parameter
	for d.nextParameter(&p) {
		switch p.code {
		case codeSubsequence:
			if d.checkLength(p, p.length == 2) {
				t.Subsequence = uint16(d.bits(field.Subsequence, 16, "13.9.4 b"))
			}
		case codeConfirmation:
			if d.checkLength(p, p.length == 8) {
				t.Confirmation = Some(d.confirmation())
			}
		case codeSelectiveAck:
			if d.checkLength(p, p.length%blockLength(t.Format) == 0) {
				t.Selective = d.blocks(p.length / blockLength(t.Format))
			}
		default:
			d.skipUnknown(p)
		}
	}
	t.Checksum = d.checksummed()
	return t
}

// confirmation decodes a flow control confirmation. In the normal format only 7 bits of its lower edge and 4 of its
// credit count (13.9.4 c).
func (d *decoder) confirmation() Confirmation {
	return Confirmation{
		LowerEdge:   d.bits(field.ConfirmedLowerEdge, 32, "13.9.4 c") % d.Format.Modulus(),
		Subsequence: uint16(d.bits(field.ConfirmedSubsequence, 16, "13.9.4 c")),
		Credit:      uint16(d.bits(field.ConfirmedCredit, 16, "13.9.4 c")) & uint16(d.Format.MaxCredit()),
	}
}

func (d *decoder) blocks(count int) []Block {
	var blocks []Block
	edgeBits := 4 * blockLength(d.Format)
	modulus := d.Format.Modulus()
	for range count {
		blocks = append(blocks, Block{
			d.bits(field.BlockFirst, edgeBits, "13.9.4 d") % modulus,
			d.bits(field.BlockLast, edgeBits, "13.9.4 d") % modulus,
		})
	}
	return blocks
}
