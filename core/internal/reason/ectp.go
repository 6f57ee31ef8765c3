package reason

import "example.com/tpdu-explorer/core/vocab"

// The reasons of ECTP. Their keys start with "group-", and their clauses are those of X.606.

// Packets and requests that change nothing.
var (
	ECTPRequestIgnored  = define("group-request-ignored", "")
	ECTPWrongChecksum   = define(vocab.ReasonECTPWrongChecksum, "8.3.1")
	ECTPInvalid         = define(vocab.ReasonECTPInvalid, "9.1")
	ECTPOtherConnection = define("group-other-connection", "9.1")
	ECTPIgnored         = define("group-ignored", "8.1")
	ECTPFrozen          = define("group-frozen", "7.3.1")
	ECTPStillFrozen     = define("group-still-frozen", "7.3.1")
	ECTPThawed          = define("group-thawed", "7.3.1")
)

// Creation.
var (
	ECTPCreate          = define("group-create", "8.2.1")
	ECTPCalled          = define(vocab.ReasonECTPCalled, "8.2.1")
	ECTPInvite          = define("group-invite", "8.2.2")
	ECTPHBCandidate     = define("group-hb-candidate", "8.2.2")
	ECTPHBKnown         = define("group-hb-known", "8.2.2")
	ECTPAsk             = define("group-ask", "8.2.2")
	ECTPAccept          = define(vocab.ReasonECTPAccept, "8.2.2")
	ECTPAcceptAgain     = define("group-accept-again", "8.2.2")
	ECTPFull            = define("group-full", "8.2.2")
	ECTPReserved        = define("group-reserved", "8.2.2 c")
	ECTPNoParent        = define("group-no-parent", "8.2.2")
	ECTPAccepted        = define(vocab.ReasonECTPAccepted, "8.2.2")
	ECTPRefused         = define("group-refused", "8.2.2")
	ECTPStaleTC         = define("group-stale-tc", "8.7.1")
	ECTPRetry           = define("group-retry", "10.1 g")
	ECTPCandidateSilent = define("group-candidate-silent", "10.2 f")
	ECTPSearchOn        = define("group-search-on", "8.2.2")
	ECTPNoPlace         = define("group-no-place", "8.2.2")
	ECTPConfirm         = define("group-confirm", "8.2.2")
	ECTPAggregate       = define("group-aggregate", "8.2.2")
	ECTPCC              = define("group-cc", "8.2.1")
	ECTPCreated         = define("group-created", "8.2.1")
)

// Sending.
var (
	ECTPData       = define("group-data", "8.3")
	ECTPSendDT     = define("group-send-dt", "8.3")
	ECTPPace       = define("group-pace", "8.3")
	ECTPWindowFull = define("group-window-full", "8.3")
	ECTPNullData   = define("group-null-data", "8.3")
	ECTPPause      = define("group-pause", "8.5")
	ECTPResume     = define("group-resume", "8.5")
)

// Receiving.
var (
	ECTPInSequence    = define(vocab.ReasonECTPInSequence, "8.3")
	ECTPGap           = define(vocab.ReasonECTPGap, "8.4.1")
	ECTPHeld          = define(vocab.ReasonECTPHeld, "8.4.1")
	ECTPHeldForNow    = define(vocab.ReasonECTPHeldForNow, "8.6")
	ECTPRepaired      = define(vocab.ReasonECTPRepaired, "8.4.6")
	ECTPDuplicate     = define(vocab.ReasonECTPDuplicate, "8.4.6")
	ECTPDeliver       = define("group-deliver", "8.3")
	ECTPND            = define("group-nd", "8.3")
	ECTPNDGap         = define("group-nd-gap", "9.3.6")
	ECTPPaused        = define("group-paused", "8.5")
	ECTPResumed       = define("group-resumed", "8.5")
	ECTPUnrecoverable = define("group-unrecoverable", "8.4.2")
	ECTPMissedStart   = define("group-missed-start", "8.6")
	ECTPCutShort      = define("group-cut-short", "8.9")
)

// Acknowledging and repairing.
var (
	ECTPACKTurn     = define("group-ack-turn", "8.4.3")
	ECTPACKTime     = define("group-ack-time", "8.4.3")
	ECTPACKIdle     = define("group-ack-idle", "8.4.3")
	ECTPACKSame     = define("group-ack-same", "8.4.4")
	ECTPACKCount    = define("group-ack-count", "9.2.2")
	ECTPACKNoted    = define("group-ack-noted", "8.4.4")
	ECTPACKStable   = define("group-ack-stable", "8.4.4")
	ECTPACKAsks     = define("group-ack-asks", "8.4.4")
	ECTPACKLacking  = define("group-ack-lacking", "8.4.6")
	ECTPACKBackOff  = define("group-ack-back-off", "8.4.6")
	ECTPACKGiveUp   = define("group-ack-give-up", "8.4.6")
	ECTPACKTooOld   = define("group-ack-too-old", "8.4.2")
	ECTPRepair      = define("group-repair", "8.4.6")
	ECTPRepairLate  = define("group-repair-late", "8.4.6")
	ECTPBackOffOver = define("group-back-off-over", "8.4.6")
	ECTPHeartbeat   = define("group-heartbeat", "8.4.5")
	ECTPHBParent    = define("group-hb-parent", "8.8.3")
)

// Joining late, leaving and failing.
var (
	ECTPJoin         = define("group-join", "8.6")
	ECTPMissedCR     = define("group-missed-cr", "8.6")
	ECTPAdmit        = define("group-admit", "8.6")
	ECTPTurnAway     = define("group-turn-away", "8.6")
	ECTPAdmitted     = define("group-admitted", "8.6")
	ECTPTurnedAway   = define("group-turned-away", "8.6")
	ECTPNoAnswer     = define("group-no-answer", "8.6")
	ECTPLeave        = define("group-leave", "8.7.1")
	ECTPTellChildren = define("group-tell-children", "8.7.1")
	ECTPChildLeft    = define("group-child-left", "8.8.2")
	ECTPParentLeft   = define("group-parent-left", "8.7.1")
	ECTPParentFailed = define("group-parent-failed", "8.8.3")
	ECTPChildFailed  = define("group-child-failed", "8.8.3")
	ECTPChildLags    = define("group-child-lags", "8.8.3")
	ECTPNotChild     = define("group-not-child", "8.7.2")
	ECTPEjected      = define("group-ejected", "8.7.2")
	ECTPTopFailed    = define("group-top-failed", "8.8.3")
	ECTPInactive     = define("group-inactive", "8.2.1")
)

// Termination.
var (
	ECTPFinish     = define("group-finish", "8.9")
	ECTPTerminate  = define("group-terminate", "8.9")
	ECTPAbort      = define("group-abort", "8.9")
	ECTPTerminated = define(vocab.ReasonECTPTerminated, "8.9")
	ECTPAborted    = define(vocab.ReasonECTPAborted, "8.9")
)
