package cotp

// Every reason that the entity gives. Each key has a sentence "why.<key>" in the message catalogues.

// Requests.
var (
	whyRequestIgnored = Why{"request-ignored", "A.2.3"}
	whyRequestTooLong = Why{"request-too-long", "13.2.4"}
	whyData           = Why{"data", "6.3.3"}
	whyExpedite       = Why{"expedite", "6.11.2.4"}
	whyStored         = Why{"stored", "12.2.2.3"}
	whyNotExpedited   = Why{"not-expedited", "6.5.5 o"}
)

// Establishment.
var (
	whyConnect      = Why{"connect", "6.5.5"}
	whyCalled       = Why{"called", "6.5.5"}
	whyAccept       = Why{"accept", "6.5.5"}
	whyConfirmed    = Why{"confirmed", "6.5.5"}
	whyThirdMessage = Why{"third-message", "12.2.2.3"}
	whyEstablished  = Why{"established", "12.2.2.3"}
	whyDuplicateCR  = Why{"duplicate-cr", "12.2.2.3"}
	whyRepeatCC     = Why{"repeat-cc", "12.2.2.3"}
	whyDuplicateCC  = Why{"duplicate-cc", "12.2.2.3"}
	whyStrayCC      = Why{"stray-cc", "6.9.2.4.2 b"}
	whyWrongClass   = Why{"wrong-class", "6.22.2.3"}
	whyNotProposed  = Why{"not-proposed", "6.5.5"}
)

// Refusal.
var (
	whyNoReference     = Why{"no-reference", "6.18.2"}
	whyInvalidCR       = Why{"invalid-cr", "6.6.3"}
	whyNoCommonClass   = Why{"no-common-class", "6.5.5 i"}
	whyUnknownSelector = Why{"unknown-selector", "6.6.3"}
	whyUserRefuses     = Why{"user-refuses", "6.6.3"}
	whyRefused         = Why{"refused", "6.6.3"}
)

// Release.
var (
	whyRelease            = Why{"release", "6.7.2.4"}
	whyAwaitCC            = Why{"await-cc", "6.7.2.4"}
	whyReleaseNow         = Why{"release-now", "6.7.2.4"}
	whyReleased           = Why{"released", "6.7.2.4 c"}
	whyConfirmRelease     = Why{"confirm-release", "6.7.2.4 c"}
	whyReleaseConfirmed   = Why{"release-confirmed", "6.7.2.4"}
	whyReleaseUnconfirmed = Why{"release-unconfirmed", "12.2.1.3 g"}
	whyCrossedDR          = Why{"crossed-dr", "6.7.2.4 a"}
	whyStrayDR            = Why{"stray-dr", "6.9.2.4.2 c"}
	whyClosing            = Why{"closing", "6.7.2.4"}
	whyFrozen             = Why{"frozen", "6.18.2.3"}
	whyThawed             = Why{"thawed", "6.18.2.3"}
	whyGiveUp             = Why{"give-up", "12.2.1.3 g"}
	whyInactive           = Why{"inactive", "12.2.3.3"}
)

// Errors.
var (
	whyUndecodable   = Why{"undecodable", "6.9.2.4.1"}
	whyWrongChecksum = Why{"wrong-checksum", "6.17.3"}
	whyNoChecksum    = Why{"no-checksum", "6.17.3"}
	whyStray         = Why{"stray", "6.9.2.4.2 d"}
	whyUnexpected    = Why{"unexpected", "6.22.2.3"}
	whyInvalid       = Why{"invalid", "6.22.2.3"}
	whyReject        = Why{"reject", "6.22.2.3"}
	whyRejected      = Why{"rejected", "6.22.2.3"}
)

// Sending data.
var (
	whySendDT           = Why{"send-dt", "12.2.3.6"}
	whyResendReopened   = Why{"resend-reopened", "12.2.3.6"}
	whyRetransmit       = Why{"retransmit", "12.2.1.3 g"}
	whyRetransmitGap    = Why{"retransmit-gap", "12.2.1.3 g"}
	whyBlockedCredit    = Why{"blocked-credit", "12.2.3.6"}
	whyBlockedExpedited = Why{"blocked-expedited", "12.2.3.4.2"}
	whyBlockedFrozen    = Why{"blocked-frozen", "12.2.3.5"}
	whyNumbersThawed    = Why{"numbers-thawed", "12.2.1.1.6"}
)

// Receiving data.
var (
	whyDTInSequence = Why{"dt-in-sequence", "12.2.3.5"}
	whyDTFillsGap   = Why{"dt-fills-gap", "12.2.3.5"}
	whyDTEarly      = Why{"dt-early", "12.2.3.5"}
	whyDTDuplicate  = Why{"dt-duplicate", "12.2.3.5"}
	whyDTOutside    = Why{"dt-outside", "12.2.3.5"}
	whyDTUnread     = Why{"dt-unread", "12.2.3.6"}
	whyDTAwaitsED   = Why{"dt-awaits-ed", "12.2.3.4.2"}
	whyDeliver      = Why{"deliver", "6.3.3"}
)

// Sending AKs.
var (
	whyAck           = Why{"ack", "12.2.3.8.1"}
	whyAckDuplicate  = Why{"ack-duplicate", "12.2.3.8.1 a"}
	whyAckOutside    = Why{"ack-outside", "12.2.3.8.1 b"}
	whyAckEarly      = Why{"ack-early", "6.13.4.4"}
	whyAckRequested  = Why{"ack-requested", "6.13.4.3"}
	whyAckTimer      = Why{"ack-timer", "12.2.3.8.1"}
	whyWindowTimer   = Why{"window-timer", "12.2.3.8.1"}
	whyGiveCredit    = Why{"give-credit", "12.2.3.6"}
	whyReduceCredit  = Why{"reduce-credit", "12.2.3.8.2"}
	whyRetransmitAK  = Why{"retransmit-ak", "12.2.3.8.3"}
	whyConfirmWindow = Why{"confirm-window", "12.2.3.9"}
)

// Receiving AKs.
var (
	whyAKAdvances  = Why{"ak-advances", "12.2.3.6"}
	whyAKCloses    = Why{"ak-closes", "12.2.3.6"}
	whyAKOpens     = Why{"ak-opens", "12.2.3.6"}
	whyAKReduces   = Why{"ak-reduces", "12.2.3.6"}
	whyAKSelective = Why{"ak-selective", "6.13.4.4"}
	whyAKConfirms  = Why{"ak-confirms", "12.2.3.9"}
	whyAKRepeats   = Why{"ak-repeats", "12.2.3.6"}
	whyAKOld       = Why{"ak-old", "12.2.3.7"}
	whyAKAhead     = Why{"ak-ahead", "12.2.3.6"}
)

// Expedited data.
var (
	whySendED      = Why{"send-ed", "12.2.3.4.2"}
	whyED          = Why{"ed", "12.2.3.4.2 a"}
	whyEDDuplicate = Why{"ed-duplicate", "12.2.3.4.2 b"}
	whyEDStray     = Why{"ed-stray", "12.2.3.4.2 d"}
	whySendEA      = Why{"send-ea", "6.11.2.4"}
	whyEA          = Why{"ea", "12.2.3.4.2"}
	whyEAStray     = Why{"ea-stray", "12.2.3.4.2"}
)
