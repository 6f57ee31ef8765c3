// Package outcome says two separate things of a simulated run: what the users got, and whether a rule was broken.
// A run may lose all its data and break no rule, or deliver them all and break one.
//
// What the users wanted to send is read from the script, and what they got from the primitives of the trace.
//
//   - transfer.go counts the data of X.224 and X.234, and connections.go says what users heard of their connections.
//   - multicast.go counts the data of ECTP for each receiver.
//   - findings.go sorts the findings into broken rules, limits and the rest.
package outcome

import (
	"hash/crc32"
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A Kind sums up a run in one word.
type Kind string

// The kinds. A run is of the first that fits it.
const (
	// Broken is a run in which the checker has an error, for a rule or for one of the scenario's expectations.
	Broken Kind = "broken"
	// Unfinished is a run that met a limit. The scenario's own "until" is not one.
	Unfinished Kind = "unfinished"
	// Incomplete is a run in which some of the data did not reach a user.
	Incomplete Kind = "incomplete"
	// Delivered is a run in which all the data arrived, or which had none.
	Delivered Kind = "delivered"
)

// An Outcome is how a run has ended.
type Outcome struct {
	Kind Kind
	// DataMissing is set if some data did not reach a user. RuleBroken is set whoever broke it, even a player.
	DataMissing, RuleBroken bool
	// Data says what the users got, and Rules what the checker found.
	Data, Rules Report
}

// A Report is one of the two halves of an outcome.
type Report struct {
	Level     Level
	Sentences []message.Message
}

// A Level says how a report is to be shown.
type Level uint8

// The levels. Neither report is Good in a run that lost data or broke a rule, so that it never looks like a success.
const (
	Good Level = iota
	Neutral
	Warning
	Bad
)

// Say gives the report's sentences on one line.
func (r Report) Say(c *message.Catalogue) string {
	var said []string
	for _, sentence := range r.Sentences {
		said = append(said, c.Say(sentence))
	}
	return strings.Join(said, " ")
}

// add appends a sentence, and raises the report's level to that of the sentence.
func (r *Report) add(level Level, key message.Key, args ...any) {
	r.Level = max(r.Level, level)
	r.Sentences = append(r.Sentences, message.New(key, args...))
}

// A Tally works out the outcome from a stream of events. It keeps no event, and no user's data.
type Tally struct {
	scenario *scenario.Scenario
	data     dataCounter
	findings findings
}

// A dataCounter follows the users' data in one protocol.
type dataCounter interface {
	add(e *trace.Event)
	// report says what has arrived. A run that was stopped might have gone on to tell its users of a loss.
	report(r *Report, stopped bool) (missing bool)
}

// NewTally makes a tally for a run of s.
func NewTally(s *scenario.Scenario) *Tally {
	t := &Tally{scenario: s}
	if s.Protocol == scenario.ECTP {
		t.data = newMulticast(s)
	} else {
		t.data = newTransfer(s)
	}
	return t
}

// Add takes the next event.
func (t *Tally) Add(e *trace.Event) {
	switch e.Kind {
	case trace.Primitive, trace.Send, trace.Finding, trace.Fault:
		t.data.add(e)
		t.findings.add(e)
	}
}

// Outcome gives that of the events so far.
func (t *Tally) Outcome() Outcome {
	f := &t.findings
	until := t.scenario.Until
	o := Outcome{RuleBroken: f.ruleError || f.offender != ""}
	o.DataMissing = t.data.report(&o.Data, f.limit || until > 0)
	switch {
	case f.limit:
		o.Data.add(Warning, "outcome.limit")
	case o.DataMissing && until > 0:
		o.Data.add(Warning, "outcome.until", "time", until)
	}
	f.report(&o.Rules, t.scenario.Lacking() != 0)
	if o.Data.Level != Good {
		o.Rules.Level = max(o.Rules.Level, Neutral)
	}
	if o.Rules.Level >= Warning {
		o.Data.Level = max(o.Data.Level, Neutral)
	}

	switch {
	case f.ruleError || f.unmet > 0:
		o.Kind = Broken
	case f.limit:
		o.Kind = Unfinished
	case o.DataMissing:
		o.Kind = Incomplete
	default:
		o.Kind = Delivered
	}
	return o
}

// Of gives the outcome of a run whose events have been kept.
func Of(s *scenario.Scenario, events []trace.Event) Outcome {
	t := NewTally(s)
	for i := range events {
		t.Add(&events[i])
	}
	return t.Outcome()
}

// levelOf gives the level of a sentence that says that so many of so many have arrived.
func levelOf[N int | int64](arrived, wanted N) Level {
	if arrived < wanted {
		return Warning
	}
	return Good
}

// A digest stands for a user's data.
type digest struct {
	length int32
	crc    uint32
}

func digestOf(data []byte) digest {
	return digest{length: int32(len(data)), crc: crc32.ChecksumIEEE(data)}
}
