package sim

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

type groupRun struct {
	*testing.T
	*trace.Trace
}

// runGroup runs an ECTP scenario whose links take 10 ms. Its TO creates the connection at once.
func runGroup(t *testing.T, network, nodes, script, faults string) groupRun {
	t.Helper()
	return runGroupFile(t, fmt.Sprintf("{protocol: ectp, network: {delay: 10ms, %s}, nodes: {%s}, script: [{node: S, do: create}, %s], faults: [%s]}", network, nodes, script, faults))
}

func runGroupFile(t *testing.T, source string) groupRun {
	t.Helper()
	r := groupRun{t, trace.Collect(Run(parse(t, source), Options{}))}
	for _, seq := range r.Findings {
		if e := r.Events[seq]; e.Severity == trace.Error {
			t.Errorf("%s at %s", e.Name, e.Node)
		}
	}
	return r
}

// want compares what describe makes of the events of a kind whose name or why is the given one.
func (r groupRun) want(kind trace.Kind, name string, describe func(*trace.Event) any, want string) groupRun {
	r.Helper()
	var got []string
	for i := range r.Events {
		if e := &r.Events[i]; e.Kind == kind && (e.Name == name || e.Why == "group-"+name) {
			got = append(got, fmt.Sprint(describe(e)))
		}
	}
	if strings.Join(got, " ") != want {
		r.Errorf("%s %s: got %q, want %q", kind, name, strings.Join(got, " "), want)
	}
	return r
}

func who(e *trace.Event) any      { return e.Node }
func withPeer(e *trace.Event) any { return e.Node + ">" + e.Peer }
func when(e *trace.Event) any     { return e.T }
func howMany(e *trace.Event) any  { return e.Count }

func carried(e *trace.Event) *packet.Parsed {
	p, _ := packet.Dissect(e.Octets, false)
	return p
}

func numbered(e *trace.Event) any { return fmt.Sprint(e.Node, ":", carried(e).Number) }

func TestALocalOwnerRepairsItsOwnGroup(t *testing.T) {
	r := runGroupFile(t, shared(t, "local-repair.yaml"))
	r.want(trace.Send, "RD", numbered, "L1:15 L1:18").
		want(trace.Receive, "ack-asks", func(e *trace.Event) any {
			return fmt.Sprint(e.Peer, ":", carried(e).Ack.Value.LSN, ":", carried(e).Ack.Value)
		}, "R1:15:011 R1:18:01111").
		want(trace.Primitive, trace.DataIndication, func(e *trace.Event) any { return fmt.Sprint(e.Node, ":", len(e.Octets)) }, "L1:800 L2:800 R2:800 R3:800 R1:800")
}

func TestEachTreeOptionMakesItsTreeAndCountsEveryone(t *testing.T) {
	for top, want := range map[string]string{
		"tree: 1":                "L>S M>S R>S",
		"tree: 2":                "L>S M>S R>M",
		"tree: 3":                "L>S M>L R>M",
		"tree: 3, max-levels: 2": "L>S M>L R>L",
	} {
		runGroup(t, "", "S: {role: TO, "+top+"}, L: {role: LO}, M: {role: LO, near: L}, R: {near: M}", "", "").
			want(trace.Tree, "accepted", withPeer, want).want(trace.Primitive, trace.CreateConfirm, howMany, "3")
	}
}

func TestAGroupThatJustFitsFormsWhereverItsNodesAre(t *testing.T) {
	for _, nodes := range []string{
		"S: {role: TO, max-children: 2, leaves: 4}, L: {role: LO, count: 2, link: {delay: 30ms}}",
		"S: {role: TO, max-children: 2}, L: {role: LO, leaves: 4}, M: {role: LO, near: L}",
		"S: {role: TO, tree: 3, max-children: 1, leaves: 1}, L: {role: LO, count: 5}",
		"S: {role: TO, tree: 3, max-children: 2, max-levels: 2}, L: {role: LO}, M: {role: LO, near: L, leaves: 4}",
	} {
		r := runGroup(t, "", nodes, "{at: 9s, node: S, do: send, text: x}", "")
		r.want(trace.Primitive, trace.DataIndication, func(*trace.Event) any { return 1 }, "1 1 1 1 1 1").want(trace.Primitive, trace.LeaveIndication, who, "")
	}
}

