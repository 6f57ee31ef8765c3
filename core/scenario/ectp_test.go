package scenario

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const plainECTP = `protocol: ectp
nodes:
  S: {role: TO}
  L: {role: LO}
  R: {near: L, count: 3}
script:
  - {node: S, do: create}
faults:
  - {do: drop, pdu: DT}
`

// everythingOfECTP gives each of ECTP's keys a value other than its default.
const everythingOfECTP = `
protocol: ECTP
network: {service: udp, addresses: shared, max-nsdu: 500}
nodes:
  J: {late: true, near: l2}
  L: {role: lo, count: 2, leaves: 2, near: M, without: back-off, link: {delay: 1ms, loss: 2%}}
  M: {role: LO, near: S}
  S: {role: TO, leaves: 1, tree: 3, max-children: 9, max-levels: 4, bitmap: 7, isn: 0xffffffff, packet-size: 1, rate: 1kbps, refuse-late: true,
    timers: {AGT: 1s, CCT: 2s, HGT: 3s, IAT: 4s, NDT: 5s, RBT: 6s, RXT: 7s, TCT: 8s, MRN: 9, NFT: 10}}
script: [{node: S, do: abort}, {node: L2.1, do: leave}]
faults: [{do: delay, pdu: hb, link: L1}]
expect: [{kind: tree}, {kind: send, pdu: ACK}]
`

func TestTheShortFormMakesManyNodesAndStaysShort(t *testing.T) {
	s := mustParse(t, everythingOfECTP)
	var got []string
	for _, n := range s.Nodes {
		got = append(got, fmt.Sprint(n.Name, " ", n.Member.Role, " ", n.Member.Near, " ", n.Member.Link.Delay))
	}
	want := "J LE L2 0s, L1 LO M 1ms, L1.1 LE L1 0s, L1.2 LE L1 0s, L2 LO M 1ms, L2.1 LE L2 0s, L2.2 LE L2 0s, M LO S 0s, S TO  0s, S.1 LE S 0s"
	if strings.Join(got, ", ") != want {
		t.Error(got)
	}
	if diff := cmp.Diff(s, mustParse(t, string(s.Encode()))); diff != "" || strings.Contains(string(s.Encode()), "L1.1") {
		t.Errorf("%s\n%s", s.Encode(), diff)
	}
}

func TestAnInvalidECTPScenarioSaysWhy(t *testing.T) {
	for _, tc := range []struct{ old, new, want string }{
		{"role: TO", "role: LO", `3:3: no node is the TO`},
		{"role: LO", "role: TO", `4:3: L is a second TO`},
		{"role: TO", "role: TO, max-children: 1", `3:3: 4 receivers cannot fit the 2 places of this tree (option 2, at most 1 child each, 2 levels)`},
		{"role: TO", "role: TO, tree: 1, max-children: 3", `3:3: 4 receivers cannot fit the 3 places`},
		{"role: TO", "role: TO, tree: 3, max-levels: 1, max-children: 2", `3:3: 4 receivers cannot fit the 2 places`},
		{"role: TO}", "role: TO, max-children: 4}\n  M: {role: LO, count: 4}", `3:3: under tree option 2 each of the 5 LOs is a child of the TO, which has room for 4`},
		{"near: L", "near: R1", `5:13: "R1" is no LO or TO of this scenario; a node can be near S, L`},
		{"role: LO", "role: LO, near: M}\n  M: {role: LO, near: L", `5:23: following "near" from M leads back to M`},
		{"role: LO", "role: LO, tree: 3", `4:17: the TO chooses "tree" for everyone`},
		{"role: TO", "role: TO, late: true", `3:17: "late" does not go with the TO`},
		{"count: 3", "leaves: 3", `5:16: R is an LE, and has no subnet for leaves`},
		{"role: LO", "role: LO, count: 99, leaves: 99", `4:3: there are 9901 nodes`},
		{"role: TO}", "role: TO}\n  M: {role: LO, count: 500}", `3:3: there are 501 LOs`},
		{"  L:", "  R2: {}\n  L:", `6:3: "R2" is given twice, first on line 4`},
		{"  L:", "  \"*\": {}\n  L:", `4:3: "*" has a *`},
		{"role: TO", "role: TO, timers: {T1: 1s}", `3:26: unknown timer "T1"; the timers are AGT, CCT`},
		{"role: TO", "role: TO, isn: 0", `3:22: 0 is out of range; use 1 to 4294967295`},
		{"protocol: ectp", "title: x", `3:7: only the nodes of ECTP have roles; add "protocol: ectp"`},
		{"protocol: ectp", "protocol: ectp\nnetwork: {service: clns}", `2:20: ECTP does not run over "clns"; use one of ip, udp`},
		{"protocol: ectp", "protocol: ectp\nnetwork: {max-nsdu: 576}", `4:3: a DT would be 1040 octets long, and the network carries 576; use "packet-size: 560"`},
		{"node: S", "node: L", `7:12: L is a receiver, which can only join and leave`},
		{"create", "leave", `7:19: S is the TO, and cannot leave`},
		{"create", "connect", `7:19: unknown action "connect"; a node can create, send`},
		{"pdu: DT", "pdu: AK", `9:21: unknown packet "AK"; ECTP has CR, CC, TJ`},
		{"pdu: DT", "link: S", `9:22: S is the TO, and has no link above it`},
		{"do: drop, pdu: DT", "do: reset", `9:10: unknown fault "reset"`},
	} {
		_, err := Parse("x.yaml", []byte(strings.Replace(plainECTP, tc.old, tc.new, 1)))
		if err == nil || !strings.HasPrefix(err.Error(), "x.yaml:"+tc.want) {
			t.Errorf("%q:\ngot  %v\nwant x.yaml:%s", tc.new, err, tc.want)
		}
	}
	// Those who come late take their chance.
	mustParse(t, strings.NewReplacer("role: TO", "role: TO, max-children: 1", "count: 3", "count: 3, late: true").Replace(plainECTP))
}
