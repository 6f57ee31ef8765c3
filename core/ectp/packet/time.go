package packet

import (
	"math"
	"time"
)

// Ticks are a time in units of 10 ms (10.1).
type Ticks uint16

// Tick is the unit of every time on the wire.
const Tick = 10 * time.Millisecond

// TicksOf rounds a time up to whole ticks. One that is too long for 16 bits gives the most that they hold.
func TicksOf(d time.Duration) Ticks { return Ticks(min((d+Tick-1)/Tick, math.MaxUint16)) }

// Duration gives the time.
func (t Ticks) Duration() time.Duration { return time.Duration(t) * Tick }

// NTPTime gives the timestamp for a time since the start of the clock.
func NTPTime(t time.Duration) Timestamp {
	seconds := uint64(t / time.Second)
	fraction := uint64(t%time.Second) << 32 / uint64(time.Second)
	return Timestamp{NTP: true, Value: seconds<<32 | fraction}
}

// Duration reads a timestamp of NTP's format, to the microsecond.
func (t Timestamp) Duration() time.Duration {
	seconds := t.Value >> 32
	fraction := t.Value & math.MaxUint32
	nanoseconds := fraction * uint64(time.Second) >> 32
	return (time.Duration(seconds)*time.Second + time.Duration(nanoseconds)).Round(time.Microsecond)
}
