package reason

// The reasons of X.224. Where clause 6 gives a procedure twice, they cite the one for a connectionless network.

// Requests.
var (
	RequestIgnored = define("request-ignored", "A.2.3")
	RequestTooLong = define("request-too-long", "13.2.4")
	Data           = define("data", "6.3.3")
	Expedite       = define("expedite", "6.11.2.4")
	Stored         = define("stored", "12.2.2.3")
	NotExpedited   = define("not-expedited", "6.5.5 o")
)

// Establishment.
var (
	Connect      = define("connect", "6.5.5")
	Called       = define("called", "6.5.5")
	Accept       = define("accept", "6.5.5")
	Confirmed    = define("confirmed", "6.5.5")
	ThirdMessage = define("third-message", "12.2.2.3")
	Established  = define("established", "12.2.2.3")
	DuplicateCR  = define("duplicate-cr", "12.2.2.3")
	RepeatCC     = define("repeat-cc", "12.2.2.3")
	DuplicateCC  = define("duplicate-cc", "12.2.2.3")
	StrayCC      = define("stray-cc", "6.9.2.4.2 b")
	WrongClass   = define("wrong-class", "6.22.2.3")
	NotProposed  = define("not-proposed", "6.5.5")
)

// Refusal.
var (
	NoReference     = define("no-reference", "6.18.2")
	InvalidCR       = define("invalid-cr", "6.6.3")
	NoCommonClass   = define("no-common-class", "6.5.5 i")
	UnknownSelector = define("unknown-selector", "6.6.3")
	UserRefuses     = define("user-refuses", "6.6.3")
	Refused         = define("refused", "6.6.3")
)

// Release.
var (
	Release            = define("release", "6.7.2.4")
	AwaitCC            = define("await-cc", "6.7.2.4")
	ReleaseNow         = define("release-now", "6.7.2.4")
	Released           = define("released", "6.7.2.4 c")
	ConfirmRelease     = define("confirm-release", "6.7.2.4 c")
	ReleaseConfirmed   = define("release-confirmed", "6.7.2.4")
	ReleaseUnconfirmed = define("release-unconfirmed", "12.2.1.3 g")
	CrossedDR          = define("crossed-dr", "6.7.2.4 a")
	StrayDR            = define("stray-dr", "6.9.2.4.2 c")
	Closing            = define("closing", "6.7.2.4")
	Frozen             = define("frozen", "6.18.2.3")
	Thawed             = define("thawed", "6.18.2.3")
	GiveUp             = define("give-up", "12.2.1.3 g")
	Inactive           = define("inactive", "12.2.3.3")
)

// Errors.
var (
	Undecodable   = define("undecodable", "6.9.2.4.1")
	WrongChecksum = define("wrong-checksum", "6.17.3")
	NoChecksum    = define("no-checksum", "6.17.3")
	Stray         = define("stray", "6.9.2.4.2 d")
	Unexpected    = define("unexpected", "6.22.2.3")
	Invalid       = define("invalid", "6.22.2.3")
	Reject        = define("reject", "6.22.2.3")
	Rejected      = define("rejected", "6.22.2.3")
)

// Sending data.
var (
	SendDT           = define("send-dt", "12.2.3.6")
	ResendReopened   = define("resend-reopened", "12.2.3.6")
	Retransmit       = define("retransmit", "12.2.1.3 g")
	RetransmitGap    = define("retransmit-gap", "12.2.1.3 g")
	BlockedCredit    = define("blocked-credit", "12.2.3.6")
	BlockedExpedited = define("blocked-expedited", "12.2.3.4.2")
	BlockedFrozen    = define("blocked-frozen", "12.2.3.5")
	NumbersThawed    = define("numbers-thawed", "12.2.1.1.6")
)

// Receiving data.
var (
	DTInSequence = define("dt-in-sequence", "12.2.3.5")
	DTFillsGap   = define("dt-fills-gap", "12.2.3.5")
	DTEarly      = define("dt-early", "12.2.3.5")
	DTDuplicate  = define("dt-duplicate", "12.2.3.5")
	DTOutside    = define("dt-outside", "12.2.3.5")
	DTUnread     = define("dt-unread", "12.2.3.6")
	DTAwaitsED   = define("dt-awaits-ed", "12.2.3.4.2")
	Deliver      = define("deliver", "6.3.3")
)

// Sending AKs.
var (
	Ack           = define("ack", "12.2.3.8.1")
	AckDuplicate  = define("ack-duplicate", "12.2.3.8.1 a")
	AckOutside    = define("ack-outside", "12.2.3.8.1 b")
	AckEarly      = define("ack-early", "6.13.4.4")
	AckRequested  = define("ack-requested", "6.13.4.3")
	AckTimer      = define("ack-timer", "12.2.3.8.1")
	WindowTimer   = define("window-timer", "12.2.3.8.1")
	GiveCredit    = define("give-credit", "12.2.3.6")
	ReduceCredit  = define("reduce-credit", "12.2.3.8.2")
	RetransmitAK  = define("retransmit-ak", "12.2.3.8.3")
	ConfirmWindow = define("confirm-window", "12.2.3.9")
)

// Receiving AKs.
var (
	AKAdvances  = define("ak-advances", "12.2.3.6")
	AKCloses    = define("ak-closes", "12.2.3.6")
	AKOpens     = define("ak-opens", "12.2.3.6")
	AKReduces   = define("ak-reduces", "12.2.3.6")
	AKSelective = define("ak-selective", "6.13.4.4")
	AKConfirms  = define("ak-confirms", "12.2.3.9")
	AKRepeats   = define("ak-repeats", "12.2.3.6")
	AKOld       = define("ak-old", "12.2.3.7")
	AKAhead     = define("ak-ahead", "12.2.3.6")
)

// Expedited data.
var (
	SendED      = define("send-ed", "12.2.3.4.2")
	ED          = define("ed", "12.2.3.4.2 a")
	EDDuplicate = define("ed-duplicate", "12.2.3.4.2 b")
	EDStray     = define("ed-stray", "12.2.3.4.2 d")
	SendEA      = define("send-ea", "6.11.2.4")
	EA          = define("ea", "12.2.3.4.2")
	EAStray     = define("ea-stray", "12.2.3.4.2")
)

// What an entity does when a safeguard is switched off. The clause is the one that it breaks.
var (
	TwoWay         = define("without-handshake", "12.2.2.3")
	NotFrozen      = define("without-frozen-reference", "6.18")
	NotResequenced = define("without-resequencing", "6.20")
	NotDetected    = define("without-duplicate-detection", "12.2.3.5")
	NotSubsequent  = define("without-subsequence", "12.2.3.7")
	NotResent      = define("without-resynchronization", "6.14")
)
