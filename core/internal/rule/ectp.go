package rule

import "example.com/tpdu-explorer/core/internal/finding"

// The rules of X.606. Package core/check/internal/x606 applies all but the first group.

// What one packet shows. The decoder in core/ectp/packet applies these.
var (
	// PacketChecksum: a packet that has a checksum sums to all ones.
	PacketChecksum = Rule{finding.WrongChecksum, Octets, []Citation{{ECTP, "8.3.1"}}}
	// PacketValue: each field has a value that is defined for it, and no CR, DT or RD has the number 0.
	PacketValue = Rule{finding.PacketValue, Octets, []Citation{{ECTP, "9.1"}}}
	// PacketLacksElement: a packet has the elements that table 3 gives its type.
	PacketLacksElement = Rule{finding.PacketLacksElement, Octets, []Citation{{ECTP, "9.3"}}}
	// PacketExtraPart: a packet has no element or data that table 3 does not give its type.
	PacketExtraPart = Rule{finding.PacketExtraPart, Octets, []Citation{{ECTP, "9.3"}}}
	// PacketLeafCounts: an LE gives an ARN of 1 and a CCN of 0.
	PacketLeafCounts = Rule{finding.PacketLeafCounts, Octets, []Citation{{ECTP, "9.2.2"}}}
	// PacketBitmapPadding: the bits of an ACK's bitmap beyond its valid length are 0.
	PacketBitmapPadding = Rule{finding.PacketBitmapPadding, Octets, []Citation{{ECTP, "9.2.3 f"}}}
)

// Any packet that a node sends.
var (
	// BadPacket: every packet that a node sends is well formed, and has a correct checksum.
	BadPacket = Rule{finding.BadPacket, Run, []Citation{{ECTP, "9.3"}}}
	// WrongRoute: each type of packet is sent only by the role, and to the kind of address, that table 1 gives it.
	WrongRoute = Rule{finding.WrongRoute, Run, []Citation{{ECTP, "7.4"}}}
	// WrongPort: a node sends from one port, to that of its peer or of the data address, or over UDP with the
	// connection's ID.
	WrongPort = Rule{finding.WrongPort, Sent, []Citation{{ECTP, "9.3"}}}
	// SentOutside: a node that is out of the connection sends nothing until its port has thawed, and then only a CR or
	// JR.
	SentOutside = Rule{finding.SentOutside, Run, []Citation{{ECTP, "7.3.1"}}}
)

// Creation, and the control tree.
var (
	// CallIgnored: an enrolled receiver enters the connection on its CR, or asks to join when it hears the TO of a
	// connection that it has missed.
	CallIgnored = Rule{finding.CallIgnored, Run, []Citation{{ECTP, "8.2.1"}}}
	// JoinUnanswered: a node in the connection answers each TJ with a TC.
	JoinUnanswered = Rule{finding.JoinUnanswered, Received, []Citation{{ECTP, "8.2.2"}}}
	// LateJoinUnanswered: the TO answers each JR with a JC.
	LateJoinUnanswered = Rule{finding.LateJoinUnanswered, Received, []Citation{{ECTP, "8.6"}}}
	// WrongJC: a JC that admits has the parameters that the CR had.
	WrongJC = Rule{finding.WrongJC, Sent, []Citation{{ECTP, "9.3.11"}}}
	// RequestNotRepeated: a TJ or JR that has no answer within RXT is sent again, until MRN is reached.
	RequestNotRepeated = Rule{finding.RequestNotRepeated, Run, []Citation{{ECTP, "10.1 g"}}}
	// TooManyRequests: a TJ or JR is retransmitted at most MRN times.
	TooManyRequests = Rule{finding.TooManyRequests, Run, []Citation{{ECTP, "10.2 f"}}}
	// RefusedLOAsks: in tree option 2, an LO that the TO has refused does not ask again.
	RefusedLOAsks = Rule{finding.RefusedLOAsks, Received, []Citation{{ECTP, "8.2.2"}}}
	// NoCC: a receiver that has had the CR sends a CC: an LE when it joins the tree, and an LO by the end of TCT.
	NoCC = Rule{finding.NoCC, Run, []Citation{{ECTP, "8.2.2"}}}
	// WrongPlace: a TC that accepts gives a child ID that no other child has, and the level below the parent's.
	WrongPlace = Rule{finding.WrongPlace, Sent, []Citation{{ECTP, "9.3.4"}}}
	// WrongCount: the CCN in an HB is the number of children, and the ARN in a CC or ACK adds up what they have
	// reported.
	WrongCount = Rule{finding.WrongCount, Received, []Citation{{ECTP, "9.2.2"}}}
	// TooManyChildren: a parent has at most MCN children.
	TooManyChildren = Rule{finding.TooManyChildren, Received, []Citation{{ECTP, "8.2.2"}}}
	// TreeLoop: the control tree has no loop.
	TreeLoop = Rule{finding.TreeLoop, Run, []Citation{{ECTP, "8.2.2"}}}
	// TreeTooDeep: no receiver is at a deeper level than MTL and the tree option allow.
	TreeTooDeep = Rule{finding.TreeTooDeep, Run, []Citation{{ECTP, "8.2.2"}}}
	// NotToParent: a CC or ACK goes only to the node's parent, and has the child ID that the parent gave it.
	NotToParent = Rule{finding.NotToParent, Run, []Citation{{ECTP, "9.3"}}}
	// HBOverdue: the TO, and each LO that may have children, sends an HB every HGT.
	HBOverdue = Rule{finding.HBOverdue, Run, []Citation{{ECTP, "9.3.9"}}}
)

