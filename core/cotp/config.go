package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
)

// Config is what an entity knows before any connection. Set Network.Transit and Network.Lifetime, which have no
// useful default. The zero value of every other field is its default. [Config.Validate] finds the usual mistakes.
type Config struct {
	// Propose holds the options that the entity asks for, and Decline those that it will not agree to.
	Propose, Decline Options
	// Alternatives are named in a CR wherever table 3 allows them beside the preferred class.
	Alternatives tpdu.Classes
	// OfferClass0 follows ITU-T's rule that class 0 is an alternative unless the network connection is in use (14.4 a).
	OfferClass0 bool
	// Unsupported holds the classes that the entity does not agree to. None of them is named as an alternative.
	Unsupported tpdu.Classes
	// Size is the maximum TPDU size, a multiple of 128. By default an initiator proposes 128
	// and a responder accepts any size.
	Size int
	// Quality is what an initiator proposes. Its targets are also the best that a responder can give.
	Quality tpdu.Quality
	// Selector is the only transport selector that the entity answers to. Nil answers to any.
	Selector []byte
	// The entity has References references, counting from FirstReference. By default it has them all.
	FirstReference tpdu.Reference
	References     int

	// EarlyDR makes class 4 send a DR even though no CC has come, with a DST-REF of zero.
	EarlyDR bool
	// Abandon lets go of a connection that is being released when its network connection fails, instead of finding another.
	Abandon bool
	// NoMultiplexing gives each connection that the entity initiates a network connection to itself. It still demultiplexes.
	NoMultiplexing bool
	// Concatenate lets TPDUs that one input gives rise to share an NSDU: AKs, EAs, RJs, ERs and DCs of different
	// connections, and then at most one other TPDU (6.4.2).
	Concatenate bool
	// Management switches on the network connection management of Annex B.
	Management *Management
	// Without holds the safeguards that are switched off.
	Without entity.Safeguards

	Timers  Timers
	Network Network
}

// Options are the choices that table 4 lets two entities negotiate.
type Options struct {
	Extended, NoFlowControl bool
	Additional              tpdu.Options
}

// Management is what an entity puts in the NCM of a network connection that it opens.
type Management struct {
	// Right says which ends may assign transport connections, and is SA if it is zero. An entity that opens a network
	// connection for its own use keeps the right to use it.
	Right tpdu.Right
	// Preference decides between two recoveries that cross. The smaller value wins (B.6.2.6.2.1).
	Preference uint8
	// PleaseRecover asks the peer to be the one that reopens the network connection after a failure (B.7.6.1).
	PleaseRecover bool
}

// Network is what the entity assumes of the network service.
type Network struct {
	// ConnectionMode is set for CONS.
	ConnectionMode bool
	// TPKT is set if that is TCP, as RFC 1006 has it. A CR or CC that states no TPDU size then means the largest.
	TPKT bool
	// Transit is E, the one-way delay that nearly every NSDU stays under (12.2.1.1.2). Always set it, or else Timers.T1.
	// The default T1 is twice Transit, plus the peer's AL, plus 10 ms. At zero, class 4 therefore retransmits every
	// 10 ms, and gives up on a peer that takes 80 ms to answer.
	Transit time.Duration
	// Lifetime is M, after which no copy of an NSDU can still arrive (12.2.1.1.1). Always set it, or else Timers.L.
	// At zero, class 4 may use a reference or a number again while an old TPDU that has it is still on its way.
	Lifetime time.Duration
	// MaxNSDU is the most that the network carries at once, and so limits the TPDU size (6.5.5 j). Zero is no limit.
	MaxNSDU int
	// Room is how many NSDUs a network connection takes before it must say that it is ready. Zero is no limit.
	Room int
	// MaxConnections limits the network connections that the entity has at once.
	MaxConnections tpdu.Optional[int]
}
