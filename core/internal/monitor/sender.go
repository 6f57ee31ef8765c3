package monitor

import (
	"hash/crc32"
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A sender is the DTs that an end has sent, and the window that the TPDUs which reached it allow.
type sender struct {
	// started is set once the counts have an origin, and granted once there is a window. A capture may have missed both.
	started, granted bool
	format           tpdu.Format
	window           grant
	// highestUpper is the highest upper edge that any grant has had.
	highestUpper int64

	// sent is one past the highest DT, which was sent in the event dtSeq.
	sent  int64
	dtSeq int
	// next is the DT that is due in classes 1 to 3. An RJ sets it back.
	next int64
	// mayGoBack is set in a capture once an RJ or a repeated CR has passed, since nothing shows when it arrived.
	mayGoBack bool
	// inTSDU is set while the last new DT has no EOT.
	inTSDU bool
	// history has the latest DT with each number of the normal format, in the classes that retransmit.
	history []sentDT
}

const historySize = 128

type sentDT struct {
	count       int64
	at          time.Duration
	seq         int
	fingerprint uint32
	// used is set if the entry has a DT, and held if the peer has acknowledged that selectively.
	used, held bool
}

// format gives the agreed format, or else that of the last TPDU.
func (e *End) format() tpdu.Format {
	if e.agreed {
		return e.terms.Format
	}
	return e.sender.format
}

// NumbersDTs reports whether a connection on these terms uses the number field of its DTs. Class 0 does not, nor does
// class 2 without explicit flow control (13.7.3).
func NumbersDTs(t tpdu.Terms) bool { return t.Class != 0 && !t.NoFlowControl }

// numbersDTs reports whether the connection numbers its DTs, or may.
func (e *End) numbersDTs() bool { return !e.agreed || NumbersDTs(e.terms) }

// open takes the credit of the peer's CR or CC, which counts as an AK with the number 0 (12.2.3.6).
func (s *sender) open(credit int64, seq int) {
	s.started = true
	s.take(grant{credit: credit, seq: seq})
}

// start takes the first number that a capture shows for the origin of the counts, if it has missed the CR and CC.
func (s *sender) start(number uint32, format tpdu.Format) {
	s.format = format
	if !s.started {
		s.started = true
		s.sent = int64(number)
		s.next = s.sent
		s.window.lower = s.sent
	}
}

func (s *sender) take(g grant) {
	s.granted = true
	s.window = g
	s.highestUpper = max(s.highestUpper, g.upper())
}

// earlier gives the last DT that had the same place in the history as a count, or nil.
func (s *sender) earlier(count int64) *sentDT {
	if count < 0 || int(count%historySize) >= len(s.history) || !s.history[count%historySize].used {
		return nil
	}
	return &s.history[count%historySize]
}

func fingerprint(dt *tpdu.DT) uint32 {
	sum := crc32.ChecksumIEEE(dt.Data)
	if dt.EOT {
		return ^sum
	}
	return sum
}

// countOf gives the count of a DT that the end sends.
func (e *End) countOf(dt *tpdu.DT) int64 { return nearest(dt.Number, e.sender.next, e.format()) }

// checkDT judges a DT by its number (6.10.3), its window (6.16), and the earlier DT that had its number.
func (e *End) checkDT(v *verdict, dt *tpdu.DT, at time.Duration) {
	if !e.numbersDTs() {
		return
	}
	s := &e.sender
	count := e.countOf(dt)
	if !e.inTurn(count) {
		v.breaksWith(&rule.DTNumber, s.dtSeq, wrap(s.next, e.format()))
	}
	if e.usesCredit() && !e.inWindow(count) {
		v.breaks(&rule.InsideWindow, s.window.seq)
	}
	if count == s.sent {
		e.checkNewDTAfterED(v, dt)
	}
	earlier := s.earlier(count)
	switch {
	case earlier == nil:
	case earlier.count != count:
		if e.format() == tpdu.Normal && at-earlier.at < e.setting.L {
			v.breaks(&rule.FrozenNumbers, earlier.seq)
		}
	case earlier.fingerprint != fingerprint(dt):
		v.breaks(&rule.SameDTAgain, earlier.seq)
	case earlier.held && count > s.window.lower:
		v.breaks(&rule.NoResendOfHeldDT, earlier.seq)
	}
}

// inTurn reports whether a DT may be the next that is sent. Class 4 may retransmit any at any time. Classes 1 and 3 go
// back only to where an RJ points, and may then leave out what has been acknowledged since (11.2.3.3, note 2).
func (e *End) inTurn(count int64) bool {
	s := &e.sender
	if e.is(rule.Class4) || s.mayGoBack {
		return 0 <= count && (count <= s.sent || e.recovery.unseen)
	}
	return s.next <= count && count <= max(s.next, s.window.lower)
}

// inWindow reports whether the end has credit for a DT. In a capture any grant that has passed may be the one in force.
func (e *End) inWindow(count int64) bool {
	s := &e.sender
	if !e.setting.live() {
		return count < s.highestUpper
	}
	acknowledged := count < s.window.lower && e.is(rule.Class4)
	return count < s.window.upper() && !acknowledged
}

func (e *End) recordDT(dt *tpdu.DT, t *Passage) {
	if !e.numbersDTs() {
		return
	}
	s := &e.sender
	s.start(dt.Number, dt.Format)
	count := e.countOf(dt)
	if count >= s.sent {
		s.sent = count + 1
		s.dtSeq = t.Seq
		s.inTSDU = !dt.EOT
		e.expedited.awaitsDT = false
	}
	s.next = count + 1
	if e.is(rule.Class4) || !e.setting.live() {
		s.next = s.sent
	}
	if count < 0 || e.Evidence() < rule.Sent || e.is(rule.Class2) {
		return
	}
	for len(s.history) <= int(count%historySize) {
		s.history = append(s.history, sentDT{})
	}
	entry := &s.history[count%historySize]
	if !entry.used || entry.count < count {
		*entry = sentDT{count: count, seq: t.Seq, fingerprint: fingerprint(dt), used: true}
	}
	entry.at = t.At
}
