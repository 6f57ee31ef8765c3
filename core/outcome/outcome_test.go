package outcome_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

const (
	kept = "The checker found no broken rule."
	two  = "nodes: {A: {}, B: {}}\n"
	call = "{node: A, do: connect, to: B}"
	// three is three TSDUs of one DT each.
	three = "{at: 1s, node: A, do: send, bytes: 100, count: 3}"
)

func parse(t *testing.T, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func script(lines ...string) string { return "script: [" + strings.Join(lines, ", ") + "]\n" }

func eventsOf(s *scenario.Scenario) []trace.Event {
	return trace.Collect(sim.Run(s, sim.Options{MaxEvents: 50_000})).Events
}

func want(t *testing.T, o outcome.Outcome, kind outcome.Kind, data, rules string) {
	t.Helper()
	gotData, gotRules := o.Data.Say(assets.English()), o.Rules.Say(assets.English())
	if o.Kind != kind || gotData != data || gotRules != rules {
		t.Errorf("\n got %s: %s %s\nwant %s: %s %s", o.Kind, gotData, gotRules, kind, data, rules)
	}
	failed := o.Kind != outcome.Delivered || o.RuleBroken
	if failed && (o.Data.Level == outcome.Good || o.Rules.Level == outcome.Good) {
		t.Errorf("it looks like a success: %+v", o)
	}
}

// A runCase is a run that breaks no rule.
type runCase struct {
	name, source string
	kind         outcome.Kind
	data         string
}

func runCases(t *testing.T, cases []runCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			s := parse(t, c.source)
			want(t, outcome.Of(s, eventsOf(s)), c.kind, c.data, kept)
		})
	}
}

func TestDataThatArrive(t *testing.T) {
	const expedited = "nodes: {A: {options: [expedited]}, B: {}}\n"
	runCases(t, []runCase{
		{"three TSDUs", two + script(call, three), outcome.Delivered, "3 of 3 TSDUs arrived."},
		{"equal TSDUs", two + script(call, "{node: A, do: send, text: hi, count: 4}"), outcome.Delivered, "4 of 4 TSDUs arrived."},
		{"both ways", two + script(call, three, "{node: B, do: send, text: hi}"), outcome.Delivered, "4 of 4 TSDUs arrived."},
		{"expedited", expedited + script(call, three, "{node: A, do: expedite, text: x}"), outcome.Delivered, "4 of 4 TSDUs arrived."},
		{
			"in the CR, the CC and the DR",
			"nodes: {A: {}, B: {reply: ok}}\n" + script("{node: A, do: connect, text: hello}", "{at: 1s, node: A, do: disconnect, text: bye}"),
			outcome.Delivered, "10 of 10 octets arrived.",
		},
		{
			"in a refusal", "nodes: {A: {}, B: {refuse: true, reply: busy}}\n" + script(call),
			outcome.Delivered, "4 of 4 octets arrived. 1 call was not confirmed.",
		},
		{"none", two + script(call), outcome.Delivered, "No user had data to send."},
		{
			"none, and the peer dies", two + script(call) + "faults: [{at: 1s, do: crash, node: B}]",
			outcome.Delivered, "No user had data to send. 1 connection ended though neither user asked.",
		},
	})
}

func TestDataThatDoNotArriveAndWhoIsTold(t *testing.T) {
	const abc = "nodes: {A: {}, B: {}, C: {}}\n"
	const callC, toB, toC = "{node: A, do: connect, to: C}", "{at: 1s, node: A, do: send, to: B, text: b}", "{at: 1s, node: A, do: send, to: C, text: c}"
	runCases(t, []runCase{
		{
			"refused", "nodes: {A: {}, B: {refuse: true}}\n" + script(call, three),
			outcome.Incomplete, "0 of 3 TSDUs arrived. B's user disconnected, and A's user was told of that.",
		},
		{"never called", two + script(three), outcome.Incomplete, "0 of 3 TSDUs arrived."},
		{
			"partitioned", two + script(call, "{at: 1s, node: A, do: send, bytes: 800}") + "faults: [{at: 500ms, do: partition}]",
			outcome.Incomplete, "0 of 800 octets arrived. Both users were told of a disconnection.",
		},
		{
			"the receiver crashes", two + script(call, three) + "faults: [{at: 500ms, do: crash, node: B}]",
			outcome.Incomplete, "0 of 3 TSDUs arrived. Only A's user was told of a disconnection.",
		},
		{
			"the sender crashes first", two + script(call, three) + "faults: [{at: 500ms, do: crash, node: A}]",
			outcome.Incomplete, "0 of 3 TSDUs arrived. Only B's user was told of a disconnection.",
		},
		{
			"never read", "nodes: {A: {}, B: {credit: 0}}\n" + script(call, three),
			outcome.Incomplete, "0 of 3 TSDUs arrived. No user was told that data are missing.",
		},
		{
			"expedited data were not agreed", two + script(call, three, "{node: A, do: expedite, text: x}", "{at: 5s, node: A, do: disconnect}"),
			outcome.Incomplete, "3 of 4 TSDUs arrived.",
		},
		{
			"class 0 drops the data of a CR", "network: {service: cons}\n" + two + script("{node: A, do: connect, class: 0, text: hi}", three),
			outcome.Incomplete, "300 of 302 octets arrived.",
		},
		{
			"only the connection that lost data counts",
			abc + script(call, callC, toB, toC, "{at: 2s, node: A, do: disconnect, to: B}") + "faults: [{at: 500ms, do: crash, node: C}]",
			outcome.Incomplete, "1 of 2 TSDUs arrived. Only A's user was told of a disconnection.",
		},
		{
			"two connections lose data",
			abc + script(call, callC, toB, toC) + "faults: [{at: 500ms, do: crash, node: B}, {at: 500ms, do: crash, node: C}]",
			outcome.Incomplete, "0 of 2 TSDUs arrived. 2 connections lost data, and a disconnection was indicated at 2 of their 4 ends.",
		},
		{
			"the end of another connection is no news of these data", abc + script(call, toC, "{at: 2s, node: B, do: disconnect}"),
			outcome.Incomplete, "0 of 1 octet arrived.",
		},
		{
			"stopped by the scenario", "until: 1010ms\n" + two + script(call, three),
			outcome.Incomplete, "0 of 3 TSDUs arrived. The run goes no further than “until: 1.01s”.",
		},
		{"stopped by the scenario, with nothing left", "until: 2s\n" + two + script(call, three), outcome.Delivered, "3 of 3 TSDUs arrived."},
	})
}

