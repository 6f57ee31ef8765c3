package sim

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

const (
	classes1And3 = rule.Class1 | rule.Class3
	classes0And2 = rule.Class0 | rule.Class2
)

// x224Clauses says where each clause of X.224 holds, with all that is under it unless that has a line of its own.
// It follows table 6, the statements of purpose, and the headings that name a class or a network service.
var x224Clauses = map[string]rule.Scope{
	"5.2":      rule.AllClasses,
	"6.1.1":    rule.CONS,
	"6.2":      rule.AllClasses,
	"6.3":      rule.AllClasses,
	"6.5.4":    rule.CONS,
	"6.5.5":    rule.Class4CLNS,
	"6.6":      rule.AllClasses,
	"6.7.1.4":  rule.Class0,
	"6.7.1.5":  rule.CONS &^ rule.Class0,
	"6.7.2":    rule.Class4CLNS,
	"6.8":      classes0And2,
	"6.9.1":    rule.CONS,
	"6.9.2":    rule.Class4CLNS,
	"6.10":     rule.AllClasses &^ rule.Class0,
	"6.11.1":   rule.CONS &^ rule.Class0,
	"6.11.2":   rule.Class4CLNS,
	"6.12":     classes1And3,
	"6.13":     classes1And3 | rule.Class4,
	"6.13.4.2": rule.Class1,
	"6.14":     classes1And3,
	"6.15":     rule.Class2 | rule.Class3 | rule.Class4CONS,
	"6.17":     rule.Class4,
	"6.18":     classes1And3 | rule.Class4,
	"6.18.2.1": classes0And2,
	"6.18.2.2": classes1And3,
	"6.18.2.3": rule.Class4,
	"6.19":     rule.Class4,
	"6.20":     rule.Class4,
	"6.21":     rule.Class4,
	"6.22.1":   rule.CONS,
	"6.22.2":   rule.Class4CLNS,
	"6.23":     rule.Class4CONS,
	"7":        rule.AllClasses,
	"8":        rule.Class0,
	"9":        rule.Class1,
	"10":       rule.Class2,
	"11":       rule.Class3,

	"12":         rule.Class4,
	"12.1.1":     rule.Class4CONS,
	"12.1.2":     rule.Class4CLNS,
	"12.2.1.2":   rule.Class4CONS,
	"12.2.1.3":   rule.Class4CLNS,
	"12.2.2.2":   rule.Class4CONS,
	"12.2.2.3":   rule.Class4CLNS,
	"12.2.3.1.1": rule.Class4CONS,
	"12.2.3.1.2": rule.Class4CLNS,
	"12.2.3.4.1": rule.Class4CONS,
	"12.2.3.4.2": rule.Class4CLNS,

	"13":  rule.AllClasses,
	"A.2": rule.AllClasses,
	"A.4": classes0And2,
	"A.5": classes1And3,
	"A.6": rule.Class4CONS,
	"A.7": rule.Class4CLNS,
	"B":   rule.Management,
}

// x234Clauses is the same for X.234.
var x234Clauses = map[string]rule.Scope{
	"6.2": rule.UnitdataCLNS,
	"6.3": rule.UnitdataCONS,
	"6.4": rule.Unitdata,
	"7":   rule.Unitdata,
	"8.3": rule.UnitdataCONS,
	"A.4": rule.Unitdata,
}

// whereHolds looks a clause up by the longest part of its number that has a line. It gives zero if none has.
func whereHolds(clauses map[string]rule.Scope, clause string) rule.Scope {
	number, _, _ := strings.Cut(clause, " ")
	for clauses[number] == 0 && strings.Contains(number, ".") {
		number = number[:strings.LastIndex(number, ".")]
	}
	return clauses[number]
}

// citesRightly reports whether an event's clause holds for a class in force. If none is, it must hold for them all.
func citesRightly(s *scenario.Scenario, e *trace.Event, inForce rule.Scope) bool {
	if s.Protocol == scenario.X234 {
		return whereHolds(x234Clauses, e.Clause)&inForce != 0
	}
	holds := whereHolds(x224Clauses, e.Clause)
	switch {
	case holds == rule.Management:
		return nodeOf(s, e.Node).NCMS.Right != ""
	case inForce == 0:
		return holds&rule.CONS == rule.CONS
	default:
		return holds&inForce != 0
	}
}

