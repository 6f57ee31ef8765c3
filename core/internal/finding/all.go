// Package finding declares every finding that a trace can hold. Each is listed in all.go, and has a sentence
// "finding.<name>" in the message catalogues. Tests check both. The severity and the clause are given where the
// finding is made.
package finding

import "example.com/tpdu-explorer/core/vocab"

// All lists every finding.
func All() []vocab.Finding {
	return append([]vocab.Finding{
		// x224.go
		WrongData, RepeatedData, MisorderedData, UnsentData, OvertookExpedited, MissingData, StalledTransfer, CutOffData,
		UnfinishedData, UnreadData, DamagedDatagram, StalledCall, HalfOpen, UnaskedConnection, NeedlessDisconnection,
		Unreadable, MissingChecksum, NotOffered, SkippedNumber, OutsideWindow, ShrunkWindow, SecondED, MoveDestination,
		MoveSource, MoveNoCR, MoveSecondCR, MoveUnanswered, MoveUnconfirmed, MoveNotOpen, MoveNumber, MoveAckAhead,
		MoveAckBehind, MoveNoED, MoveNoDR, MoveAfterDR,
		// format.go
		WrongChecksum, UnusedBitsSet, TooMuchData, ParameterLength, ParameterValue, UnknownParameter, UnknownReason,
		EmptySegment, EmptyED, EDWithoutEOT, UDWithoutSelectors, UnknownClass, ZeroReference, CRDestination, CRTooLong,
		CRWithoutChecksum, CreditWithoutFlowControl, Class0ConnectData, Class0Parameter, Class0Size, RDPData,
		TypeNotAgreed, OptionNotAgreed, FormatNotAgreed, TooLong, Class0Number, Class0DRData, Class0DRRelease,
		PacketValue, PacketLacksElement, PacketExtraPart,
		// run.go
		RunTooLong, TimeStandsStill, NoProgress, ExpectationCount, ExpectationAbsent, NeverSent, NotExpedited,
		Class0DropsData, FaultMissed, NoNetworkConnection, OversizeTSDU, UnsentTSDUs,
		// wire.go
		CaptureGap, CaptureUnfinished, CaptureTLS, CaptureNotTPKT, CaptureUnreadable, CaptureMidstream, CaptureSecondCR,
		CaptureWrongReference, CapturePartialTSDU, LiveCut, LiveSilent, LiveNotReading, LiveTooLong,
	}, append(allOfTimers(), allOfECTP()...)...)
}
