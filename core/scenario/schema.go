package scenario

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
)

// The keys of the format. Reading, writing and the lists in error messages all come from these tables.
// A default is part of what a stored link means, so none may change within a version.

// Limits on what a scenario may ask for.
const (
	// MaxSize is the most octets that a scenario file, or the scenario in a link, may have.
	MaxSize      = 1 << 20
	maxNodes     = 5000
	maxTSDU      = 16 << 20
	maxCount     = 10_000_000
	maxDatagrams = 100_000
	maxSelector  = 28
	maxName      = 64
	// MaxTime is the latest time that a scenario may name.
	MaxTime     = 1000 * time.Hour
	maxInterval = 24 * time.Hour
)

// Version is the version of the format that Encode writes.
const Version = 1

var optionNames = append([]string{"extended", "no-flow-control"}, tpdu.Options(0xff).Names()...)

var pduNames = []string{"CR", "CC", "DR", "DC", "DT", "ED", "AK", "EA", "RJ", "ER", "UD"}

// managementNames are the TPDUs in the user data of network primitives, which no fault can hit alone.
var managementNames = []string{"UN", "NCM", "NCMC", "DIAG"}

func (s *Scenario) fields() []field {
	version := Version
	return []field{
		{"version", formatVersion(&version), ""},
		{"title", text(&s.Title, MaxSize), `""`},
		{"about", text(&s.About, MaxSize), `""`},
		{"protocol", choice(&s.Protocol, "protocol", X224, X234, ECTP), X224},
		{"seed", integer(&s.Seed, 0, 1<<63-1), "1"},
		{"until", duration(&s.Until, 0, MaxTime), "0s"},
		{"network", s.network(), "{}"},
		{"nodes", s.nodeMap(), ""},
		{"script", list(&s.Script, s.action), ""},
		{"faults", list(&s.Faults, s.fault), "[]"},
		{"expect", list(&s.Expect, s.expectation), "[]"},
		{"play", s.player(), ""},
		{"notes", list(&s.Notes, s.note), "[]"},
		{"challenge", s.challenge(), "{}"},
	}
}

// consKeys are the network's keys that only CONS has.
var consKeys = []string{"type", "resets", "breaks", "window"}

func (s *Scenario) networkFields() []field {
	n := &s.Network
	fields := []field{
		{"service", choice(&n.Service, "service", CLNS, CONS), CLNS},
		{"type", choice(&n.Type, "type", TypeA, TypeB, TypeC), TypeA},
		{"delay", duration(&n.Delay, 0, maxInterval), "50ms"},
		{"jitter", duration(&n.Jitter, 0, maxInterval), "0s"},
		{"loss", chance(&n.Loss), "0%"},
		{"duplicate", chance(&n.Duplicate), "0%"},
		{"corrupt", chance(&n.Corrupt), "0%"},
		{"resets", chance(&n.Resets), "0%"},
		{"breaks", chance(&n.Breaks), "0%"},
		{"window", integer(&n.Window, 1, 1<<16-1), "32"},
		{"rate", rate(&n.Rate), "unlimited"},
		{"max-nsdu", optional(&n.MaxNSDU, integer(&n.MaxNSDU, tpdu.MinSize, maxTSDU)), ""},
		{"lifetime", interval(&n.Lifetime), ""},
	}
	if s.Protocol != ECTP {
		return fields
	}
	fields[0] = field{"service", choice(&n.Service, "group-service", IP, UDP), IP}
	fields = slices.DeleteFunc(fields, func(f field) bool { return slices.Contains(consKeys, f.key) || f.key == "lifetime" })
	return append(fields, field{"addresses", choice(&n.Addresses, "addresses", PerParent, Shared), PerParent})
}

func (n *Node) fields() []field {
	class := func(c *int) codec { return integer(c, 0, 4) }
	option := func(o *string) codec { return choice(o, "option", optionNames...) }
	return []field{
		{"class", class(&n.Class), "4"},
		{"alternatives", list(&n.Alternatives, class), "[]"},
		{"classes", list(&n.Classes, class), "[0, 1, 2, 3, 4]"},
		{"offer-class-0", flag(&n.OfferClass0), "false"},
		{"credit", integer(&n.Credit, 0, tpdu.Extended.MaxCredit()), "8"},
		{"tpdu-size", optional(&n.TPDUSize, tpduSize(&n.TPDUSize)), ""},
		{"options", list(&n.Options, option), "[]"},
		{"declines", list(&n.Declines, option), "[]"},
		{"quality", record(n.Quality.fields, "quality"), "{}"},
		{"timers", record(n.Timers.fields, "timers"), "{}"},
		{"tsap", selector(&n.TSAP), `""`},
		{"reference", optional(&n.Reference, integer(&n.Reference, 1, 1<<16-1)), ""},
		{"references", optional(&n.References, integer(&n.References, 1, 1<<16-1)), ""},
		{"reply", text(&n.Reply, tpdu.MaxConnectData), `""`},
		{"refuse", flag(&n.Refuse), "false"},
		{"early-dr", flag(&n.EarlyDR), "false"},
		{"abandon", flag(&n.Abandon), "false"},
		{"multiplex", flag(&n.Multiplex), "true"},
		{"concatenate", flag(&n.Concatenate), "false"},
		{"max-nc", orAny(&n.MaxNC, 1<<16-1), "any"},
		{"ncms", n.NCMS.codec(), ""},
		{"checksum", flag(&n.Checksum), "false"},
		{"manual", flag(&n.Manual), "false"},
		withoutField(&n.Without, entity.OfX224),
	}
}

func (t *Timers) fields() []field {
	return []field{
		{"T1", interval(&t.T1), ""},
		{"N", optional(&t.N, integer(&t.N, 1, 1000)), ""},
		{"W", interval(&t.W), ""},
		{"I", interval(&t.I), ""},
		{"L", interval(&t.L), ""},
		{"AL", duration(&t.AL, 0, (1<<16-1)*time.Millisecond), "0s"},
		{"TTR", interval(&t.TTR), ""},
		{"TWR", interval(&t.TWR), ""},
		{"TS1", interval(&t.TS1), ""},
		{"TS2", interval(&t.TS2), ""},
		{"idle", interval(&t.Idle), ""},
		{"transaction", interval(&t.Transaction), ""},
	}
}

// A verb is a value of "do", with the keys that go with it.
type verb struct {
	name string
	keys []string
}

var scriptVerbs = []verb{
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
		return groupVerbs
	}
	return scriptVerbs
}

func (s *Scenario) actionFields(a *Action) []field {
	credit := integer(&a.Credit, 0, tpdu.Extended.MaxCredit())
	if a.Do != Grant {
		credit = optional(&a.Credit, credit)
	}
	return []field{
		{"at", duration(&a.At, 0, MaxTime), "0s"},
		{"node", s.nodeName(&a.Node), ""},
		{"do", choice(&a.Do, "action", verbNames(s.scriptVerbs())...), ""},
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

var faultVerbs = []verb{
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
	for _, v := range faultVerbs {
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

func (s *Scenario) pduName(into *string, more ...string) codec {
	if s.Protocol == ECTP {
		return choice(into, "packet", packet.Names()...)
	}
	return choice(into, "pdu", slices.Concat(pduNames, more)...)
}

func (s *Scenario) faultFields(f *Fault) []field {
	return []field{
		{"at", duration(&f.At, 0, MaxTime), "0s"},
		{"do", choice(&f.Do, "fault", verbNames(s.faultVerbs())...), ""},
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

func verbNames(verbs []verb) []string {
	var names []string
	for _, v := range verbs {
		names = append(names, v.name)
	}
	return names
}
