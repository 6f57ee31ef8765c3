package cotp

import "example.com/tpdu-explorer/core/tpdu"

// With selective acknowledgement, an AK of class 4 also lists the DTs that its sender holds beyond a gap (6.13.4.4).
// The receiver must keep those even if it then reduces the credit, so the sender need not (12.2.3.5).

// maxBlocks keeps an extended AK with every parameter within the smallest TPDU size.
const maxBlocks = 12

// heldBlocks lists the DTs held beyond a gap for a selective acknowledgement, which gives the first and the last
// number of each unbroken run (13.9.4 d).
func (r *receiver) heldBlocks() []tpdu.Block {
	var blocks []tpdu.Block
	for i, e := range r.early {
		number := r.conn.wireNumber(e.number)
		switch {
		case i > 0 && r.early[i-1].number+1 == e.number:
			blocks[len(blocks)-1].Last = number
		case len(blocks) == maxBlocks:
			return blocks
		default:
			blocks = append(blocks, tpdu.Block{First: number, Last: number})
		}
	}
	return blocks
}

// markHeld discards the DTs that a selective acknowledgement covers, which the receiver holds beyond a gap (6.13.4.4 b).
func (s *sender) markHeld(blocks []tpdu.Block) {
	for _, b := range blocks {
		first := max(s.conn.offset(b.First, s.lower), 1)
		last := min(s.conn.offset(b.Last, s.lower), s.everSent()-1)
		for i := first; i <= last; i++ {
			s.queue[i].held = true
			s.queue[i].data = nil
		}
	}
}

// held reports whether the n-th DT has been acknowledged selectively, after which it is never sent again (table 5).
func (s *sender) held(n uint64) bool { return n < s.highest && s.queue[n-s.lower].held }

// skipHeld passes over such DTs when the window reaches them again after a reduction of credit.
func (s *sender) skipHeld() {
	for s.next < s.upper() && s.held(s.next) {
		s.next++
	}
}

// oldest gives the first DT inside the window that awaits its acknowledgement, or next if there is none. It is the one
// at the lower edge, unless the peer has acknowledged that selectively and then named it as the next that it expects.
func (s *sender) oldest() uint64 {
	n := s.lower
	for n < s.next && s.held(n) {
		n++
	}
	return n
}
