package rule

import "example.com/tpdu-explorer/core/internal/finding"

// The service that the users get. The checker of a run applies these, since only a run has users.
var (
	// DeliverWhole: a TSDU arrives with the octets that were sent.
	DeliverWhole = Rule{finding.WrongData, Run, []Citation{{AllClasses, "6.3.3"}}}
	// DeliverOnlySent: nothing arrives that was not sent.
	DeliverOnlySent = Rule{finding.UnsentData, Run, []Citation{{AllClasses, "6.3.3"}}}
	// DeliverOnce: a TSDU arrives once.
	DeliverOnce = Rule{finding.RepeatedData, Run, []Citation{{Class0, "6.3.3"}, {Class1 | Class2 | Class3 | Class4, "6.10"}}}
	// DeliverInOrder: TSDUs arrive in order.
	DeliverInOrder = Rule{finding.MisorderedData, Run, []Citation{{Class0, "6.3.3"}, {Class1 | Class2 | Class3 | Class4, "6.10"}}}
	// ExpeditedFirst: normal data do not overtake expedited data.
	ExpeditedFirst = Rule{finding.OvertookExpedited, Run, []Citation{{Class1 | Class2 | Class3 | Class4, "6.11"}}}
	// DeliverOrDisconnect: a TSDU arrives, or both users learn that the connection is gone.
	DeliverOrDisconnect = Rule{finding.MissingData, Run, []Citation{{Class0 | Class2, "6.3.3"}, {Class1 | Class3 | Class4, "6.13"}}}
	// NoStall: a transfer does not stop for good on a connection that both users believe in.
	NoStall = Rule{finding.StalledTransfer, Run, []Citation{{Class0 | Class2, "6.3.3"}, {Class1 | Class3 | Class4, "6.13"}}}
	// AnswerCall: a call is accepted, refused or given up.
	AnswerCall = Rule{finding.StalledCall, Run, []Citation{{AllClasses, "6.5"}}}
	// NotHalfOpen: a connection does not stay open at one end only.
	NotHalfOpen = Rule{finding.HalfOpen, Run, []Citation{{Class0 | Class1 | Class2 | Class3, "6.7.1"}, {Class4, "6.21"}}}
	// NoUnaskedConnection: no data pass on a connection that no user asked for.
	NoUnaskedConnection = Rule{finding.UnaskedConnection, Run, []Citation{{Class0 | Class1 | Class2 | Class3, "6.5.4"}, {Class4CONS, "12.2.2.2 b"}, {Class4CLNS, "12.2.2.3"}}}
	// Survive: a connection survives what its class is meant to survive.
	Survive = Rule{finding.NeedlessDisconnection, Run, []Citation{{Class0 | Class2, "6.7"}, {Class1 | Class3, "6.12"}, {Class4, "12.1"}}}
	// Settle: over a network without faults, an exchange that carries no data comes to an end.
	Settle = Rule{finding.EndlessExchange, Run, []Citation{{AllClasses, "5.3"}}}
	// WholeDatagram: a TSDU that arrives was sent in that form. X.234 does not promise it, so a breach is a warning.
	WholeDatagram = Rule{finding.DamagedDatagram, Run, []Citation{{Unitdata, "6.4"}}}
)