// What the TO sends.
var (
	// WrongDT: DTs are numbered on from the ISN, carry the user's data in order, and have F set where a T-DATA request
	// ends.
	WrongDT = Rule{finding.WrongDT, Run, []Citation{{ECTP, "8.3"}}}
	// DTBeforeCreation: the TO sends no DT until CCT has run out.
	DTBeforeCreation = Rule{finding.DTBeforeCreation, Run, []Citation{{ECTP, "8.3"}}}
	// DTInPause: the TO sends no DT during a pause.
	DTInPause = Rule{finding.DTInPause, Run, []Citation{{ECTP, "8.5"}}}
	// BeyondWindow: at most as many DTs are unacknowledged as the ACK bitmap has bits.
	BeyondWindow = Rule{finding.BeyondWindow, Received, []Citation{{ECTP, "8.3"}}}
	// WrongND: an ND has the number of the last DT, and has F set during a pause and only then.
	WrongND = Rule{finding.WrongND, Run, []Citation{{ECTP, "9.3.6"}}}
	// NDOverdue: the TO sends an ND when it has sent no DT, RD or ND for NDT.
	NDOverdue = Rule{finding.NDOverdue, Run, []Citation{{ECTP, "8.3"}}}
	// NDTooSoon: each DT or RD starts NDT afresh, except in a long run of repairs that receivers below an LO do not
	// hear.
	NDTooSoon = Rule{finding.NDTooSoon, Run, []Citation{{ECTP, "8.3"}}}
	// EarlyCT: a CT has F clear only once all the data have been sent.
	EarlyCT = Rule{finding.EarlyCT, Run, []Citation{{ECTP, "9.3.13"}}}
)

// Acknowledging and repairing.
var (
	// WrongBitmapSize: an ACK's bitmap has the size that the TO announced.
	WrongBitmapSize = Rule{finding.WrongBitmapSize, Terms, []Citation{{ECTP, "9.2.1 h"}}}
	// WrongACK: an ACK has as its LSN the first packet that the child lacks, and a bit for each up to the highest that
	// it has, set if that has arrived.
	WrongACK = Rule{finding.WrongACK, Run, []Citation{{ECTP, "8.4.2"}}}
	// ACKTurnMissed: a child sends an ACK when it gets, or finds that it lacks, a packet whose number is its child ID
	// modulo AGN.
	ACKTurnMissed = Rule{finding.ACKTurnMissed, Received, []Citation{{ECTP, "8.4.3"}}}
	// ACKOverdue: a child sends an ACK at least every AGT.
	ACKOverdue = Rule{finding.ACKOverdue, Run, []Citation{{ECTP, "8.4.3"}}}
	// NoRepair: a parent answers a request for a packet that it holds with an RD, unless RBT is running or MRN is
	// reached.
	NoRepair = Rule{finding.NoRepair, Run, []Citation{{ECTP, "8.4.6"}}}
	// WrongRepair: an RD has the data and the F of its DT.
	WrongRepair = Rule{finding.WrongRepair, Sent, []Citation{{ECTP, "8.4.6"}}}
	// RepairTooSoon: a parent repairs a packet at most once in RBT.
	RepairTooSoon = Rule{finding.RepairTooSoon, Run, []Citation{{ECTP, "8.4.6"}}}
	// TooManyRepairs: a parent repairs a packet at most MRN times.
	TooManyRepairs = Rule{finding.TooManyRepairs, Run, []Citation{{ECTP, "8.4.6"}}}
	// ReleasedTooSoon: the LSN in an HB passes no packet that a child has yet to acknowledge, unless the parent has
	// given that up.
	ReleasedTooSoon = Rule{finding.ReleasedTooSoon, Run, []Citation{{ECTP, "8.4.2"}}}
)

