package compare

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/cost"
)

// asWritten is the settings that change nothing.
const asWritten = ""

// maxTried is the length of run, in events, up to which the suggestions are tried out.
const maxTried = 3000

// Telling gives the settings that a comparison starts with: the scenario's own, and up to two that make a difference to it.
// It runs the suggestions to find out. One that ends differently goes before one that only costs more or less, and one
// that the scenario's faults miss is passed over, since it would look good by luck.
func Telling(s *scenario.Scenario, written *trace.Trace, o sim.Options) []string {
	if s.Lacking() != 0 {
		return []string{asWritten, "without: []"}
	}
	own := ownSettings(s, written)
	// Another network would not be the same test.
	others := slices.DeleteFunc(Suggestions(s), func(settings string) bool { return settings == own || strings.HasPrefix(settings, "network") })
	if len(written.Events) > maxTried {
		return []string{own, others[0]}
	}
	var trials []trial
	for _, settings := range others {
		if t, fair := try(s, own, settings, written, o); fair {
			trials = append(trials, t)
		}
	}
	chosen := []string{own}
	var results []result
	sort.SliceStable(trials, func(i, j int) bool { return trials[i].endsDifferently && !trials[j].endsDifferently })
	for _, t := range trials {
		// The second has to show something that the first does not.
		if len(results) < 2 && !slices.ContainsFunc(results, func(r result) bool { return r.endsAs(t.result) }) {
			chosen = append(chosen, t.settings)
			results = append(results, t.result)
		}
	}
	if len(chosen) < MinVariants {
		chosen = append(chosen, others[0])
	}
	sort.SliceStable(chosen, func(i, j int) bool {
		return slices.Index(Suggestions(s), chosen[i]) < slices.Index(Suggestions(s), chosen[j])
	})
	return chosen
}

// ownSettings names what the scenario has for the setting that the first suggestions vary, if one setting says all of that.
func ownSettings(s *scenario.Scenario, written *trace.Trace) string {
	switch s.Protocol {
	case scenario.ECTP:
		return "tree: " + strconv.Itoa(s.TopNode().Member.Top.Tree)
	case scenario.X224:
		all := connections.NewIndex(written).Transport
		end := len(written.Events)
		if len(all) > 0 && all[0].Class(end) >= 0 && !slices.ContainsFunc(all, func(t connections.Transport) bool { return t.Class(end) != all[0].Class(end) }) {
			return "class: " + strconv.Itoa(all[0].Class(end))
		}
	}
	return asWritten
}

// A result is what a column's figures come to.
type result struct {
	kind  outcome.Kind
	tally cost.Tally
}

func (r result) endsAs(other result) bool {
	return r.kind == other.kind && r.tally.OctetsDelivered() == other.tally.OctetsDelivered()
}

// A trial is how some settings have fared beside the scenario's own.
type trial struct {
	settings string
	result
	endsDifferently bool
}

// try runs some settings beside the scenario's own. It reports false if they cannot be run, make no difference, or make an unfair pair.
func try(s *scenario.Scenario, own, settings string, written *trace.Trace, o sim.Options) (t trial, fair bool) {
	pair := run(s, []string{own, settings}, o)
	ours, theirs := &pair[0], &pair[1]
	if ours.Problem != nil || theirs.Problem != nil || ours.tally == theirs.tally && ours.outcome.Kind == theirs.outcome.Kind {
		return t, false
	}
	if struck(written) && (!struck(ours.trace) || !struck(theirs.trace)) {
		return t, false
	}
	t = trial{settings: settings, result: result{theirs.outcome.Kind, theirs.tally}}
	t.endsDifferently = !t.endsAs(result{ours.outcome.Kind, ours.tally})
	return t, true
}

// struck reports whether a fault hits one of a run's PDUs.
func struck(t *trace.Trace) bool {
	return slices.ContainsFunc(t.Events, func(e trace.Event) bool {
		return e.Kind == trace.Fault && !classify.TimedFault(&e) && !classify.TooLate(&e) && !e.KeepAlive
	})
}
