package finding

import "example.com/tpdu-explorer/core/vocab"

// The findings of core/internal/monitor, which are about what an entity sends. Those whose names begin with "move" are
// made of any sender, and keep their names because scenarios and programs expect them.

// Unreadable is for octets that cannot be decoded.
const Unreadable vocab.Finding = "unreadable"

// Establishment (6.5, 6.6, 12.2.2).
const (
	ClassOverCLNS          vocab.Finding = "class-over-clns"
	AlternativesOverCLNS   vocab.Finding = "alternatives-over-clns"
	InvalidAlternative     vocab.Finding = "invalid-alternative"
	OptionsNeedFlowControl vocab.Finding = "options-need-flow-control"
	ParameterOfOtherClass  vocab.Finding = "parameter-of-other-class"
	OptionBit8             vocab.Finding = "option-bit-8"
	RepeatedCR             vocab.Finding = "repeated-cr"
	MoveSecondCR           vocab.Finding = "move-second-cr"
	ReferenceInUse         vocab.Finding = "reference-in-use"
	FrozenReference        vocab.Finding = "frozen-reference"
	MoveNoCR               vocab.Finding = "move-no-cr"
	CCDestination          vocab.Finding = "cc-destination"
	NotOffered             vocab.Finding = "not-offered"
	CCPreferredSize        vocab.Finding = "cc-preferred-size"
	CCInactivity           vocab.Finding = "cc-inactivity"
	CCQuality              vocab.Finding = "cc-quality"
	AcceptedInvalidCR      vocab.Finding = "accepted-invalid-cr"
	InvalidCRUnanswered    vocab.Finding = "invalid-cr-unanswered"
	RefusalReference       vocab.Finding = "refusal-reference"
	MoveUnanswered         vocab.Finding = "move-unanswered"
	MoveNotOpen            vocab.Finding = "move-not-open"
	MoveUnconfirmed        vocab.Finding = "move-unconfirmed"
	CCUnanswered           vocab.Finding = "cc-unanswered"
	RepeatedCRUnanswered   vocab.Finding = "repeated-cr-unanswered"
	MoveDestination        vocab.Finding = "move-destination"
	MoveSource             vocab.Finding = "move-source"
)

// Release, association and protocol errors (6.7 to 6.9, 6.22).
const (
	EarlyDR            vocab.Finding = "dr-before-cc"
	EarlyDRDestination vocab.Finding = "early-dr-destination"
	MoveAfterDR        vocab.Finding = "move-after-dr"
	AfterRelease       vocab.Finding = "sent-after-release"
	DRForDR            vocab.Finding = "dr-for-dr"
	MoveNoDR           vocab.Finding = "move-no-dr"
	DCSource           vocab.Finding = "dc-source"
	DRUnanswered       vocab.Finding = "dr-unconfirmed"
	StrayCCUnanswered  vocab.Finding = "stray-cc-unanswered"
	OtherClassKept     vocab.Finding = "other-class-unreleased"
	AfterFailure       vocab.Finding = "sent-after-failure"
	Class0Reason       vocab.Finding = "class-0-reason"
	Class0ER           vocab.Finding = "class-0-er"
)

// Data transfer (6.4, 6.10, 6.13, 6.16, 6.17, and clauses 9 to 12).
const (
	MissingChecksum   vocab.Finding = "missing-checksum"
	NeedlessChecksum  vocab.Finding = "needless-checksum"
	Concatenation     vocab.Finding = "concatenated-twice"
	MoveNumber        vocab.Finding = "move-number"
	ChangedDT         vocab.Finding = "changed-dt"
	ChangedCopy       vocab.Finding = "changed-copy"
	OutsideWindow     vocab.Finding = "outside-window"
	FrozenNumber      vocab.Finding = "frozen-number"
	ResentHeldDT      vocab.Finding = "resent-held-dt"
	MoveAckAhead      vocab.Finding = "move-ack-ahead"
	MoveAckBehind     vocab.Finding = "move-ack-behind"
	ShrunkWindow      vocab.Finding = "shrunk-window"
	Class1Credit      vocab.Finding = "class-1-credit"
	WrongSubsequence  vocab.Finding = "wrong-subsequence"
	SubsequenceFalls  vocab.Finding = "subsequence-falls"
	SelectedMissingDT vocab.Finding = "selected-missing-dt"
	WrongConfirmation vocab.Finding = "wrong-confirmation"
	LateAK            vocab.Finding = "late-ak"
	OldDTUnanswered   vocab.Finding = "old-dt-unanswered"
	ROAUnanswered     vocab.Finding = "roa-unanswered"
	SilentTooLong     vocab.Finding = "silent-too-long"
	InactivityIgnored vocab.Finding = "inactivity-ignored"
)

// Expedited data (6.11, 12.2.3.4).
const (
	SecondED         vocab.Finding = "second-ed"
	RepeatedEDNumber vocab.Finding = "repeated-ed-number"
	EDNumber         vocab.Finding = "ed-number"
	DTBeforeEA       vocab.Finding = "dt-before-ea"
	DTLacksEDNumber  vocab.Finding = "dt-lacks-ed-number"
	EarlyED          vocab.Finding = "ed-before-cc-ack"
	MoveNoED         vocab.Finding = "move-no-ed"
	EDUnanswered     vocab.Finding = "ed-unanswered"
)

// Resynchronization (6.14).
const (
	ResponderFirst   vocab.Finding = "responder-first"
	ResyncUnanswered vocab.Finding = "resync-unanswered"
	RJBeforeED       vocab.Finding = "rj-before-ed"
	MissingRJ        vocab.Finding = "missing-rj"
	RJNumber         vocab.Finding = "rj-number"
	DTBeforeRJ       vocab.Finding = "dt-before-rj"
)

// The use of the network service (6.1, 6.2), Annex B and X.234.
const (
	ForeignTPDU          vocab.Finding = "foreign-tpdu"
	NotOwner             vocab.Finding = "not-owner"
	NetworkTaken         vocab.Finding = "network-taken"
	WrongPrimitive       vocab.Finding = "wrong-primitive"
	NeedlessReceipt      vocab.Finding = "needless-receipt"
	ReceiptUnconfirmed   vocab.Finding = "receipt-unconfirmed"
	ResetUnanswered      vocab.Finding = "reset-unanswered"
	UndecodableIgnored   vocab.Finding = "undecodable-ignored"
	Class0Reset          vocab.Finding = "class-0-reset"
	NCMWithoutUN         vocab.Finding = "ncm-without-un"
	NCReferenceInUse     vocab.Finding = "nc-reference-in-use"
	ClassOnSharedNetwork vocab.Finding = "class-on-shared-network"
	NeedlessNCMC         vocab.Finding = "needless-ncmc"
	MissingNCMC          vocab.Finding = "kept-without-ncmc"
	UDWithoutUN          vocab.Finding = "ud-without-un"
)
