package finding

import "example.com/tpdu-explorer/core/vocab"

// The findings of core/check/internal/x606.

// What the checker finds in ECTP's control tree.
const (
	TooManyChildren vocab.Finding = "too-many-children"
	TreeLoop        vocab.Finding = "tree-loop"
	TreeTooDeep     vocab.Finding = "tree-too-deep"
)

// What it finds in the packets that a node sends.
const (
	BadPacket      vocab.Finding = "bad-packet"
	BeyondWindow   vocab.Finding = "beyond-window"
	WrongDT        vocab.Finding = "wrong-dt"
	WrongRepair    vocab.Finding = "wrong-repair"
	RepairTooSoon  vocab.Finding = "repair-too-soon"
	TooManyRepairs vocab.Finding = "too-many-repairs"
)

// What it finds in the stream that a receiver's user gets.
const (
	StreamRepeats    vocab.Finding = "stream-repeats"
	StreamSkips      vocab.Finding = "stream-skips"
	StreamDiffers    vocab.Finding = "stream-differs"
	StreamMissing    vocab.Finding = "stream-missing"
	StreamLost       vocab.Finding = "stream-lost"
	StreamCutOff     vocab.Finding = "stream-cut-off"
	StreamUnfinished vocab.Finding = "stream-unfinished"
	StreamUnsent     vocab.Finding = "stream-unsent"
	NeverCalled      vocab.Finding = "never-called"
)
