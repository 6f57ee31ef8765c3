package finding

// The findings of core/check/internal/x224.

// What the checker finds in the data that the users of X.224 or X.234 get.
var (
	WrongData         = define("wrong-data")
	RepeatedData      = define("repeated-data")
	MisorderedData    = define("misordered-data")
	UnsentData        = define("unsent-data")
	OvertookExpedited = define("overtook-expedited")
	MissingData       = define("missing-data")
	StalledTransfer   = define("stalled-transfer")
	CutOffData        = define("cut-off-data")
	UnfinishedData    = define("unfinished-data")
	UnreadData        = define("unread-data")
	DamagedDatagram   = define("damaged-datagram")
)

// What it finds in the life of a connection.
var (
	StalledCall           = define("stalled-call")
	HalfOpen              = define("half-open")
	UnaskedConnection     = define("unasked-connection")
	NeedlessDisconnection = define("needless-disconnection")
)

// What it finds in the TPDUs that an entity sends.
var (
	Unreadable      = define("unreadable")
	MissingChecksum = define("missing-checksum")
	NotOffered      = define("not-offered")
	SkippedNumber   = define("skipped-number")
	OutsideWindow   = define("outside-window")
	ShrunkWindow    = define("shrunk-window")
	SecondED        = define("second-ed")
)

// What it finds only in the move of a student who plays the entity.
var (
	MoveDestination = define("move-destination")
	MoveSource      = define("move-source")
	MoveNoCR        = define("move-no-cr")
	MoveSecondCR    = define("move-second-cr")
	MoveUnanswered  = define("move-unanswered")
	MoveUnconfirmed = define("move-unconfirmed")
	MoveNotOpen     = define("move-not-open")
	MoveNumber      = define("move-number")
	MoveAckAhead    = define("move-ack-ahead")
	MoveAckBehind   = define("move-ack-behind")
	MoveNoED        = define("move-no-ed")
	MoveNoDR        = define("move-no-dr")
	MoveAfterDR     = define("move-after-dr")
)
