package finding

import "example.com/tpdu-explorer/core/vocab"

// allOfECTP lists what ectp.go declares.
func allOfECTP() []vocab.Finding {
	return []vocab.Finding{
		TooManyChildren, TreeLoop, TreeTooDeep, BadPacket, BeyondWindow, WrongDT, WrongRepair, RepairTooSoon,
		TooManyRepairs, StreamRepeats, StreamSkips, StreamDiffers, StreamMissing, StreamLost, StreamCutOff,
		StreamUnfinished, StreamUnsent, NeverCalled,
	}
}
