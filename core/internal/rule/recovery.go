package rule

import "example.com/tpdu-explorer/core/internal/finding"

// Resynchronization (6.14).
var (
	// ResponderWaits: after a failure, a responder sends nothing until a TPDU has come.
	ResponderWaits = Rule{finding.ResponderFirst, Run, []Citation{{Class1 | Class3, "6.14.4.2"}}}
	// AnswerResynchronization: a responder answers the RJ, ED or repeated CR that starts a resynchronization.
	AnswerResynchronization = Rule{finding.ResyncUnanswered, Run, []Citation{{Class1 | Class3, "6.14.4.2"}}}
	// EDBeforeRJ: an unacknowledged ED is sent again before the RJ.
	EDBeforeRJ = Rule{finding.RJBeforeED, Run, []Citation{{Class1 | Class3, "6.14.4.3 a"}}}
	// RJFirst: after a failure, an RJ comes before any DT, AK or EA.
	RJFirst = Rule{finding.MissingRJ, Run, []Citation{{Class1 | Class3, "6.14.4.3 b"}}}
	// RJNamesNextDT: the RJ that resynchronizes has the number of the next DT expected.
	RJNamesNextDT = Rule{finding.RJNumber, Run, []Citation{{Class1 | Class3, "6.14.4.3 b"}}}
	// DTAwaitsRJ: after a failure, DTs wait for the peer's RJ.
	DTAwaitsRJ = Rule{finding.DTBeforeRJ, Run, []Citation{{Class1 | Class3, "6.14.4.3 c"}}}
)
