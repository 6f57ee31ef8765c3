package scenario

import (
	"slices"
	"time"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/ectp/packet"
)

var pduNames = []string{"CR", "CC", "DR", "DC", "DT", "ED", "AK", "EA", "RJ", "ER", "UD"}

// managementNames are the TPDUs in the user data of network primitives, which no fault can hit alone.
var managementNames = []string{"UN", "NCM", "NCMC", "DIAG"}

var allFaultVerbs = []verb{
	{Drop, []string{"pdu", "from", "to", "link", "nth"}},
	{Delay, []string{"pdu", "from", "to", "link", "nth", "by"}},
	{Duplicate, []string{"pdu", "from", "to", "link", "nth", "by"}},
	{Corrupt, []string{"pdu", "from", "to", "link", "nth", "bit"}},
	{Reset, []string{"at", "from", "to", "nc"}},
	{Break, []string{"at", "from", "to", "nc"}},
	{Partition, []string{"at", "for", "from", "to"}},
	{Crash, []string{"at", "node"}},
}

// faultVerbs leaves out what the scenario's protocol does not have.
func (s *Scenario) faultVerbs() []verb {
	var verbs []verb
	for _, v := range allFaultVerbs {
		if s.Protocol != ECTP {
			v.keys = slices.DeleteFunc(slices.Clone(v.keys), func(key string) bool { return key == "link" })
		} else if v.name == Reset || v.name == Break {
			continue
		}
		verbs = append(verbs, v)
	}
	return verbs
}

// CanHit reports whether a fault of a protocol can name a type of PDU.
func CanHit(protocol, pdu string) bool { return protocol == ECTP || slices.Contains(pduNames, pdu) }

// pduName is the codec of a type of PDU of the scenario's protocol. Outside ECTP it takes some more names too.
func (s *Scenario) pduName(into *string, more ...string) codec {
	if s.Protocol == ECTP {
		return choice(into, "scenario.unknown.packet", packet.Names()...)
	}
	return choice(into, "scenario.unknown.pdu", slices.Concat(pduNames, more)...)
}

func (s *Scenario) faultFields(f *Fault) []field {
	return []field{
		{"at", duration(&f.At, 0, MaxTime), "0s"},
		{"do", choice(&f.Do, "scenario.unknown.fault", verbNames(s.faultVerbs())...), ""},
		{"pdu", s.pduName(&f.PDU), ""},
		{"node", s.nodeName(&f.Node), ""},
		{"from", s.nodeName(&f.From), ""},
		{"to", s.nodeName(&f.To), ""},
		{"link", s.nodeName(&f.Link), ""},
		{"nc", optional(&f.NC, integer(&f.NC, 1, 1<<31-1)), ""},
		{"nth", ordinals(&f.Nth), "1"},
		{"by", interval(&f.By), ""},
		{"bit", optional(&f.Bit, integer(&f.Bit, 1, 8*maxTSDU)), ""},
		{"for", optional(&f.For, duration(&f.For, time.Microsecond, MaxTime)), ""},
	}
}

// fault is the codec of one line under "faults".
func (s *Scenario) fault(f *Fault) codec {
	fields := func() []field { return s.faultFields(f) }
	c := checkedRecord(fields, "scenario.unknown.fault-key", func(d *decoder, n *yaml.Node, given map[string]entry) {
		s.checkFault(d, f, n, given)
	})
	// A fault that a program has made need not have the defaults of keys that its verb does not take.
	c.encode = func() string {
		v := findVerb(allFaultVerbs, f.Do)
		taken := slices.DeleteFunc(fields(), func(f field) bool { return !v.takes(f.key) })
		return braces(encodeFields(taken))
	}
	return c.withVerbs(s.faultVerbs())
}

func (s *Scenario) checkFault(d *decoder, f *Fault, n *yaml.Node, given map[string]entry) {
	d.require(n, given, "do")
	if d.err != nil {
		return
	}
	d.checkVerbKeys(findVerb(s.faultVerbs(), f.Do), s.faultFields(f), given)
	if f.Link != "" && s.Nodes[s.Node(f.Link)].Member.Role == TO {
		d.fail(given["link"].value, "scenario.top-has-no-link", "node", f.Link)
	}
	if f.Do == Crash {
		d.require(n, given, "node")
	}
}
