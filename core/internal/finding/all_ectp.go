package finding

import "example.com/tpdu-explorer/core/vocab"

// allOfECTP lists what ectp.go declares.
func allOfECTP() []vocab.Finding {
	return []vocab.Finding{
		PacketLeafCounts, PacketBitmapPadding, BadPacket, WrongRoute, WrongPort, SentOutside, CallIgnored, JoinUnanswered,
		LateJoinUnanswered, WrongJC, RequestNotRepeated, TooManyRequests, RefusedLOAsks, NoCC, WrongPlace, WrongCount,
		TooManyChildren, TreeLoop, TreeTooDeep, NotToParent, HBOverdue, WrongDT, DTBeforeCreation, DTInPause, BeyondWindow,
		WrongND, NDOverdue, NDTooSoon, EarlyCT, WrongBitmapSize, WrongACK, ACKTurnMissed, ACKOverdue, NoRepair, WrongRepair,
		RepairTooSoon, TooManyRepairs, ReleasedTooSoon, SilentLeave, StrayLR, StayedAfterLR, StayedAfterCT, NeedlessEjection,
		ParentAbandoned, NeedlessEnd, FailureUnnoticed, InactivityUnnoticed, StreamRepeats, StreamSkips, StreamDiffers,
		StreamDiscarded, NeedlessLoss, StreamMissing, StreamLost, StreamCutOff, StreamUnfinished, StreamUnsent, NeverCalled,
		TakenForDead, TreeNeverSettles,
	}
}
