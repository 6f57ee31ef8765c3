package reason

import "example.com/tpdu-explorer/core/vocab"

// The reasons of ECTP. Their keys start with "group-", and their clauses are those of X.606.

// Packets and requests that change nothing.
var (
	ECTPRequestIgnored  = Reason{"group-request-ignored", ""}
	ECTPWrongChecksum   = Reason{string(vocab.ReasonECTPWrongChecksum), "8.3.1"}
	ECTPInvalid         = Reason{string(vocab.ReasonECTPInvalid), "9.1"}
	ECTPOtherConnection = Reason{"group-other-connection", "9.1"}
	ECTPIgnored         = Reason{"group-ignored", ""}
	ECTPOutside         = Reason{"group-outside", ""}
	ECTPFrozen          = Reason{"group-frozen", "7.3.1"}
	ECTPStillFrozen     = Reason{"group-still-frozen", "7.3.1"}
	ECTPThawed          = Reason{"group-thawed", "7.3.1"}
)

// Creation.
var (
	ECTPCreate              = Reason{"group-create", "8.2.1"}
	ECTPCalled              = Reason{string(vocab.ReasonECTPCalled), "8.2.1"}
	ECTPInvite              = Reason{"group-invite", "8.2.2"}
	ECTPHBCandidate         = Reason{"group-hb-candidate", "8.2.2"}
	ECTPHBKnown             = Reason{"group-hb-known", "8.2.2"}
	ECTPAsk                 = Reason{"group-ask", "8.2.2"}
	ECTPAccept              = Reason{string(vocab.ReasonECTPAccept), "8.2.2"}
	ECTPAcceptAgain         = Reason{"group-accept-again", "8.2.2"}
	ECTPFull                = Reason{"group-full", "8.2.2"}
	ECTPReserved            = Reason{"group-reserved", "10.2 e"}
	ECTPNoParent            = Reason{"group-no-parent", "8.2.2"}
	ECTPAccepted            = Reason{string(vocab.ReasonECTPAccepted), "8.2.2"}
	ECTPRefused             = Reason{"group-refused", "8.2.2"}
	ECTPLastRefused         = Reason{"group-last-refused", "8.2.2"}
	ECTPOnlyParentRefused   = Reason{"group-only-parent-refused", "8.2.2"}
	ECTPStaleTC             = Reason{"group-stale-tc", "9.3.12"}
	ECTPRetry               = Reason{"group-retry", "10.1 g"}
	ECTPCandidateSilent     = Reason{"group-candidate-silent", "10.2 f"}
	ECTPLastCandidateSilent = Reason{"group-last-candidate-silent", "10.2 f"}
	ECTPSearchOn            = Reason{"group-search-on", "8.2.2"}
	ECTPSearchAwaits        = Reason{"group-search-awaits", "8.2.2"}
	ECTPSearchListens       = Reason{"group-search-listens", "8.2.2"}
	ECTPSearchAgain         = Reason{"group-search-again", "8.2.2"}
	ECTPNoPlace             = Reason{"group-no-place", "8.2.2"}
	ECTPNoneHeard           = Reason{"group-none-heard", "8.2.2"}
	ECTPNoneAccepted        = Reason{"group-none-accepted", "8.2.2"}
	ECTPConfirm             = Reason{"group-confirm", "8.2.2"}
	ECTPAggregate           = Reason{"group-aggregate", "8.2.2"}
	ECTPAggregateAlone      = Reason{"group-aggregate-alone", "8.2.2"}
	ECTPCC                  = Reason{"group-cc", "8.2.1"}
	ECTPCreated             = Reason{"group-created", "8.2.1"}
)

// Sending.
var (
	ECTPData        = Reason{"group-data", "8.3"}
	ECTPSendDT      = Reason{"group-send-dt", "8.3"}
	ECTPPace        = Reason{"group-pace", "8.3"}
	ECTPWindowFull  = Reason{"group-window-full", "8.3"}
	ECTPNullData    = Reason{"group-null-data", "8.3"}
	ECTPNoDataYet   = Reason{"group-no-data-yet", "8.3"}
	ECTPOnlyRepairs = Reason{"group-only-repairs", "8.8.3"}
	ECTPPause       = Reason{"group-pause", "8.5"}
	ECTPResume      = Reason{"group-resume", "8.5"}
)

