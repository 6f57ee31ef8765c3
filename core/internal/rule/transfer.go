package rule

import "example.com/tpdu-explorer/core/internal/finding"

// Data transfer (6.4, 6.10, 6.13, 6.16, 6.17, and clauses 9 to 12).
var (
	// ChecksumInUse: every TPDU has a checksum, unless its non-use is agreed.
	ChecksumInUse = Rule{finding.MissingChecksum, Terms, []Citation{{Class4, "6.17.3"}}}
	// ChecksumNotInUse: a TPDU has a checksum only where one is in use, or where the stray TPDU that it answers had one.
	ChecksumNotInUse = Rule{finding.NeedlessChecksum, Terms, []Citation{{AllClasses, "6.17.3"}}}
	// Concatenation: the AKs, EAs, RJs, ERs and DCs in one NSDU are of different connections.
	Concatenation = Rule{finding.Concatenation, Run, []Citation{{Class1 | Class2 | Class3 | Class4, "6.4.2"}}}
	// DTNumber: DTs are numbered from 0 without a gap. Classes 1 and 3 go back only as an RJ asks, and class 2 never.
	DTNumber = Rule{finding.MoveNumber, Sent, []Citation{{Class1 | Class2 | Class3 | Class4, "6.10.3"}}}
	// SameDTAgain: a DT that is sent again has the same data and EOT.
	SameDTAgain = Rule{finding.ChangedDT, Sent, []Citation{{Class1 | Class3 | Class4, "6.13.4.1"}}}
	// SameCopy: a CR, CC or ED that is sent again is a copy of the first.
	SameCopy = Rule{finding.ChangedCopy, Run, []Citation{{Class1 | Class3 | Class4, "6.13.4.1"}}}
	// InsideWindow: a DT is inside the window that its sender has been granted.
	InsideWindow = Rule{finding.OutsideWindow, Received, []Citation{{Class2, "10.2.4.2"}, {Class3, "11.2.3.3"}, {Class4, "12.2.3.6"}}}
	// FrozenNumbers: a DT's number is not used again within L.
	FrozenNumbers = Rule{finding.FrozenNumber, Run, []Citation{{Class4, "12.2.3.5"}}}
	// NoResendOfHeldDT: a DT that has been acknowledged selectively is not sent again.
	NoResendOfHeldDT = Rule{finding.ResentHeldDT, Run, []Citation{{Class4, "6.13.4.4 b"}}}
	// AckOnlyReceived: an AK or RJ acknowledges only DTs that have arrived.
	AckOnlyReceived = Rule{finding.MoveAckAhead, Received, []Citation{{Class1, "13.9.3"}, {Class2, "10.2.4.2 a"}, {Class3, "11.2.3.2 a"}, {Class4, "12.2.3.6"}}}
	// AckNeverLower: the number in an AK or RJ is not below that in an earlier one.
	AckNeverLower = Rule{finding.MoveAckBehind, Sent, []Citation{{Class1 | Class4, "13.9.3"}, {Class2, "10.2.4.2 b"}, {Class3, "11.2.3.2 b"}}}
	// UpperEdgeStays: an AK does not lower the upper window edge.
	UpperEdgeStays = Rule{finding.ShrunkWindow, Sent, []Citation{{Class2, "10.2.4.2 c"}, {Class3, "11.2.3.3"}}}
	// Class1Credit: the CDT of an AK or RJ is 15.
	Class1Credit = Rule{finding.Class1Credit, Terms, []Citation{{Class1, "13.9.3"}}}
	// Subsequence: an AK's subsequence is 0 with a new number, goes up by one when only the credit falls, and otherwise
	// stays.
	Subsequence = Rule{finding.WrongSubsequence, Run, []Citation{{Class4, "12.2.3.8.2"}}}
	// SubsequenceStays: the subsequence does not fall back while the number stays.
	SubsequenceStays = Rule{finding.SubsequenceFalls, Terms, []Citation{{Class4, "12.2.3.8.2"}}}
	// SelectOnlyHeld: a selective acknowledgement names only DTs that have arrived, from its own number on.
	SelectOnlyHeld = Rule{finding.SelectedMissingDT, Run, []Citation{{Class4, "6.13.4.4 a"}}}
	// ConfirmLastAK: a flow control confirmation repeats the last AK that arrived in sequence.
	ConfirmLastAK = Rule{finding.WrongConfirmation, Run, []Citation{{Class4, "12.2.3.9"}}}
	// AckInTime: a DT in sequence is acknowledged within the AL that its receiver has announced.
	AckInTime = Rule{finding.LateAK, Run, []Citation{{Class4, "12.2.3.8.1"}}}
	// AckOldDT: a duplicate DT, or one whose credit was withdrawn, gets an AK.
	AckOldDT = Rule{finding.OldDTUnanswered, Run, []Citation{{Class4, "12.2.3.8.1"}}}
	// AckOnRequest: a DT in sequence that asks for an AK gets one.
	AckOnRequest = Rule{finding.ROAUnanswered, Run, []Citation{{Class1 | Class3 | Class4, "6.13.4.3 b"}}}
	// KeepAlive: an open connection is not silent for longer than the inactivity time that the peer has announced.
	KeepAlive = Rule{finding.SilentTooLong, Run, []Citation{{Class4, "12.2.3.3"}}}
	// ReleaseWhenInactive: an entity that has heard nothing for its own announced inactivity time releases the connection.
	ReleaseWhenInactive = Rule{finding.InactivityIgnored, Run, []Citation{{Class4, "12.2.3.3"}}}
)
