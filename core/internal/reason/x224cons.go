package reason

import "example.com/tpdu-explorer/core/vocab"

// The reasons of X.224 that only a connection-mode network gives rise to. Where the classes have different clauses for
// one, it is declared with one of them, and citation.go has the others.

// Negotiation over CONS, and of the quality of service.
var (
	InvalidAlternative         = Reason{"invalid-alternative", "6.5.4 i"}
	DataExcludeClass0          = Reason{"data-exclude-class-0", "6.5.4 d"}
	NetworkShared              = Reason{"not-here", "6.1.1.3"}
	TwoOwners                  = Reason{"two-owners", "B.6.2.2"}
	OptionsClash               = Reason{"options-clash", "6.5.4"}
	ConfirmedByNetwork         = Reason{"confirmed-by-network", "6.9.1.4.1"}
	ClassNotOffered            = Reason{"class-not-offered", "6.5.4 i"}
	ClassUnsupported           = Reason{"class-unsupported", "6.5.4 i"}
	InvalidCC                  = Reason{"invalid-cc", "6.22.2.3"}
	QualityTooHigh             = Reason{"quality-too-high", "6.5.5 n"}
	QualityTooLow              = Reason{"quality-too-low", "6.5.5 n"}
	OtherClass                 = Reason{"other-class", "6.5.4 i"}
	AcknowledgeCC              = Reason{string(vocab.ReasonAcknowledgeCC), "6.13.4.1"}
	CCAcknowledged             = Reason{"cc-acknowledged", "6.13.4.1"}
	CCAcknowledgedWhileClosing = Reason{"cc-acknowledged-closing", "6.13.4.1"}
)

// Network connections.
var (
	AwaitNetwork        = Reason{"await-network", "6.1.1.3"}
	NetworkOpen         = Reason{"network-open", "6.1.1.3"}
	OpenAhead           = Reason{"open-ahead", "6.1.1.3"}
	TooManyNetworks     = Reason{"too-many-networks", "6.1.1.3"}
	NetworkCalled       = Reason{"network-called", "6.1.1.3"}
	AcceptNetwork       = Reason{"accept-network", "6.1.1.3"}
	RefuseNetwork       = Reason{"refuse-network", "6.1.1.3"}
	OtherProtocol       = Reason{"other-protocol", "6.1.1.3"}
	NetworkConfirmed    = Reason{"network-confirmed", "6.1.1.3"}
	NetworkReset        = Reason{"network-reset", "5.2"}
	AnswerReset         = Reason{"answer-reset", "5.2"}
	ResetDone           = Reason{"reset-done", "5.2"}
	NetworkGone         = Reason{"network-gone", "6.1.1.3"}
	NoNetwork           = Reason{"no-network", "6.8.3"}
	Idle                = Reason{"idle", "6.1.1.3"}
	AssignNew           = Reason{"assign-new", "6.1.1.3"}
	Reuse               = Reason{"reuse", "6.1.1.3"}
	Multiplex           = Reason{"multiplex", "6.15"}
	Follow              = Reason{"follow", "6.1.1.3"}
	Split               = Reason{"split", "6.23.2"}
	Announce            = Reason{"announce", "6.23.2"}
	Recombine           = Reason{"recombine", "6.9.1.4.2 b"}
	Reassign4           = Reason{"reassign-4", "12.2.2.2 a"}
	ReassignmentOverdue = Reason{"stranded", "12.2.2.2 a"}
	DisconnectTolerated = Reason{"carry-on", "12.2.2.2 a"}
	ResetIgnored        = Reason{"reset-ignored", "12.1.1"}
	RetransmitUnsent    = Reason{"retransmit-unsent", "12.2.1.2 i"}
	AKUnsent            = Reason{"ak-unsent", "12.2.2.2 a"}
)

// The network's flow control and confirmation of receipt.
var (
	NetworkReady   = Reason{"network-ready", "6.2.3"}
	HoldNetwork    = Reason{"hold-network", "8.1"}
	ReleaseNetwork = Reason{"release-network", "8.1"}
	BlockedNetwork = Reason{"blocked-network", "6.2.3"}
	ConfirmReceipt = Reason{"confirm-receipt", "6.13.4.2"}
	LateReceipt    = Reason{"late-receipt", "6.13.4.2"}
	Receipt        = Reason{"receipt", "6.13.4.2"}
)

