package finding

import "example.com/tpdu-explorer/core/vocab"

// The findings of ECTP. Package rule says what most of them mean, under the same names.

// What the decoder finds in one packet, besides those in format.go.
const (
	PacketLeafCounts    vocab.Finding = "packet-leaf-counts"
	PacketBitmapPadding vocab.Finding = "packet-bitmap-padding"
)

// Any packet that a node sends.
const (
	BadPacket   vocab.Finding = "bad-packet"
	WrongRoute  vocab.Finding = "wrong-route"
	WrongPort   vocab.Finding = "wrong-port"
	SentOutside vocab.Finding = "sent-outside"
)

// Creation, and the control tree.
const (
	CallIgnored        vocab.Finding = "call-ignored"
	JoinUnanswered     vocab.Finding = "join-unanswered"
	LateJoinUnanswered vocab.Finding = "late-join-unanswered"
	WrongJC            vocab.Finding = "wrong-jc"
	RequestNotRepeated vocab.Finding = "request-not-repeated"
	TooManyRequests    vocab.Finding = "too-many-requests"
	RefusedLOAsks      vocab.Finding = "refused-lo-asks"
	NoCC               vocab.Finding = "no-cc"
	WrongPlace         vocab.Finding = "wrong-place"
	WrongCount         vocab.Finding = "wrong-count"
	TooManyChildren    vocab.Finding = "too-many-children"
	TreeLoop           vocab.Finding = "tree-loop"
	TreeTooDeep        vocab.Finding = "tree-too-deep"
	NotToParent        vocab.Finding = "not-to-parent"
	HBOverdue          vocab.Finding = "hb-overdue"
)

// What the TO sends.
const (
	WrongDT          vocab.Finding = "wrong-dt"
	DTBeforeCreation vocab.Finding = "dt-before-creation"
	DTInPause        vocab.Finding = "dt-in-pause"
	BeyondWindow     vocab.Finding = "beyond-window"
	WrongND          vocab.Finding = "wrong-nd"
	NDOverdue        vocab.Finding = "nd-overdue"
	NDTooSoon        vocab.Finding = "nd-too-soon"
	EarlyCT          vocab.Finding = "early-ct"
)

// Acknowledging and repairing.
const (
	WrongBitmapSize vocab.Finding = "wrong-bitmap-size"
	WrongACK        vocab.Finding = "wrong-ack"
	ACKTurnMissed   vocab.Finding = "ack-turn-missed"
	ACKOverdue      vocab.Finding = "ack-overdue"
	NoRepair        vocab.Finding = "no-repair"
	WrongRepair     vocab.Finding = "wrong-repair"
	RepairTooSoon   vocab.Finding = "repair-too-soon"
	TooManyRepairs  vocab.Finding = "too-many-repairs"
	ReleasedTooSoon vocab.Finding = "released-too-soon"
)

// Leaving, failing and ending.
const (
	SilentLeave         vocab.Finding = "silent-leave"
	StrayLR             vocab.Finding = "stray-lr"
	StayedAfterLR       vocab.Finding = "stayed-after-lr"
	StayedAfterCT       vocab.Finding = "stayed-after-ct"
	NeedlessEjection    vocab.Finding = "needless-ejection"
	ParentAbandoned     vocab.Finding = "parent-abandoned"
	NeedlessEnd         vocab.Finding = "needless-end"
	FailureUnnoticed    vocab.Finding = "failure-unnoticed"
	InactivityUnnoticed vocab.Finding = "inactivity-unnoticed"
)

// What a receiver's user gets.
const (
	StreamRepeats   vocab.Finding = "stream-repeats"
	StreamSkips     vocab.Finding = "stream-skips"
	StreamDiffers   vocab.Finding = "stream-differs"
	StreamDiscarded vocab.Finding = "stream-discarded"
	NeedlessLoss    vocab.Finding = "needless-loss"
	StreamMissing   vocab.Finding = "stream-missing"
)

// What came of a run, though no rule of X.606 was broken.
const (
	StreamLost       vocab.Finding = "stream-lost"
	StreamCutOff     vocab.Finding = "stream-cut-off"
	StreamUnfinished vocab.Finding = "stream-unfinished"
	StreamUnsent     vocab.Finding = "stream-unsent"
	NeverCalled      vocab.Finding = "never-called"
	TakenForDead     vocab.Finding = "taken-for-dead"
	TreeNeverSettles vocab.Finding = "tree-never-settles"
)
