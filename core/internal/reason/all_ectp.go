package reason

// allOfECTP lists what ectp.go declares.
func allOfECTP() []Reason {
	return []Reason{
		ECTPRequestIgnored, ECTPWrongChecksum, ECTPInvalid, ECTPOtherConnection, ECTPIgnored, ECTPOutside, ECTPFrozen,
		ECTPStillFrozen, ECTPThawed, ECTPCreate, ECTPCalled, ECTPInvite, ECTPHBCandidate, ECTPHBKnown, ECTPAsk, ECTPAccept,
		ECTPAcceptAgain, ECTPFull, ECTPReserved, ECTPNoParent, ECTPAccepted, ECTPRefused, ECTPLastRefused,
		ECTPOnlyParentRefused, ECTPStaleTC, ECTPRetry, ECTPCandidateSilent, ECTPLastCandidateSilent, ECTPSearchOn,
		ECTPSearchAwaits, ECTPSearchListens, ECTPSearchAgain, ECTPNoPlace, ECTPNoneHeard, ECTPNoneAccepted, ECTPConfirm,
		ECTPAggregate, ECTPAggregateAlone, ECTPCC, ECTPCreated, ECTPData, ECTPSendDT, ECTPPace, ECTPWindowFull, ECTPNullData,
		ECTPNoDataYet, ECTPOnlyRepairs, ECTPPause, ECTPResume, ECTPInSequence, ECTPGap, ECTPHeld, ECTPHeldForNow, ECTPRepaired,
		ECTPDuplicate, ECTPDuplicateDT, ECTPTooLate, ECTPBeforeStart, ECTPDeliver, ECTPDeliverPart, ECTPDeliverEnd, ECTPND,
		ECTPNDGap, ECTPPaused, ECTPResumed, ECTPUnrecoverable, ECTPMissedStart, ECTPCutShort, ECTPGapStays, ECTPACKTurn,
		ECTPACKTime, ECTPACKIdle, ECTPACKSame, ECTPACKCount, ECTPACKNoted, ECTPACKAhead, ECTPACKRecorded, ECTPACKStable,
		ECTPACKAsks, ECTPACKLacking, ECTPACKBackOff, ECTPACKGiveUp, ECTPACKTooOld, ECTPRepair, ECTPRepairLate, ECTPBackOffOver,
		ECTPHeartbeat, ECTPHBParent, ECTPJoin, ECTPMissedCR, ECTPHearsAgain, ECTPSameConnection, ECTPAdmit, ECTPTurnAway,
		ECTPAdmitted, ECTPTurnedAway, ECTPNoAnswer, ECTPLeave, ECTPLeaveAlone, ECTPStayOut, ECTPChildLeft, ECTPParentFailed,
		ECTPChildFailed, ECTPChildLags, ECTPNotChild, ECTPEjected, ECTPTopFailed, ECTPInactive, ECTPFinish, ECTPTerminate,
		ECTPAbort, ECTPTerminated, ECTPAborted,
	}
}
