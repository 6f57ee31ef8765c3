package scenario

import (
	"slices"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
)

// consKeys are the network's keys that only CONS has.
var consKeys = []string{"type", "resets", "breaks", "window"}

func (s *Scenario) networkFields() []field {
	n := &s.Network
	fields := []field{
		{"service", choice(&n.Service, "scenario.unknown.service", CLNS, CONS), CLNS},
		{"type", choice(&n.Type, "scenario.unknown.type", TypeA, TypeB, TypeC), TypeA},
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
	fields[0] = field{"service", choice(&n.Service, "scenario.unknown.group-service", IP, UDP), IP}
	notOfECTP := func(f field) bool { return slices.Contains(consKeys, f.key) || f.key == "lifetime" }
	fields = slices.DeleteFunc(fields, notOfECTP)
	return append(fields, field{"addresses", choice(&n.Addresses, "scenario.unknown.addresses", PerParent, Shared), PerParent})
}

func (s *Scenario) network() codec {
	return checkedRecord(s.networkFields, "scenario.unknown.network-key", func(d *decoder, _ *yaml.Node, given map[string]entry) {
		_, d.serviceGiven = given["service"]
		for _, key := range consKeys {
			if e, ok := given[key]; ok {
				s.needCONS(d, e.key, "scenario.needs-cons", "verb", key)
			}
		}
	})
}

// needCONS makes the network connection-mode, unless the scenario has said that it is not.
func (s *Scenario) needCONS(d *decoder, n *yaml.Node, problem message.Key, args ...any) {
	if d.serviceGiven && s.Network.Service != CONS {
		d.fail(n, problem, args...)
	}
	s.Network.Service = CONS
}
