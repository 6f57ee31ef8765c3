package sim

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// Each end has at most one nc-reference, so after the last failure at most two calls may be accepted.
func TestCrossedRecoveriesSettleAfterOneCollision_B_7_4_2(t *testing.T) {
	for seed := range shortOr(100, 1000) {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		management := func() string {
			return fmt.Sprintf("{right: %s, preference: %s, please-recover: %s}",
				oneOf(r, "SA", "AA"), oneOf(r, "low", "high"), oneOf(r, "true", "false"))
		}
		broken := time.Duration(5000+r.IntN(800)) * time.Millisecond
		source := fmt.Sprintf(`
seed: %d
network: {service: cons, jitter: %s}
nodes: {A: {class: %s, ncms: %s}, B: {class: 3, ncms: %s}}
script: [{node: A, do: connect}, {at: 500ms, node: B, do: %s}, {at: 8s, node: A, do: send, text: x, connection: 1}]
faults: [{do: partition, at: 1500ms, for: 3s}, {do: break, at: %dms}]`,
			seed, oneOf(r, "0s", "20ms", "80ms"), oneOf(r, "1", "3"), management(), management(),
			oneOf(r, "connect", "resume-reading"), broken.Milliseconds())
		run := simulate(t, source)
		accepted := run.pick(func(e *trace.Event) bool {
			return e.AsPrimitive().Name() == vocab.NConnectResponse && e.T > broken
		})
		if len(accepted) > 2 || run.count(deliveries) != 1 || run.count(disconnections) != 0 {
			t.Fatalf("%s\naccepted: %.200s\nusers got: %s", source, transcript(accepted), transcript(run.pick(deliveries.or(disconnections))))
		}
	}
}

func TestAWithdrawnCallDoesNotComeAfterTheCollisionIsSettled_B_7_5(t *testing.T) {
	r := simulate(t, `
nodes: {A: {class: 3, ncms: {please-recover: true}}, B: {ncms: {}}}
script: [{node: A, do: connect}]
faults: [{do: partition, at: 2s, for: 2s}, {do: break, at: 4300ms}]`)
	afterTheBreak := func(e *trace.Event) bool {
		return e.AsPrimitive().Name() == vocab.NConnectRequest && e.T >= 4300*time.Millisecond
	}
	r.want(afterTheBreak, "4300 B N-CONNECT.request, 4300 A N-CONNECT.request")
}

func TestTS2LeavesNoConnectionHalfOpen_6_7_1_5(t *testing.T) {
	const source = `
network: {service: cons}
nodes: {A: {class: %d, timers: {TS2: 1s, TTR: 5s}}, B: {}}
script: [{node: A, do: connect}, {node: A, do: connect}, {at: 1s, node: A, do: disconnect, connection: 2}]
faults: [{do: drop, pdu: DR}]`
	// The reset ends both connections of class 2. In class 3 the first recovers, and B's TWR of 6.1 s ends the second.
	for class, want := range map[int]string{
		2: "2000 A T-DISCONNECT.indication, 2050 B T-DISCONNECT.indication, 2050 B T-DISCONNECT.indication",
		3: "8150 B T-DISCONNECT.indication",
	} {
		r := simulate(t, fmt.Sprintf(source, class))
		r.want(primitives(vocab.TDisconnectIndication), want)
		r.wantNoErrors()
	}
}

func TestAScenarioMaySetTTRToZero_6_12_4(t *testing.T) {
	r := simulate(t, `
network: {service: cons}
nodes: {A: {class: 3, timers: {TTR: 0s}}, B: {}}
script: [{node: A, do: connect}]
faults: [{do: break, at: 1s}]`)
	// B's TWR is the TTR of zero, two crossings of 50 ms, and 1 s.
	r.want(disconnections, "1000 A T-DISCONNECT.indication, 2100 B T-DISCONNECT.indication")
	r.wantCount(primitives(vocab.NConnectRequest), 1)
	r.want(kinds(trace.Finding), "")
}

func TestTimersOutsideTheirBoundsAreWarnings_6_12_4(t *testing.T) {
	r := simulate(t, `
network: {service: cons}
nodes: {A: {class: 3, timers: {TTR: 200s}}, B: {timers: {TWR: 100s}}}
script: [{node: A, do: connect}]`)
	r.want(findings(finding.TTRTooLong, finding.TWRTooShort), "0 A ttr-too-long, 150 B twr-too-short")
	r.wantNoErrors()
}
