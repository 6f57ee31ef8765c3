package scenario

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/tpdu"
)

// The rules that tie one part of a scenario to another.

func (s *Scenario) network() codec {
	return checkedRecord(s.networkFields, "network", func(d *decoder, _ *yaml.Node, given map[string]entry) {
		_, d.serviceGiven = given["service"]
		for _, key := range consKeys {
			if e, ok := given[key]; ok {
				s.needCONS(d, e.key, "scenario.needs-cons", "verb", key)
			}
		}
	})
}

func (s *Scenario) nodeMap() codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			if s.Protocol == ECTP {
				s.readGroup(d, n)
				return
			}
			entries := d.entries(n)
			d.noRoles(entries)
			if len(entries) < 2 || len(entries) > maxNodes {
				d.fail(n, "scenario.node-count", "count", len(entries), "most", maxNodes)
				return
			}
			s.Nodes = make([]Node, len(entries))
			for i, e := range entries {
				node := &s.Nodes[i]
				text(&node.Name, maxName).read(d, e.key)
				if strings.TrimSpace(node.Name) == "" {
					d.fail(e.key, "scenario.no-name")
				} else if first := slices.Index(d.names, node.Name); first >= 0 {
					d.fail(e.key, "scenario.repeated-key", "name", node.Name, "line", entries[first].key.Line)
				}
				d.names = append(d.names, node.Name)
				d.classAt = append(d.classAt, d.readFields(e.value, "node", node.fields())["class"].value)
			}
		},
		func() string {
			if s.Protocol == ECTP {
				return s.writeGroup()
			}
			var written []string
			for i := range s.Nodes {
				written = append(written, writeName(s.Nodes[i].Name)+": "+braces(writeFields(s.Nodes[i].fields())))
			}
			return braces(written)
		},
		func(k *Key) {
			if k.Kind, k.Keys = Nodes, keysOf(new(Node).fields()); s.Protocol == ECTP {
				k.Keys = keysOf(new(Member).allFields())
			}
		},
	}
}

// noRoles catches a scenario that is meant for ECTP and does not say so.
func (d *decoder) noRoles(nodes []entry) {
	for _, node := range nodes {
		for i, key := range d.resolve(node.value).Content {
			if i%2 == 0 && strings.EqualFold(key.Value, "role") {
				d.fail(key, "scenario.needs-ectp")
			}
		}
	}
}

func (s *Scenario) nodeName(into *string) codec {
	return optional(into, codec{
		func(d *decoder, n *yaml.Node) { choice(into, "node", d.names...).read(d, n) },
		func() string { return writeName(*into) },
		nil,
	}.as(NodeName))
}

// writeName leaves the usual one-letter names without quotes.
func writeName(name string) string {
	if len(name) == 1 && 'A' <= name[0] && name[0] <= 'Z' {
		return name
	}
	return strconv.Quote(name)
}

// require reports the first of keys that is not given.
func (d *decoder) require(n *yaml.Node, given map[string]entry, keys ...string) {
	for _, key := range keys {
		if _, ok := given[key]; !ok {
			d.fail(n, "scenario.missing."+key)
		}
	}
}

// fitVerb reports a key that does not go with the value of "do".
func (d *decoder) fitVerb(do string, verbs []verb, fields []field, given map[string]entry) {
	keys := verbs[slices.Index(verbNames(verbs), do)].keys
	for _, f := range fields {
		if e, ok := given[f.key]; ok && f.key != "do" && !slices.Contains(keys, f.key) {
			d.fail(e.key, "scenario.key-for-verb", "name", f.key, "verb", do, "known", strings.Join(keys, ", "))
		}
	}
}

func (s *Scenario) action(a *Action) codec {
	fields := func() []field { return s.actionFields(a) }
	return checkedRecord(fields, "action", func(d *decoder, n *yaml.Node, given map[string]entry) {
		if d.require(n, given, "node", "do"); d.err != nil {
			return
		}
		if d.fitVerb(a.Do, s.scriptVerbs(), fields(), given); s.Protocol == ECTP {
			s.checkGroupAction(d, a, given)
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
		if a.Do == Connect || a.Do == Inject || a.Do == Open || s.Protocol == X234 {
			if a.To == "" && len(s.Nodes) == 2 {
				a.To = s.Nodes[1-index].Name
			} else {
				d.require(n, given, "to")
			}
		}
		switch {
		case a.Do == Connect && a.Class >= 0 && a.Class != 4:
			s.needCONS(d, given["class"].value, "scenario.class", "class", a.Class)
		case a.Do == Connect && a.Class < 0 && node.Class != 4:
			s.needCONS(d, d.classAt[index], "scenario.class", "class", node.Class)
		case a.Do == Open || a.Do == Split:
			s.needCONS(d, given["do"].value, "scenario.needs-cons", "verb", a.Do)
		case a.Do == Send && s.Protocol == X234 && a.Count > maxDatagrams:
			d.fail(given["count"].value, "scenario.range", "value", a.Count, "least", 1, "most", maxDatagrams)
		case a.Do == Inject:
			d.require(n, given, "hex")
		case a.Do == Grant:
			d.require(n, given, "credit")
		}
		d.checkData(a, n, given)
	}).withVerbs(s.scriptVerbs())
}

// needCONS makes the network connection-mode, unless the scenario has said that it is not.
func (s *Scenario) needCONS(d *decoder, n *yaml.Node, problem string, args ...any) {
	if d.serviceGiven && s.Network.Service != CONS {
		d.fail(n, problem, args...)
	}
	s.Network.Service = CONS
}

func (d *decoder) checkData(a *Action, n *yaml.Node, given map[string]entry) {
	var source *yaml.Node
	for _, key := range []string{"text", "hex", "bytes"} {
		if e, ok := given[key]; ok && source != nil {
			d.fail(e.key, "scenario.two-kinds-of-data")
		} else if ok {
			source = e.value
		}
	}
	length := len(a.Text) + len(a.Hex) + a.Bytes
	most, limited := map[string]int{
		Connect: tpdu.MaxConnectData, Expedite: tpdu.MaxExpeditedData, Disconnect: tpdu.MaxDisconnectData,
	}[a.Do]
	switch {
	case length == 0 && (a.Do == Send || a.Do == Expedite):
		d.fail(n, "scenario.no-data", "verb", a.Do)
	case limited && length > most:
		d.fail(source, "scenario.too-much-data", "verb", a.Do, "length", length, "most", most)
	}
}

func (s *Scenario) fault(f *Fault) codec {
	fields := func() []field { return s.faultFields(f) }
	c := checkedRecord(fields, "fault", func(d *decoder, n *yaml.Node, given map[string]entry) {
		if d.require(n, given, "do"); d.err != nil {
			return
		}
		d.fitVerb(f.Do, s.faultVerbs(), fields(), given)
		if f.Link != "" && s.Nodes[s.Node(f.Link)].Member.Role == TO {
			d.fail(given["link"].value, "scenario.top-has-no-link", "node", f.Link)
		}
		if f.Do == Crash {
			d.require(n, given, "node")
		}
	})
	// A fault that a program has made need not have the defaults of keys that its verb does not take.
	c.write = func() string {
		keys := faultVerbs[max(slices.Index(verbNames(faultVerbs), f.Do), 0)].keys
		return braces(writeFields(slices.DeleteFunc(fields(), func(f field) bool { return f.key != "do" && !slices.Contains(keys, f.key) })))
	}
	return c.withVerbs(s.faultVerbs())
}