func TestDatagrams(t *testing.T) {
	const x234 = "protocol: x234\nnodes: {A: {checksum: false}, B: {}}\n"
	runCases(t, []runCase{
		{"lost", x234 + script(three) + "faults: [{do: drop, nth: 2}]", outcome.Incomplete, "2 of 3 TSDUs arrived. No user was told that data are missing."},
		{"out of order", x234 + script(three) + "faults: [{do: delay, nth: 1}]", outcome.Delivered, "3 of 3 TSDUs arrived."},
		{
			"a copy does not stand in for a loss", x234 + script(three) + "faults: [{do: duplicate, nth: 1}, {do: drop, nth: 2}]",
			outcome.Incomplete, "2 of 3 TSDUs arrived. 1 TSDU was delivered twice, or in a form that no user had sent. No user was told that data are missing.",
		},
		{
			"damaged", x234 + script(three) + "faults: [{do: corrupt, nth: 1, bit: 400}]",
			outcome.Incomplete, "2 of 3 TSDUs arrived. 1 TSDU was delivered twice, or in a form that no user had sent. No user was told that data are missing.",
		},
		{"too long, which its user is told", x234 + "network: {max-nsdu: 200}\n" + script("{node: A, do: send, bytes: 300}"), outcome.Incomplete, "0 of 300 octets arrived."},
	})
}

func TestACopyThatReachesAUserBreaksARuleAndIsNotCountedTwice(t *testing.T) {
	s := parse(t, "network: {service: cons}\nnodes: {A: {class: 0}, B: {}}\n"+script(call, three)+"faults: [{do: duplicate, pdu: DT, nth: 3}]")
	want(t, outcome.Of(s, eventsOf(s)), outcome.Broken,
		"3 of 3 TSDUs arrived. 1 TSDU was delivered twice, or in a form that no user had sent.", "A rule was broken.")
}

func TestATSDUWithAHoleHasNotArrived(t *testing.T) {
	s := parse(t, "network: {service: cons}\nnodes: {A: {class: 0, tpdu-size: 128}, B: {}}\n"+
		script(call, "{node: A, do: send, bytes: 300}")+"faults: [{do: drop, pdu: DT, nth: 2}]")
	want(t, outcome.Of(s, eventsOf(s)), outcome.Broken,
		"0 of 300 octets arrived as sent. 1 TSDU was delivered twice, or in a form that no user had sent. No user was told that data are missing.", "A rule was broken.")
}

func TestAnUnmetExpectationIsAnErrorButNoBrokenRule(t *testing.T) {
	s := parse(t, two+script(call, three)+"expect: [{kind: send, pdu: ER}]")
	want(t, outcome.Of(s, eventsOf(s)), outcome.Broken, "3 of 3 TSDUs arrived.", kept+" 1 expectation of the scenario was not met.")
}

func TestARunThatMeetsALimitIsUnfinishedThoughAllArrived(t *testing.T) {
	s := parse(t, two+script(call, three))
	for _, limit := range []vocab.Finding{finding.RunTooLong, finding.TimeStandsStill, finding.NoProgress} {
		events := append(eventsOf(s), trace.Event{Kind: trace.Finding, Name: string(limit), Severity: trace.Warning, Cause: trace.None})
		want(t, outcome.Of(s, events), outcome.Unfinished, "3 of 3 TSDUs arrived. The run met a limit, and was cut short.", kept)
	}
	cut := trace.Collect(sim.Run(s, sim.Options{MaxEvents: 5})).Events
	want(t, outcome.Of(s, cut), outcome.Unfinished, "0 of 3 TSDUs arrived. The run met a limit, and was cut short.", kept)
}

