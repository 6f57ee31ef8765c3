package rule

import "example.com/tpdu-explorer/core/internal/finding"

// Expedited data (6.11, 12.2.3.4).
var (
	// OneED: only one ED is unacknowledged at a time.
	OneED = Rule{finding.SecondED, Received, []Citation{{Class1 | Class2 | Class3 | Class4CONS, "6.11.1.4"}, {Class4CLNS, "6.11.2.4"}}}
	// NewEDNumber: two EDs in a row do not have the same number.
	NewEDNumber = Rule{finding.RepeatedEDNumber, Run, []Citation{{Class1, "9.2.3.2"}, {Class3, "11.2.3.4"}}}
	// EDNumber: EDs are numbered from 0 without a gap.
	EDNumber = Rule{finding.EDNumber, Run, []Citation{{Class4CONS, "12.2.3.4.1"}, {Class4CLNS, "12.2.3.4.2"}}}
	// DTAwaitsEA: data that follow an ED wait for its EA, unless non-blocking expedited data are agreed.
	DTAwaitsEA = Rule{finding.DTBeforeEA, Run, []Citation{{Class4CONS, "12.2.3.4.1"}, {Class4CLNS, "12.2.3.4.2"}}}
	// DTNamesED: with non-blocking expedited data, the first DT after an ED has the number of an ED.
	DTNamesED = Rule{finding.DTLacksEDNumber, Run, []Citation{{Class4CONS, "12.2.3.4.1"}, {Class4CLNS, "12.2.3.4.2"}}}
	// EDAwaitsCCAck: with network expedited data, a responder sends no ED until its CC is acknowledged.
	EDAwaitsCCAck = Rule{finding.EarlyED, Run, []Citation{{Class1, "6.5.4"}}}
	// EAAnswersED: an EA answers an ED, and except in class 2 has that ED's number.
	EAAnswersED = Rule{finding.MoveNoED, Received, []Citation{{Class1, "9.2.3.2"}, {Class2, "6.11.1.4"}, {Class3, "11.2.3.4"}, {Class4CONS, "12.2.3.4.1"}, {Class4CLNS, "12.2.3.4.2"}}}
	// AcknowledgeED: an ED gets an EA.
	AcknowledgeED = Rule{finding.EDUnanswered, Run, []Citation{{Class1 | Class2 | Class3 | Class4CONS, "6.11.1.4"}, {Class4CLNS, "6.11.2.4"}}}
)
