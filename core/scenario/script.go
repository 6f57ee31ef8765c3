package scenario

import (
	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/tpdu"
)

// x224Verbs are also those of X.234, for which checkAction refuses the ones that need a connection.
var x224Verbs = []verb{
	{Connect, []string{"at", "node", "to", "tsap", "class", "text", "bytes", "hex"}},
	{Send, []string{"at", "node", "to", "tsap", "connection", "text", "bytes", "hex", "count"}},
	{Expedite, []string{"at", "node", "to", "connection", "text", "bytes", "hex", "count"}},
	{Disconnect, []string{"at", "node", "to", "connection", "text", "bytes", "hex"}},
	{StopReading, []string{"at", "node", "connection"}},
	{ResumeReading, []string{"at", "node", "connection"}},
	{Grant, []string{"at", "node", "connection", "credit"}},
	{Inject, []string{"at", "node", "to", "hex"}},
	{Open, []string{"at", "node", "to"}},
	{Split, []string{"at", "node", "to", "connection"}},
}

func (s *Scenario) scriptVerbs() []verb {
	if s.Protocol == ECTP {
		return ectpVerbs
	}
	return x224Verbs
}

func (s *Scenario) actionFields(a *Action) []field {
	credit := integer(&a.Credit, 0, tpdu.Extended.MaxCredit())
	if a.Do != Grant {
		credit = optional(&a.Credit, credit)
	}
	return []field{
		{"at", duration(&a.At, 0, MaxTime), "0s"},
		{"node", s.nodeName(&a.Node), ""},
		{"do", choice(&a.Do, "scenario.unknown.action", verbNames(s.scriptVerbs())...), ""},
		{"to", s.nodeName(&a.To), ""},
		{"tsap", selector(&a.TSAP), `""`},
		{"class", orAny(&a.Class, 4), "any"},
		{"connection", optional(&a.Connection, integer(&a.Connection, 1, 1<<31-1)), ""},
		{"text", text(&a.Text, MaxSize), `""`},
		{"hex", octets(&a.Hex), ""},
		{"bytes", optional(&a.Bytes, integer(&a.Bytes, 1, maxTSDU)), ""},
		{"count", integer(&a.Count, 1, maxCount), "1"},
		{"credit", credit, ""},
	}
}

// action is the codec of one line of the script. It decodes the keys of actionFields, and then applies checkAction.
func (s *Scenario) action(a *Action) codec {
	fields := func() []field { return s.actionFields(a) }
	c := checkedRecord(fields, "scenario.unknown.action-key", func(d *decoder, n *yaml.Node, given map[string]entry) {
		s.checkAction(d, a, n, given)
	})
	return c.withVerbs(s.scriptVerbs())
}

// checkAction applies the rules that tie an action's keys to one another, and to the rest of the scenario.
func (s *Scenario) checkAction(d *decoder, a *Action, n *yaml.Node, given map[string]entry) {
	d.require(n, given, "node", "do")
	if d.err != nil {
		return
	}
	d.checkVerbKeys(findVerb(s.scriptVerbs(), a.Do), s.actionFields(a), given)
	if s.Protocol == ECTP {
		s.checkECTPAction(d, a, given)
	}
	index := s.Node(a.Node)
	node := &s.Nodes[index]
	if node.Manual && a.Do != Inject {
		d.fail(given["do"].value, "scenario.manual", "node", a.Node, "verb", a.Do)
	}
	if a.To == a.Node {
		d.fail(given["to"].value, "scenario.to-self", "node", a.Node)
	}
	if s.Protocol == X234 && a.Do != Send && a.Do != Inject {
		d.fail(given["do"].value, "scenario.connectionless", "verb", a.Do)
	}
	if s.needsPeer(a) {
		// Of two nodes, the peer can only be the other one.
		if a.To == "" && len(s.Nodes) == 2 {
			a.To = s.Nodes[1-index].Name
		} else {
			d.require(n, given, "to")
		}
	}
	switch a.Do {
	case Connect:
		class, source := a.Class, given["class"].value
		if class < 0 {
			class, source = node.Class, d.classNodes[index]
		}
		// Only class 4 can run over a connectionless network.
		if class != 4 {
			s.needCONS(d, source, "scenario.class", "class", class)
		}
	case Open, Split:
		s.needCONS(d, given["do"].value, "scenario.needs-cons", "verb", a.Do)
	case Send:
		if s.Protocol == X234 && a.Count > maxDatagrams {
			d.fail(given["count"].value, "scenario.range", "value", a.Count, "least", 1, "most", maxDatagrams)
		}
	case Inject:
		d.require(n, given, "hex")
	case Grant:
		d.require(n, given, "credit")
	}
	d.checkData(a, n, given)
}

// needsPeer reports whether an action must have a "to", since no connection says who its peer is.
func (s *Scenario) needsPeer(a *Action) bool {
	return s.Protocol == X234 || a.Do == Connect || a.Do == Inject || a.Do == Open
}

// checkData checks that an action gives its data in one way at most, and that their length suits its verb.
func (d *decoder) checkData(a *Action, n *yaml.Node, given map[string]entry) {
	var source *yaml.Node
	for _, key := range []string{"text", "hex", "bytes"} {
		e, ok := given[key]
		if !ok {
			continue
		}
		if source == nil {
			source = e.value
		} else {
			d.fail(e.key, "scenario.two-kinds-of-data")
		}
	}
	length := len(a.Text) + len(a.Hex) + a.Bytes
	if length == 0 && (a.Do == Send || a.Do == Expedite) {
		d.fail(n, "scenario.no-data", "verb", a.Do)
	}
	if most, limited := dataLimit(a.Do); limited && length > most {
		d.fail(source, "scenario.too-much-data", "verb", a.Do, "length", length, "most", most)
	}
}

// dataLimit gives the most octets that a verb can carry, if its data must fit one TPDU.
func dataLimit(do string) (most int, limited bool) {
	switch do {
	case Connect:
		return tpdu.MaxConnectData, true
	case Expedite:
		return tpdu.MaxExpeditedData, true
	case Disconnect:
		return tpdu.MaxDisconnectData, true
	default:
		return 0, false
	}
}
