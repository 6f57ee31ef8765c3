package finding

// The findings of core/check/internal/x606.

// What the checker finds in ECTP's control tree.
var (
	TooManyChildren = define("too-many-children")
	TreeLoop        = define("tree-loop")
	TreeTooDeep     = define("tree-too-deep")
)

// What it finds in the packets that a node sends.
var (
	BadPacket      = define("bad-packet")
	BeyondWindow   = define("beyond-window")
	WrongDT        = define("wrong-dt")
	WrongRepair    = define("wrong-repair")
	RepairTooSoon  = define("repair-too-soon")
	TooManyRepairs = define("too-many-repairs")
)

// What it finds in the stream that a receiver's user gets.
var (
	StreamRepeats    = define("stream-repeats")
	StreamSkips      = define("stream-skips")
	StreamDiffers    = define("stream-differs")
	StreamMissing    = define("stream-missing")
	StreamLost       = define("stream-lost")
	StreamCutOff     = define("stream-cut-off")
	StreamUnfinished = define("stream-unfinished")
	StreamUnsent     = define("stream-unsent")
	NeverCalled      = define("never-called")
)
