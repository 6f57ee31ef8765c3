package reason

import "example.com/tpdu-explorer/core/vocab"

// A wire does not show why a PDU was sent, so each of these says what the PDU is for and cites the clause that defines it.
var (
	SeenCR         = Reason{"seen-cr", "13.3"}
	SeenCC         = Reason{"seen-cc", "13.4"}
	SeenDR         = Reason{"seen-dr", "13.5"}
	SeenDC         = Reason{"seen-dc", "13.6"}
	SeenDT         = Reason{"seen-dt", "13.7"}
	SeenPlain      = Reason{string(vocab.ReasonSeenPlain), "13.7"}
	SeenED         = Reason{"seen-ed", "13.8"}
	SeenAK         = Reason{"seen-ak", "13.9"}
	SeenEA         = Reason{"seen-ea", "13.10"}
	SeenRJ         = Reason{"seen-rj", "13.11"}
	SeenER         = Reason{"seen-er", "13.12"}
	SeenUD         = Reason{"seen-ud", "7.2"}
	SeenManagement = Reason{"seen-management", ""}
	SeenPacket     = Reason{"seen-packet", "9.1"}
	SeenUnreadable = Reason{"seen-unreadable", ""}
	SeenFIN        = Reason{string(vocab.ReasonSeenFIN), ""}
	SeenRST        = Reason{string(vocab.ReasonSeenRST), ""}
)
