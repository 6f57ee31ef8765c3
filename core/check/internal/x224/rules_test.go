package x224_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

var (
	// wireCases are about TPDUs, so a student and real equipment can break them too.
	wireCases = slices.Concat(formatCases, connectCases, releaseCases, transferCases, expeditedCases, recoveryCases)
	runCases  = slices.Concat(wireCases, networkCases, serviceCases)

	alternatives = regexp.MustCompile(`\{([^|]*)\|([^}]*)\}`)
)

func (c *breachCase) breach() string   { return alternatives.ReplaceAllString(c.script, "$1") }
func (c *breachCase) nearMiss() string { return alternatives.ReplaceAllString(c.script, "$2") }

func (c *breachCase) want() string { return fmt.Sprintf("%s (%s)", c.rule.Finding, c.clause) }

func describe(findings []trace.Event) string {
	var described []string
	for i := range findings {
		described = append(described, fmt.Sprintf("%s (%s)", findings[i].AsFinding().Name(), findings[i].Clause))
	}
	return strings.Join(described, ", ")
}

// asEntities plays a script between two entities, and asStudents between two students.
func asEntities(t *testing.T, network, script string) *run {
	r := newRun(t, twoNodes+network).play(script)
	r.monitor.Finish(true)
	return r
}

func asStudents(t *testing.T, network, script string) *run {
	r := newRun(t, "nodes: {A: {manual: true}, B: {manual: true}}\n"+network)
	r.scripted = true
	r.play(script).monitor.Finish(true)
	return r
}

// asCapture gives the findings of a capture of a script's TPDUs, over TCP or IP, under the names that a run has for them.
func asCapture(t *testing.T, network, script string) []trace.Event {
	r := newRun(t, twoNodes+network).play(script)
	for _, o := range r.wire {
		o.Carrier = capture.CarrierOf(r.scenario)
	}
	inARun := map[vocab.Finding]*rule.Rule{
		finding.CaptureWrongReference: &rule.CCDestination, finding.CaptureSecondCR: &rule.NoMultiplexing, finding.CaptureUnreadable: &rule.Decodable,
	}
	var findings []trace.Event
	for e := range capture.Trace(slices.Values(r.wire)) {
		found := *e
		if same := inARun[e.AsFinding().Name()]; same != nil {
			found.Name = string(same.Finding)
		}
		// A capture cites what the decoder finds as the decoder does, which is for CONS.
		if network == clns && (found.Name == string(finding.TooLong) || found.Name == string(finding.ZeroReference)) {
			found.Clause = strings.Replace(found.Clause, "6.5.4", "6.5.5", 1)
		}
		if e.Kind == trace.Finding && !strings.HasPrefix(found.Name, "capture-") {
			findings = append(findings, found)
		}
	}
	return findings
}

func TestEveryRuleHasABreachAndANearMiss(t *testing.T) {
	all := slices.Concat(runCases, captureCases)
	for _, r := range rule.OfX224() {
		if !slices.ContainsFunc(all, func(c breachCase) bool { return c.rule == r && c.breach() != c.nearMiss() }) {
			t.Errorf("%s has no case", r.Finding)
		}
	}
	for _, c := range all {
		if !slices.Contains(rule.OfX224(), c.rule) {
			t.Errorf("%s is not listed", c.rule.Finding)
		}
	}
}

func TestAnEntityIsHeldToEveryRule(t *testing.T) {
	for _, c := range runCases {
		got := describe(asEntities(t, c.network, c.breach()).findings)
		// Data that one user still waits for leave that user's connection half open too.
		if c.rule == &rule.DeliverOrDisconnect {
			got = strings.TrimSuffix(got, ", half-open (6.21)")
		}
		if got != c.want() {
			t.Errorf("%s:\n got %s\nwant %s", c.breach(), got, c.want())
		}
		if got := describe(asEntities(t, c.network, c.nearMiss()).findings); got != "" {
			t.Errorf("%s: %s", c.nearMiss(), got)
		}
	}
}

// isAnswer reports whether a rule is broken by silence.
func isAnswer(r *rule.Rule) bool {
	return slices.Contains([]*rule.Rule{
		&rule.AcknowledgeCC, &rule.CCForRepeatedCR, &rule.ConfirmDR, &rule.DRForStrayCC, &rule.AckOldDT, &rule.AckOnRequest, &rule.AcknowledgeED,
		&rule.AnswerInvalidCR, &rule.ReleaseOtherClass, &rule.AnswerResynchronization,
	}, r)
}

