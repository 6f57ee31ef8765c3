package x224

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A sequence is what an endpoint has sent so far, for the rules on what may come next.
type sequence struct {
	// nextDT is the number after the highest DT, which was sent in the event dtSeq.
	nextDT uint32
	dtSeq  int
	// lastED is the number of the last ED, which was sent in the event edSeq.
	lastED   uint32
	edSeq    int
	awaitsEA bool
	// upperEdge is the upper window edge in the last AK or RJ, which was sent in the event edgeSeq. That is 0 if there is none.
	upperEdge uint32
	edgeSeq   int
}

// checkSequence checks a TPDU against those that its endpoint has sent before it.
func (m *Monitor) checkSequence(end *endpoint, sent tpdu.TPDU, e *trace.Event) {
	switch t := sent.(type) {
	case tpdu.DT:
		m.checkDTNumber(end, t.Number, e)
	case tpdu.ED:
		m.checkOneED(end, t.Number, e)
	case tpdu.AK:
		m.checkUpperEdge(end, t.Window, e)
		end.sequence.recordUpperEdge(t.Window, e)
	case tpdu.RJ:
		end.sequence.recordUpperEdge(t.Window, e)
	case tpdu.CC:
		// A CC that is sent again starts the window afresh.
		end.sequence.edgeSeq = 0
	}
}

// checkDTNumber requires that each new DT have the number after the one before it (6.10.3).
func (m *Monitor) checkDTNumber(end *endpoint, number uint32, e *trace.Event) {
	if !numbersDTs(end.terms) {
		return
	}
	s := &end.sequence
	if isAfter(number, s.nextDT, end.terms.Format) {
		m.findings.Add(trace.Error, finding.SkippedNumber, "6.10.3", e, s.dtSeq)
	}
	retransmitted := isAfter(s.nextDT, number, end.terms.Format)
	if !retransmitted {
		s.nextDT = number + 1
		s.dtSeq = e.Seq
	}
}

// checkOneED requires that no new ED be sent until the last has its EA (6.11). Class 2 never retransmits, so there
// every ED is new. A node without the checksum is excused, since it may have taken a damaged EA.
func (m *Monitor) checkOneED(end *endpoint, number uint32, e *trace.Event) {
	s := &end.sequence
	isNew := number != s.lastED || end.terms.Class == 2
	if s.awaitsEA && isNew && !end.node.without.Has(entity.Checksum) {
		m.findings.Add(trace.Error, finding.SecondED, "6.11", e, s.edSeq)
	}
	s.lastED = number
	s.edSeq = e.Seq
	s.awaitsEA = true
}

// applyEA ends the wait for an EA if this one has the ED's number. In class 2 the number means nothing, so any EA does.
func (s *sequence) applyEA(ea tpdu.EA, class int) {
	if class == 2 || ea.Number == s.lastED {
		s.awaitsEA = false
	}
}

// checkUpperEdge requires that an AK of class 2 or 3 never lower the upper window edge (10.2.4.2).
func (m *Monitor) checkUpperEdge(end *endpoint, granted tpdu.Window, e *trace.Event) {
	if end.terms.Class != 2 && end.terms.Class != 3 {
		return
	}
	s := &end.sequence
	if s.edgeSeq > 0 && isAfter(s.upperEdge, upperEdge(granted), end.terms.Format) {
		m.findings.Add(trace.Error, finding.ShrunkWindow, "10.2.4.2", e, s.edgeSeq)
	}
}

func (s *sequence) recordUpperEdge(granted tpdu.Window, e *trace.Event) {
	s.upperEdge = upperEdge(granted)
	s.edgeSeq = e.Seq
}

func upperEdge(granted tpdu.Window) uint32 { return granted.Next + uint32(granted.Credit) }

// isAfter reports whether the number a comes after b. Half of the numbers lie ahead of any one, and half behind it.
func isAfter(a, b uint32, format tpdu.Format) bool {
	modulus := format.Modulus()
	ahead := (a - b) & (modulus - 1)
	return 0 < ahead && ahead < modulus/2
}
