package scenario

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

var optionNames = append([]string{"extended", "no-flow-control"}, tpdu.Options(0xff).Names()...)

func (n *Node) fields() []field {
	class := func(c *int) codec { return integer(c, 0, 4) }
	option := func(o *string) codec { return choice(o, "scenario.unknown.option", optionNames...) }
	return []field{
		{"class", class(&n.Class), "4"},
		{"alternatives", list(&n.Alternatives, class), "[]"},
		{"classes", list(&n.Classes, class), "[0, 1, 2, 3, 4]"},
		{"offer-class-0", flag(&n.OfferClass0), "false"},
		{"credit", integer(&n.Credit, 0, tpdu.Extended.MaxCredit()), "8"},
		{"tpdu-size", optional(&n.TPDUSize, tpduSize(&n.TPDUSize)), ""},
		{"options", list(&n.Options, option), "[]"},
		{"declines", list(&n.Declines, option), "[]"},
		{"quality", record(n.Quality.fields, "scenario.unknown.quality-key"), "{}"},
		{"timers", record(n.Timers.fields, "scenario.unknown.timers-key"), "{}"},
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
		{string(vocab.TimerT1), interval(&t.T1), ""},
		{"N", optional(&t.N, integer(&t.N, 1, 1000)), ""},
		{string(vocab.TimerW), interval(&t.W), ""},
		{string(vocab.TimerI), interval(&t.I), ""},
		{string(vocab.TimerL), interval(&t.L), ""},
		{string(vocab.TimerAL), duration(&t.AL, 0, (1<<16-1)*time.Millisecond), "0s"},
		{string(vocab.TimerTTR), t.ttrCodec(), ""},
		{string(vocab.TimerTWR), interval(&t.TWR), ""},
		{string(vocab.TimerTS1), interval(&t.TS1), ""},
		{string(vocab.TimerTS2), interval(&t.TS2), ""},
		{string(vocab.TimerIdle), interval(&t.Idle), ""},
		{string(vocab.TimerTransaction), interval(&t.Transaction), ""},
	}
}

// ttrCodec keeps a TTR of zero, which means no reassignment (X.224 6.12.4, note 1), apart from one that is left out.
func (t *Timers) ttrCodec() codec {
	value := duration(&t.TTR, 0, maxInterval)
	return codec{
		func(d *decoder, n *yaml.Node) {
			value.decode(d, n)
			t.NoReassignment = t.TTR == 0
		},
		func() string {
			if t.TTR == 0 && !t.NoReassignment {
				return ""
			}
			return value.encode()
		},
		value.describe,
	}
}

// nodeMap is the codec of "nodes". The nodes of ECTP have keys of their own.
func (s *Scenario) nodeMap() codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			if s.Protocol == ECTP {
				s.decodeMembers(d, n)
			} else {
				s.decodeNodes(d, n)
			}
		},
		func() string {
			if s.Protocol == ECTP {
				return s.encodeMembers()
			}
			return s.encodeNodes()
		},
		func(k *Key) {
			k.Kind = Nodes
			if s.Protocol == ECTP {
				k.Keys = keysOf(new(Member).allFields())
			} else {
				k.Keys = keysOf(new(Node).fields())
			}
		},
	}
}

func (s *Scenario) decodeNodes(d *decoder, n *yaml.Node) {
	entries := d.entries(n)
	d.rejectRoles(entries)
	if len(entries) < 2 || len(entries) > maxNodes {
		d.fail(n, "scenario.node-count", "count", len(entries), "most", maxNodes)
		return
	}
	s.Nodes = make([]Node, len(entries))
	for i, e := range entries {
		node := &s.Nodes[i]
		text(&node.Name, maxName).decode(d, e.key)
		if strings.TrimSpace(node.Name) == "" {
			d.fail(e.key, "scenario.no-name")
		} else if first := slices.Index(d.names, node.Name); first >= 0 {
			d.fail(e.key, "scenario.repeated-key", "name", node.Name, "line", entries[first].key.Line)
		}
		d.names = append(d.names, node.Name)
		given := d.decodeFields(e.value, "scenario.unknown.node-key", node.fields())
		d.classNodes = append(d.classNodes, given["class"].value)
	}
}

func (s *Scenario) encodeNodes() string {
	var encoded []string
	for i := range s.Nodes {
		node := &s.Nodes[i]
		encoded = append(encoded, encodeName(node.Name)+": "+braces(encodeFields(node.fields())))
	}
	return braces(encoded)
}

// rejectRoles catches a scenario that is meant for ECTP and does not say so.
func (d *decoder) rejectRoles(nodes []entry) {
	for _, node := range nodes {
		for i, key := range d.resolve(node.value).Content {
			if i%2 == 0 && strings.EqualFold(key.Value, "role") {
				d.fail(key, "scenario.needs-ectp")
			}
		}
	}
}

// nodeName is the codec of a reference to one of the nodes, which have been decoded before it.
func (s *Scenario) nodeName(into *string) codec {
	return optional(into, codec{
		func(d *decoder, n *yaml.Node) { choice(into, "scenario.unknown.node", d.names...).decode(d, n) },
		func() string { return encodeName(*into) },
		nil,
	}.as(NodeName))
}

// encodeName leaves the usual one-letter names without quotes.
func encodeName(name string) string {
	if len(name) == 1 && 'A' <= name[0] && name[0] <= 'Z' {
		return name
	}
	return strconv.Quote(name)
}
