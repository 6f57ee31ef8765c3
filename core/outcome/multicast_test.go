package outcome_test

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

const (
	group  = "protocol: ectp\nnodes: {S: {role: TO}, R1: {role: LE}, R2: {role: LE}, J: {role: LE, late: true}}\n"
	create = "{node: S, do: create}"
	// Each of these is two TSDUs of several DTs.
	early = "{at: 3s, node: S, do: send, bytes: 2500, count: 2}"
	later = "{at: 9s, node: S, do: send, bytes: 2500, count: 2}"
)

func TestWhatIsOwedToEachReceiver(t *testing.T) {
	const owed = " 1 of 1 receiver that joined late or left got all that it was owed."
	const short = " 0 of 1 receiver that joined late or left got all that it was owed."
	runCases(t, []runCase{
		{"no data", group + script(create), outcome.Delivered, "No user had data to send."},
		{"one that never joins is not counted", group + script(create, early), outcome.Delivered, "2 of 2 receivers got all 2 TSDUs."},
		{
			"a late joiner", group + script(create, early, "{at: 5s, node: J, do: join}", later),
			outcome.Delivered, "2 of 2 receivers got all 4 TSDUs." + owed,
		},
		{
			"a leaver", group + script(create, early, "{at: 5s, node: R2, do: leave}", later),
			outcome.Delivered, "1 of 1 receiver got all 4 TSDUs." + owed,
		},
		{
			"a leaver with data on their way", group + script(create, early, "{at: 3045ms, node: R2, do: leave}"),
			outcome.Incomplete, "1 of 1 receiver got all 2 TSDUs." + short + " No receiver that missed data was told.",
		},
		{
			"a joiner that is turned away",
			"protocol: ectp\nnodes: {S: {role: TO, refuse-late: true}, R: {role: LE}, J: {role: LE, late: true}}\n" + script(create, "{at: 2s, node: J, do: join}", early),
			outcome.Incomplete, "1 of 1 receiver got all 2 TSDUs." + short + " Every receiver that missed data was told.",
		},
		{
			"everyone has left", "protocol: ectp\nnodes: {S: {role: TO}, R: {role: LE}}\n" + script(create, "{at: 2s, node: R, do: leave}", early),
			outcome.Incomplete, "2 TSDUs reached no receiver whole." + owed,
		},
		{
			"a crash", group + script(create, early, later) + "faults: [{at: 5s, do: crash, node: R1}]",
			outcome.Incomplete, "1 of 2 receivers got all 4 TSDUs. Every receiver that missed data has crashed.",
		},
		{
			"an abort leaves data unsent", group + script(create, early, "{at: 3015ms, node: S, do: abort}"),
			outcome.Incomplete, "0 of 2 receivers got all 2 TSDUs. Every receiver that missed data was told.",
		},
		{
			"never created", group + script(early),
			outcome.Incomplete, "0 of 2 receivers got all 2 TSDUs. No receiver that missed data was told.",
		},
		{
			"two connections", group + script(create, early, "{at: 5s, node: S, do: terminate}", "{at: 60s, node: S, do: create}", "{at: 63s, node: S, do: send, text: hi}"),
			outcome.Delivered, "2 of 2 receivers got all 3 TSDUs.",
		},
	})
}

func TestACopyOrAChangedTSDUDoesNotCountAtAReceiver(t *testing.T) {
	s := parse(t, group+script(create, early))
	for name, spoil := range map[string]func(first, second *trace.Event){
		"a copy":  func(first, second *trace.Event) { *second = *first },
		"changed": func(_, second *trace.Event) { second.Octets = append([]byte{'!'}, second.Octets[1:]...) },
		"a part":  func(_, second *trace.Event) { second.Octets = second.Octets[:1024] },
	} {
		t.Run(name, func(t *testing.T) {
			events := eventsOf(s)
			atR1 := func(e trace.Event) bool { return e.Node == "R1" && e.AsPrimitive().Name() == vocab.TDataIndication }
			first := slices.IndexFunc(events, atR1)
			rest := events[first+1:]
			spoil(&events[first], &rest[slices.IndexFunc(rest, atR1)])
			want(t, outcome.Of(s, events), outcome.Incomplete, "1 of 2 receivers got all 2 TSDUs. No receiver that missed data was told.", kept)
		})
	}
}
