package rule

import "example.com/tpdu-explorer/core/internal/finding"

// The use of the network service (6.1, 6.2), Annex B and X.234.
var (
	// OwnTPDUs: data primitives carry only the protocol's own TPDUs, and none of Annex B.
	OwnTPDUs = Rule{finding.ForeignTPDU, Run, []Citation{{AllClasses, "13.1"}, {Unitdata, "7.1.2"}}}
	// OwnerAssigns: a CR is sent only on a network connection that its sender owns.
	OwnerAssigns = Rule{finding.NotOwner, Run, []Citation{{CONS, "6.1.1.3"}}}
	// NoMultiplexing: a connection that is or may become of class 0 or 1 shares its network connection with no other.
	NoMultiplexing = Rule{finding.NetworkTaken, Terms, []Citation{{CONS, "6.1.1.3"}}}
	// RightPrimitive: N-EXPEDITED-DATA carries the EDs and EAs of a connection that has agreed on it, and nothing else.
	RightPrimitive = Rule{finding.WrongPrimitive, Run, []Citation{{CONS, "6.2.3"}}}
	// ConfirmOnlyCCAndDT: confirmation of receipt is asked only for a CC or DT, and only where it is agreed.
	ConfirmOnlyCCAndDT = Rule{finding.NeedlessReceipt, Run, []Citation{{CONS, "6.13.4.2 a"}}}
	// ConfirmReceipt: an NSDU that asks for confirmation of receipt gets an N-DATA-ACKNOWLEDGE request.
	ConfirmReceipt = Rule{finding.ReceiptUnconfirmed, Run, []Citation{{Class1, "6.13.4.2 b"}}}
	// AnswerReset: an N-RESET indication gets a response or an N-DISCONNECT request.
	AnswerReset = Rule{finding.ResetUnanswered, Run, []Citation{{CONS, "6.8.3"}, {UnitdataCONS, "6.3.4.1"}}}
	// ResetUndecodable: an NSDU that cannot be decoded gets an N-RESET or N-DISCONNECT request, unless class 0 or 1 has the
	// network connection.
	ResetUndecodable = Rule{finding.UndecodableIgnored, Run, []Citation{{CONS, "6.9.1.4.1"}}}
	// Class0Reset: an N-RESET indication gets an N-DISCONNECT request.
	Class0Reset = Rule{finding.Class0Reset, Run, []Citation{{Class0, "6.8.3"}}}
	// UNBeforeNCM: an NCM follows a UN in its N-CONNECT request.
	UNBeforeNCM = Rule{finding.NCMWithoutUN, Run, []Citation{{Management, "B.6.1"}}}
	// FreeNCReference: a new nc-reference is not that of another network connection to the same peer.
	FreeNCReference = Rule{finding.NCReferenceInUse, Run, []Citation{{Management, "B.7.3"}}}
	// SharedNetworkClasses: class 0 or 1 is neither preferred nor selected on a network connection that both ends own.
	SharedNetworkClasses = Rule{finding.ClassOnSharedNetwork, Run, []Citation{{Class0 | Class1, "B.6.2.2"}}}
	// NCMCOnlyForRA: an NCMC answers only a new NCM with the right RA.
	NCMCOnlyForRA = Rule{finding.NeedlessNCMC, Run, []Citation{{Management, "B.6.3"}}}
	// DisconnectWithoutNCMC: a network connection whose NCM gave the right RA is disconnected if no NCMC confirms it.
	DisconnectWithoutNCMC = Rule{finding.MissingNCMC, Run, []Citation{{Management, "B.6.3"}}}
	// UNForUDs: a UD is sent only on a network connection whose UN named X.234.
	UNForUDs = Rule{finding.UDWithoutUN, Run, []Citation{{UnitdataCONS, "6.3.4.1"}}}
)