func TestEveryGroupThatTheFormatAcceptsForms(t *testing.T) {
	t.Parallel()
	formed := 0
	for seed := range 5 * *groupSeeds {
		r := rand.New(rand.NewPCG(seed, 822))
		nodes, owners, count := fmt.Sprintf("S: {role: TO, tree: %d, max-children: %d, max-levels: %d}", 2+r.IntN(2), 1+r.IntN(3), r.IntN(4)), []string{"S"}, 2+r.IntN(12)
		for i := range count {
			role := []string{"LO", "LE"}[r.IntN(2)]
			if nodes += fmt.Sprintf(", N%d: {role: %s, near: %s, link: {delay: %dms}}", i, role, owners[r.IntN(len(owners))], 1+r.IntN(30)); role == "LO" {
				owners = append(owners, fmt.Sprint("N", i))
			}
		}
		source := "{protocol: ectp, network: {delay: 10ms}, nodes: {" + nodes + "}, script: [{node: S, do: create}]}"
		s, err := scenario.Parse("test", []byte(source))
		if err != nil {
			continue
		}
		joined := 0
		for e := range Run(s, Options{}) {
			if e.Kind == trace.Tree && e.Peer != "" {
				joined++
			}
		}
		if formed++; joined != count {
			t.Fatalf("%d of %d joined in %s", joined, count, source)
		}
	}
	if formed < 50 {
		t.Errorf("only %d groups were accepted", formed)
	}
}

func TestDTsGoAtAConstantRateAndWaitForTheWindow(t *testing.T) {
	runGroup(t, "", "S: {role: TO, packet-size: 100, rate: 32kbit/s, isn: 4294967294}, R: {}", "{node: S, do: send, bytes: 350}", "").
		want(trace.Send, "DT", when, "1s 1.025s 1.05s 1.075s").want(trace.Send, "DT", numbered, "S:4294967294 S:4294967295 S:1 S:2")
	for words, want := range map[int]int{1: 32, 2: 64} {
		r := runGroup(t, "", fmt.Sprintf("S: {role: TO, packet-size: 1, bitmap: %d, timers: {NFT: 50}}, R: {}", words), "{node: S, do: send, bytes: 99}", "{do: drop, pdu: ACK, nth: all}")
		if sent := slices.DeleteFunc(r.Events, func(e trace.Event) bool { return e.Kind != trace.Send || e.Name != "DT" || e.T > 5*time.Second }); len(sent) != want {
			t.Errorf("%d DTs with a bitmap of %d", len(sent), words)
		}
	}
}

func TestReceiversShareOneCopyOfALongTSDU(t *testing.T) {
	runs := runGroup(t, "", "S: {role: TO, leaves: 9}", "{node: S, do: send, bytes: 5000}", "")
	copies := map[*byte]int{}
	for _, e := range runs.Events {
		if e.Name == trace.DataIndication {
			copies[&e.Octets[0]]++
		}
	}
	if counts := slices.Collect(maps.Values(copies)); fmt.Sprint(counts) != "[9]" {
		t.Error(counts)
	}
}

func TestALossOnALinkHitsEveryoneBehindIt(t *testing.T) {
	r := runGroup(t, "", "S: {role: TO, timers: {NFT: 20}}, L: {role: LO, leaves: 2, link: {loss: 20%}}, R: {}", "{at: 3s, node: S, do: send, bytes: 1, count: 200}", "")
	hit := 0
	for seq, e := range r.Events {
		if e.Kind != trace.Send || e.Name != "DT" {
			continue
		}
		var missed []string
		for _, outcome := range r.Outcomes(seq) {
			if o := r.Events[outcome]; o.Why == trace.OnLink {
				missed = append(missed, o.Peer)
			}
		}
		if hit += min(len(missed), 1); len(missed) > 0 && fmt.Sprint(missed) != "[L L.1 L.2]" {
			t.Fatal(missed)
		}
	}
	if hit < 25 || hit > 55 {
		t.Errorf("%d of 200 DTs lost", hit)
	}
	runGroup(t, "", "S: {role: TO}, L: {role: LO, leaves: 1, link: {delay: 25ms}}, R: {}", "", "").want(trace.Receive, "CR", when, "10ms 25ms 35ms")
}

func TestASharedAddressReachesWhoeverIsWithinTheTTL(t *testing.T) {
	const nodes, send, fault = "S: {role: TO}, L: {role: LO, count: 2, leaves: 1}, M: {role: LO, near: L1}", "{node: S, do: send, bytes: 1}", "{do: drop, pdu: DT, to: L1.1}"
	runGroup(t, "", nodes, send, fault).want(trace.Send, "RD", withPeer, "L1>L1/*").want(trace.Receive, "RD", who, "L1.1")
	runGroup(t, "addresses: shared", nodes, send, fault).want(trace.Send, "RD", withPeer, "L1>*").want(trace.Receive, "RD", who, "S L1.1 M")
}

