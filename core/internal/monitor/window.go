package monitor

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A grant is a window as a CR, CC, AK or RJ gives it, in the event seq.
type grant struct {
	lower, credit int64
	subsequence   uint16
	seq           int
}

// upper gives the first DT outside the window.
func (g *grant) upper() int64 { return g.lower + g.credit }

// precedes reports whether a grant is out of sequence after another. AKs are ordered by their number, then by their
// subsequence, and then by their credit (12.2.3.7).
func (g *grant) precedes(other *grant) bool {
	switch {
	case g.lower != other.lower:
		return g.lower < other.lower
	case g.subsequence != other.subsequence:
		return g.subsequence < other.subsequence
	default:
		return g.credit < other.credit
	}
}

// A Window is the transmit window of an end, in numbers as they are on the wire.
type Window struct {
	// Lower is the first number inside the window and Upper the first beyond it. Next is that of the next new DT.
	Lower, Upper, Next uint32
	Modulus            uint32
}

// Window gives the end's transmit window. It reports false if the connection has none, or none is known.
func (e *End) Window() (Window, bool) {
	s := &e.sender
	format := e.format()
	w := Window{
		Lower:   uint32(wrap(s.window.lower, format)),
		Upper:   uint32(wrap(s.window.upper(), format)),
		Next:    uint32(wrap(max(s.sent, s.window.lower), format)),
		Modulus: format.Modulus(),
	}
	if e.agreed {
		return w, s.granted && e.usesCredit()
	}
	return w, s.granted && (!e.establishment.hasCR || s.window.seq != e.establishment.crSeq)
}

// grantOf gives the window of an AK or RJ that has reached the end. It reports false if that acknowledges a DT which
// was never sent. In a capture it shows instead that a DT was missed.
func (e *End) grantOf(w *tpdu.Window, seq int) (g grant, possible bool) {
	s := &e.sender
	s.start(w.Next, w.Format)
	g = grant{lower: between(w.Next, s.window.lower, s.sent, e.format()), credit: int64(w.Credit), seq: seq}
	if g.lower <= s.sent {
		return g, true
	}
	if e.Evidence() > rule.Terms || e.setting.live() {
		return g, false
	}
	s.sent = g.lower
	s.next = s.sent
	return g, true
}

// receiveAK moves the window. Class 4 discards an AK that is out of sequence (12.2.3.7). In the other classes one that
// lowers either edge is a protocol error (10.2.4.2).
func (e *End) receiveAK(ak *tpdu.AK, seq int) bool {
	s := &e.sender
	g, possible := e.grantOf(&ak.Window, seq)
	g.subsequence = ak.Subsequence
	lowersUpper := e.is(rule.Class2|rule.Class3) && g.upper() < s.window.upper()
	if e.is(rule.Class1) {
		g.credit = 0
		s.window.credit = 0
	}
	if !possible || s.granted && (g.precedes(&s.window) || lowersUpper) {
		if possible {
			s.highestUpper = max(s.highestUpper, g.upper())
		}
		return false
	}
	s.take(g)
	for _, block := range ak.Selective {
		e.markHeld(block)
	}
	return true
}

// markHeld notes the DTs that a selective acknowledgement covers (6.13.4.4). A block that is not wholly among the DTs
// beyond the lower edge is wrong, and binds the sender to nothing.
func (e *End) markHeld(block tpdu.Block) {
	s := &e.sender
	first := nearest(block.First, s.window.lower, e.format())
	last := nearest(block.Last, s.window.lower, e.format())
	if first <= s.window.lower || last >= s.sent {
		return
	}
	for count := max(first, s.sent-historySize); count <= last; count++ {
		if dt := s.earlier(count); dt != nil && dt.count == count {
			dt.held = true
		}
	}
}

// receiveRJ goes back to the DT that the peer expects, and takes the credit even if that is less (11.2.3.2).
func (e *End) receiveRJ(rj *tpdu.RJ, seq int) bool {
	s := &e.sender
	g, possible := e.grantOf(&rj.Window, seq)
	if !possible || g.lower < s.window.lower {
		return false
	}
	s.take(g)
	e.goBack()
	e.recovery.awaitsRJ = false
	return true
}

// goBack makes the first unacknowledged DT the one that is due.
func (e *End) goBack() {
	if e.setting.live() {
		e.sender.next = e.sender.window.lower
	} else {
		e.sender.mayGoBack = true
	}
}
