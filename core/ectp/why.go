package ectp

import "example.com/tpdu-explorer/core/entity"

// Every reason that the entity gives. Each key has a sentence "why.<key>" in the message catalogues.

// Packets and requests that change nothing.
var (
	whyRequestIgnored  = entity.Why{"group-request-ignored", ""}
	whyWrongChecksum   = entity.Why{"group-wrong-checksum", "8.3.1"}
	whyInvalid         = entity.Why{"group-invalid", "9.1"}
	whyOtherConnection = entity.Why{"group-other-connection", "9.1"}
	whyIgnored         = entity.Why{"group-ignored", "8.1"}
	whyFrozen          = entity.Why{"group-frozen", "7.3.1"}
	whyStillFrozen     = entity.Why{"group-still-frozen", "7.3.1"}
	whyThawed          = entity.Why{"group-thawed", "7.3.1"}
)

// Creation.
var (
	whyCreate          = entity.Why{"group-create", "8.2.1"}
	whyCalled          = entity.Why{"group-called", "8.2.1"}
	whyInvite          = entity.Why{"group-invite", "8.2.2"}
	whyHBCandidate     = entity.Why{"group-hb-candidate", "8.2.2"}
	whyHBKnown         = entity.Why{"group-hb-known", "8.2.2"}
	whyAsk             = entity.Why{"group-ask", "8.2.2"}
	whyAccept          = entity.Why{"group-accept", "8.2.2"}
	whyAcceptAgain     = entity.Why{"group-accept-again", "8.2.2"}
	whyFull            = entity.Why{"group-full", "8.2.2"}
	whyReserved        = entity.Why{"group-reserved", "8.2.2 c"}
	whyNoParent        = entity.Why{"group-no-parent", "8.2.2"}
	whyAccepted        = entity.Why{"group-accepted", "8.2.2"}
	whyRefused         = entity.Why{"group-refused", "8.2.2"}
	whyStaleTC         = entity.Why{"group-stale-tc", "8.7.1"}
	whyRetry           = entity.Why{"group-retry", "10.1 g"}
	whyCandidateSilent = entity.Why{"group-candidate-silent", "10.2 f"}
	whySearchOn        = entity.Why{"group-search-on", "8.2.2"}
	whyNoPlace         = entity.Why{"group-no-place", "8.2.2"}
	whyConfirm         = entity.Why{"group-confirm", "8.2.2"}
	whyAggregate       = entity.Why{"group-aggregate", "8.2.2"}
	whyCC              = entity.Why{"group-cc", "8.2.1"}
	whyCreated         = entity.Why{"group-created", "8.2.1"}
)

// Sending.
var (
	whyData       = entity.Why{"group-data", "8.3"}
	whySendDT     = entity.Why{"group-send-dt", "8.3"}
	whyPace       = entity.Why{"group-pace", "8.3"}
	whyWindowFull = entity.Why{"group-window-full", "8.3"}
	whyNullData   = entity.Why{"group-null-data", "8.3"}
	whyPause      = entity.Why{"group-pause", "8.5"}
	whyResume     = entity.Why{"group-resume", "8.5"}
)

// Receiving.
var (
	whyInSequence    = entity.Why{"group-in-sequence", "8.3"}
	whyGap           = entity.Why{"group-gap", "8.4.1"}
	whyHeld          = entity.Why{"group-held", "8.4.1"}
	whyHeldForNow    = entity.Why{"group-held-for-now", "8.6"}
	whyRepaired      = entity.Why{"group-repaired", "8.4.6"}
	whyDuplicate     = entity.Why{"group-duplicate", "8.4.6"}
	whyDeliver       = entity.Why{"group-deliver", "8.3"}
	whyND            = entity.Why{"group-nd", "8.3"}
	whyNDGap         = entity.Why{"group-nd-gap", "9.3.6"}
	whyPaused        = entity.Why{"group-paused", "8.5"}
	whyResumed       = entity.Why{"group-resumed", "8.5"}
	whyUnrecoverable = entity.Why{"group-unrecoverable", "8.4.2"}
	whyMissedStart   = entity.Why{"group-missed-start", "8.6"}
	whyCutShort      = entity.Why{"group-cut-short", "8.9"}
)

