package reason

import "example.com/tpdu-explorer/core/vocab"

// A wire does not show why a PDU was sent, so each of these says what the PDU is for and cites the clause that defines it.
var (
	SeenCR         = define("seen-cr", "13.3")
	SeenCC         = define("seen-cc", "13.4")
	SeenDR         = define("seen-dr", "13.5")
	SeenDC         = define("seen-dc", "13.6")
	SeenDT         = define("seen-dt", "13.7")
	SeenPlain      = define(vocab.ReasonSeenPlain, "13.7")
	SeenED         = define("seen-ed", "13.8")
	SeenAK         = define("seen-ak", "13.9")
	SeenEA         = define("seen-ea", "13.10")
	SeenRJ         = define("seen-rj", "13.11")
	SeenER         = define("seen-er", "13.12")
	SeenUD         = define("seen-ud", "7.2")
	SeenManagement = define("seen-management", "")
	SeenPacket     = define("seen-packet", "9.1")
	SeenUnreadable = define("seen-unreadable", "")
	SeenFIN        = define(vocab.ReasonSeenFIN, "")
	SeenRST        = define(vocab.ReasonSeenRST, "")
)