// beyondScenarios lists the reasons that the runs here do not give. The tests of the entities have those.
var beyondScenarios = []reason.Reason{
	// The simulated user makes no such request.
	reason.RequestTooLong, reason.RequestEmpty, reason.Stored, reason.NotExpedited, reason.UDSelectorsTooLong,
	// It answers a call before any failure can come between.
	reason.ResumeCall, reason.AcceptLater, reason.AcceptNow,
	// A script cannot put a UN or an NCM of its own into a call, and the network tells both ends of a break at once.
	reason.OtherProtocol, reason.NCMNotNew, reason.NCMLate, reason.NCMUnknown, reason.NCReplaced,
}

// An explainedRun is a run with the classes in force at each of its events.
type explainedRun struct {
	*trace.Trace
	name     string
	scenario *scenario.Scenario
	inForce  []rule.Scope
}

// explainedRuns gives every built-in scenario of X.224 and X.234, and then the troubled ones.
func explainedRuns(t *testing.T, each func(*explainedRun)) {
	take := func(name string, s *scenario.Scenario) {
		if s.Protocol != scenario.ECTP {
			run := trace.Collect(Run(s, Options{MaxEvents: 3000}))
			each(&explainedRun{run, name, s, classesInForce(s, run.Events)})
		}
	}
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		take(b.Name, assets.Scenario(b.Name))
	}
	for _, source := range rareTroubles {
		take(source, parse(t, source))
	}
	for seed := range shortOr(300, 4000) {
		source := troubled(seed)
		take(source, parse(t, source))
	}
}

var scopeNames = []string{"0", "1", "2", "3", "4-CONS", "4-CLNS", "B", "UD-CONS", "UD-CLNS"}

func scopeName(scope rule.Scope) string {
	var names []string
	for i, name := range scopeNames {
		if scope&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	if names == nil {
		return "none"
	}
	return strings.Join(names, "|")
}

// citations holds the classes in which each reason has been seen with each clause. An event without a reason goes by its name.
type citations map[[2]string]rule.Scope

func (c citations) add(e *trace.Event, inForce rule.Scope) {
	key := [2]string{e.Why, e.Clause}
	if e.Why == "" {
		key[0] = e.Kind.String() + " " + e.Name
	}
	// An event that may be about several classes says nothing of any one.
	if bits.OnesCount16(uint16(inForce)) > 1 {
		inForce = 0
	}
	c[key] |= inForce
}

func (c citations) String() string {
	var lines []string
	for key, classes := range c {
		lines = append(lines, fmt.Sprintf("%s (%s): %s", key[0], key[1], scopeName(classes)))
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

// With -v, this test lists each reason with its clauses and the classes that cite them, for reading against the standards.
func TestEveryClauseAndSentenceFitsTheClassAndServiceInForce(t *testing.T) {
	t.Parallel()
	cited := citations{}
	sentences := sentenceCheck{}
	given := map[string]bool{}
	reported := map[string]bool{}

	explainedRuns(t, func(r *explainedRun) {
		fail := func(e *trace.Event, problem string) {
			what := fmt.Sprintf("%s %q (%s) in class %s %s", e.Kind, e.Why, e.Clause, scopeName(r.inForce[e.Seq]), problem)
			if !reported[what] {
				reported[what] = true
				t.Errorf("%s, at event %d of\n%s", what, e.Seq, r.name)
			}
		}
		sentences.check(r, fail)
		for i := range r.Events {
			e := &r.Events[i]
			given[e.Why] = true
			if e.Clause == "" || e.Kind == trace.Finding {
				continue
			}
			cited.add(e, r.inForce[i])
			if !citesRightly(r.scenario, e, r.inForce[i]) {
				fail(e, "cites a clause that does not hold there")
			}
		}
	})
	if testing.Verbose() {
		t.Log("\n", cited)
	}
	if !testing.Short() {
		wantEveryReason(t, given)
	}
}

// wantEveryReason shows that the runs are wide enough, since they give every reason of X.224 and X.234 that a run can.
func wantEveryReason(t *testing.T, given map[string]bool) {
	for _, why := range reason.All() {
		ofAnother := strings.HasPrefix(why.Key, "group-") || strings.HasPrefix(why.Key, "seen-") || why == reason.LinkLoss
		if !ofAnother && !given[why.Key] && !slices.Contains(beyondScenarios, why) {
			t.Errorf("no run gives the reason %s; add a scenario for it to rareTroubles", why.Key)
		}
	}
}