func TestAWarningThatIsNotKnownToBeHarmlessIsMentioned(t *testing.T) {
	s := parse(t, two+script(call, three))
	events := append(eventsOf(s), trace.Event{Kind: trace.Finding, Name: "new", Severity: trace.Warning, Cause: trace.None})
	want(t, outcome.Of(s, events), outcome.Delivered, "3 of 3 TSDUs arrived.", "The checker has a warning, but no error.")
}

func TestAManualNodeHasNoUserAndMayBreakARule(t *testing.T) {
	// A's reference is 1. The CC is of class 0, and so is the DT, which has the number 5 where it should have 0.
	const head = "network: {service: cons}\nnodes: {A: {class: 0, reference: 1}, B: {manual: true}}\n"
	const cc, dt = `{at: 500ms, node: B, do: inject, hex: "06 d0 0001 0002 00"}`, `{at: 2s, node: B, do: inject, hex: "02 f0 8%d 68 69"}`
	for play, data := range map[string]string{
		"":          "300 octets were for a manual node, which has no user to take them. 2 octets from a manual node reached a user.",
		"play: B\n": "300 octets were for the player, who stands in for B and has no user. 2 octets that the player sent reached a user.",
	} {
		s := parse(t, head+play+script(call, cc, three, fmt.Sprintf(dt, 0)))
		want(t, outcome.Of(s, eventsOf(s)), outcome.Incomplete, data, kept)
	}
	s := parse(t, head+"play: B\n"+script(call, cc, fmt.Sprintf(dt, 5)))
	o := outcome.Of(s, eventsOf(s))
	if said := o.Rules.Say(assets.English()); said != "B broke a rule." || !o.RuleBroken || o.Kind != outcome.Delivered {
		t.Errorf("%s: %s", o.Kind, said)
	}
}

func TestATimerOutsideItsBoundsBreaksARule(t *testing.T) {
	s := parse(t, "network: {service: cons}\nnodes: {A: {class: 3, timers: {TTR: 5m}}, B: {}}\n"+script(call, three))
	want(t, outcome.Of(s, eventsOf(s)), outcome.Delivered, "3 of 3 TSDUs arrived.", "A broke a rule.")
}

func TestASafeguardThatIsOffIsMentioned(t *testing.T) {
	s := parse(t, "nodes: {A: {without: [checksum]}, B: {without: [checksum]}}\n"+script(call, three))
	want(t, outcome.Of(s, eventsOf(s)), outcome.Delivered, "3 of 3 TSDUs arrived.", "The checker found no broken rule, but a safeguard is off.")
}

// The checker and the tally count independently. Where no user disconnects, they must agree on whether data are missing.
func TestTheTallyAgreesWithTheCheckerOverSeededRuns(t *testing.T) {
	missingData := []vocab.Finding{finding.CutOffData, finding.NeverSent, finding.MissingData, finding.StalledTransfer}
	kinds := map[outcome.Kind]int{}
	for seed := range 100 {
		s := parse(t, fmt.Sprintf("seed: %d\nnetwork: {loss: 25%%, duplicate: 10%%, jitter: 40ms}\nnodes: {A: {timers: {N: 3}}, B: {timers: {N: 3}}}\n", seed)+
			script(call, three, "{node: B, do: send, text: same, count: 2}"))
		events := eventsOf(s)
		checkerMisses := slices.ContainsFunc(events, func(e trace.Event) bool { return slices.Contains(missingData, e.AsFinding().Name()) })
		o := outcome.Of(s, events)
		kinds[o.Kind]++
		if o.DataMissing != checkerMisses {
			t.Errorf("seed %d: %s", seed, o.Data.Say(assets.English()))
		}
	}
	if kinds[outcome.Delivered] == 0 || kinds[outcome.Incomplete] == 0 {
		t.Errorf("the runs were %v", kinds)
	}
}

func TestCountsAgreeWithTheirWordsInEachLanguage(t *testing.T) {
	for _, c := range []struct {
		language string
		octets   int
		said     string
	}{
		{"es", 1, "Llegó 1 de 1 octeto."},
		{"es", 21, "Llegaron 21 de 21 octetos."},
		{"ru", 21, "Доставлен 21 из 21 октета."},
		{"ru", 3, "Доставлено 3 из 3 октетов."},
		{"ru", 11, "Доставлено 11 из 11 октетов."},
	} {
		s := parse(t, two+script(call, fmt.Sprintf("{node: A, do: send, bytes: %d}", c.octets)))
		if got := outcome.Of(s, eventsOf(s)).Data.Say(message.Parse(assets.Messages(c.language), nil)); got != c.said {
			t.Errorf("%s, want %s", got, c.said)
		}
	}
}