// Release over CONS.
var (
	NoCRSent           = Reason{"never-asked", "6.7.1.5"}
	ImplicitRelease    = Reason{"implicit-release", "6.7.1.4"}
	ImplicitlyReleased = Reason{"implicitly-released", "6.7.1.4"}
	ErrorRelease       = Reason{"error-release", "6.8.3"}
	FailedWhileClosing = Reason{"failed-while-closing", "6.8.3"}
	Class0DR           = Reason{"class-0-dr", "6.22.1.3"}
	NoDC               = Reason{"no-dc", "6.9.1.4.2 a"}
	Abandon            = Reason{"abandon", "6.12.3 c"}
	CRUnanswered       = Reason{"cr-unanswered", "6.5.4"}
	DRUnanswered       = Reason{"dr-unanswered", "6.7.1.5"}
	ResetShared        = Reason{"reset-shared", "6.7.1.5"}
	ERUnanswered       = Reason{"er-unanswered", "6.22.2.3"}
)

// Reassignment and resynchronization.
var (
	Reassign                 = Reason{"reassign", "6.12.3 a"}
	OtherNetworkOpen         = Reason{"other-network-open", "6.12.3 a"}
	Resync                   = Reason{"resync", "6.14.4.1"}
	AwaitResync              = Reason{"await-resync", "6.14.4.2"}
	AnswerResync             = Reason{"answer-resync", "6.14.4.2 c"}
	ResendCR                 = Reason{"resend-cr", "6.14.4.1 b"}
	ResendCC                 = Reason{"resend-cc", "6.14.4.2 b"}
	ResendDR                 = Reason{"resend-dr", "6.14.4"}
	ResendED                 = Reason{"resend-ed", "6.14.4.3 a"}
	ResendDT                 = Reason{"resend-dt", "6.14.4.3 d"}
	ResumeCall               = Reason{"resume-call", "6.14.4.2 b"}
	RefuseNow                = Reason{"refuse-now", "6.14.4.2 b"}
	AcceptLater              = Reason{"accept-later", "6.14.4.2"}
	AcceptNow                = Reason{"accept-now", "6.14.4.2 b"}
	ReleaseLater             = Reason{"release-later", "6.14.4.2"}
	StoredForResync          = Reason{"stored-for-resync", "6.14.4.2"}
	BlockedResync            = Reason{"blocked-resync", "6.14.4.3 c"}
	RJ                       = Reason{"rj", "6.14.4.3 d"}
	MovedEarly               = Reason{"moved-early", "6.9.1.4.2 b"}
	NoResync                 = Reason{"no-resync", "6.14.4.2"}
	TTRExpiredAwaitingAnswer = Reason{"last-chance", "6.12.3 a"}
	TTRExpired               = Reason{"out-of-time", "6.12.3 b"}
	NoAnswer                 = Reason{"no-answer", "6.12.3 a"}
	TWRExpired               = Reason{"waited-in-vain", "6.12.3"}
)

// Data transfer in classes 0 to 3.
var (
	SendPlain        = Reason{string(vocab.ReasonSendPlain), "6.3.3"}
	SendRetained     = Reason{"send-retained", "6.13.4.1"}
	SendCredited     = Reason{"send-credited", "10.2.4.2"}
	BlockedRetention = Reason{"blocked-retention", "6.10.3"}
	BlockedBehindED  = Reason{"blocked-behind-ed", "6.11.1.4"}
	DTTaken          = Reason{"dt-taken", "6.3.3"}
	DTKept           = Reason{string(vocab.ReasonDTKept), "6.3.3"}
	DTResent         = Reason{"dt-resent", "11.2.3.1"}
	DTWithdrawn      = Reason{"dt-withdrawn", "11.2.3.3 a"}
	AckRetention     = Reason{string(vocab.ReasonAckRetention), "6.13.4.1"}
	AKRetention      = Reason{"ak-retention", "6.13.4.1"}
	AKCredit         = Reason{"ak-credit", "10.2.4.2"}
	AKSame           = Reason{"ak-same", "10.2.4.2"}
	ReduceByRJ       = Reason{"reduce-by-rj", "11.2.3.2"}
	RJReduces        = Reason{"rj-reduces", "11.2.3.2"}
)

