package capture

import (
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// settingOf says which network service a carrier is, and how much a capture of it can prove.
func settingOf(carrier Carrier) *monitor.Setting {
	switch carrier {
	case TCP:
		return &monitor.Setting{Classes: rule.CONS, Evidence: rule.Received, TPKT: true}
	case Pasted:
		return &monitor.Setting{Classes: rule.AllClasses, Evidence: rule.Terms}
	default:
		return &monitor.Setting{Classes: rule.Class4CLNS, Evidence: rule.Terms}
	}
}

// findingOf gives the finding of a rule. Two have names of their own in a capture, which programs rely on.
func findingOf(r *rule.Rule) vocab.Finding {
	switch r {
	case &rule.CCDestination:
		return finding.CaptureWrongReference
	case &rule.NoMultiplexing:
		return finding.CaptureSecondCR
	default:
		return r.Finding
	}
}

// checked says how far the TPDUs that one side sends on the connection are held to the rules.
func (c *connection) checked(side int) trace.Checked {
	sender := c.ends[side].wire
	_, agreed := sender.Terms()
	switch evidence := sender.Evidence(); {
	case evidence >= rule.Received:
		return trace.CheckedSequence
	case evidence >= rule.Terms && (agreed || c.hasCR):
		return trace.CheckedTerms
	default:
		return trace.CheckedFormat
	}
}

// judge holds a TPDU to the rules of its connection, reports what it breaks, and lets both ends take it.
func (a *analyzer) judge(c *connection, p *tpdu.Parsed, send int) {
	side := a.side()
	sender, receiver := c.ends[side].wire, c.ends[1-side].wire
	a.passage = monitor.Passage{Parsed: p, Seq: send, At: a.observation.At, Injected: true}

	// TCP carries no class 1 (RFC 1006), so a DT without DST-REF is of class 0 unless something has shown otherwise.
	if !c.confirmed && p.Format == tpdu.Short && !c.acknowledged && !c.offersClass1 {
		p.Against(p.Loosest(0))
	}
	breach := sender.Check(&a.passage)
	if breach.Rule != nil {
		a.report(trace.Warning, findingOf(breach.Rule), breach.Clause, send, int(breach.Value))
	}
	a.reportDepartures(p.Departures, send)
	if a.conversation.ofDatagrams() {
		a.noteUnexplained(&c.ends[side], p, send)
	}
	if breach.Rule != nil {
		// There is no telling what the receiver makes of a TPDU that breaks a rule.
		receiver.MissReceived()
	}
	sender.Record(&a.passage)
	receiver.Receive(&a.passage)
	a.noteStall(c, p, send)
}

// ofDatagrams reports whether the conversation has every TPDU between its nodes, but for those that went unrecorded.
func (v *conversation) ofDatagrams() bool { return v.setting.Classes == rule.Class4CLNS }

// noteUnexplained points out, once for each end, a TPDU that breaks a rule unless a frame is missing.
func (a *analyzer) noteUnexplained(sender *end, p *tpdu.Parsed, send int) {
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		if !sender.notedNoCredit && sender.wire.LacksCredit(&t) {
			sender.notedNoCredit = true
			clause, _ := rule.InsideWindow.ClauseFor(rule.Class4CLNS)
			a.report(trace.Note, finding.CaptureNoCredit, clause, send, 0)
		}
	case tpdu.AK:
		number, lacks := sender.wire.LacksDT(&t.Window)
		if !sender.notedNoDT && lacks {
			sender.notedNoDT = true
			clause, _ := rule.AckOnlyReceived.ClauseFor(rule.Class4CLNS)
			a.report(trace.Note, finding.CaptureNoDT, clause, send, int(number))
		}
	}
}

// noteStall reports, once, a sender that has DTs to repeat and a closed window which its peer's AKs can no longer open.
func (a *analyzer) noteStall(c *connection, p *tpdu.Parsed, send int) {
	ak, isAK := p.TPDU.(tpdu.AK)
	if !isAK || ak.Credit == 0 || !c.ends[a.side()].wire.KeepsSendingStaleAKs() {
		return
	}
	f := &c.ends[1-a.side()].flow
	w := &f.window
	if w.Lower == w.Upper && w.Next != w.Lower && !f.sentSinceClosed && !f.stalled {
		f.stalled = true
		a.report(trace.Warning, finding.CaptureStalled, "12.2.3.7", send, int(w.Lower))
	}
}