func TestOverUDPEveryPacketHasTheConnectionID(t *testing.T) {
	ports := func(e *trace.Event) any { return fmt.Sprintf("%x", e.Octets[4:8]) }
	runGroup(t, "service: udp", "S: {role: TO}, R: {}", "", "").want(trace.Send, "TJ", ports, "0ec79001").want(trace.Send, "CR", ports, "0ec79001")
	runGroup(t, "", "S: {role: TO}, R: {}", "", "").want(trace.Send, "TJ", ports, "17701771").want(trace.Send, "CR", ports, "13881770")
}

func TestJoiningLate(t *testing.T) {
	// One that missed the CR is told what it has missed, and one that chose to come late is not.
	const send = "{node: S, do: send, bytes: 1}, {at: 2s, node: J, do: join}, {at: 3s, node: S, do: send, bytes: 2}"
	runGroup(t, "", "S: {role: TO}, R: {}, J: {late: true}", send, "{do: partition, to: R, for: 1500ms}").
		want(trace.Send, "JR", who, "R J").want(trace.Primitive, trace.ReportIndication, who, "R").want(trace.Primitive, trace.DataIndication, who, "R J")
	runGroup(t, "", "S: {role: TO, refuse-late: true}, R: {}, J: {late: true}", send, "").want(trace.Primitive, "turned-away", who, "J")
	runGroup(t, "", "S: {role: TO, timers: {MRN: 2}}, R: {}, J: {late: true}", send, "{do: drop, pdu: JC, nth: all}").
		want(trace.Send, "JR", howMany, "1 2 3").want(trace.Primitive, "no-answer", who, "J")
	runGroup(t, "", "S: {role: TO, max-children: 1}, R: {}, J: {late: true}", send, "").want(trace.Primitive, "no-place", who, "J")
}

func TestEachFailureIsNoticedAfterNFTPeriods(t *testing.T) {
	const nodes = "S: {role: TO, timers: {NFT: 3, AGT: 100ms, HGT: 200ms, NDT: 300ms, IAT: 5s}}, L: {role: LO, leaves: 1}"
	// The last ACK of L.1's comes at 1.97 s, the last HB of L's at 1.84 s, and the last of S's at 1.81 s.
	runGroup(t, "", nodes, "", "{at: 2s, do: crash, node: L.1}").want(trace.Send, "child-failed", when, "2.27s")
	runGroup(t, "", nodes, "", "{at: 2s, do: crash, node: L}").want(trace.Tree, "parent-failed", when, "2.44s").want(trace.Tree, "accepted", withPeer, "L>S L.1>L L.1>S")
	runGroup(t, "", nodes, "", "{at: 2s, do: crash, node: S}").want(trace.Primitive, "top-failed", when, "2.81s 2.82s")
	runGroup(t, "", nodes, "", "{at: 2s, do: crash, node: L}, {at: 2s, do: crash, node: L.1}").want(trace.Primitive, "inactive", when, "6.94s")
	runGroup(t, "", nodes, "{at: 2s, node: S, do: terminate}", "{do: drop, pdu: CT, to: L.1}").want(trace.Primitive, "top-failed", who, "L.1")
}

func TestASecondConnectionWaitsForThePortAndGoesOnCounting(t *testing.T) {
	runGroup(t, "", "S: {role: TO}, R: {}", `{node: S, do: send, bytes: 1, count: 300}, {node: S, do: terminate},
		{at: 5s, node: S, do: create}, {at: 9s, node: S, do: create}, {at: 9s, node: S, do: send, bytes: 1}, {at: 11s, node: S, do: abort}`, "").
		want(trace.Primitive, "still-frozen", when, "5s 5s").want(trace.Send, "CR", numbered, "S:1 S:301").want(trace.Send, "CT", numbered, "S:300 S:301").
		want(trace.Primitive, trace.TerminateIndication, func(e *trace.Event) any { return fmt.Sprint(e.Node, ":", e.Abnormal) }, "R:false S:false R:true")
}

func TestAGroupThatIsOnlyBusyWithItselfIsStopped(t *testing.T) {
	runGroup(t, "jitter: 5ms", "S: {role: TO, timers: {NFT: 1, HGT: 100ms, AGT: 1s, NDT: 1s, IAT: 2s}}, R: {}", "", "{do: drop, pdu: LR, nth: all}").
		want(trace.Finding, "no-progress", func(e *trace.Event) any { return e.Severity }, "warning")
}
