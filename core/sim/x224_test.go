package sim

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func TestALostDTIsRetransmittedWhenT1RunsOut(t *testing.T) {
	// The TSDU takes three DTs. The AK for the first starts T1 afresh at 160 ms, so it runs out at 410 ms.
	r := simulate(t, `
network: {delay: 30ms}
nodes: {A: {timers: {T1: 250ms}}, B: {}}
script: [{node: A, do: connect}, {at: 100ms, node: A, do: send, bytes: 280}, {at: 1s, node: B, do: disconnect}]
faults: [{do: drop, pdu: DT, nth: 2}]`)
	r.want(kinds(trace.Send, trace.Fault, trace.Finding),
		"0 A CR, 30 B CC, 60 A AK, 100 A DT, 100 A DT, 100 A drop, 100 A DT, 130 B AK, 410 A DT, 440 B AK, 1000 B DR, 1030 A DC")
	r.wantEach(primitives(vocab.TDataIndication), nodeAndLength, "B:280")

	retransmission := r.pick(func(e *trace.Event) bool { return e.AsSend().Transmission() == 2 })[0]
	causes := []*trace.Event{retransmission}
	for range 3 {
		causes = append(causes, &r.Events[causes[len(causes)-1].Cause])
	}
	if got, want := transcript(causes), "410 A DT, 410 A T1, 160 A T1, 160 A AK"; got != want {
		t.Errorf("the causes are %s, want %s", got, want)
	}
}

func TestTheUser(t *testing.T) {
	for name, c := range map[string]struct{ source, want string }{
		"holds a send until the connection is open": {
			twoNodes + "script: [{node: B, do: send, text: x}, {node: A, do: connect}]",
			"0 A T-CONNECT.request, 50 B T-CONNECT.indication, 50 B T-CONNECT.response, 100 A T-CONNECT.confirm, 150 B T-DATA.request, 200 A T-DATA.indication",
		},
		"refuses": {
			"nodes: {A: {}, B: {refuse: true}}\nscript: [{node: A, do: connect}, {node: A, do: send, text: x}]",
			"0 A T-CONNECT.request, 50 B T-CONNECT.indication, 50 B T-DISCONNECT.request, 100 A T-DISCONNECT.indication, 2890 A never-sent",
		},
		"cannot expedite unless it was agreed": {
			twoNodes + "script: [{node: A, do: connect}, {node: A, do: expedite, text: x}]",
			"0 A T-CONNECT.request, 50 B T-CONNECT.indication, 50 B T-CONNECT.response, 100 A T-CONNECT.confirm, 100 A not-expedited",
		},
		"does nothing once crashed": {
			twoNodes + "script: [{at: 1s, node: A, do: connect}]\nfaults: [{do: crash, node: A}, {do: reset}, {do: drop, pdu: ER}]",
			"0 no-network-connection, 0 fault-missed",
		},
	} {
		t.Run(name, func(t *testing.T) {
			simulate(t, c.source).want(kinds(trace.Primitive, trace.Finding), c.want)
		})
	}
}

func TestThreeNodesKeepTheirConnectionsApart(t *testing.T) {
	r := simulate(t, `
nodes: {A: {}, B: {}, C: {}}
script:
  - {node: A, do: connect, to: B}
  - {node: A, do: connect, to: C}
  - {node: A, do: send, to: B, text: b}
  - {node: A, do: send, to: C, text: c}`)
	nodeAndData := func(e *trace.Event) any { return e.Node + ":" + string(e.Octets) }
	r.wantEach(primitives(vocab.TDataIndication), nodeAndData, "B:b C:c")
	r.want(kinds(trace.Finding), "")
}

func TestInjectedOctets(t *testing.T) {
	r := simulate(t, `
nodes: {A: {manual: true}, B: {}}
script:
  - {node: A, do: inject, hex: "04 61 00 01 00  06 80 00 01 00 02 80"}
  - {at: 1s, node: A, do: inject, hex: "04 61 00 01 00  ff"}`)
	r.want(kinds(trace.Send, trace.Receive, trace.Finding),
		"0 A AK, 0 A move-not-open, 0 A DR, 0 A move-not-open, 50 B AK, 50 B DR, 50 B DC, 100 A DC, "+
			"1000 A AK, 1000 A move-not-open, 1000 A ?, 1000 A unreadable, 1050 B AK, 1050 B ?")
	dc := r.pick(tpdus(trace.Send, tpdu.TypeDC))[0]
	if cause := &r.Events[dc.Cause]; cause.TPDUType() != tpdu.TypeDR || !cause.Joined {
		t.Errorf("the cause of the DC is %+v", cause)
	}
}

func BenchmarkBulk(b *testing.B) {
	s := parse(b, `
network: {delay: 10ms, loss: 1%, rate: 100Mbit/s}
nodes: {A: {options: [extended], timers: {N: 12}}, B: {timers: {N: 12}}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: 100, count: 100000}]`)
	b.ReportAllocs()
	for b.Loop() {
		for e := range Run(s, Options{}) {
			if e.Kind == trace.Finding {
				b.Fatal(e.AsFinding().Name())
			}
		}
	}
}
