package finding

import "example.com/tpdu-explorer/core/vocab"

// What the decoder finds in any TPDU.
const (
	WrongChecksum      vocab.Finding = "wrong-checksum"
	UnusedBitsSet      vocab.Finding = "unused-bits-set"
	TooMuchData        vocab.Finding = "too-much-data"
	ParameterLength    vocab.Finding = "parameter-length"
	ParameterValue     vocab.Finding = "parameter-value"
	UnknownParameter   vocab.Finding = "unknown-parameter"
	UnknownReason      vocab.Finding = "unknown-reason"
	EmptySegment       vocab.Finding = "empty-segment"
	EmptyED            vocab.Finding = "empty-ed"
	EDWithoutEOT       vocab.Finding = "ed-without-eot"
	UDWithoutSelectors vocab.Finding = "ud-without-selectors"
)

// What it finds in a CR or CC.
const (
	UnknownClass             vocab.Finding = "unknown-class"
	ZeroReference            vocab.Finding = "zero-reference"
	CRDestination            vocab.Finding = "cr-destination"
	CRTooLong                vocab.Finding = "cr-too-long"
	CRWithoutChecksum        vocab.Finding = "cr-without-checksum"
	CreditWithoutFlowControl vocab.Finding = "credit-without-flow-control"
	Class0ConnectData        vocab.Finding = "class-0-connect-data"
	Class0Parameter          vocab.Finding = "class-0-parameter"
	Class0Size               vocab.Finding = "class-0-size"
	RDPData                  vocab.Finding = "rdp-data"
)

// What it finds when it holds a TPDU against the terms that its connection has agreed.
const (
	TypeNotAgreed   vocab.Finding = "type-not-agreed"
	OptionNotAgreed vocab.Finding = "option-not-agreed"
	FormatNotAgreed vocab.Finding = "format-not-agreed"
	TooLong         vocab.Finding = "too-long"
	Class0Number    vocab.Finding = "class-0-number"
	Class0DRData    vocab.Finding = "class-0-dr-data"
	Class0DRRelease vocab.Finding = "class-0-dr-release"
)

// What the decoder finds in a packet of ECTP, besides a wrong checksum.
const (
	PacketValue        vocab.Finding = "packet-value"
	PacketLacksElement vocab.Finding = "packet-lacks-element"
	PacketExtraPart    vocab.Finding = "packet-extra-part"
)