// Acknowledging and repairing.
var (
	whyACKTurn     = entity.Why{"group-ack-turn", "8.4.3"}
	whyACKTime     = entity.Why{"group-ack-time", "8.4.3"}
	whyACKIdle     = entity.Why{"group-ack-idle", "8.4.3"}
	whyACKSame     = entity.Why{"group-ack-same", "8.4.4"}
	whyACKCount    = entity.Why{"group-ack-count", "9.2.2"}
	whyACKNoted    = entity.Why{"group-ack-noted", "8.4.4"}
	whyACKStable   = entity.Why{"group-ack-stable", "8.4.4"}
	whyACKAsks     = entity.Why{"group-ack-asks", "8.4.4"}
	whyACKLacking  = entity.Why{"group-ack-lacking", "8.4.6"}
	whyACKBackOff  = entity.Why{"group-ack-back-off", "8.4.6"}
	whyACKGiveUp   = entity.Why{"group-ack-give-up", "8.4.6"}
	whyACKTooOld   = entity.Why{"group-ack-too-old", "8.4.2"}
	whyRepair      = entity.Why{"group-repair", "8.4.6"}
	whyRepairLate  = entity.Why{"group-repair-late", "8.4.6"}
	whyBackOffOver = entity.Why{"group-back-off-over", "8.4.6"}
	whyHeartbeat   = entity.Why{"group-heartbeat", "8.4.5"}
	whyHBParent    = entity.Why{"group-hb-parent", "8.8.3"}
)

// Joining late, leaving and failing.
var (
	whyJoin         = entity.Why{"group-join", "8.6"}
	whyMissedCR     = entity.Why{"group-missed-cr", "8.6"}
	whyAdmit        = entity.Why{"group-admit", "8.6"}
	whyTurnAway     = entity.Why{"group-turn-away", "8.6"}
	whyAdmitted     = entity.Why{"group-admitted", "8.6"}
	whyTurnedAway   = entity.Why{"group-turned-away", "8.6"}
	whyNoAnswer     = entity.Why{"group-no-answer", "8.6"}
	whyLeave        = entity.Why{"group-leave", "8.7.1"}
	whyTellChildren = entity.Why{"group-tell-children", "8.7.1"}
	whyChildLeft    = entity.Why{"group-child-left", "8.8.2"}
	whyParentLeft   = entity.Why{"group-parent-left", "8.7.1"}
	whyParentFailed = entity.Why{"group-parent-failed", "8.8.3"}
	whyChildFailed  = entity.Why{"group-child-failed", "8.8.3"}
	whyChildLags    = entity.Why{"group-child-lags", "8.8.3"}
	whyNotChild     = entity.Why{"group-not-child", "8.7.2"}
	whyEjected      = entity.Why{"group-ejected", "8.7.2"}
	whyTopFailed    = entity.Why{"group-top-failed", "8.8.3"}
	whyInactive     = entity.Why{"group-inactive", "8.2.1"}
)

// Termination.
var (
	whyFinish     = entity.Why{"group-finish", "8.9"}
	whyTerminate  = entity.Why{"group-terminate", "8.9"}
	whyAbort      = entity.Why{"group-abort", "8.9"}
	whyTerminated = entity.Why{"group-terminated", "8.9"}
	whyAborted    = entity.Why{"group-aborted", "8.9"}
)

// KeepsAlive reports whether the outputs of a timer, or of a packet that a timer sent, are only what an idle connection has.
func KeepsAlive(outputs []entity.Output) bool {
	switch outputs[0].Why {
	case whyHeartbeat, whyNullData, whyACKIdle:
		return true
	case whyACKAsks, whyACKStable, whyACKNoted, whyACKGiveUp:
		return false
	default:
		return len(outputs) == 1 && outputs[0].Why != whyBackOffOver
	}
}
