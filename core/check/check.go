// Package check holds a run to the rules of its protocol, and to the expectations of its scenario. It works from the
// octets and primitives of the trace. It shares no state with the entities and imports none of them, so a fault in an
// entity cannot hide itself.
//
// Package core/internal/rule lists the rules. This package only chooses the protocol and wires the parts, which are in
// internal:
//
//	x224    applies those of X.224 and X.234, with core/internal/monitor for what each node sends
//	x606    applies those of ECTP
//	report  the findings that both make, each with the events that prove it
//	expect  the scenario's expectations
//
// docs/architecture.md says how to add a rule.
package check

import (
	"example.com/tpdu-explorer/core/check/internal/expect"
	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/check/internal/x224"
	"example.com/tpdu-explorer/core/check/internal/x606"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A Checker watches the events of one run.
type Checker struct {
	monitor      monitor
	findings     report.Findings
	expectations expect.Tally
}

// A monitor applies the rules of one protocol, and adds what it finds to the Checker's findings.
type monitor interface {
	Observe(e *trace.Event)
	Finish(settled bool)
}

// New makes a checker for a run of s.
func New(s *scenario.Scenario) *Checker {
	c := &Checker{expectations: expect.NewTally(s.Expect)}
	if s.Protocol == scenario.ECTP {
		c.monitor = x606.NewMonitor(s, &c.findings)
	} else {
		c.monitor = x224.NewMonitor(s, &c.findings)
	}
	return c
}

// Observe takes the next event and returns the findings that it gives rise to, without Seq or T.
// The slice is reused by the next call.
func (c *Checker) Observe(e *trace.Event) []trace.Event {
	c.findings = c.findings[:0]
	c.monitor.Observe(e)
	return c.findings
}

// Count holds an event against the scenario's expectations. It is apart from Observe
// because only the events that end up in the trace count, findings among them.
func (c *Checker) Count(e *trace.Event) { c.expectations.Count(e) }

// Finish returns the findings that only the end of a run can give. A run that was cut off
// before it settled may still have data on their way.
func (c *Checker) Finish(settled bool) []trace.Event {
	c.findings = nil
	c.monitor.Finish(settled)
	// A scenario may expect one of these last findings.
	for i := range c.findings {
		c.Count(&c.findings[i])
	}
	c.expectations.ReportUnmet(&c.findings)
	return c.findings
}

// Matches reports whether an event has the fields that x gives.
func Matches(e *trace.Event, x *scenario.Match) bool { return expect.Matches(e, x) }

// Number gives the number by which a sent or received PDU is known: a DT's own, or the one that an acknowledgement asks for next.
// It is -1 if there is none.
func Number(e *trace.Event) int64 { return expect.Number(e) }
