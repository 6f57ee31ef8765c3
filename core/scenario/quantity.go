package scenario

import (
	"math"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"
)

// A unit is so many of the smallest, under any of its names. The first name is the one written.
type unit struct {
	size  int64
	names []string
}

var (
	timeUnits = []unit{
		{3600e6, []string{"h"}}, {60e6, []string{"min", "m"}}, {1e6, []string{"s", "sec"}},
		{1e3, []string{"ms"}}, {1, []string{"us", "µs", "μs"}},
	}
	percentUnits = []unit{{10_000, []string{"%"}}}
	rateUnits    = []unit{
		{1e9, []string{"Gbit/s", "Gbps"}}, {1e6, []string{"Mbit/s", "Mbps"}},
		{1e3, []string{"kbit/s", "kbps"}}, {1, []string{"bit/s", "bps"}},
	}
)

// quantity reads a number and its unit, such as "50ms", "0,5 s" or "1m30s", without floating point.
// Only zero may go without a unit. What is too large to hold comes back as the largest number.
func (d *decoder) quantity(n *yaml.Node, value, what string, units []unit) int64 {
	rest := strings.ReplaceAll(strings.Join(strings.Fields(value), ""), ",", ".")
	if rest == "0" {
		return 0
	}
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' || r == '.' }
	var total int64
	for first := true; first || rest != ""; first = false {
		afterNumber := strings.TrimLeftFunc(rest, isDigit)
		afterName := strings.TrimLeftFunc(afterNumber, func(r rune) bool { return !isDigit(r) })
		whole, fraction, _ := strings.Cut(rest[:len(rest)-len(afterNumber)], ".")
		size := sizeOf(afterNumber[:len(afterNumber)-len(afterName)], units)
		switch {
		case first && afterNumber == "" && rest != "":
			d.fail(n, "scenario.no-unit."+what, "value", value)
			return 0
		case size == 0 || whole+fraction == "" || strings.Contains(fraction, "."):
			d.fail(n, "scenario.not-"+what, "value", value)
			return 0
		case len(fraction) == 3 && strings.Contains(value, ",") && strings.Trim(whole, "0") != "":
			d.fail(n, "scenario.ambiguous-comma", "value", value)
			return 0
		}
		count, err := strconv.ParseInt("0"+whole, 10, 64)
		if err != nil || count >= (math.MaxInt64-total)/size-1 {
			return math.MaxInt64
		}
		total += count * size
		for _, digit := range strings.TrimRight(fraction, "0") {
			if size%10 != 0 {
				d.fail(n, "scenario.too-fine", "value", value)
			}
			size /= 10
			total += int64(digit-'0') * size
		}
		rest = afterName
	}
	return total
}

func sizeOf(name string, units []unit) int64 {
	for _, u := range units {
		if _, ok := fold(name, u.names); ok {
			return u.size
		}
	}
	return 0
}

// writeQuantity uses the largest unit that gives a whole number.
func writeQuantity(value int64, units []unit) string {
	for _, u := range units {
		if value%u.size == 0 {
			return strconv.FormatInt(value/u.size, 10) + u.names[0]
		}
	}
	return ""
}

func writeDuration(d time.Duration) string {
	if d == 0 {
		return "0s"
	}
	return writeQuantity(d.Microseconds(), timeUnits)
}
