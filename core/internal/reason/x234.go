package reason

// The reasons of X.234. One that both network services give rise to cites the clause for CLNS, and citation.go has the other.
var (
	UDSend             = Reason{"send-ud", "6.2.4.1"}
	UDOversize         = Reason{"oversize", "6.2.4.1"}
	UDSelectorsTooLong = Reason{"ud-selectors-too-long", "7.1.1"}
	UDDeliver          = Reason{"deliver-ud", "6.2.4.2"}
	UDUndecodable      = Reason{"not-ud", "7.1"}
	UDWrongChecksum    = Reason{"ud-wrong-checksum", "6.4.3"}
	UDInvalid          = Reason{"ud-invalid", "7.1.3"}
	UDChecksumLength   = Reason{"ud-checksum-length", "7.1.3.1"}
	UDNoUser           = Reason{"ud-no-user", "6.2.4.2"}
	UDOpen             = Reason{"ud-open", "6.3.4.1"}
	UDQueue            = Reason{"ud-queue", "A.4"}
	UDNoRoom           = Reason{"ud-no-room", "6.3.4.2"}
	UDSendOnNC         = Reason{"send-ud-on-nc", "6.3.4.2"}
	UDSendQueued       = Reason{"send-ud-queued", "6.3.4.2"}
	UDAccept           = Reason{"ud-accept", "6.3.4.1"}
	UDRefuse           = RefuseNetwork.Citing("6.3.4.1")
	UDNotForUDs        = OtherProtocol.Citing("8.3")
	UDReady            = NetworkReady.Citing("6.3.4.2")
	UDReset            = Reason{"ud-reset", "6.3.4.1"}
	UDGone             = Reason{"ud-gone", "6.3.4.2"}
	UDDiscard          = Reason{"ud-discard", "6.3.4.1"}
	UDAbandon          = UDDiscard.Citing("6.3.4.2")
	UDReopen           = Reason{"ud-reopen", "A.4"}
	UDKeep             = Reason{"ud-keep", "6.3.4.2"}
	UDRelease          = Reason{"ud-release", "6.3.4.2"}
)