func TestAStudentIsHeldToTheSameRulesAndOnlyWarned(t *testing.T) {
	for _, c := range wireCases {
		want := c.want()
		if isAnswer(c.rule) {
			want = ""
		}
		findings := asStudents(t, c.network, c.breach()).findings
		if got := describe(findings); got != want || len(findings) > 0 && findings[0].Severity == trace.Error {
			t.Errorf("%s:\n got %s\nwant %s", c.breach(), got, want)
		}
		if got := describe(asStudents(t, c.network, c.nearMiss()).findings); got != "" {
			t.Errorf("%s: %s", c.nearMiss(), got)
		}
	}
}

func TestAStudentIsBlamedOnlyForAnAnswerThatWasPassedOver(t *testing.T) {
	for script, want := range map[string]string{
		"open4 A>ED +1s":           "",
		"open4 A>ED +1s B!AK":      "ed-unanswered (6.11.2.4)",
		"open4 A>ED +1s B!AK B!EA": "",
	} {
		if got := describe(asStudents(t, clns, script).findings); got != want {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}

func TestAWrongMoveChangesNothing(t *testing.T) {
	for script, want := range map[string]string{
		"open2 A!DT,n=1 A!DT A!DT,n=1":                "move-number (6.10.3)",
		"open4 A!ED,n=5 A>ED B>EA A!ED,n=1":           "ed-number (12.2.3.4.2)",
		"A>CR,class=2 B!CC,class=3 B!CC,class=2 B!DT": "not-offered (6.5.4)",
	} {
		network := cons
		if strings.HasPrefix(script, "open4") {
			network = clns
		}
		if got := describe(asStudents(t, network, script).findings); got != want {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}

func TestAMoveThatThePeerTakesCountsThoughItBreaksARule(t *testing.T) {
	for script, want := range map[string]string{
		"A>CR,class=4,options=0x81 B>CC A>AK A>DT": "option-bit-8 (13.3.4 g)",
		"open4 A>DT,n=1 A>DT B>AK,n=2 A>DT,n=2":    "move-number (6.10.3)",
		"open4 A>ED B>EA,n=7 +1s B>AK":             "move-no-ed (12.2.3.4.2)",
		"open4 B<ED B<ED,n=1 B!EA B!EA,n=1":        "",
	} {
		if got := describe(asStudents(t, clns, script).findings); got != want {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}

func TestACaptureDoesNotBlameTheAnswerToABreach(t *testing.T) {
	for script, want := range map[string]string{
		"open3 A>ED A>ED,n=1 B>EA B>EA,n=1":            "second-ed (6.11.1.4)",
		"A>CR,class=0 B>DR,src=0 B>CC A>DR,reason=132": "",
	} {
		if got := describe(asCapture(t, cons, script)); got != want {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}

func TestAFindingNamesTheRightValue(t *testing.T) {
	for script, want := range map[string]int{
		"open4 A!DT,dst=7":                      2,
		"open4 A!DR,src=7":                      1,
		"open4 A!DT A!DT,n=2":                   1,
		"open4 A>DT B!AK,n=3":                   1,
		"open4 A>DT B!AK,n=1 B!AK":              1,
		"open4 A>ED B>EA A!ED,n=3":              1,
		"open4 B!AK,cdt=1,sub=1 B!AK,cdt=0":     2,
		"open4" + dtsUpTo(127) + "+2s A!DT,n=1": 0,
	} {
		findings := asStudents(t, clns, script).findings
		if len(findings) != 1 || findings[0].AsFinding().Value() != want {
			t.Errorf("%s: %s, want one that names %d", script, describe(findings), want)
		}
	}
}

// A capture must show the same breach wherever it has the evidence for it, and may show no other.
func TestACaptureShowsWhatItCanProveAndNoMore(t *testing.T) {
	proved := map[*rule.Rule]bool{}
	all := slices.Concat(wireCases, captureCases, networkCases)
	for _, c := range all {
		// What a script has arrive unjudged, a capture would show as its sender's breach.
		if strings.Contains(c.script, "<") {
			continue
		}
		got := describe(asCapture(t, c.network, c.breach()))
		proved[c.rule] = proved[c.rule] || got == c.want()
		if got != "" && (got != c.want() || c.rule.Evidence == rule.Run) {
			t.Errorf("%s: got %s", c.breach(), got)
		}
		if got := describe(asCapture(t, c.network, c.nearMiss())); got != "" {
			t.Errorf("%s: %s", c.nearMiss(), got)
		}
	}
	for _, c := range all {
		if c.rule.Evidence < rule.Run && !proved[c.rule] {
			t.Errorf("no capture shows %s", c.rule.Finding)
		}
	}
}