// Leaving, failing and ending.
var (
	// SilentLeave: a receiver whose user leaves sends its parent an LR with F set.
	SilentLeave = Rule{finding.SilentLeave, Run, []Citation{{ECTP, "8.7.1"}}}
	// StrayLR: an LR with F set goes only to a node that has accepted its sender, and one without only to a child or a
	// node that acts as one.
	StrayLR = Rule{finding.StrayLR, Run, []Citation{{ECTP, "9.3.12"}}}
	// StayedAfterLR: a child that gets an LR from its parent leaves the connection.
	StayedAfterLR = Rule{finding.StayedAfterLR, Run, []Citation{{ECTP, "8.7.2"}}}
	// StayedAfterCT: a receiver that gets the CT ends its part in the connection.
	StayedAfterCT = Rule{finding.StayedAfterCT, Run, []Citation{{ECTP, "8.9"}}}
	// NeedlessEjection: a parent takes a child to have failed only after NFT × AGT, or NFT × AGN DTs, without an ACK.
	NeedlessEjection = Rule{finding.NeedlessEjection, Run, []Citation{{ECTP, "8.8.3"}}}
	// ParentAbandoned: a child takes its parent to have failed only after NFT × HGT without a packet of any type from
	// it.
	ParentAbandoned = Rule{finding.ParentAbandoned, Run, []Citation{{ECTP, "8.8.3"}}}
	// NeedlessEnd: a node on the tree gives the connection up only at a CT or LR, after IAT, or after NFT × NDT of
	// silence from a TO that has had CCT to create it.
	NeedlessEnd = Rule{finding.NeedlessEnd, Run, []Citation{{ECTP, "8.8.3"}}}
	// FailureUnnoticed: a node acts once the TO, its parent or a child has been silent for NFT periods.
	FailureUnnoticed = Rule{finding.FailureUnnoticed, Run, []Citation{{ECTP, "8.8.3"}}}
	// InactivityUnnoticed: a node that has received nothing for IAT ends the connection.
	InactivityUnnoticed = Rule{finding.InactivityUnnoticed, Run, []Citation{{ECTP, "8.2.1"}}}
)

// What a receiver's user gets.
var (
	// StreamRepeats: a user gets no packet twice.
	StreamRepeats = Rule{finding.StreamRepeats, Run, []Citation{{ECTP, "8.3"}}}
	// StreamSkips: a user gets the packets in order, and is told of any that are left out.
	StreamSkips = Rule{finding.StreamSkips, Run, []Citation{{ECTP, "8.4.1"}}}
	// StreamDiffers: a user gets the octets that were sent.
	StreamDiffers = Rule{finding.StreamDiffers, Run, []Citation{{ECTP, "8.3"}}}
	// StreamDiscarded: a receiver delivers all the data that it has received in its stream, also when it has joined late
	// or its part ends.
	StreamDiscarded = Rule{finding.StreamDiscarded, Run, []Citation{{ECTP, "8.3"}}}
	// NeedlessLoss: a receiver that stays gives a packet up only once its parent's LSN has passed it.
	NeedlessLoss = Rule{finding.NeedlessLoss, Run, []Citation{{ECTP, "8.4.2"}}}
	// StreamMissing: a receiver that stays gets every packet, or its user is told.
	StreamMissing = Rule{finding.StreamMissing, Run, []Citation{{ECTP, "8.4"}}}
)

// OfECTP lists the rules of X.606.
func OfECTP() []*Rule {
	return []*Rule{
		&PacketChecksum, &PacketValue, &PacketLacksElement, &PacketExtraPart, &PacketLeafCounts, &PacketBitmapPadding,
		&BadPacket, &WrongRoute, &WrongPort, &SentOutside,
		&CallIgnored, &JoinUnanswered, &LateJoinUnanswered, &WrongJC, &RequestNotRepeated, &TooManyRequests, &RefusedLOAsks,
		&NoCC, &WrongPlace, &WrongCount, &TooManyChildren, &TreeLoop, &TreeTooDeep, &NotToParent, &HBOverdue,
		&WrongDT, &DTBeforeCreation, &DTInPause, &BeyondWindow, &WrongND, &NDOverdue, &NDTooSoon, &EarlyCT,
		&WrongBitmapSize, &WrongACK, &ACKTurnMissed, &ACKOverdue, &NoRepair, &WrongRepair, &RepairTooSoon, &TooManyRepairs,
		&ReleasedTooSoon,
		&SilentLeave, &StrayLR, &StayedAfterLR, &StayedAfterCT, &NeedlessEjection, &ParentAbandoned, &NeedlessEnd,
		&FailureUnnoticed, &InactivityUnnoticed,
		&StreamRepeats, &StreamSkips, &StreamDiffers, &StreamDiscarded, &NeedlessLoss, &StreamMissing,
	}
}