// Errors over CONS.
var (
	OutOfSequence    = Reason{"out-of-sequence", "6.22.1.3"}
	NoCredit         = Reason{"no-credit", "10.2.4.2"}
	BadAK            = Reason{"bad-ak", "10.2.4.2"}
	OutOfPlace       = Reason{"out-of-place", "A.2.3"}
	RejectUnreadable = Reason{"reject-unreadable", "6.9.1.4.1 a"}
	ResetUnreadable  = Reason{"reset-unreadable", "6.9.1.4.1 b"}
	SecondCR         = Reason{"second-cr", "6.9.1.4.2"}
	AfterDisconnect  = Reason{"after-disconnect", "6.9.1.4.1"}
	AfterER          = Reason{"after-er", "6.22.1.3"}
	BlockedRejecting = Reason{"blocked-rejecting", "6.22.1.3"}
)

// Annex B.
var (
	NCMSend       = Reason{"ncm-send", "B.7.3"}
	NCMNew        = Reason{"ncm-new", "B.7.2"}
	NCMAgain      = Reason{"ncm-again", "B.7.5"}
	NCMNotNew     = Reason{"ncm-not-new", "B.10"}
	NCMLate       = Reason{"ncm-late", "B.7.4.2"}
	NCMUnknown    = Reason{"ncm-unknown", "B.6.2.5"}
	NCMRecovers   = Reason{"ncm-recovers", "B.7.4.3"}
	NoNCMC        = Reason{"no-ncmc", "B.6.3"}
	NCOpen        = Reason{"nc-open", "B.7.3"}
	NCUsed        = Reason{"nc-used", "B.10"}
	NCRetry       = Reason{"nc-retry", "B.7.3 c"}
	NCRecover     = Reason{"nc-recover", "B.7.4.2"}
	NCReplaced    = Reason{"nc-replaced", "B.7.5"}
	NCPending     = Reason{"nc-pending", "B.7.4.1"}
	NCForgotten   = Reason{"nc-forgotten", "B.7.7"}
	NCExpired     = Reason{"nc-expired", "B.7.4.3"}
	NCTTRExpired  = Reason{"nc-last-chance", "B.7.3 c"}
	CollisionWon  = Reason{"collision-won", "B.6.2.6.2.1"}
	CollisionLost = Reason{"collision-lost", "B.6.2.6.2.1"}
	CollisionTied = Reason{"collision-tied", "B.6.2.6.2.1"}
	RecoveryWon   = Reason{"recovery-won", "B.6.2.6.2.1"}
	RecoveryLost  = Reason{"recovery-lost", "B.6.2.6.2.1"}
	MoveToWinner  = Reason{"move-to-winner", "B.7.3 a"}
	MoveToRetry   = Reason{"move-to-retry", "B.6.2.6.2.1"}
)

// The same sentences, in cases for which another clause gives the rule.
var (
	RejectedWhileClosing     = Rejected.Citing("6.7.1.5 a")
	ResetUnreadableDone      = ResetDone.Citing("6.9.1.4.1")
	BadRJ                    = BadAK.Citing("11.2.3.2")
	ReleaseAfterReassignment = ReleaseLater.Citing("6.12.3")
	StoredForReassignment    = StoredForResync.Citing("6.12.3 a")
	TWRExpiredAfterReset     = TWRExpired.Citing("6.14.4.2")
	CrossedDRAfterFailure    = CrossedDR.Citing("6.14.4.2 a")
	ResendEDAfterCC          = ResendED.Citing("6.14.4.2 b")
	ResendDTAfterCC          = ResendDT.Citing("6.14.4.2 b")
	ResendDTOnRequest        = ResendDT.Citing("11.2.3.2")

	NCMRefused              = RefuseNetwork.Citing("B.7.2")
	NCMAgainWhilePending    = NCMAgain.Citing("B.7.4.3")
	NCMRecoversWhileOpening = NCMRecovers.Citing("B.7.3 b")
	NCMRecoversWhileOpen    = NCMRecovers.Citing("B.7.5")
	NCReopened              = NCOpen.Citing("B.7.4.2")
	NCRetryRecovery         = NCRetry.Citing("B.7.4.2")
	NCPendingUnopened       = NCPending.Citing("B.7.3 c")
	NCPendingReleased       = NCPending.Citing("B.7.7")
)
