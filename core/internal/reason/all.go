package reason

// All lists every reason.
func All() []Reason {
	return []Reason{
		// x224.go
		RequestIgnored, RequestTooLong, RequestEmpty, CannotSplit, Data, Expedite, Stored, NotExpedited, Connect, Called,
		Accept, Confirmed, ThirdMessage, Established, DuplicateCR, RepeatCC, DuplicateCC, StrayCC, WrongClass,
		NotProposed, NoReference, InvalidCR, NoCommonClass, UnknownSelector, UserRefuses, Refused, Release, AwaitCC,
		ReleaseNow, Released, ConfirmRelease, ReleaseConfirmed, ReleaseUnconfirmed, CrossedDR, StrayDR, StrayRefusal,
		Closing, Frozen, Thawed, GiveUp, Inactive, Undecodable, WrongChecksum, WrongChecksumAmongSeveral, NoChecksum,
		Stray, Unexpected, Invalid, Reject, Rejected, SendDT, ResendReopened, Retransmit, RetransmitGap, BlockedCredit,
		BlockedExpedited, BlockedFrozen, NumbersThawed, DTInSequence, DTFillsGap, DTEarly, DTDuplicate, DTOutside,
		DTUnread, DTAwaitsED, Deliver, Ack, AckDuplicate, AckOutside, AckNeverGranted, AckEarly, AckRequested, AckTimer,
		WindowTimer, GiveCredit, ReduceCredit, RetransmitAK, ConfirmWindow, AKAdvances, AKCloses, AKOpens, AKReduces,
		AKSelective, AKConfirms, AKRepeats, AKOld, AKAhead, SendED, ED, EDDuplicate, EDStray, FirstEDNotZero, SendEA, EA,
		EAStray, EAWithoutED, TwoWay, NotFrozen, NotResequenced, NotDetected, NotSubsequent, NotResent,
		// x224cons.go
		InvalidAlternative, DataExcludeClass0, NetworkShared, TwoOwners, OptionsClash, ConfirmedByNetwork,
		ClassNotOffered, ClassUnsupported, InvalidCC, QualityTooHigh, QualityTooLow, OtherClass, AcknowledgeCC,
		CCAcknowledged, CCAcknowledgedWhileClosing, AwaitNetwork, NetworkOpen, OpenAhead, TooManyNetworks, NetworkCalled,
		AcceptNetwork, RefuseNetwork, OtherProtocol, NetworkConfirmed, NetworkReset, AnswerReset, ResetDone, NetworkGone,
		NoNetwork, Idle, AssignNew, Reuse, Multiplex, Follow, Split, Announce, Recombine, Reassign4, ReassignmentOverdue,
		DisconnectTolerated, ResetIgnored, RetransmitUnsent, AKUnsent, NetworkReady, HoldNetwork, ReleaseNetwork,
		BlockedNetwork, ConfirmReceipt, LateReceipt, Receipt, NoCRSent, ImplicitRelease, ImplicitlyReleased, ErrorRelease,
		FailedWhileClosing, Class0DR, NoDC, Abandon, CRUnanswered, DRUnanswered, ResetShared, ERUnanswered, Reassign,
		OtherNetworkOpen, Resync, AwaitResync, AnswerResync, ResendCR, ResendCC, ResendDR, ResendED, ResendDT, ResumeCall,
		RefuseNow, AcceptLater, AcceptNow, ReleaseLater, StoredForResync, BlockedResync, RJ, MovedEarly, NoResync,
		TTRExpiredAwaitingAnswer, TTRExpired, NoAnswer, TWRExpired, SendPlain, SendRetained, SendCredited,
		BlockedRetention, BlockedBehindED, DTTaken, DTKept, DTResent, DTWithdrawn, AckRetention, AKRetention, AKCredit,
		AKSame, ReduceByRJ, RJReduces, OutOfSequence, NoCredit, BadAK, OutOfPlace, RejectUnreadable, ResetUnreadable,
		SecondCR, AfterDisconnect, AfterER, BlockedRejecting, NCMSend, NCMNew, NCMAgain, NCMNotNew, NCMLate, NCMUnknown,
		NCMRecovers, NoNCMC, NCOpen, NCUsed, NCRetry, NCRecover, NCReplaced, NCPending, NCForgotten, NCExpired,
		NCTTRExpired, CollisionWon, CollisionLost, CollisionTied, RecoveryWon, RecoveryLost, MoveToWinner, MoveToRetry,
		// x234.go
		UDSend, UDOversize, UDSelectorsTooLong, UDDeliver, UDUndecodable, UDWrongChecksum, UDInvalid, UDChecksumLength,
		UDNoUser, UDOpen, UDQueue, UDNoRoom, UDSendOnNC, UDSendQueued, UDAccept, UDReset, UDGone, UDDiscard, UDReopen,
		UDKeep, UDRelease,
		// ectp.go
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
		// simulator.go
		Injected, InjectedOpen, Manual, ManualNetwork, UnknownToEntity, Scripted, Random, LinkLoss, Signalled,
		// capture.go
		SeenCR, SeenCC, SeenDR, SeenDC, SeenDT, SeenPlain, SeenED, SeenAK, SeenEA, SeenRJ, SeenER, SeenUD, SeenManagement,
		SeenPacket, SeenUnreadable, SeenFIN, SeenRST,
	}
}
