package cotp

// The reasons that only a connection-mode network gives rise to.

// Negotiation over CONS, and of the quality of service.
var (
	whyInvalidAlternative = reason{"invalid-alternative", "6.5.4 i"}
	whyNotHere            = reason{"not-here", "6.1.1.3"}
	whyClassNotOffered    = reason{"class-not-offered", "6.5.4 i"}
	whyInvalidCC          = reason{"invalid-cc", "6.22.2.3"}
	whyQualityTooHigh     = reason{"quality-too-high", "6.5.5 n"}
	whyQualityTooLow      = reason{"quality-too-low", "6.5.5 n"}
	whyOtherClass         = reason{"other-class", "6.5.4 i"}
	whyAcknowledgeCC      = reason{"acknowledge-cc", "6.13.4.1"}
	whyCCAcknowledged     = reason{"cc-acknowledged", "6.13.4.1"}
)

// Network connections.
var (
	whyAwaitNetwork     = reason{"await-network", "6.1.1.3"}
	whyNetworkOpen      = reason{"network-open", "6.1.1.3"}
	whyOpenAhead        = reason{"open-ahead", "6.1.1.3"}
	whyTooManyNetworks  = reason{"too-many-networks", "6.1.1.3"}
	whyNetworkCalled    = reason{"network-called", "6.1.1.3"}
	whyAcceptNetwork    = reason{"accept-network", "6.1.1.3"}
	whyRefuseNetwork    = reason{"refuse-network", "6.1.1.3"}
	whyOtherProtocol    = reason{"other-protocol", "B.9"}
	whyNetworkConfirmed = reason{"network-confirmed", "6.1.1.3"}
	whyNetworkReset     = reason{"network-reset", "6.8.3"}
	whyAnswerReset      = reason{"answer-reset", "6.8.3"}
	whyResetDone        = reason{"reset-done", "6.9.1.4.1"}
	whyNetworkGone      = reason{"network-gone", "6.1.1.3"}
	whyNoNetwork        = reason{"no-network", "6.8.3"}
	whyIdle             = reason{"idle", "6.1.1.3"}
	whyAssignNew        = reason{"assign-new", "6.1.1.3"}
	whyReuse            = reason{"reuse", "6.1.1.3"}
	whyMultiplex        = reason{"multiplex", "6.15"}
	whyFollow           = reason{"follow", "6.1.1.3"}
	whySplit            = reason{"split", "6.23.2"}
	whyAnnounce         = reason{"announce", "6.23.2"}
	whyRecombine        = reason{"recombine", "6.9.1.4.2 b"}
	whyReassign4        = reason{"reassign-4", "12.2.2.2 a"}
	whyStranded         = reason{"stranded", "12.2.2.2 a"}
	whyCarryOn          = reason{"carry-on", "12.2.2.2 a"}
	whyResetIgnored     = reason{"reset-ignored", "12.1.1"}
)

// The network's flow control and confirmation of receipt.
var (
	whyNetworkReady   = reason{"network-ready", "8.1"}
	whyHoldNetwork    = reason{"hold-network", "8.1"}
	whyReleaseNetwork = reason{"release-network", "8.1"}
	whyBlockedNetwork = reason{"blocked-network", "6.2.3"}
	whyConfirmReceipt = reason{"confirm-receipt", "6.13.4.2"}
	whyLateReceipt    = reason{"late-receipt", "6.13.4.2"}
	whyReceipt        = reason{"receipt", "6.13.4.2"}
)

// Release over CONS.
var (
	whyNeverAsked         = reason{"never-asked", "6.7.1.5"}
	whyImplicitRelease    = reason{"implicit-release", "6.7.1.4"}
	whyImplicitlyReleased = reason{"implicitly-released", "6.7.1.4"}
	whyErrorRelease       = reason{"error-release", "6.8.3"}
	whyFailedWhileClosing = reason{"failed-while-closing", "6.8.3"}
	whyClass0DR           = reason{"class-0-dr", "6.22.1.3"}
	whyNoDC               = reason{"no-dc", "6.9.1.4.2 a"}
	whyAbandon            = reason{"abandon", "6.12.3 c"}
	whyCRUnanswered       = reason{"cr-unanswered", "6.5.4"}
	whyDRUnanswered       = reason{"dr-unanswered", "6.7.1.5"}
	whyERUnanswered       = reason{"er-unanswered", "6.22.2.3"}
)

