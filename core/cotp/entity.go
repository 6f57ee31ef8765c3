// Package cotp is the connection-mode transport entity of X.224.
//
// An Entity does no I/O and reads no clock. Each method takes the time and one input, and returns
// the outputs that follow from it. The returned slice is reused by the next call; the octets in it are not.
// The entity keeps the data that it is given, so the caller must not change them afterwards.
package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// Config is what an entity knows before any connection. The zero value of each field is its default.
type Config struct {
	// Propose holds the options that the entity asks for, and Decline those that it will not agree to.
	Propose, Decline Options
	// Size is the maximum TPDU size, a multiple of 128. By default an initiator proposes 128
	// and a responder accepts any size.
	Size int
	// Selector is the only transport selector that the entity answers to. Nil answers to any.
	Selector []byte
	// Unsupported marks the classes that the entity refuses.
	Unsupported [5]bool
	// EarlyDR takes the other branch of local choice P3: a DR is sent even though no CC has come.
	EarlyDR bool
	// The entity has References references, counting from FirstReference. By default it has them all.
	FirstReference tpdu.Reference
	References     int
	Timers         Timers
	Network        Network
}

// Options are the choices that table 4 lets two entities negotiate.
type Options struct {
	Extended   bool
	Additional tpdu.Options
}

// Network is what the entity assumes of the network service.
type Network struct {
	// Transit is E, the delay that nearly every NSDU stays under (12.2.1.1.2).
	Transit time.Duration
	// Lifetime is M, after which no copy of an NSDU can still arrive (12.2.1.1.1).
	Lifetime time.Duration
	// MaxNSDU limits the TPDU size (6.5.5 j). Zero is no limit.
	MaxNSDU int
}

// An Entity is the transport layer of one system.
type Entity struct {
	config      Config
	connections []*connection // every one that is not CLOSED, oldest first
	allocated   int           // how far round its references the entity has gone

	now     time.Duration
	out     []Output
	handled int // where in out the current input's Handled output is
	parts   []tpdu.Parsed
}

// New makes an entity with no connections.
func New(config Config) *Entity { return &Entity{config: config} }

// begin starts on an input that is not a TPDU.
func (e *Entity) begin(now time.Duration, ref tpdu.Reference) {
	e.now, e.out = now, e.out[:0]
	e.handle(ref)
}

// handle opens the outputs for one input.
func (e *Entity) handle(ref tpdu.Reference) {
	e.handled = len(e.out)
	e.out = append(e.out, Output{Kind: Handled, Ref: ref})
}

// explain says what became of the current input.
func (e *Entity) explain(why Why) { e.out[e.handled].Why = why }

// find returns the connection that holds a reference, or nil.
func (e *Entity) find(ref tpdu.Reference) *connection {
	for _, c := range e.connections {
		if c.local == ref {
			return c
		}
	}
	return nil
}
