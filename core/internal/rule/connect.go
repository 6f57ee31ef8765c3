package rule

import "example.com/tpdu-explorer/core/internal/finding"

// Establishment (6.5, 6.6, 12.2.2).
var (
	// Class4OverCLNS: over CLNS a CR proposes, and a CC selects, class 4.
	Class4OverCLNS = Rule{finding.ClassOverCLNS, Octets, []Citation{{Class4CLNS, "6.5.5 i"}}}
	// NoAlternativesOverCLNS: over CLNS a CR lists no alternative class.
	NoAlternativesOverCLNS = Rule{finding.AlternativesOverCLNS, Run, []Citation{{Class4CLNS, "13.3.4 h"}}}
	// ValidAlternatives: a CR lists only alternative classes that table 3 allows beside its preferred class.
	ValidAlternatives = Rule{finding.InvalidAlternative, Octets, []Citation{{CONS, "6.5.4 i"}}}
	// FlowControlForOptions: a CR or CC that has expedited data or the extended format keeps explicit flow control.
	FlowControlForOptions = Rule{finding.OptionsNeedFlowControl, Octets, []Citation{{Class2, "6.5.4"}}}
	// ParametersOfClass: a CR or CC has the checksum, AL and I only in class 4, and no reassignment time in class 2.
	ParametersOfClass = Rule{finding.ParameterOfOtherClass, Octets, []Citation{{Class1 | Class2 | Class3, "13.3.4"}}}
	// OptionBit8: bit 8 of the additional options is 0.
	OptionBit8 = Rule{finding.OptionBit8, Octets, []Citation{{AllClasses, "13.3.4 g"}}}
	// AnnouncedTTR: the reassignment time in a CR is at most two minutes.
	AnnouncedTTR = Rule{finding.TTRTooLong, Octets, []Citation{{Class1 | Class3 | Class4CONS, "6.12.4"}}}
	// CROnce: below class 4, a CR is sent again only to resynchronize.
	CROnce = Rule{finding.RepeatedCR, Run, []Citation{{Class0 | Class2, "6.5.4"}, {Class1 | Class3, "6.14.4.1"}}}
	// NoCROnOpenConnection: a CR does not have the reference of a connection that its sender still has.
	NoCROnOpenConnection = Rule{finding.MoveSecondCR, Run, []Citation{{CONS, "6.5.4 a"}, {Class4CLNS, "6.5.5 a"}}}
	// FreeReference: a new connection's reference is not that of another.
	FreeReference = Rule{finding.ReferenceInUse, Run, []Citation{{CONS, "6.5.4 a"}, {Class4CLNS, "6.5.5 a"}}}
	// FrozenReference: the reference of a released connection is not used again within TWR, or within L in class 4.
	FrozenReference = Rule{finding.FrozenReference, Run, []Citation{{Class1 | Class3, "6.18.2.2"}, {Class4, "6.18.2.3"}}}
	// CCAnswersCR: a CC answers a CR, and only class 4 retransmits it unasked.
	CCAnswersCR = Rule{finding.MoveNoCR, Received, []Citation{{CONS, "6.5.4"}, {Class4CLNS, "6.5.5"}}}
	// CCDestination: a CC's DST-REF is the SRC-REF of the CR.
	CCDestination = Rule{finding.CCDestination, Terms, []Citation{{CONS, "6.5.4 a"}, {Class4CLNS, "6.5.5 a"}}}
	// SelectFromOffer: a CC selects a class that table 3 allows, and no size, format or option beyond those of the CR.
	SelectFromOffer = Rule{finding.NotOffered, Terms, []Citation{{CONS, "6.5.4"}, {Class4CLNS, "6.5.5"}}}
	// PreferredSizeInCC: a CC has the preferred maximum size only if the CR had it, and then not the other size.
	PreferredSizeInCC = Rule{finding.CCPreferredSize, Terms, []Citation{{CONS, "6.5.4 k"}, {Class4CLNS, "6.5.5 k"}}}
	// InactivityInCC: a CC has the inactivity time only if the CR had it.
	InactivityInCC = Rule{finding.CCInactivity, Terms, []Citation{{Class4CONS, "6.5.4 h"}, {Class4CLNS, "6.5.5 h"}}}
	// AcceptableQuality: a CC selects no quality of service below the worst that the CR accepts.
	AcceptableQuality = Rule{finding.CCQuality, Terms, []Citation{{Class1 | Class2 | Class3 | Class4CONS, "6.5.4 n"}, {Class4CLNS, "6.5.5 n"}}}
	// RefuseInvalidCR: an invalid CR does not get a CC.
	RefuseInvalidCR = Rule{finding.AcceptedInvalidCR, Run, []Citation{{AllClasses, "6.6.3"}}}
	// AnswerInvalidCR: an invalid CR that can be decoded gets a DR or an ER.
	AnswerInvalidCR = Rule{finding.InvalidCRUnanswered, Run, []Citation{{AllClasses, "6.6.3"}}}
	// RefusalReference: a DR that refuses a CR has a SRC-REF of 0.
	RefusalReference = Rule{finding.RefusalReference, Terms, []Citation{{AllClasses, "6.6.3"}}}
	// AnswerCRFirst: a responder sends nothing before its CC, DR or ER.
	AnswerCRFirst = Rule{finding.MoveUnanswered, Run, []Citation{{CONS, "6.5.4"}, {Class4CLNS, "6.5.5"}}}
	// AwaitCC: no data or acknowledgement is sent without a connection that a CC has opened.
	AwaitCC = Rule{finding.MoveNotOpen, Run, []Citation{{CONS, "6.5.4"}, {Class4CLNS, "6.5.5"}}}
	// AwaitThirdTPDU: a responder sends no data or acknowledgement until a TPDU has confirmed its CC.
	AwaitThirdTPDU = Rule{finding.MoveUnconfirmed, Run, []Citation{{Class4CONS, "12.2.2.2 b"}, {Class4CLNS, "12.2.2.3"}}}
	// AcknowledgeCC: an initiator acknowledges the CC, and in class 4 every copy of it.
	AcknowledgeCC = Rule{finding.CCUnanswered, Run, []Citation{{Class1 | Class3, "6.5.4"}, {Class4CONS, "12.2.2.2 b"}, {Class4CLNS, "12.2.2.3"}}}
	// CCForRepeatedCR: a CR that is repeated while the CC is unconfirmed gets the CC again.
	CCForRepeatedCR = Rule{finding.RepeatedCRUnanswered, Run, []Citation{{Class4CONS, "12.2.2.2 b"}, {Class4CLNS, "12.2.2.3"}}}
	// PeerReference: a TPDU's DST-REF is the peer's reference.
	PeerReference = Rule{finding.MoveDestination, Run, []Citation{{CONS, "6.5.4 a"}, {Class4CLNS, "6.5.5 a"}}}
	// OwnReference: the SRC-REF of a DR, a DC or a repeated CC is the sender's reference.
	OwnReference = Rule{finding.MoveSource, Terms, []Citation{{Class1 | Class2 | Class3 | Class4CONS, "6.5.4 a"}, {Class4CLNS, "6.5.5 a"}}}
)
