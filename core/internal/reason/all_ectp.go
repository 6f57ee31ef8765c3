package reason

// allOfECTP lists what ectp.go declares.
func allOfECTP() []Reason {
	return []Reason{
		ECTPRequestIgnored, ECTPWrongChecksum, ECTPInvalid, ECTPOtherConnection, ECTPIgnored, ECTPFrozen, ECTPStillFrozen,
		ECTPThawed, ECTPCreate, ECTPCalled, ECTPInvite, ECTPHBCandidate, ECTPHBKnown, ECTPAsk, ECTPAccept,
		ECTPAcceptAgain, ECTPFull, ECTPReserved, ECTPNoParent, ECTPAccepted, ECTPRefused, ECTPStaleTC, ECTPRetry,
		ECTPCandidateSilent, ECTPSearchOn, ECTPNoPlace, ECTPConfirm, ECTPAggregate, ECTPCC, ECTPCreated, ECTPData,
		ECTPSendDT, ECTPPace, ECTPWindowFull, ECTPNullData, ECTPPause, ECTPResume, ECTPInSequence, ECTPGap, ECTPHeld,
		ECTPHeldForNow, ECTPRepaired, ECTPDuplicate, ECTPDeliver, ECTPND, ECTPNDGap, ECTPPaused, ECTPResumed,
		ECTPUnrecoverable, ECTPMissedStart, ECTPCutShort, ECTPACKTurn, ECTPACKTime, ECTPACKIdle, ECTPACKSame,
		ECTPACKCount, ECTPACKNoted, ECTPACKStable, ECTPACKAsks, ECTPACKLacking, ECTPACKBackOff, ECTPACKGiveUp,
		ECTPACKTooOld, ECTPRepair, ECTPRepairLate, ECTPBackOffOver, ECTPHeartbeat, ECTPHBParent, ECTPJoin, ECTPMissedCR,
		ECTPAdmit, ECTPTurnAway, ECTPAdmitted, ECTPTurnedAway, ECTPNoAnswer, ECTPLeave, ECTPTellChildren, ECTPChildLeft,
		ECTPParentLeft, ECTPParentFailed, ECTPChildFailed, ECTPChildLags, ECTPNotChild, ECTPEjected, ECTPTopFailed,
		ECTPInactive, ECTPFinish, ECTPTerminate, ECTPAbort, ECTPTerminated, ECTPAborted,
	}
}
