package cotp

import (
	"math"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A reference or a sequence number is frozen, and so not used again, while a TPDU from its last use may still be in
// the network (6.18, 12.2.1.1.6).

// allocateReference gives the connection its local reference, which is a free one unless a safeguard has been switched
// off. If there is none, it returns the reason for the refusal, and the code for the DR or the indication.
func (c *connection) allocateReference() (reason.Reason, tpdu.Reason) {
	c.local = c.unsafeReference()
	if c.local == 0 {
		c.local = c.entity.connections.freeReference(c.config)
	}
	if c.local == 0 {
		return reason.NoReference, tpdu.ReasonReferenceOverflow
	}
	return reason.None, tpdu.ReasonUnspecified
}

// freeReference picks a reference that is not zero, not in use and not frozen (6.5.5 a), or returns zero if there is
// none. References are taken in turn, so that each rests for as long as it can.
func (set *connectionSet) freeReference(config *Config) tpdu.Reference {
	count := config.References
	if count <= 0 || count > math.MaxUint16 {
		count = math.MaxUint16
	}
	if len(set.list) >= count {
		return 0
	}
	first := max(int(config.FirstReference), 1)
	for {
		ref := tpdu.Reference((first-1+set.nextReference)%math.MaxUint16 + 1)
		set.nextReference = (set.nextReference + 1) % count
		if set.holder(ref) == nil {
			return ref
		}
	}
}

// freeze starts the reference timer and stops every other ([0] of table A.12, note 6 of table A.9). Class 4 freezes a
// reference for longer than L (6.18.2.3), and classes 1 and 3 for longer than TWR (6.18.2.2).
func freeze(c *connection, _ *input) {
	c.timers.stopAll()
	period := c.timers.L + processingTime
	if !c.isClass4() {
		period = c.timers.TWR + c.config.Network.Transit + processingTime
	}
	c.timers.startFor(timerL, c.config.frozenFor(entity.FrozenReferences, period))
}

// thaw follows the expiry of L. Class 4 has kept its reference frozen in REFWAIT, and classes 1 and 3 in CLOSED.
// In any other state it is sequence numbers that have become free.
func (c *connection) thaw() {
	switch c.state {
	case refwait:
		c.fire(&input{event: referenceTimer})
		c.explainNotFrozen()
	case closed:
		c.explain(reason.Thawed)
		c.explainNotFrozen()
		c.cleanUp()
	default:
		c.explain(reason.NumbersThawed)
		c.sendPending()
	}
}

// frozenNumbers keeps sequence numbers from being used again until L after they were acknowledged (12.2.1.1.6).
type frozenNumbers struct {
	// The numbers below thawed are free again.
	thawed uint64
	runs   []frozenRun
}

// A frozenRun holds the numbers that one acknowledgement has frozen, from the end of the previous run.
type frozenRun struct {
	below uint64
	until time.Duration
}

// freeze notes that a connection's peer has just acknowledged every number below the given one.
func (f *frozenNumbers) freeze(c *connection, below uint64) {
	now := c.now()
	for len(f.runs) > 0 && f.runs[0].until <= now {
		f.thawed = f.runs[0].below
		f.runs = f.runs[1:]
	}
	f.runs = append(f.runs, frozenRun{below, now + c.config.frozenFor(entity.FrozenNumbers, c.timers.L)})
}

// freeAt gives the time from which the n-th number may be used: when the last to look like it on the wire has thawed.
func (f *frozenNumbers) freeAt(n uint64, format tpdu.Format) time.Duration {
	modulus := uint64(format.Modulus())
	if n < modulus+f.thawed {
		return 0
	}
	for _, run := range f.runs {
		if n < modulus+run.below {
			return run.until
		}
	}
	return never
}
