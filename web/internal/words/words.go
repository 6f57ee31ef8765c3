// Package words says events, TPDUs and their fields in the reader's language.
package words

import (
	"fmt"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// Words say things from one catalogue, about one run.
type Words struct {
	*message.Catalogue
	// Event finds an earlier event of the run. It may return nil.
	Event func(seq int) *trace.Event
	// Standard is the one whose clauses the run's events cite.
	Standard string
	// Connections and NCs count the run's. Where there are several, labels say which is meant.
	Connections, NCs int
	// OverUDP is set if ECTP's packets have a connection ID in place of ports.
	OverUDP bool
}

// Standard names the one that a scenario's protocol is of.
func Standard(s *scenario.Scenario) string {
	return map[string]string{scenario.X224: "X.224", scenario.X234: "X.234", scenario.ECTP: X606}[s.Protocol]
}

// For makes the words for a finished run.
func For(c *message.Catalogue, s *scenario.Scenario, t *trace.Trace) Words {
	event := func(seq int) *trace.Event { return &t.Events[seq] }
	return Words{c, event, Standard(s), t.Connections, t.NCs, s.Network.Service == scenario.UDP}
}

// Time says a time to the microsecond below one second, and to the millisecond above.
func (w Words) Time(d time.Duration) string {
	key, thousandths := "unit.ms", d.Microseconds()
	if d >= time.Second {
		key, thousandths = "unit.s", d.Milliseconds()
	}
	return w.Text(key, "value", w.Decimal(thousandths, 3))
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

// Octets says a length.
func (w Words) Octets(count int) string { return w.Text("unit.octets", "count", count) }

// Clip shortens text to at most so many characters, and makes it safe to show.
func Clip(text string, most int) string {
	runes := []rune(message.Printable(text))
	if len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return string(runes)
}

// ClipName is Clip for the name of one of many nodes, which differ at their ends.
func ClipName(name string, most int) string {
	runes := []rune(message.Printable(name))
	if head := (most - 2) / 3; len(runes) > most {
		return string(runes[:head]) + "…" + string(runes[len(runes)-(most-1-head):])
	}
	return string(runes)
}

// Title is a scenario's title as shown.
func (w Words) Title(title string) string {
	if title == "" {
		return w.Text("page.untitled")
	}
	return message.Printable(w.Own(title))
}

// Own gives one of a scenario's own texts: in the reader's language if a built-in scenario or lesson has it, and otherwise as it is.
// Its key in a translation is the English text in quotes.
func (w Words) Own(text string) string {
	if key := `"` + text + `"`; w.Has(key) {
		return w.Text(key)
	}
	return text
}