// Reassignment and resynchronization.
var (
	whyReassign        = reason{"reassign", "6.12.3 a"}
	whyResync          = reason{"resync", "6.14.4.1"}
	whyAwaitResync     = reason{"await-resync", "6.14.4.2"}
	whyAnswerResync    = reason{"answer-resync", "6.14.4.2 c"}
	whyResendCR        = reason{"resend-cr", "6.14.4.1 b"}
	whyResendCC        = reason{"resend-cc", "6.14.4.2 b"}
	whyResendDR        = reason{"resend-dr", "6.14.4"}
	whyResendED        = reason{"resend-ed", "6.14.4.3 a"}
	whyResendDT        = reason{"resend-dt", "6.14.4.3 d"}
	whyResumeCall      = reason{"resume-call", "6.14.4.2 b"}
	whyRefuseNow       = reason{"refuse-now", "6.14.4.2 b"}
	whyAcceptLater     = reason{"accept-later", "6.14.4.2"}
	whyReleaseLater    = reason{"release-later", "6.14.4.2"}
	whyStoredForResync = reason{"stored-for-resync", "6.14.4.2"}
	whyBlockedResync   = reason{"blocked-resync", "6.14.4.3 c"}
	whyRJ              = reason{"rj", "6.14.4.3 d"}
	whyMovedEarly      = reason{"moved-early", "6.9.1.4.2 b"}
	whyNoResync        = reason{"no-resync", "6.14.4.2"}
	whyLastChance      = reason{"last-chance", "6.12.3 a"}
	whyOutOfTime       = reason{"out-of-time", "6.12.3 b"}
	whyNoAnswer        = reason{"no-answer", "6.12.3 a"}
	whyWaitedInVain    = reason{"waited-in-vain", "6.12.3"}
)

// Data transfer in classes 0 to 3.
var (
	whySendPlain        = reason{"send-plain", "6.3.3"}
	whySendRetained     = reason{"send-retained", "6.13.4.1"}
	whySendCredited     = reason{"send-credited", "10.2.4.2"}
	whyBlockedRetention = reason{"blocked-retention", "6.10.3"}
	whyDTTaken          = reason{"dt-taken", "6.3.3"}
	whyDTKept           = reason{"dt-kept", "6.3.3"}
	whyDTResent         = reason{"dt-resent", "11.2.3.1"}
	whyDTWithdrawn      = reason{"dt-withdrawn", "11.2.3.3 a"}
	whyAckRetention     = reason{"ack-retention", "6.13.4.1"}
	whyAKRetention      = reason{"ak-retention", "6.13.4.1"}
	whyAKCredit         = reason{"ak-credit", "10.2.4.2"}
	whyReduceByRJ       = reason{"reduce-by-rj", "11.2.3.2"}
	whyRJReduces        = reason{"rj-reduces", "11.2.3.2"}
)

// Errors over CONS.
var (
	whyOutOfSequence    = reason{"out-of-sequence", "6.22.1.3"}
	whyNoCredit         = reason{"no-credit", "10.2.4.2"}
	whyBadAK            = reason{"bad-ak", "10.2.4.2"}
	whyOutOfPlace       = reason{"out-of-place", "A.2.3"}
	whyRejectUnreadable = reason{"reject-unreadable", "6.9.1.4.1 a"}
	whyResetUnreadable  = reason{"reset-unreadable", "6.9.1.4.1 b"}
	whySecondCR         = reason{"second-cr", "6.9.1.4.2"}
	whyAfterER          = reason{"after-er", "6.22.1.3"}
	whyBlockedRejecting = reason{"blocked-rejecting", "6.22.1.3"}
)

// Annex B.
var (
	whyNCMSend       = reason{"ncm-send", "B.7.3"}
	whyNCMNew        = reason{"ncm-new", "B.7.2"}
	whyNCMAgain      = reason{"ncm-again", "B.7.5"}
	whyNCMNotNew     = reason{"ncm-not-new", "B.10"}
	whyNCMLate       = reason{"ncm-late", "B.7.4.2"}
	whyNCMUnknown    = reason{"ncm-unknown", "B.6.2.5"}
	whyNCMRecovers   = reason{"ncm-recovers", "B.7.4.3"}
	whyNoNCMC        = reason{"no-ncmc", "B.6.3"}
	whyNCOpen        = reason{"nc-open", "B.7.3"}
	whyNCUsed        = reason{"nc-used", "B.10"}
	whyNCRetry       = reason{"nc-retry", "B.7.3 c"}
	whyNCRecover     = reason{"nc-recover", "B.7.4.2"}
	whyNCPending     = reason{"nc-pending", "B.7.4.1"}
	whyNCForgotten   = reason{"nc-forgotten", "B.7.7"}
	whyNCExpired     = reason{"nc-expired", "B.7.4.3"}
	whyNCLastChance  = reason{"nc-last-chance", "B.7.3 c"}
	whyCollisionWon  = reason{"collision-won", "B.6.2.6.2.1"}
	whyCollisionLost = reason{"collision-lost", "B.6.2.6.2.1"}
	whyCollisionTied = reason{"collision-tied", "B.6.2.6.2.1"}
	whyRecoveryWon   = reason{"recovery-won", "B.6.2.6.2.1"}
	whyRecoveryLost  = reason{"recovery-lost", "B.6.2.6.2.1"}
	whyMoveToWinner  = reason{"move-to-winner", "B.7.3 a"}
)
