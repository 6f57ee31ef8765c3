package finding

import "example.com/tpdu-explorer/core/vocab"

// The findings of core/check/internal/x224.

// What the checker finds in the data that the users of X.224 or X.234 get.
const (
	WrongData         vocab.Finding = "wrong-data"
	RepeatedData      vocab.Finding = "repeated-data"
	MisorderedData    vocab.Finding = "misordered-data"
	UnsentData        vocab.Finding = "unsent-data"
	OvertookExpedited vocab.Finding = "overtook-expedited"
	MissingData       vocab.Finding = "missing-data"
	StalledTransfer   vocab.Finding = "stalled-transfer"
	CutOffData        vocab.Finding = "cut-off-data"
	UnfinishedData    vocab.Finding = "unfinished-data"
	UnreadData        vocab.Finding = "unread-data"
	DamagedDatagram   vocab.Finding = "damaged-datagram"
)

// What it finds in the life of a connection.
const (
	StalledCall           vocab.Finding = "stalled-call"
	HalfOpen              vocab.Finding = "half-open"
	UnaskedConnection     vocab.Finding = "unasked-connection"
	NeedlessDisconnection vocab.Finding = "needless-disconnection"
)

// What it finds in the TPDUs that an entity sends.
const (
	Unreadable      vocab.Finding = "unreadable"
	MissingChecksum vocab.Finding = "missing-checksum"
	NotOffered      vocab.Finding = "not-offered"
	SkippedNumber   vocab.Finding = "skipped-number"
	OutsideWindow   vocab.Finding = "outside-window"
	ShrunkWindow    vocab.Finding = "shrunk-window"
	SecondED        vocab.Finding = "second-ed"
)

// What it finds only in the move of a student who plays the entity.
const (
	MoveDestination vocab.Finding = "move-destination"
	MoveSource      vocab.Finding = "move-source"
	MoveNoCR        vocab.Finding = "move-no-cr"
	MoveSecondCR    vocab.Finding = "move-second-cr"
	MoveUnanswered  vocab.Finding = "move-unanswered"
	MoveUnconfirmed vocab.Finding = "move-unconfirmed"
	MoveNotOpen     vocab.Finding = "move-not-open"
	MoveNumber      vocab.Finding = "move-number"
	MoveAckAhead    vocab.Finding = "move-ack-ahead"
	MoveAckBehind   vocab.Finding = "move-ack-behind"
	MoveNoED        vocab.Finding = "move-no-ed"
	MoveNoDR        vocab.Finding = "move-no-dr"
	MoveAfterDR     vocab.Finding = "move-after-dr"
)
