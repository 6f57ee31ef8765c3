package scenario

import (
	"math"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
)

// A unit is so many of the smallest, under any of its names. The first name is the one written.
type unit struct {
	size  int64
	names []string
}

// A dimension is what a quantity measures.
type dimension struct {
	// units has the largest first.
	units []unit
	// noUnit is the error for a bare number, and invalid for anything else that is no such quantity.
	noUnit, invalid message.Key
}

// Times count microseconds, percentages parts per million, and rates bits a second.
var (
	times = dimension{
		units: []unit{
			{3600e6, []string{"h"}}, {60e6, []string{"min", "m"}}, {1e6, []string{"s", "sec"}},
			{1e3, []string{"ms"}}, {1, []string{"us", "µs", "μs"}},
		},
		noUnit:  "scenario.no-unit.time",
		invalid: "scenario.not-time",
	}
	percentages = dimension{
		units:   []unit{{10_000, []string{"%"}}},
		noUnit:  "scenario.no-unit.percentage",
		invalid: "scenario.not-percentage",
	}
	rates = dimension{
		units: []unit{
			{1e9, []string{"Gbit/s", "Gbps"}}, {1e6, []string{"Mbit/s", "Mbps"}},
			{1e3, []string{"kbit/s", "kbps"}}, {1, []string{"bit/s", "bps"}},
		},
		noUnit:  "scenario.no-unit.rate",
		invalid: "scenario.not-rate",
	}
)

// quantity decodes one or more numbers with their units, such as "50ms", "0,5 s" or "1m30s", without floating point.
// Only zero may go without a unit. What is too large to hold comes back as the largest number.
func (d *decoder) quantity(n *yaml.Node, value string, of *dimension) int64 {
	rest := strings.ReplaceAll(strings.Join(strings.Fields(value), ""), ",", ".")
	if rest == "0" {
		return 0
	}
	if number, name, _ := cutTerm(rest); number != "" && name == "" {
		d.fail(n, of.noUnit, "value", value)
		return 0
	}
	var total int64
	for {
		number, name, after := cutTerm(rest)
		whole, fraction, _ := strings.Cut(number, ".")
		size := sizeOf(name, of.units)
		if size == 0 || whole+fraction == "" || strings.Contains(fraction, ".") {
			d.fail(n, of.invalid, "value", value)
			return 0
		}
		couldBeThousands := len(fraction) == 3 && strings.Trim(whole, "0") != ""
		if couldBeThousands && strings.Contains(value, ",") {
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
		if after == "" {
			return total
		}
		rest = after
	}
}

// cutTerm takes the first number, and the name of its unit, off a text.
func cutTerm(text string) (number, name, rest string) {
	inNumber := func(r rune) bool { return '0' <= r && r <= '9' || r == '.' }
	afterNumber := strings.TrimLeftFunc(text, inNumber)
	rest = strings.TrimLeftFunc(afterNumber, func(r rune) bool { return !inNumber(r) })
	number = text[:len(text)-len(afterNumber)]
	name = afterNumber[:len(afterNumber)-len(rest)]
	return number, name, rest
}

// sizeOf gives the size of the unit that has a name, or 0 if there is none.
func sizeOf(name string, units []unit) int64 {
	for _, u := range units {
		if _, ok := matchWord(name, u.names); ok {
			return u.size
		}
	}
	return 0
}

// encodeQuantity uses the largest unit that gives a whole number.
func encodeQuantity(value int64, units []unit) string {
	for _, u := range units {
		if value%u.size == 0 {
			return strconv.FormatInt(value/u.size, 10) + u.names[0]
		}
	}
	return ""
}

func encodeDuration(d time.Duration) string {
	if d == 0 {
		return "0s"
	}
	return encodeQuantity(d.Microseconds(), times.units)
}
