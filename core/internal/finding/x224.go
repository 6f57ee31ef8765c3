package finding

import "example.com/tpdu-explorer/core/vocab"

// The findings of core/check/internal/x224, which are about what the users got.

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
	EndlessExchange       vocab.Finding = "endless-exchange"
)
