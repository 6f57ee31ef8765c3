// Package compare runs one script and one set of faults under several settings, and draws the runs on one clock.
package compare

import (
	"errors"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/cost"
	"example.com/tpdu-explorer/web/internal/draft"
)

// A Variant is the run under one column's settings.
type Variant struct {
	// Settings are keys of a node as YAML has them between braces, with "network" and "seed" for those of the scenario.
	Settings string
	// Problem says why there is no Scenario.
	Problem  error
	Scenario *scenario.Scenario
	// moved is set if the variant has been given a network with connections that the scenario lacks.
	moved   bool
	trace   *trace.Trace
	tally   cost.Tally
	outcome outcome.Outcome
}

// Suggestions gives settings that are worth trying on a scenario.
func Suggestions(s *scenario.Scenario) []string {
	switch s.Protocol {
	case scenario.ECTP:
		return []string{"tree: 1", "tree: 2", "tree: 3", "without: back-off", "max-children: 2", "network: {loss: 10%}"}
	case scenario.X234:
		return []string{"checksum: false", "checksum: true", "network: {loss: 30%}"}
	default:
		return []string{"class: 0", "class: 1", "class: 2", "class: 3", "class: 4", "credit: 1", "credit: 15", "tpdu-size: 1024", "timers: {T1: 1s}",
			"options: selective-ack", "without: retransmission", "network: {delay: 200ms}", "network: {loss: 10%}"}
	}
}

// apply gives the scenario with settings at every node, or in ECTP at the TO.
func apply(s *scenario.Scenario, text string) (*scenario.Scenario, error) {
	settings := draft.Read("{" + text + "}")
	if settings == nil {
		return nil, message.New("compare.unreadable")
	}
	d := draft.Of(s.WithFaults(s.Faults))
	d.Merge("", settings, ofNode)
	if settings.Value("class") != "" {
		removeClasses(d, len(s.Script))
	}
	for i := range d.Names() {
		node := "nodes/" + strconv.Itoa(i) + "/"
		if s.Protocol != scenario.ECTP || d.Value(node+"role") == scenario.TO {
			d.Merge(node, settings, ofScenario)
		}
	}
	source, err := d.Text()
	if err != nil {
		return nil, err
	}
	changed, err := scenario.Parse("", []byte(source))
	if problem, ok := errors.AsType[*scenario.Error](err); ok {
		return nil, problem.Problem
	}
	return changed, err
}

func ofScenario(key string) bool { return key == "network" || key == "seed" }
func ofNode(key string) bool     { return !ofScenario(key) }

// removeClasses takes away what the nodes and the script's actions say of classes, which would overrule a column's class.
func removeClasses(d *draft.Draft, actions int) {
	for i := range d.Names() {
		d.Remove("nodes/" + strconv.Itoa(i) + "/classes")
		d.Remove("nodes/" + strconv.Itoa(i) + "/alternatives")
	}
	for i := range actions {
		d.Remove("script/" + strconv.Itoa(i) + "/class")
	}
}

func (v *Variant) namesService() bool { return strings.Contains(v.Settings, "service") }

// run runs each variant. If one of them needs a network with connections, all get one, unless their settings name the service.
func run(s *scenario.Scenario, settings []string, o sim.Options) []Variant {
	variants := make([]Variant, len(settings))
	overCONS := false
	for i, text := range settings {
		v := &variants[i]
		v.Settings = text
		v.Scenario, v.Problem = apply(s, text)
		if v.Problem == nil && v.Scenario.Network.Service == scenario.CONS && !v.namesService() {
			overCONS = true
		}
	}
	for i := range variants {
		v := &variants[i]
		if v.Problem != nil {
			v.trace = &trace.Trace{}
			continue
		}
		if overCONS && !v.namesService() {
			v.Scenario.Network.Service = scenario.CONS
			v.moved = s.Network.Service != scenario.CONS
		}
		v.trace = trace.Collect(sim.Run(v.Scenario, o))
		v.outcome = outcome.Of(v.Scenario, v.trace.Events)
		for j := range v.trace.Events {
			v.tally.Add(&v.trace.Events[j])
		}
	}
	return variants
}
