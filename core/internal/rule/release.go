package rule

import "example.com/tpdu-explorer/core/internal/finding"

// Release, association and protocol errors (6.7 to 6.9, 6.22).
var (
	// DRAwaitsCC: below class 4, an initiator sends no DR before the answer to its CR.
	DRAwaitsCC = Rule{finding.EarlyDR, Run, []Citation{{Class0 | Class1 | Class2 | Class3, "6.7.1.5 b"}}}
	// EarlyDRDestination: a DR that is sent before the CC has a DST-REF of 0.
	EarlyDRDestination = Rule{finding.EarlyDRDestination, Run, []Citation{{Class4CONS, "6.7.1.5 b"}, {Class4CLNS, "6.7.2.4"}}}
	// SilentAfterDR: after a DR has been sent or received, only the release follows.
	SilentAfterDR = Rule{finding.MoveAfterDR, Sent, []Citation{{CONS, "6.7.1.5"}, {Class4CLNS, "6.7.2.4"}}}
	// SilentAfterRelease: nothing is sent on a connection that has ended.
	SilentAfterRelease = Rule{finding.AfterRelease, Run, []Citation{{CONS, "6.7.1.5"}, {Class4CLNS, "6.7.2.4"}}}
	// DCAnswersDR: a DR is not answered with a DR.
	DCAnswersDR = Rule{finding.DRForDR, Terms, []Citation{{Class1 | Class2 | Class3 | Class4CONS, "6.7.1.5 e"}, {Class4CLNS, "6.7.2.4"}}}
	// DCAnswersOnlyDR: a DC answers a DR whose SRC-REF is not 0.
	DCAnswersOnlyDR = Rule{finding.MoveNoDR, Received, []Citation{{CONS, "6.7.1.5"}, {Class4CLNS, "6.7.2.4"}}}
	// DCOfEarlyDR: the DC for a DR whose DST-REF is 0 has a SRC-REF of 0.
	DCOfEarlyDR = Rule{finding.DCSource, Run, []Citation{{CONS, "6.7.1.5 e"}, {Class4CLNS, "6.7.2.4 c"}}}
	// ConfirmDR: a DR gets a DC, unless it crosses another, refuses a CR or is of class 0.
	ConfirmDR = Rule{finding.DRUnanswered, Run, []Citation{{CONS, "6.7.1.5"}, {Class4CLNS, "6.7.2.4 c"}}}
	// DRForStrayCC: a CC that belongs to no connection gets a DR.
	DRForStrayCC = Rule{finding.StrayCCUnanswered, Run, []Citation{{CONS, "6.9.1.4.2 a"}, {Class4CLNS, "6.9.2.4.2 b"}}}
	// ReleaseOtherClass: a CC of a class other than 4 gets a DR.
	ReleaseOtherClass = Rule{finding.OtherClassKept, Run, []Citation{{Class4CLNS, "6.22.2.3"}}}
	// ErrorRelease: a connection ends when its network connection is reset or disconnected.
	ErrorRelease = Rule{finding.AfterFailure, Run, []Citation{{Class0 | Class2, "6.8.3"}}}
	// Class0Release: an open connection is not released with a DR.
	Class0Release = Rule{finding.Class0DRRelease, Terms, []Citation{{Class0, "6.7.1.4"}}}
	// Class0Reasons: a DR gives one of the reasons below 128.
	Class0Reasons = Rule{finding.Class0Reason, Terms, []Citation{{Class0, "13.5.3"}}}
	// Class0ERQuotes: an ER quotes the invalid TPDU.
	Class0ERQuotes = Rule{finding.Class0ER, Terms, []Citation{{Class0, "6.22.1.3"}}}
)
