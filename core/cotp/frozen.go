package cotp

import (
	"math"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// takeReference gives the connection a reference that is neither in use nor frozen (6.5.5 a, 6.18).
// References are taken in turn, so that each rests as long as it can.
func (c *connection) takeReference() bool {
	if c.takeCarelessReference() {
		return true
	}
	count := c.config.References
	if count <= 0 || count > math.MaxUint16 {
		count = math.MaxUint16
	}
	if len(c.connections) >= count {
		return false
	}
	first := max(int(c.config.FirstReference), 1)
	for {
		ref := tpdu.Reference((first-1+c.allocated)%math.MaxUint16 + 1)
		c.allocated = (c.allocated + 1) % count
		if c.holder(ref) == nil {
			c.local = ref
			return true
		}
	}
}

// A freezer keeps sequence numbers from being used again until L after they were acknowledged (12.2.1.1.6).
type freezer struct {
	thawed uint64 // numbers below this are free again
	runs   []frozenRun
}

type frozenRun struct {
	below uint64
	until time.Duration
}

// freeze notes that every number below the given one has been acknowledged by now.
func (f *freezer) freeze(below uint64, now, period time.Duration) {
	for len(f.runs) > 0 && f.runs[0].until <= now {
		f.thawed, f.runs = f.runs[0].below, f.runs[1:]
	}
	f.runs = append(f.runs, frozenRun{below, now + period})
}

// free gives the time from which the n-th number may be used: when the last to look like it on the wire has thawed.
func (f *freezer) free(n uint64, format tpdu.Format) time.Duration {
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
