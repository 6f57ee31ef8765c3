package x224

import (
	"cmp"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// settingOf says what package monitor is to know of a scenario's i-th node.
func settingOf(s *scenario.Scenario, i int) monitor.Setting {
	config := &s.Nodes[i]
	// Unless the scenario sets them, L covers two lifetimes of an NSDU (12.2.1.1.6), and TWR a round trip and a second.
	lifetime := cmp.Or(s.Network.Lifetime, time.Second)
	setting := monitor.Setting{
		Classes:  classesOf(s),
		Evidence: rule.Run,
		Manual:   config.Manual,
		L:        cmp.Or(config.Timers.L, 2*lifetime),
		TWR:      cmp.Or(config.Timers.TWR, 2*s.Network.Delay+time.Second),
		Waived:   waivedWithout(s.Without(i)),
	}
	if config.Timers.TTR > 0 && !config.Manual {
		// An entity uses the TTR that its scenario sets, and gives a warning itself if that is too long.
		setting.Waived = append(setting.Waived, &rule.AnnouncedTTR)
	}
	if s.Network.Service == scenario.CONS {
		setting.NetworkWindow = s.Network.Window
	}
	return setting
}

func classesOf(s *scenario.Scenario) rule.Scope {
	overCONS := s.Network.Service == scenario.CONS
	switch {
	case s.Protocol == scenario.X234 && overCONS:
		return rule.UnitdataCONS
	case s.Protocol == scenario.X234:
		return rule.UnitdataCLNS
	case overCONS:
		return rule.CONS
	default:
		return rule.Class4CLNS
	}
}

// waivedWithout lists the rules that say no more than that a safeguard is there. A scenario switches one off to show
// what its users then suffer, so only that is reported.
func waivedWithout(off entity.Safeguards) []*rule.Rule {
	var waived []*rule.Rule
	waive := func(safeguard entity.Safeguards, rules ...*rule.Rule) {
		if off.Has(safeguard) {
			waived = append(waived, rules...)
		}
	}
	waive(entity.ThreeWayHandshake, &rule.AwaitThirdTPDU, &rule.CCAnswersCR, &rule.FrozenReference)
	waive(entity.FrozenReferences, &rule.FrozenReference)
	waive(entity.FrozenNumbers, &rule.FrozenNumbers)
	waive(entity.WindowTimer, &rule.KeepAlive)
	waive(entity.InactivityTimer, &rule.ReleaseWhenInactive)
	waive(entity.Subsequence, &rule.InsideWindow, &rule.ConfirmLastAK, &rule.NoResendOfHeldDT, &rule.DTAwaitsEA, &rule.DTNamesED)
	waive(entity.Resynchronization, &rule.DTNumber)
	return waived
}

// severityFor gives the weight of a broken rule. An entity must get it right. A student or a script is only warned.
func severityFor(scripted bool) trace.Severity {
	if scripted {
		return trace.Warning
	}
	return trace.Error
}

// checkSend holds a TPDU to the rules as it leaves. It gives the TPDU, or nil if the octets are none.
func (m *Monitor) checkSend(n *node, e *trace.Event) tpdu.TPDU {
	injected := e.AsSend().Injected()
	severity := severityFor(injected)
	var err *tpdu.Error
	m.sent, err = tpdu.Parse(e.Octets)
	if err != nil {
		m.findings.Add(severity, rule.Decodable.Finding, err.Clause, e)
		return nil
	}
	var breach monitor.Breach
	if !e.Enclosed() {
		m.passage = passageOf(e, &m.sent)
		m.passage.Injected = injected
		for len(n.expected) > 0 && !n.wire.Allows(e.Peer, m.passage) {
			if !n.receiveEarly(e.T) {
				break
			}
		}
		breach = n.wire.Send(e.Peer, &m.passage)
	}
	for _, d := range m.sent.Departures {
		clause := m.clauseOf(&d)
		m.findings.Add(min(trace.Severity(d.Severity), severity), vocab.Finding(d.Name), clause, e)
	}
	m.reportBreach(&breach, severity, e)
	return m.sent.TPDU
}

// clauseOf gives the clause of a decoder's departure. Clause 6 has establishment once for each network service, and the
// decoder, which knows of no network, cites it for CONS.
func (m *Monitor) clauseOf(d *tpdu.Departure) string {
	if item, ok := strings.CutPrefix(d.Clause, "6.5.4"); ok && classesOf(m.scenario) == rule.Class4CLNS {
		return "6.5.5" + item
	}
	return d.Clause
}

func passageOf(e *trace.Event, p *tpdu.Parsed) monitor.Passage {
	return monitor.Passage{
		Parsed: p, Seq: e.Seq, At: e.T, NC: e.NC, Joined: e.Joined, Expedited: e.Via == trace.InExpedited, Confirm: e.Confirm,
	}
}

func (m *Monitor) reportBreach(b *monitor.Breach, severity trace.Severity, about *trace.Event) {
	if b.Rule != nil {
		f := m.findings.Add(severity, b.Rule.Finding, b.Clause, about, b.Proof)
		f.Number = int32(b.Value)
	}
}

// checkNetworkPrimitive holds a network primitive to the rules. The simulator issues those of a script's own network
// connections, and of a node that has no entity.
func (m *Monitor) checkNetworkPrimitive(n *node, e *trace.Event) {
	scripted := n.config.Manual || e.Why == reason.UnknownToEntity.Key || e.Why == reason.ManualNetwork.Key || e.Why == reason.InjectedOpen.Key
	breach := n.wire.Network(&monitor.Primitive{
		Name: e.AsPrimitive().Name(), Peer: e.Peer, NC: e.NC, Seq: e.Seq, At: e.T, UserData: e.Octets, Scripted: scripted,
	})
	m.reportBreach(&breach, trace.Error, e)
}

// checkAnswers reports the answers that a node has owed and never sent.
func (m *Monitor) checkAnswers(n *node, settled bool) {
	n.takeNSDU()
	for _, b := range n.wire.Unanswered(settled && !n.crashed) {
		m.reportBreach(&b, severityFor(n.config.Manual), &trace.Event{Node: n.name, Seq: b.Proof})
	}
}
