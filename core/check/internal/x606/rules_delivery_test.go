package x606_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// reportInstead has R2's user told that a packet is lost, in place of its data.
func reportInstead(r *run, n int) {
	e := r.nth(n, deliveries("R2"))
	e.Name = string(vocab.TReportIndication)
	e.Octets = nil
	e.Count = 1
}

// joiningAmidData has all the data reach J after it is admitted and before it has a parent.
var joiningAmidData = group("packet-size: 10", "L: {role: LO}, J: {near: L, late: true}",
	"{at: 1100ms, node: J, do: join}, {at: 1150ms, node: S, do: send, bytes: 10}, "+terminate, "")

var deliveryCases = []ruleCase{
	{
		&rule.StreamRepeats, repairing,
		func(r *run) { r.repeat(r.nth(40, deliveries("R2")), 2*time.Second) },
		func(r *run) { r.repeat(r.nth(40, arrivals("R2", packet.DT)), 2*time.Second) },
	},
	{&rule.StreamSkips, givingUp, removing(1, primitives("R1", vocab.TReportIndication)), joinDeliveries},
	{
		&rule.StreamDiffers, repairing,
		func(r *run) { r.nth(5, deliveries("R2")).Octets = r.nth(6, deliveries("R2")).Octets },
		joinDeliveries,
	},
	{&rule.StreamDiscarded, repairing, func(r *run) { reportInstead(r, 5) }, joinDeliveries},
	{
		&rule.StreamDiscarded, joiningAmidData,
		removing(1, deliveries("J")),
		// It is owed nothing that has not reached it.
		removing(1, deliveries("J"), arrivals("J", packet.DT)),
	},
	{
		&rule.NeedlessLoss, givingUp,
		func(r *run) { setLSNBeforeReport(r, 2) },
		func(r *run) { setLSNBeforeReport(r, 3) },
	},
}

// joinDeliveries has R2's user get the fifth packet and the sixth in one indication.
func joinDeliveries(r *run) {
	fifth, sixth := r.nth(5, deliveries("R2")), r.nth(6, deliveries("R2"))
	sixth.Octets = slices.Concat(fifth.Octets, sixth.Octets)
	sixth.Packet = fifth.Packet
	r.removeNth(5, deliveries("R2"))
}

// setLSNBeforeReport changes the HB on which R1 gives DT 2 up.
func setLSNBeforeReport(r *run, lsn packet.Number) {
	hb := &r.events[r.nth(1, primitives("R1", vocab.TReportIndication)).Cause]
	change(hb, func(p *packet.Packet) { p.Number = lsn })
}

func TestALossThatX606AllowsIsAWarningUnderTheClauseThatAllowsIt(t *testing.T) {
	const below = "L: {role: LO}, R: {near: L}"
	const sendOne = "{at: 2s, node: S, do: send, bytes: 1}, "
	for source, want := range map[string]string{
		givingUp: "warning stream-lost R1 8.4.6",
		group("", below, sendOne+"{at: 2s, node: S, do: terminate}", "{do: drop, pdu: DT, to: R}"): "warning stream-lost R 8.9",
		group("", below, sendOne+terminate, "{do: partition, to: R, for: 2300ms}"):                 "warning stream-lost R 8.6",
		group("", below, sendOne+"{at: 2s, node: L, do: leave}", "{do: drop, pdu: DT, to: R}"):     "warning stream-lost R 8.4.2",
	} {
		if _, findings := check(t, source, unedited); describe(findings) != want {
			t.Errorf("got %q, want %q in %s", describe(findings), want, source)
		}
	}
}

func TestTheProofOfALossCitesOnlyTheFaultsThatHitThatPacket(t *testing.T) {
	source := strings.Replace(givingUp, "faults: [", "faults: [{do: drop, pdu: DT, to: R2, nth: 2}, {do: drop, pdu: HB, to: R1, nth: 6}, ", 1)
	r, findings := check(t, source, unedited)
	var cited []string
	for _, seq := range findings[0].Proof {
		if e := &r.events[seq]; e.Kind == trace.Fault {
			cited = append(cited, r.events[e.Cause].Name+" to "+e.Peer)
		}
	}
	if want := []string{"DT to R1", "RD to R1", "RD to R1"}; !slices.Equal(cited, want) {
		t.Errorf("%s cites %v, want %v", describe(findings), cited, want)
	}
}
