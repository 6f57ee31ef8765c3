// Package finding declares every finding that a trace can hold. Each is listed in all.go, and has a sentence
// "finding.<name>" in the message catalogues. Tests check both. The severity and the clause are given where the
// finding is made.
package finding

import "example.com/tpdu-explorer/core/vocab"

// All lists every finding.
func All() []vocab.Finding {
	return []vocab.Finding{
		// x224.go
		WrongData, RepeatedData, MisorderedData, UnsentData, OvertookExpedited, MissingData, StalledTransfer, CutOffData,
		UnfinishedData, UnreadData, DamagedDatagram, StalledCall, HalfOpen, UnaskedConnection, NeedlessDisconnection,
		EndlessExchange,
		// monitor.go
		Unreadable, ClassOverCLNS, AlternativesOverCLNS, InvalidAlternative, OptionsNeedFlowControl, ParameterOfOtherClass,
		OptionBit8, RepeatedCR, MoveSecondCR, ReferenceInUse, FrozenReference, MoveNoCR, CCDestination, NotOffered,
		CCPreferredSize, CCInactivity, CCQuality, AcceptedInvalidCR, InvalidCRUnanswered, RefusalReference, MoveUnanswered,
		MoveNotOpen, MoveUnconfirmed, CCUnanswered, RepeatedCRUnanswered, MoveDestination, MoveSource, EarlyDR,
		EarlyDRDestination, MoveAfterDR, AfterRelease, DRForDR, MoveNoDR, DCSource, DRUnanswered, StrayCCUnanswered,
		OtherClassKept, AfterFailure, Class0Reason, Class0ER, MissingChecksum, NeedlessChecksum, Concatenation, MoveNumber,
		ChangedDT, ChangedCopy, OutsideWindow, FrozenNumber, ResentHeldDT, MoveAckAhead, MoveAckBehind, ShrunkWindow, Class1Credit,
		WrongSubsequence, SubsequenceFalls, SelectedMissingDT, WrongConfirmation, LateAK, OldDTUnanswered, ROAUnanswered,
		SilentTooLong, InactivityIgnored, SecondED, RepeatedEDNumber, EDNumber, DTBeforeEA, DTLacksEDNumber, EarlyED,
		MoveNoED, EDUnanswered, ResponderFirst, ResyncUnanswered, RJBeforeED, MissingRJ, RJNumber, DTBeforeRJ, ForeignTPDU,
		NotOwner, NetworkTaken, WrongPrimitive, NeedlessReceipt, ReceiptUnconfirmed, ResetUnanswered, UndecodableIgnored,
		Class0Reset, NCMWithoutUN, NCReferenceInUse, ClassOnSharedNetwork, NeedlessNCMC, MissingNCMC, UDWithoutUN,
		// ectp.go
		PacketLeafCounts, PacketBitmapPadding, BadPacket, WrongRoute, WrongPort, SentOutside, CallIgnored, JoinUnanswered,
		LateJoinUnanswered, WrongJC, RequestNotRepeated, TooManyRequests, RefusedLOAsks, NoCC, WrongPlace, WrongCount,
		TooManyChildren, TreeLoop, TreeTooDeep, NotToParent, HBOverdue, WrongDT, DTBeforeCreation, DTInPause, BeyondWindow,
		WrongND, NDOverdue, NDTooSoon, EarlyCT, WrongBitmapSize, WrongACK, ACKTurnMissed, ACKOverdue, NoRepair, WrongRepair,
		RepairTooSoon, TooManyRepairs, ReleasedTooSoon, SilentLeave, StrayLR, StayedAfterLR, StayedAfterCT, NeedlessEjection,
		ParentAbandoned, NeedlessEnd, FailureUnnoticed, InactivityUnnoticed, StreamRepeats, StreamSkips, StreamDiffers,
		StreamDiscarded, NeedlessLoss, StreamMissing, StreamLost, StreamCutOff, StreamUnfinished, StreamUnsent, NeverCalled,
		TakenForDead, TreeNeverSettles,
		// format.go
		WrongChecksum, UnusedBitsSet, TooMuchData, ParameterLength, ParameterValue, UnknownParameter, UnknownReason,
		EmptySegment, EmptyED, EDWithoutEOT, UDWithoutSelectors, UnknownClass, ZeroReference, CRDestination, CRTooLong,
		CRWithoutChecksum, CreditWithoutFlowControl, Class0ConnectData, Class0Parameter, Class0Size, RDPData, TypeNotAgreed,
		OptionNotAgreed, FormatNotAgreed, TooLong, Class0Number, Class0DRData, Class0DRRelease, PacketValue,
		PacketLacksElement, PacketExtraPart,
		// run.go
		RunTooLong, TimeStandsStill, NoProgress, ExpectationCount, ExpectationAbsent, NeverSent, NotExpedited,
		Class0DropsData, FaultMissed, NoNetworkConnection, OversizeTSDU, UnsentTSDUs, TTRTooLong, TWRTooShort, TWRNotDefault,
		// wire.go
		CaptureGap, CaptureUnfinished, CaptureTLS, CaptureNotTPKT, CaptureUnreadable, CaptureMidstream, CaptureSecondCR,
		CaptureWrongReference, CapturePartialTSDU, CaptureNoCredit, CaptureNoDT, CaptureStalled, LiveCut, LiveSilent,
		LiveNotReading, LiveTooLong,
	}
}
