package words

import (
	"fmt"
	"strings"
	"time"
)

// Time says a time to the microsecond below one second, and to the millisecond above.
func (w Words) Time(d time.Duration) string {
	if d >= time.Second {
		return w.Text("unit.s", "value", w.Decimal(d.Milliseconds(), 3))
	}
	return w.Text("unit.ms", "value", w.Decimal(d.Microseconds(), 3))
}

// Round drops the microseconds of a time that has two digits of milliseconds, for places with little room.
func Round(d time.Duration) time.Duration {
	if d >= 10*time.Millisecond {
		return d.Truncate(time.Millisecond)
	}
	return d
}

// Decimal writes value ÷ 10^places without trailing zeros.
func (w Words) Decimal(value int64, places int) string {
	digits := fmt.Sprintf("%0*d", places+1, value)
	point := len(digits) - places
	if fraction := strings.TrimRight(digits[point:], "0"); fraction != "" {
		return digits[:point] + w.Text("unit.decimal-point") + fraction
	}
	return digits[:point]
}

// Count writes a large number in groups of three digits.
func (w Words) Count(n int64) string {
	if n < 1000 {
		return fmt.Sprint(n)
	}
	return w.Text("unit.thousands", "high", w.Count(n/1000), "low", fmt.Sprintf("%03d", n%1000))
}

// Octets says a length.
func (w Words) Octets(count int) string { return w.Text("unit.octets", "count", count) }

// Countdown says the time that a timer has left, in few digits.
func (w Words) Countdown(left time.Duration) string {
	switch {
	case left >= 100*time.Second:
		return w.Time(left.Round(time.Second))
	case left >= time.Second:
		return w.Time(left.Round(100 * time.Millisecond))
	default:
		return w.Time(Round(max(left, 0)))
	}
}
