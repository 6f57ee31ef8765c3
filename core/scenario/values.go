package scenario

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
)

// scalar makes a codec from a function that reads one value's text.
func scalar(read func(d *decoder, n *yaml.Node, value string), write func() string) codec {
	return codec{func(d *decoder, n *yaml.Node) {
		if value := d.scalar(n); d.err == nil {
			read(d, n, value)
		}
	}, write, nil}
}

func text(into *string, most int) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		if *into = value; len(value) > most {
			d.fail(n, "scenario.too-long", "length", len(value), "most", most)
		}
	}, func() string { return strconv.Quote(*into) }).as(Text)
}

func selector(into *Selector) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		if *into = Selector(value); len(into.Octets()) > maxSelector {
			d.fail(n, "scenario.too-long", "length", len(into.Octets()), "most", maxSelector)
		}
	}, func() string { return strconv.Quote(string(*into)) }).as(Text)
}

func choice(into *string, what string, known ...string) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		var ok bool
		if *into, ok = fold(value, known); !ok {
			d.unknown(n, what, known)
		}
	}, func() string { return *into }).as(Choice, known...)
}

func flag(into *bool) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		switch strings.ToLower(strings.TrimSpace(value)) {
		case "true", "yes", "on":
			*into = true
		case "false", "no", "off":
			*into = false
		default:
			d.fail(n, "scenario.not-flag", "value", value)
		}
	}, func() string { return strconv.FormatBool(*into) }).as(Choice, "true", "false")
}

func integer[T int | int64](into *T, least, most T) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		digits, base := strings.ToLower(strings.ReplaceAll(strings.TrimSpace(value), "_", "")), 10
		if rest, ok := strings.CutPrefix(digits, "0x"); ok {
			digits, base = rest, 16
		}
		number, err := strconv.ParseInt(digits, base, 64)
		switch {
		case errors.Is(err, strconv.ErrSyntax):
			d.fail(n, "scenario.not-integer", "value", value)
		case err != nil || number < int64(least) || number > int64(most):
			d.fail(n, "scenario.range", "value", value, "least", least, "most", most)
		}
		*into = T(number)
	}, func() string { return fmt.Sprint(*into) })
}

func formatVersion(into *int) codec {
	c := integer(into, 1, 1<<31-1)
	return codec{func(d *decoder, n *yaml.Node) {
		if c.read(d, n); *into > Version {
			d.fail(n, "scenario.version", "value", *into, "most", Version)
		}
	}, c.write, nil}
}

func tpduSize(into *int) codec {
	c := integer(into, tpdu.MinSize, 1<<16)
	return codec{func(d *decoder, n *yaml.Node) {
		if c.read(d, n); *into%tpdu.MinSize != 0 {
			d.fail(n, "scenario.size", "value", *into, "near", *into/tpdu.MinSize*tpdu.MinSize)
		}
	}, c.write, nil}
}

// orWord lets one word stand for a value that c cannot hold.
func orWord(word string, is func() bool, set func(), c codec) codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			if strings.EqualFold(strings.TrimSpace(d.resolve(n).Value), word) {
				set()
			} else {
				c.read(d, n)
			}
		},
		func() string {
			if is() {
				return word
			}
			return c.write()
		},
		c.describe,
	}
}

func orAny[T int | int64](into *T, most T) codec {
	return orWord("any", func() bool { return *into < 0 }, func() { *into = -1 }, integer(into, 0, most))
}

func ordinals(into *[]int) codec {
	c := list(into, func(n *int) codec { return integer(n, 1, 1<<31-1) })
	return orWord("all", func() bool { return *into == nil }, func() { *into = nil }, codec{
		func(d *decoder, n *yaml.Node) {
			if c.read(d, n); len(*into) == 0 {
				d.fail(n, "scenario.no-ordinals")
			}
		},
		func() string {
			if len(*into) == 1 {
				return strconv.Itoa((*into)[0])
			}
			return c.write()
		},
		c.describe,
	})
}

func octets(into *[]byte) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		var err error
		if *into, err = tpdu.ParseHex(value); err != nil {
			problem, _ := errors.AsType[message.Message](err)
			d.failWith(n, problem)
		}
	}, func() string {
		if len(*into) == 0 {
			return ""
		}
		return `"` + hex.EncodeToString(*into) + `"`
	})
}

func duration(into *time.Duration, least, most time.Duration) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		micros := d.quantity(n, value, "time", timeUnits)
		if micros < least.Microseconds() || micros > most.Microseconds() {
			d.fail(n, "scenario.range", "value", value, "least", writeDuration(least), "most", writeDuration(most))
		}
		*into = time.Duration(micros) * time.Microsecond
	}, func() string { return writeDuration(*into) })
}

// interval is a duration that is above zero when it is given.
func interval(into *time.Duration) codec {
	return optional(into, duration(into, time.Microsecond, maxInterval))
}

func chance(into *Chance) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		if *into = Chance(d.quantity(n, value, "percentage", percentUnits)); *into > Certain {
			d.fail(n, "scenario.range", "value", value, "least", "0%", "most", "100%")
		}
	}, func() string {
		return strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%d.%04d", *into/10_000, *into%10_000), "0"), ".") + "%"
	})
}

func rate(into *int64) codec {
	return orWord("unlimited", func() bool { return *into == 0 }, func() { *into = 0 }, finiteRate(into))
}

func finiteRate(into *int64) codec {
	return scalar(func(d *decoder, n *yaml.Node, value string) {
		if *into = d.quantity(n, value, "rate", rateUnits); *into < 100 || *into > 1e12 {
			d.fail(n, "scenario.range", "value", value, "least", "100bit/s", "most", "1000Gbit/s")
		}
	}, func() string { return writeQuantity(*into, rateUnits) })
}
