package scenario

import (
	"time"

	"go.yaml.in/yaml/v4"
)

// A Match picks out the events that have the given fields. Empty fields match any.
type Match struct {
	Kind, Node, Name, PDU, Action, Why string
	// Bytes is the length of the event's octets, and Number that of its PDU. Each is -1 for any.
	Bytes  int
	Number int64
	// The event's time is at least After, and below Before unless that is zero.
	After, Before time.Duration
}

// An Expectation says how many events of a run match.
type Expectation struct {
	Match
	// Count is the exact number of events, or -1 for at least one.
	Count int
}

// These are the kinds of event that some keys are for.
const (
	kindSend    = "send"
	kindReceive = "receive"
	kindTimer   = "timer"
)

// eventKinds has every kind of event, as a trace's JSON spells it.
var eventKinds = []string{
	kindSend, kindReceive, "primitive", "fault", kindTimer, "state", "window", "finding", "user", "cell", "assignment", "flow",
	"tree", "members", "candidate",
}

func (s *Scenario) matchFields(m *Match) []field {
	return []field{
		{"kind", choice(&m.Kind, "scenario.unknown.kind", eventKinds...), ""},
		{"node", s.nodeName(&m.Node), ""},
		{"name", text(&m.Name, maxName), `""`},
		{"pdu", s.pduName(&m.PDU, managementNames...), ""},
		{"number", orAny(&m.Number, 1<<32-1), "any"},
		{"action", choice(&m.Action, "scenario.unknown.timer-action", "start", "stop", "expire"), ""},
		{"why", text(&m.Why, maxName), `""`},
		{"bytes", orAny(&m.Bytes, maxTSDU), "any"},
		{"after", duration(&m.After, 0, MaxTime), "0s"},
		{"before", optional(&m.Before, duration(&m.Before, time.Microsecond, MaxTime)), ""},
	}
}

// checkMatch reports a key that the kind of event does not have.
func (d *decoder) checkMatch(m *Match, n *yaml.Node, given map[string]entry) {
	d.require(n, given, "kind")
	hasPDU := m.Kind == kindSend || m.Kind == kindReceive
	for _, key := range []string{"pdu", "number"} {
		if e, ok := given[key]; ok && !hasPDU {
			d.fail(e.key, "scenario.key-for-kind", "name", key, "known", "send, receive")
		}
	}
	if action, ok := given["action"]; ok && m.Kind != kindTimer {
		d.fail(action.key, "scenario.key-for-kind", "name", "action", "known", "timer")
	}
}

func (s *Scenario) expectation(e *Expectation) codec {
	fields := func() []field {
		return append(s.matchFields(&e.Match), field{"count", orAny(&e.Count, 1<<31-1), "any"})
	}
	return checkedRecord(fields, "scenario.unknown.expectation-key", func(d *decoder, n *yaml.Node, given map[string]entry) {
		d.checkMatch(&e.Match, n, given)
	})
}
