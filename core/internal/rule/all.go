package rule

import (
	"slices"

	"example.com/tpdu-explorer/core/vocab"
)

// OfX224 lists the rules of X.224 and X.234, in the order of the conformance page.
func OfX224() []*Rule {
	return []*Rule{
		// format.go
		&Decodable, &CorrectChecksum, &UnusedBits, &DataLength, &ParameterLength, &ParameterValue, &KnownParameter,
		&OnlyParameters, &KnownReason, &NoEmptySegment, &EDHasData, &EDHasEOT, &UDSelectors, &KnownClass, &NonZeroReference,
		&CRDestination, &CRLength, &CRChecksum, &NoCreditWithoutFlowControl, &Class0ConnectData, &Class0Parameters,
		&Class0Size, &AgreedType, &AgreedOptions, &AgreedFormat, &AgreedSize, &Class0Number, &Class0DRData,
		// connect.go
		&Class4OverCLNS, &NoAlternativesOverCLNS, &ValidAlternatives, &FlowControlForOptions, &ParametersOfClass,
		&OptionBit8, &AnnouncedTTR, &CROnce, &NoCROnOpenConnection, &FreeReference, &FrozenReference, &CCAnswersCR, &CCDestination,
		&SelectFromOffer, &PreferredSizeInCC, &InactivityInCC, &AcceptableQuality, &RefuseInvalidCR, &AnswerInvalidCR,
		&RefusalReference, &AnswerCRFirst, &AwaitCC, &AwaitThirdTPDU, &AcknowledgeCC, &CCForRepeatedCR, &PeerReference,
		&OwnReference,
		// release.go
		&DRAwaitsCC, &EarlyDRDestination, &SilentAfterDR, &SilentAfterRelease, &DCAnswersDR, &DCAnswersOnlyDR, &DCOfEarlyDR,
		&ConfirmDR, &DRForStrayCC, &ReleaseOtherClass, &ErrorRelease, &Class0Release, &Class0Reasons, &Class0ERQuotes,
		// transfer.go
		&ChecksumInUse, &ChecksumNotInUse, &Concatenation, &DTNumber, &SameDTAgain, &SameCopy, &InsideWindow, &FrozenNumbers,
		&NoResendOfHeldDT, &AckOnlyReceived, &AckNeverLower, &UpperEdgeStays, &Class1Credit, &Subsequence,
		&SubsequenceStays, &SelectOnlyHeld, &ConfirmLastAK, &AckInTime, &AckOldDT, &AckOnRequest, &KeepAlive,
		&ReleaseWhenInactive,
		// expedited.go
		&OneED, &NewEDNumber, &EDNumber, &DTAwaitsEA, &DTNamesED, &EDAwaitsCCAck, &EAAnswersED, &AcknowledgeED,
		// recovery.go
		&ResponderWaits, &AnswerResynchronization, &EDBeforeRJ, &RJFirst, &RJNamesNextDT, &DTAwaitsRJ,
		// network.go
		&OwnTPDUs, &OwnerAssigns, &NoMultiplexing, &RightPrimitive, &ConfirmOnlyCCAndDT, &ConfirmReceipt, &AnswerReset,
		&ResetUndecodable, &Class0Reset, &UNBeforeNCM, &FreeNCReference, &SharedNetworkClasses, &NCMCOnlyForRA,
		&DisconnectWithoutNCMC, &UNForUDs,
		// service.go
		&DeliverWhole, &DeliverOnlySent, &DeliverOnce, &DeliverInOrder, &ExpeditedFirst, &DeliverOrDisconnect, &NoStall,
		&AnswerCall, &NotHalfOpen, &NoUnaskedConnection, &Survive, &Settle, &WholeDatagram,
	}
}

// IsBreach reports whether a finding says that a rule was broken.
func IsBreach(name vocab.Finding) bool {
	isOfRule := func(r *Rule) bool { return r.Finding == name }
	return slices.ContainsFunc(OfX224(), isOfRule) || slices.ContainsFunc(OfECTP(), isOfRule)
}
