// Package field declares the name of every field that the decoders of TPDUs and of ECTP's packets can report.
// The message catalogues have a label "field.<name>" and an explanation "field.<name>.means" for each, which a test checks.
package field

// A Name identifies a field of a PDU.
type Name string

// The fields that any TPDU may have (X.224 13.2). Unread is the value of a parameter that the decoder skips.
const (
	LI              Name = "li"
	Code            Name = "code"
	Unused          Name = "unused"
	ParameterCode   Name = "parameter-code"
	ParameterLength Name = "parameter-length"
	Unread          Name = "unread"
	Checksum        Name = "checksum"
	Data            Name = "data"
)

// The fixed parts of X.224's TPDUs (13.3 to 13.12).
const (
	Credit        Name = "credit"
	DstRef        Name = "dst-ref"
	SrcRef        Name = "src-ref"
	Class         Name = "class"
	Extended      Name = "extended"
	NoFlowControl Name = "no-flow-control"
	Reason        Name = "reason"
	ROA           Name = "roa"
	EOT           Name = "eot"
	TPDUNR        Name = "tpdu-nr"
	EDTPDUNR      Name = "ed-tpdu-nr"
	YrTUNR        Name = "yr-tu-nr"
	YrEDTUNR      Name = "yr-edtu-nr"
	RejectCause   Name = "reject-cause"
)

// The parameters of a CR or CC (13.3.4), and what Remote Desktop puts in their place.
const (
	CallingSelector    Name = "calling-selector"
	CalledSelector     Name = "called-selector"
	RespondingSelector Name = "responding-selector"
	Size               Name = "size"
	PreferredSize      Name = "preferred-size"
	Version            Name = "version"
	Protection         Name = "protection"
	Options            Name = "options"
	AlternativeClass   Name = "alternative-class"
	AckTime            Name = "ack-time"
	ReassignmentTime   Name = "reassignment-time"
	InactivityTime     Name = "inactivity-time"
	RDPCookie          Name = "rdp-cookie"
	RDPNegotiation     Name = "rdp-negotiation"
)

// The quality-of-service parameters of a CR or CC (13.3.4 j to m). Back is from the called user to the calling one.
const (
	ThroughputTarget            Name = "throughput-target"
	ThroughputWorst             Name = "throughput-worst"
	ThroughputBackTarget        Name = "throughput-back-target"
	ThroughputBackWorst         Name = "throughput-back-worst"
	AverageThroughputTarget     Name = "average-throughput-target"
	AverageThroughputWorst      Name = "average-throughput-worst"
	AverageThroughputBackTarget Name = "average-throughput-back-target"
	AverageThroughputBackWorst  Name = "average-throughput-back-worst"
	ErrorRateTarget             Name = "error-rate-target"
	ErrorRateWorst              Name = "error-rate-worst"
	ErrorRateSize               Name = "error-rate-size"
	Priority                    Name = "priority"
	DelayTarget                 Name = "delay-target"
	DelayWorst                  Name = "delay-worst"
	DelayBackTarget             Name = "delay-back-target"
	DelayBackWorst              Name = "delay-back-worst"
)

// The parameters of a DR, DT, AK and ER, and of X.234's UD.
const (
	Information          Name = "information"
	AfterED              Name = "after-ed"
	Subsequence          Name = "subsequence"
	ConfirmedLowerEdge   Name = "confirmed-lower-edge"
	ConfirmedSubsequence Name = "confirmed-subsequence"
	ConfirmedCredit      Name = "confirmed-credit"
	BlockFirst           Name = "block-first"
	BlockLast            Name = "block-last"
	InvalidTPDU          Name = "invalid-tpdu"
	SourceSelector       Name = "source-selector"
	DestinationSelector  Name = "destination-selector"
)

// The fields of the TPDUs that manage a network connection (X.224 Annex B).
const (
	PRTID     Name = "prt-id"
	Share     Name = "share"
	NCRef     Name = "nc-ref"
	NCType    Name = "nc-type"
	NCPref    Name = "nc-pref"
	NCCol     Name = "nc-col"
	NCRec     Name = "nc-rec"
	NCRight   Name = "nc-right"
	Diagnosis Name = "diagnosis"
)

// The fixed header and the data of an ECTP packet (X.606 9.1). Each extension element also starts with the first two.
const (
	NextElement     Name = "next-element"
	PacketVersion   Name = "packet-version"
	PacketType      Name = "packet-type"
	PacketChecksum  Name = "packet-checksum"
	ConnectionID    Name = "connection-id"
	DestinationPort Name = "destination-port"
	SourcePort      Name = "source-port"
	SequenceNumber  Name = "sequence-number"
	PayloadLength   Name = "payload-length"
	Flag            Name = "flag"
	Reserved        Name = "reserved"
	PacketData      Name = "packet-data"
)

// The extension elements of an ECTP packet (X.606 9.2).
const (
	ConnectionType Name = "connection-type"
	TreeOption     Name = "tree-option"
	MTL            Name = "mtl"
	MCN            Name = "mcn"
	CCT            Name = "cct"
	BitmapSize     Name = "bitmap-size"
	ChildID        Name = "child-id"
	ARN            Name = "arn"
	CCN            Name = "ccn"
	CTL            Name = "ctl"
	LocalOwner     Name = "local-owner"
	LocalRTT       Name = "local-rtt"
	SenderPort     Name = "sender-port"
	DataPort       Name = "data-port"
	SenderAddress  Name = "sender-address"
	DataAddress    Name = "data-address"
	ValidLength    Name = "valid-length"
	LSN            Name = "lsn"
	Bitmap         Name = "bitmap"
	NTP            Name = "ntp"
	Timestamp      Name = "timestamp"
)

// All lists every name. A test checks that it is complete.
func All() []Name {
	return []Name{
		LI, Code, Unused, ParameterCode, ParameterLength, Unread, Checksum, Data,
		Credit, DstRef, SrcRef, Class, Extended, NoFlowControl, Reason, ROA, EOT, TPDUNR, EDTPDUNR, YrTUNR, YrEDTUNR,
		RejectCause,
		CallingSelector, CalledSelector, RespondingSelector, Size, PreferredSize, Version, Protection, Options,
		AlternativeClass, AckTime, ReassignmentTime, InactivityTime, RDPCookie, RDPNegotiation,
		ThroughputTarget, ThroughputWorst, ThroughputBackTarget, ThroughputBackWorst, AverageThroughputTarget,
		AverageThroughputWorst, AverageThroughputBackTarget, AverageThroughputBackWorst, ErrorRateTarget, ErrorRateWorst,
		ErrorRateSize, Priority, DelayTarget, DelayWorst, DelayBackTarget, DelayBackWorst,
		Information, AfterED, Subsequence, ConfirmedLowerEdge, ConfirmedSubsequence, ConfirmedCredit, BlockFirst,
		BlockLast, InvalidTPDU, SourceSelector, DestinationSelector,
		PRTID, Share, NCRef, NCType, NCPref, NCCol, NCRec, NCRight, Diagnosis,
		NextElement, PacketVersion, PacketType, PacketChecksum, ConnectionID, DestinationPort, SourcePort, SequenceNumber,
		PayloadLength, Flag, Reserved, PacketData,
		ConnectionType, TreeOption, MTL, MCN, CCT, BitmapSize, ChildID, ARN, CCN, CTL, LocalOwner, LocalRTT, SenderPort,
		DataPort, SenderAddress, DataAddress, ValidLength, LSN, Bitmap, NTP, Timestamp,
	}
}
