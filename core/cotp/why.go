package cotp

import (
	"cmp"
	"strings"

	"example.com/tpdu-explorer/core/entity"
)

type reason = entity.Why

// Clause 6 gives several procedures twice. The reasons below cite the one for CLNS, and these are the ones for CONS.
var clauseOverCONS = map[string]string{
	"6.5.5": "6.5.4", "6.5.5 i": "6.5.4 i", "6.5.5 n": "6.5.4 n", "6.5.5 o": "6.5.4 q", "6.7.2.4": "6.7.1.5", "6.7.2.4 a": "6.7.1.5 c", "6.7.2.4 c": "6.7.1.5 e",
	"6.9.2.4.2 b": "6.9.1.4.2 a", "6.9.2.4.2 c": "6.9.1.4.2 a", "6.9.2.4.2 d": "6.9.1.4.2 a", "6.11.2.4": "6.11.1.4", "6.22.2.3": "6.22.1.3", "12.2.2.3": "12.2.2.2 b",
}

// cite gives a reason with the clause that holds for this connection. Where that is one of class 4's,
// classes 0 to 3 have lowerClasses in its place, or else the clause on establishment.
func (c *connection) cite(why reason, lowerClasses string) reason {
	switch {
	case !c.config.Network.ConnectionMode:
	case !c.uses(timeOuts) && strings.HasPrefix(why.Clause, "12."), !c.uses(timeOuts) && why.Clause == "6.18.2.3":
		why.Clause = cmp.Or(lowerClasses, "6.5.4")
	default:
		why.Clause = cmp.Or(clauseOverCONS[why.Clause], why.Clause)
	}
	return why
}

// Every reason that the entity gives. Each key has a sentence "why.<key>" in the message catalogues.

// Requests.
var (
	whyRequestIgnored = reason{"request-ignored", "A.2.3"}
	whyRequestTooLong = reason{"request-too-long", "13.2.4"}
	whyData           = reason{"data", "6.3.3"}
	whyExpedite       = reason{"expedite", "6.11.2.4"}
	whyStored         = reason{"stored", "12.2.2.3"}
	whyNotExpedited   = reason{"not-expedited", "6.5.5 o"}
)

// Establishment.
var (
	whyConnect      = reason{"connect", "6.5.5"}
	whyCalled       = reason{"called", "6.5.5"}
	whyAccept       = reason{"accept", "6.5.5"}
	whyConfirmed    = reason{"confirmed", "6.5.5"}
	whyThirdMessage = reason{"third-message", "12.2.2.3"}
	whyEstablished  = reason{"established", "12.2.2.3"}
	whyDuplicateCR  = reason{"duplicate-cr", "12.2.2.3"}
	whyRepeatCC     = reason{"repeat-cc", "12.2.2.3"}
	whyDuplicateCC  = reason{"duplicate-cc", "12.2.2.3"}
	whyStrayCC      = reason{"stray-cc", "6.9.2.4.2 b"}
	whyWrongClass   = reason{"wrong-class", "6.22.2.3"}
	whyNotProposed  = reason{"not-proposed", "6.5.5"}
)

// Refusal.
var (
	whyNoReference     = reason{"no-reference", "6.18.2"}
	whyInvalidCR       = reason{"invalid-cr", "6.6.3"}
	whyNoCommonClass   = reason{"no-common-class", "6.5.5 i"}
	whyUnknownSelector = reason{"unknown-selector", "6.6.3"}
	whyUserRefuses     = reason{"user-refuses", "6.6.3"}
	whyRefused         = reason{"refused", "6.6.3"}
)

// Release.
var (
	whyRelease            = reason{"release", "6.7.2.4"}
	whyAwaitCC            = reason{"await-cc", "6.7.2.4"}
	whyReleaseNow         = reason{"release-now", "6.7.2.4"}
	whyReleased           = reason{"released", "6.7.2.4 c"}
	whyConfirmRelease     = reason{"confirm-release", "6.7.2.4 c"}
	whyReleaseConfirmed   = reason{"release-confirmed", "6.7.2.4"}
	whyReleaseUnconfirmed = reason{"release-unconfirmed", "12.2.1.3 g"}
	whyCrossedDR          = reason{"crossed-dr", "6.7.2.4 a"}
	whyStrayDR            = reason{"stray-dr", "6.9.2.4.2 c"}
	whyClosing            = reason{"closing", "6.7.2.4"}
	whyFrozen             = reason{"frozen", "6.18.2.3"}
	whyThawed             = reason{"thawed", "6.18.2.3"}
	whyGiveUp             = reason{"give-up", "12.2.1.3 g"}
	whyInactive           = reason{"inactive", "12.2.3.3"}
)

