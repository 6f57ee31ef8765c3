package vocab

// A Timer is the name of a timer.
type Timer string

// The timers of a transport connection (X.224).
const (
	// TimerT1 is the retransmission timer (12.2.1.1.4).
	TimerT1 Timer = "T1"
	// TimerW is the window timer, which bounds the time between two AKs (12.2.3.1.2).
	TimerW Timer = "W"
	// TimerI is the inactivity timer (12.2.3.3).
	TimerI Timer = "I"
	// TimerL keeps a reference or a sequence number frozen (12.2.1.1.6).
	TimerL Timer = "L"
	// TimerAL bounds the time for which an acknowledgement is put off (12.2.1.1.3).
	TimerAL Timer = "AL"
	// TimerTTR bounds the time for which the initiator tries to reassign, and TimerTWR the time for which the
	// responder waits for it (6.12.4).
	TimerTTR Timer = "TTR"
	TimerTWR Timer = "TWR"
	// TimerTS1 supervises a CR (6.5.4), and TimerTS2 a DR (6.7.1.5).
	TimerTS1 Timer = "TS1"
	TimerTS2 Timer = "TS2"
)

// The timers of a network connection.
const (
	// TimerIdle releases a network connection that no transport connection uses. X.224 has no name for it.
	TimerIdle Timer = "idle"
	// TimerTTRNC bounds the recovery of an nc-reference, and TimerTPDNC the time for which one is pending (X.224 B.6.2.4).
	TimerTTRNC Timer = "TTR-NC"
	TimerTPDNC Timer = "TPD-NC"
	// TimerTransaction releases a network connection some time after its last UD (X.234 6.3.4.2).
	TimerTransaction Timer = "transaction"
)

// The timers of ECTP (X.606).
const (
	// TimerAGT is the ACK generation timer (8.4.3).
	TimerAGT Timer = "AGT"
	// TimerCCT is the connection creation timer (8.2.1).
	TimerCCT Timer = "CCT"
	// TimerHGT is the heartbeat generation timer (8.4.5).
	TimerHGT Timer = "HGT"
	// TimerIAT is the inactivity timer (8.2.1).
	TimerIAT Timer = "IAT"
	// TimerNDT is the null data timer (8.3).
	TimerNDT Timer = "NDT"
	// TimerRBT is the back-off after a packet has been retransmitted (8.4.6).
	TimerRBT Timer = "RBT"
	// TimerRXT is the retransmission timer of a control packet (10.1 g).
	TimerRXT Timer = "RXT"
	// TimerTCT is the tree creation timer (8.2.2).
	TimerTCT Timer = "TCT"
	// These three run for NFT times NDT, HGT and AGT, and detect that the top owner, the parent or a child has failed (8.8.3).
	TimerWatchTop    Timer = "NFT-NDT"
	TimerWatchParent Timer = "NFT-HGT"
	TimerWatchChild  Timer = "NFT-AGT"
	// X.606 has no name for the timers that freeze a connection's ID, space the DTs, and bound the search for a parent.
	TimerFrozen Timer = "frozen"
	TimerPace   Timer = "pace"
	TimerSearch Timer = "search"
)

// Timers lists every timer.
func Timers() []Timer {
	return []Timer{
		TimerT1, TimerW, TimerI, TimerL, TimerAL, TimerTTR, TimerTWR, TimerTS1, TimerTS2,
		TimerIdle, TimerTTRNC, TimerTPDNC, TimerTransaction,
		TimerAGT, TimerCCT, TimerHGT, TimerIAT, TimerNDT, TimerRBT, TimerRXT, TimerTCT,
		TimerWatchTop, TimerWatchParent, TimerWatchChild, TimerFrozen, TimerPace, TimerSearch,
	}
}
