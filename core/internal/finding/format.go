package finding

// What the decoder finds in any TPDU.
var (
	WrongChecksum      = define("wrong-checksum")
	UnusedBitsSet      = define("unused-bits-set")
	TooMuchData        = define("too-much-data")
	ParameterLength    = define("parameter-length")
	ParameterValue     = define("parameter-value")
	UnknownParameter   = define("unknown-parameter")
	UnknownReason      = define("unknown-reason")
	EmptySegment       = define("empty-segment")
	EmptyED            = define("empty-ed")
	EDWithoutEOT       = define("ed-without-eot")
	UDWithoutSelectors = define("ud-without-selectors")
)

// What it finds in a CR or CC.
var (
	UnknownClass             = define("unknown-class")
	ZeroReference            = define("zero-reference")
	CRDestination            = define("cr-destination")
	CRTooLong                = define("cr-too-long")
	CRWithoutChecksum        = define("cr-without-checksum")
	CreditWithoutFlowControl = define("credit-without-flow-control")
	Class0ConnectData        = define("class-0-connect-data")
	Class0Parameter          = define("class-0-parameter")
	Class0Size               = define("class-0-size")
	RDPData                  = define("rdp-data")
)

// What it finds when it holds a TPDU against the terms that its connection has agreed.
var (
	TypeNotAgreed   = define("type-not-agreed")
	OptionNotAgreed = define("option-not-agreed")
	FormatNotAgreed = define("format-not-agreed")
	TooLong         = define("too-long")
	Class0Number    = define("class-0-number")
	Class0DRData    = define("class-0-dr-data")
	Class0DRRelease = define("class-0-dr-release")
)

// What the decoder finds in a packet of ECTP, besides a wrong checksum.
var (
	PacketValue        = define("packet-value")
	PacketLacksElement = define("packet-lacks-element")
	PacketExtraPart    = define("packet-extra-part")
)
