package cotp

import (
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// An entity may answer an invalid TPDU with an ER, release the connection, or in some cases discard the TPDU (6.22).
// This one sends an ER where that can do good, and releases the connection if the peer has not done so within TS2.

// maxRejected keeps an ER within the smallest TPDU size: 5 octets of fixed part, 2 for the parameter, 4 for a checksum.
const maxRejected = tpdu.MinSize - 11

// unexpected deals with a TPDU whose cell is blank, which is a protocol error (A.2.3). Class 4 must expect late
// duplicates, and ignores it. The other classes ignore only a repeated CR that prefers class 4 (6.5.4).
func (c *connection) unexpected(in *input) {
	p := in.received
	cr, isCR := p.TPDU.(tpdu.CR)
	switch {
	case c.state == closed:
		c.explain(c.whyStray(reason.Stray, in))
	case isCR && cr.Class == 4 && !c.isClass4():
		c.explain(reason.DuplicateCR)
	case c.isClass4():
		c.explain(reason.Unexpected)
	default:
		c.protocolError(p, tpdu.Departure{Offset: 1, Cause: tpdu.CauseType}, reason.OutOfPlace)
	}
}

// weighFixedPart decides which invalid values in a TPDU's fixed part are protocol errors. By 13.2.2.1 all of them are,
// and that includes the two which the decoder lets pass in class 0. Over TCP the peer is real equipment, which is
// known to send those two, so there the entity accepts them, and any other value that it has no use for.
func (c *Config) weighFixedPart(p *tpdu.Parsed) {
	for i := range p.Departures {
		d := &p.Departures[i]
		switch vocab.Finding(d.Name) {
		case finding.ZeroReference, finding.Class0Number:
			if !c.Network.TPKT {
				d.Severity = tpdu.Invalid
			}
		case finding.CRDestination, finding.CreditWithoutFlowControl, finding.UnknownReason:
			if c.Network.TPKT {
				d.Severity = tpdu.Warning
			}
		}
	}
}

// badValueIn describes a TPDU that is well formed, and has a value that breaks a rule. The ER quotes its whole header.
func badValueIn(p *tpdu.Parsed) tpdu.Departure {
	return tpdu.Departure{Offset: int(p.Octets[0]), Cause: tpdu.CauseParameterValue}
}

// protocolError answers an invalid TPDU with an ER, or else discards it. An ER is never answered with another.
func (c *connection) protocolError(p *tpdu.Parsed, d tpdu.Departure, why reason.Reason) {
	if tpdu.TypeOf(p.Octets) == tpdu.TypeER || !c.mayReject(p) {
		c.explain(whyDiscarded(why))
		return
	}
	c.explain(why)
	c.sendER(p, d, why)
	if !c.timers.running(timerTS2) {
		c.timers.supervisesER = true
		c.timers.start(timerTS2)
	}
	// Only class 4 can go on without the TPDU. The others would pass up a TSDU with a hole in it.
	c.rejecting = !c.isClass4()
	if c.rejecting {
		c.timers.stop(timerAL)
	}
}

// mayReject reports whether an ER is to be sent. An ER makes the peer release the connection, so class 4 sends one only
// when a checksum shows that the peer is at fault and not the network. The other classes send only one ER, so that a
// repeated error causes no loop (6.22.1.3, note 2).
func (c *connection) mayReject(p *tpdu.Parsed) bool {
	if c.isClass4() {
		return (c.state == open || c.state == akwait) && p.Checksum == tpdu.Correct
	}
	return c.state.hasUser() && !c.rejecting && !c.awaitsResynchronization() && !c.assignment.empty()
}

// sendER quotes the rejected TPDU up to the octet at fault (6.22.1.3), but not beyond its header.
func (c *connection) sendER(p *tpdu.Parsed, d tpdu.Departure, why reason.Reason) {
	rejected := p.Octets[:min(d.Offset+1, len(p.Octets), maxRejected)]
	if len(rejected) > 0 && p.TPDU != nil {
		rejected = rejected[:min(len(rejected), int(rejected[0])+1)]
	}
	er := tpdu.ER{Dst: c.remote, Cause: d.Cause, Rejected: rejected, Checksum: c.checksum}
	c.transmit(er.Append(nil), why, uncounted)
}

// releaseAfterER releases the connection as if its user had asked, because TS2 has run out since an ER was sent
// (6.22.1.3, note 4).
func (c *connection) releaseAfterER() {
	in := &input{event: tdisReq, reason: tpdu.ReasonProtocolError, problem: reason.ERUnanswered, why: reason.ERUnanswered}
	c.explain(in.why)
	tdisInd(c, in)
	c.fire(in)
}

// setErrorReason makes "protocol error" the reason for the release that a misplaced TPDU causes (note 9 of table A.9).
func setErrorReason(_ *connection, in *input) { in.reason = tpdu.ReasonProtocolError }
