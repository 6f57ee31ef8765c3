package check_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

const twoNodes = "network: {service: cons}\nnodes: {A: {}, B: {}}\nscript: []\n"

// findings checks events against a scenario, and lists the severity and name of each finding.
func findings(t *testing.T, source string, events []trace.Event) string {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	c := check.New(s)
	var found []trace.Event
	for i := range events {
		e := &events[i]
		e.Seq = i
		found = append(found, c.Observe(e)...)
		c.Count(e)
	}
	var names []string
	for _, f := range slices.Concat(found, c.Finish(true)) {
		names = append(names, f.Severity.String()+" "+string(f.AsFinding().Name()))
	}
	return strings.Join(names, ", ")
}

// handshake is the trace of A connecting to B in class 2.
func handshake() []trace.Event {
	cr := tpdu.CR{Connect: tpdu.Connect{Credit: 2, Src: 1, Class: 2}}.Append(nil)
	cc := tpdu.CC{Connect: tpdu.Connect{Credit: 2, Dst: 1, Src: 2, Class: 2}}.Append(nil)
	return []trace.Event{
		{Node: "A", Peer: "B", Ref: 1, Kind: trace.Primitive, Name: string(vocab.TConnectRequest)},
		{Node: "A", Peer: "B", Ref: 1, Kind: trace.Send, Name: tpdu.TypeCR.String(), Octets: cr},
		{Node: "B", Peer: "A", Ref: 2, Kind: trace.Receive, Name: tpdu.TypeCR.String(), Octets: cr},
		{Node: "B", Peer: "A", Ref: 2, Kind: trace.Primitive, Name: string(vocab.TConnectIndication)},
		{Node: "B", Peer: "A", Ref: 2, Kind: trace.Send, Name: tpdu.TypeCC.String(), Octets: cc},
		{Node: "A", Peer: "B", Ref: 1, Kind: trace.Receive, Name: tpdu.TypeCC.String(), Octets: cc},
		{Node: "A", Peer: "B", Ref: 1, Kind: trace.Primitive, Name: string(vocab.TConnectConfirm)},
	}
}

func TestTheScenarioChoosesTheRules(t *testing.T) {
	for source, want := range map[string]string{
		twoNodes: "error unreadable",
		"{protocol: ectp, nodes: {A: {role: TO}, B: {}}, script: []}": "error bad-packet",
	} {
		garbage := []trace.Event{{Kind: trace.Send, Node: "A", Peer: "B", Octets: []byte{9}}}
		if got := findings(t, source, garbage); got != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestExpectations(t *testing.T) {
	for expect, want := range map[string]string{
		"{kind: send, count: 2}":                               "",
		"{kind: send, node: B, pdu: CC}":                       "",
		"{kind: send, pdu: DT, count: 0}":                      "",
		"{kind: send, node: A, pdu: CC}":                       "error expectation-absent",
		"{kind: send, count: 1}":                               "error expectation-count",
		"{kind: send, after: 1ms}":                             "error expectation-absent",
		"{kind: primitive, name: t-connect.confirm}":           "",
		"{kind: primitive, name: T-CONNECT.confirm, bytes: 1}": "error expectation-absent",
	} {
		if got := findings(t, twoNodes+"expect: "+expect, handshake()); got != want {
			t.Errorf("%s: got %q, want %q", expect, got, want)
		}
	}
}

func TestAFindingAtTheEndOfARunMeetsAnExpectation(t *testing.T) {
	unanswered := handshake()[:2]
	got := findings(t, twoNodes+"expect: {kind: finding, name: stalled-call}", unanswered)
	if got != "error stalled-call" {
		t.Error(got)
	}
}

func TestTheCheckerImportsNoEntity(t *testing.T) {
	output, err := exec.Command("go", "list", "-deps", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	const core = "example.com/tpdu-explorer/core/"
	imported := strings.Fields(string(output))
	if !slices.Contains(imported, core+"tpdu") {
		t.Fatalf("the codec is not among %v", imported)
	}
	for _, name := range []string{"cotp", "cltp", "ectp"} {
		if slices.Contains(imported, core+name) {
			t.Errorf("the checker depends on %s", name)
		}
	}
}