// Errors.
var (
	whyUndecodable   = reason{"undecodable", "6.9.2.4.1"}
	whyWrongChecksum = reason{"wrong-checksum", "6.17.3"}
	whyNoChecksum    = reason{"no-checksum", "6.17.3"}
	whyStray         = reason{"stray", "6.9.2.4.2 d"}
	whyUnexpected    = reason{"unexpected", "6.22.2.3"}
	whyInvalid       = reason{"invalid", "6.22.2.3"}
	whyReject        = reason{"reject", "6.22.2.3"}
	whyRejected      = reason{"rejected", "6.22.2.3"}
)

// Sending data.
var (
	whySendDT           = reason{"send-dt", "12.2.3.6"}
	whyResendReopened   = reason{"resend-reopened", "12.2.3.6"}
	whyRetransmit       = reason{"retransmit", "12.2.1.3 g"}
	whyRetransmitGap    = reason{"retransmit-gap", "12.2.1.3 g"}
	whyBlockedCredit    = reason{"blocked-credit", "12.2.3.6"}
	whyBlockedExpedited = reason{"blocked-expedited", "12.2.3.4.2"}
	whyBlockedFrozen    = reason{"blocked-frozen", "12.2.3.5"}
	whyNumbersThawed    = reason{"numbers-thawed", "12.2.1.1.6"}
)

// Receiving data.
var (
	whyDTInSequence = reason{"dt-in-sequence", "12.2.3.5"}
	whyDTFillsGap   = reason{"dt-fills-gap", "12.2.3.5"}
	whyDTEarly      = reason{"dt-early", "12.2.3.5"}
	whyDTDuplicate  = reason{"dt-duplicate", "12.2.3.5"}
	whyDTOutside    = reason{"dt-outside", "12.2.3.5"}
	whyDTUnread     = reason{"dt-unread", "12.2.3.6"}
	whyDTAwaitsED   = reason{"dt-awaits-ed", "12.2.3.4.2"}
	whyDeliver      = reason{"deliver", "6.3.3"}
)

// Sending AKs.
var (
	whyAck           = reason{"ack", "12.2.3.8.1"}
	whyAckDuplicate  = reason{"ack-duplicate", "12.2.3.8.1 a"}
	whyAckOutside    = reason{"ack-outside", "12.2.3.8.1 b"}
	whyAckEarly      = reason{"ack-early", "6.13.4.4"}
	whyAckRequested  = reason{"ack-requested", "6.13.4.3"}
	whyAckTimer      = reason{"ack-timer", "12.2.3.8.1"}
	whyWindowTimer   = reason{"window-timer", "12.2.3.8.1"}
	whyGiveCredit    = reason{"give-credit", "12.2.3.6"}
	whyReduceCredit  = reason{"reduce-credit", "12.2.3.8.2"}
	whyRetransmitAK  = reason{"retransmit-ak", "12.2.3.8.3"}
	whyConfirmWindow = reason{"confirm-window", "12.2.3.9"}
)

// Receiving AKs.
var (
	whyAKAdvances  = reason{"ak-advances", "12.2.3.6"}
	whyAKCloses    = reason{"ak-closes", "12.2.3.6"}
	whyAKOpens     = reason{"ak-opens", "12.2.3.6"}
	whyAKReduces   = reason{"ak-reduces", "12.2.3.6"}
	whyAKSelective = reason{"ak-selective", "6.13.4.4"}
	whyAKConfirms  = reason{"ak-confirms", "12.2.3.9"}
	whyAKRepeats   = reason{"ak-repeats", "12.2.3.6"}
	whyAKOld       = reason{"ak-old", "12.2.3.7"}
	whyAKAhead     = reason{"ak-ahead", "12.2.3.6"}
)

// Expedited data.
var (
	whySendED      = reason{"send-ed", "12.2.3.4.2"}
	whyED          = reason{"ed", "12.2.3.4.2 a"}
	whyEDDuplicate = reason{"ed-duplicate", "12.2.3.4.2 b"}
	whyEDStray     = reason{"ed-stray", "12.2.3.4.2 d"}
	whySendEA      = reason{"send-ea", "6.11.2.4"}
	whyEA          = reason{"ea", "12.2.3.4.2"}
	whyEAStray     = reason{"ea-stray", "12.2.3.4.2"}
)