// Receiving.
var (
	ECTPInSequence    = Reason{string(vocab.ReasonECTPInSequence), "8.3"}
	ECTPGap           = Reason{string(vocab.ReasonECTPGap), "8.4.1"}
	ECTPHeld          = Reason{string(vocab.ReasonECTPHeld), "8.4.1"}
	ECTPHeldForNow    = Reason{string(vocab.ReasonECTPHeldForNow), "8.6"}
	ECTPRepaired      = Reason{string(vocab.ReasonECTPRepaired), "8.4.6"}
	ECTPDuplicate     = Reason{string(vocab.ReasonECTPDuplicate), "8.4.6"}
	ECTPDuplicateDT   = Reason{"group-duplicate-dt", "8.3"}
	ECTPTooLate       = Reason{"group-too-late", "8.3"}
	ECTPBeforeStart   = Reason{"group-before-start", "8.3"}
	ECTPDeliver       = Reason{"group-deliver", "8.3"}
	ECTPDeliverPart   = Reason{"group-deliver-part", "8.3"}
	ECTPDeliverEnd    = Reason{"group-deliver-end", "8.3"}
	ECTPND            = Reason{"group-nd", "8.3"}
	ECTPNDGap         = Reason{string(vocab.ReasonECTPNDGap), "9.3.6"}
	ECTPPaused        = Reason{"group-paused", "8.5"}
	ECTPResumed       = Reason{"group-resumed", "8.5"}
	ECTPUnrecoverable = Reason{"group-unrecoverable", "8.4.2"}
	ECTPMissedStart   = Reason{"group-missed-start", "8.6"}
	ECTPCutShort      = Reason{"group-cut-short", "8.9"}
	ECTPGapStays      = Reason{"group-gap-stays", "8.3"}
)

// Acknowledging and repairing.
var (
	ECTPACKTurn     = Reason{"group-ack-turn", "8.4.3"}
	ECTPACKTime     = Reason{"group-ack-time", "8.4.3"}
	ECTPACKIdle     = Reason{"group-ack-idle", "8.4.3"}
	ECTPACKSame     = Reason{"group-ack-same", "8.4.4"}
	ECTPACKCount    = Reason{"group-ack-count", "9.2.2"}
	ECTPACKNoted    = Reason{"group-ack-noted", "8.4.4"}
	ECTPACKAhead    = Reason{"group-ack-ahead", "8.4.4"}
	ECTPACKRecorded = Reason{"group-ack-recorded", "8.4.4"}
	ECTPACKStable   = Reason{"group-ack-stable", "8.4.4"}
	ECTPACKAsks     = Reason{"group-ack-asks", "8.4.4"}
	ECTPACKLacking  = Reason{"group-ack-lacking", "8.4.6"}
	ECTPACKBackOff  = Reason{"group-ack-back-off", "8.4.6"}
	ECTPACKGiveUp   = Reason{"group-ack-give-up", "8.4.6"}
	ECTPACKTooOld   = Reason{"group-ack-too-old", "8.4.2"}
	ECTPRepair      = Reason{"group-repair", "8.4.6"}
	ECTPRepairLate  = Reason{"group-repair-late", "8.4.6"}
	ECTPBackOffOver = Reason{"group-back-off-over", "8.4.6"}
	ECTPHeartbeat   = Reason{"group-heartbeat", "8.4.5"}
	ECTPHBParent    = Reason{"group-hb-parent", "8.8.3"}
)

// Joining late, leaving and failing.
var (
	ECTPJoin           = Reason{"group-join", "8.6"}
	ECTPMissedCR       = Reason{"group-missed-cr", "8.6"}
	ECTPHearsAgain     = Reason{"group-hears-again", "8.6"}
	ECTPSameConnection = Reason{"group-same-connection", "8.6"}
	ECTPAdmit          = Reason{"group-admit", "8.6"}
	ECTPTurnAway       = Reason{"group-turn-away", "8.6"}
	ECTPAdmitted       = Reason{"group-admitted", "8.6"}
	ECTPTurnedAway     = Reason{"group-turned-away", "8.6"}
	ECTPNoAnswer       = Reason{"group-no-answer", "8.6"}
	ECTPLeave          = Reason{"group-leave", "8.7.1"}
	ECTPLeaveAlone     = Reason{"group-leave-alone", "8.7.1"}
	ECTPStayOut        = Reason{"group-stay-out", ""}
	ECTPChildLeft      = Reason{"group-child-left", "8.8.2"}
	ECTPParentFailed   = Reason{"group-parent-failed", "8.8.3"}
	ECTPChildFailed    = Reason{"group-child-failed", "8.8.3"}
	ECTPChildLags      = Reason{"group-child-lags", "8.8.3"}
	ECTPNotChild       = Reason{"group-not-child", "8.7.2"}
	ECTPEjected        = Reason{"group-ejected", "8.7.2"}
	ECTPTopFailed      = Reason{"group-top-failed", "8.8.3"}
	ECTPInactive       = Reason{"group-inactive", "8.2.1"}
)

// Termination.
var (
	ECTPFinish     = Reason{"group-finish", "8.9"}
	ECTPTerminate  = Reason{"group-terminate", "8.9"}
	ECTPAbort      = Reason{"group-abort", "8.9"}
	ECTPTerminated = Reason{string(vocab.ReasonECTPTerminated), "8.9"}
	ECTPAborted    = Reason{string(vocab.ReasonECTPAborted), "8.9"}
)
