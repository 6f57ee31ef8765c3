package rule

import "example.com/tpdu-explorer/core/internal/finding"

// The format of a TPDU. Package tpdu finds these, and cites the clause on the type of TPDU or the parameter at fault.
var (
	// Decodable: a TPDU has a known code, and its lengths fit one another.
	Decodable = Rule{finding.Unreadable, Octets, []Citation{{AllClasses, "13.2"}, {Unitdata, "7.1"}}}
	// CorrectChecksum: a checksum is correct.
	CorrectChecksum = Rule{finding.WrongChecksum, Octets, []Citation{{Class4, "6.17.3"}, {Unitdata, "6.4.3"}}}
	// UnusedBits: the unused bits of the fixed part are 0.
	UnusedBits = Rule{finding.UnusedBitsSet, Octets, []Citation{{AllClasses, "13.3.3 to 13.11.3"}}}
	// DataLength: a CR or CC has at most 32 octets of data, a DR 64, and an ED 16.
	DataLength = Rule{finding.TooMuchData, Octets, []Citation{{AllClasses, "13.3.5 to 13.8.5"}}}
	// ParameterLength: a parameter has its defined length.
	ParameterLength = Rule{finding.ParameterLength, Octets, []Citation{{AllClasses, "13.3.4 to 13.12.4"}, {Unitdata, "7.2.4"}}}
	// ParameterValue: a parameter, or a field of Annex B, has a defined value.
	ParameterValue = Rule{finding.ParameterValue, Octets, []Citation{{AllClasses, "13.3.4"}, {Management, "B.8"}}}
	// KnownParameter: a TPDU has only the parameters of its type.
	KnownParameter = Rule{finding.UnknownParameter, Octets, []Citation{{AllClasses, "13.2.3"}, {Unitdata, "7.1.3"}}}
	// OnlyParameters: the variable part has only parameters. Remote Desktop's data there get a note.
	OnlyParameters = Rule{finding.RDPData, Octets, []Citation{{Class0, "13.2.3"}}}
	// KnownReason: a DR's reason and an ER's cause are defined ones.
	KnownReason = Rule{finding.UnknownReason, Octets, []Citation{{AllClasses, "13.5.3, 13.12.3"}}}
	// NoEmptySegment: only the last DT of a TSDU is empty.
	NoEmptySegment = Rule{finding.EmptySegment, Octets, []Citation{{AllClasses, "6.3.3"}}}
	// EDHasData: an ED has data.
	EDHasData = Rule{finding.EmptyED, Octets, []Citation{{Class1 | Class2 | Class3 | Class4, "13.8.5"}}}
	// EDHasEOT: an ED has EOT.
	EDHasEOT = Rule{finding.EDWithoutEOT, Octets, []Citation{{Class1 | Class2 | Class3 | Class4, "13.8.3"}}}
	// UDSelectors: a UD has both selectors.
	UDSelectors = Rule{finding.UDWithoutSelectors, Octets, []Citation{{Unitdata, "7.2.4.1"}}}
	// KnownClass: a class is one of 0 to 4.
	KnownClass = Rule{finding.UnknownClass, Octets, []Citation{{AllClasses, "13.3.3"}}}
	// NonZeroReference: the SRC-REF of a CR or CC is not 0.
	NonZeroReference = Rule{finding.ZeroReference, Octets, []Citation{{AllClasses, "6.5.4 a"}}}
	// CRDestination: a CR's DST-REF is 0.
	CRDestination = Rule{finding.CRDestination, Octets, []Citation{{AllClasses, "13.3.3"}}}
	// CRLength: a CR has at most 128 octets.
	CRLength = Rule{finding.CRTooLong, Octets, []Citation{{AllClasses, "13.3"}}}
	// CRChecksum: a CR that prefers class 4 has a checksum.
	CRChecksum = Rule{finding.CRWithoutChecksum, Octets, []Citation{{Class4, "13.3.4 f"}}}
	// NoCreditWithoutFlowControl: the CDT of a CR or CC is 0.
	NoCreditWithoutFlowControl = Rule{finding.CreditWithoutFlowControl, Octets, []Citation{{Class0 | Class1, "13.3.3"}}}
	// Class0ConnectData: a CR or CC has no data.
	Class0ConnectData = Rule{finding.Class0ConnectData, Octets, []Citation{{Class0, "13.3.5"}}}
	// Class0Parameters: a CR or CC has only selectors and sizes.
	Class0Parameters = Rule{finding.Class0Parameter, Octets, []Citation{{Class0, "8.2.2"}}}
	// Class0Size: the TPDU size parameter gives at most 2048.
	Class0Size = Rule{finding.Class0Size, Octets, []Citation{{Class0, "13.3.4 b"}}}
	// AgreedType: the class and options allow the type of TPDU.
	AgreedType = Rule{finding.TypeNotAgreed, Terms, []Citation{{AllClasses, "13.1"}}}
	// AgreedOptions: ROA, and the parameters of DT and AK, are used only where they are agreed.
	AgreedOptions = Rule{finding.OptionNotAgreed, Terms, []Citation{{AllClasses, "13.7.3, 13.7.4, 13.9.4"}}}
	// AgreedFormat: a TPDU is in the agreed format.
	AgreedFormat = Rule{finding.FormatNotAgreed, Terms, []Citation{{AllClasses, "13.2.2.1"}}}
	// AgreedSize: a TPDU is no longer than the agreed size.
	AgreedSize = Rule{finding.TooLong, Terms, []Citation{{CONS, "6.5.4 j"}, {Class4CLNS, "6.5.5 j"}}}
	// Class0Number: a DT has the number 0.
	Class0Number = Rule{finding.Class0Number, Terms, []Citation{{Class0, "13.7.3"}}}
	// Class0DRData: a DR has no data.
	Class0DRData = Rule{finding.Class0DRData, Terms, []Citation{{Class0, "13.5.5"}}}
)
