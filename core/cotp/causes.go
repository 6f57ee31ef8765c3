package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
)

// A row of a state table, or a procedure, may be followed for several causes, and names the reason for the commonest.
// These functions tell the others apart, so that the reader's sentence is true. They change nothing that is sent.

// reasonFor gives the reason for taking a row. The row's own does not apply when the entity acts in its user's place.
func (c *connection) reasonFor(r *row, in *input) reason.Reason {
	unasked := (in.event == tdisReq || in.event == newAssignment) && in.problem != reason.None
	if unasked {
		return in.problem
	}
	switch why := r.why; {
	case why == &reason.None:
		return in.problem
	case why == &reason.Confirmed && in.cc().Dst != c.local:
		return reason.ConfirmedByNetwork
	case why == &reason.StrayDR && in.dr().Src == 0:
		return c.whyStray(reason.StrayRefusal, in)
	case why == &reason.StrayDR || why == &reason.StrayCC || why == &reason.Stray || why == &reason.NoDC:
		return c.whyStray(*why, in)
	case why == &reason.Retransmit && !c.assignment.canSend():
		return reason.RetransmitUnsent
	case why == &reason.ResendCC && c.sentCCs == 0:
		return reason.AcceptNow
	case why == &reason.Receipt && in.confirmed <= c.sender.lower:
		return reason.LateReceipt
	case why == &reason.TWRExpired && !c.assignment.empty():
		return reason.TWRExpiredAfterReset
	default:
		return *why
	}
}

// whyStray explains a TPDU that fits no connection. Over CONS the usual clause is for a DST-REF that is not allocated
// (6.9.1.4.2 a). Other parts of 6.9.1.4.2 cover a TPDU that has none, and one that names a connection but has the wrong
// SRC-REF or network connection.
func (c *connection) whyStray(why reason.Reason, in *input) reason.Reason {
	if !c.config.Network.ConnectionMode {
		return why
	}
	named := c.entity.connections.byLocal(c.peer, in.received.Dst)
	if in.received.Dst == 0 || named != nil && !named.state.ended() {
		return why.Citing("6.9.1.4.2")
	}
	return why
}

// whyIgnored explains a request for which no row fits.
func (c *connection) whyIgnored(in *input) reason.Reason {
	switch {
	case in.event != newAssignment:
		return reason.RequestIgnored
	case c.scope() != rule.Class4CONS:
		return reason.CannotSplit
	case c.state.holdsData() && !c.assignment.possible():
		return reason.TooManyNetworks
	default:
		return reason.RequestIgnored
	}
}

// whyDC explains a DC. It cites the clause by which the DR was taken, unless that is the one on refusal, which has no DC.
func whyDC(in *input) reason.Reason {
	if in.why == reason.Refused {
		return reason.ConfirmRefusal
	}
	return reason.ConfirmRelease.Citing(in.why.Clause)
}

// whyTimedAK explains the expiry of W or AL, either of which calls for an AK.
func (c *connection) whyTimedAK(why reason.Reason) reason.Reason {
	if !c.assignment.canSend() {
		return reason.AKUnsent
	}
	return why
}

// whyDiscarded explains a protocol error that gets no ER, given the reason that the ER would have had.
func whyDiscarded(why reason.Reason) reason.Reason {
	if why == reason.RejectUnreadable {
		return reason.Undecodable.Citing(why.Clause)
	}
	return reason.Invalid
}
