package stage

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/flights"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

func propsAt(r *testrun.Run, step trace.Step) Props {
	p := Props{
		Index: NewIndex(r.Words, r.Scenario, r.Trace), Step: step, State: r.Trace.At(step.End), Detail: words.Usual,
		Seq: float64(step.Subject), Now: r.Trace.Events[step.Subject].T, InFlight: flights.New(r.Trace).During(step),
		Width: 940, NodeFaults: func(int) g.Node { return nil },
	}
	for i := range r.Scenario.Nodes {
		p.Lifelines = append(p.Lifelines, 268+234*float64(i))
	}
	return p
}

func drawn(r *testrun.Run, headline string) g.Node {
	return View(r.Words, propsAt(r, r.Step(headline)))
}

// found joins what a pattern's groups match in a view.
func found(view g.Node, pattern string) string {
	var all []string
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(markup.String(view), -1) {
		all = append(all, strings.Join(match[1:], ":"))
	}
	return strings.Join(all, ", ")
}

const tokens = `class="token ([^"]*)".*?class="name"[^>]*>([^<]*)`

func TestACardHasItsStateItsWindowItsDataAndItsTimers(t *testing.T) {
	// A's I has run since AK 1 came at 300 ms, and its W since it sent AK 0 at 100 ms.
	testrun.Contains(t, testrun.Text(drawn(testrun.BuiltIn(t, "lost-dt"), "A sends DT 1 again")),
		"A Connected OPEN", "may send 1 to 4", "has written 300 octets", "T1 retransmit 150 ms", "W keep-alive 1.7 s", "I inactivity 15.9 s",
		"B Connected OPEN", "missing 1", "arrived after a gap 2", "accepts 1 to 4", "has read nothing")
}

func TestAWordIsSeenToLeaveToBeDamagedAndToArrive(t *testing.T) {
	r := testrun.BuiltIn(t, "damaged-dt")
	testrun.Contains(t, testrun.Text(drawn(r, "A sends DT 0")), "has written “pay 100”", "has read nothing")
	for headline, want := range map[string]string{"A sends DT 0": "dt current damaged:DT 0 “pay 900”", "A sends DT 0 again": "dt current:DT 0 “pay 100”"} {
		if got := found(drawn(r, headline), tokens); got != want {
			t.Errorf("when %s: %q, want %q", headline, got, want)
		}
	}
	testrun.Contains(t, testrun.Text(drawn(r, "B sends AK 1")), "has read “pay 100”")
}

func TestThePlainStageHasNoTermOfTheStandard(t *testing.T) {
	r := testrun.BuiltIn(t, "handshake")
	p := propsAt(r, r.Step("B sends CC"))
	p.Detail = words.Plain
	said := testrun.Text(View(r.Words, p))
	testrun.Contains(t, said, "Calling", "wants to say “hello”", "asks again in 60 ms", "Has said yes", "answers again in 110 ms", "Yes, let's")
	testrun.Lacks(t, said, "WFCC", "AKWAIT", "T1")
}

func TestTwoConnectionsHaveTheirOwnRowsAndColours(t *testing.T) {
	view := drawn(testrun.BuiltIn(t, "multiplexing"), "A sends DT 0 (connection 2)")
	if got, want := found(view, `class="tag ([^"]*)">([^<]*)`), "connection-0:#1, connection-1:#2, connection-0:#1, connection-1:#2"; got != want {
		t.Errorf("the tags are %q", got)
	}
	testrun.Contains(t, found(view, tokens), "connection-1 current:#2 DT 0 “urgent”")
}

func TestThePipesShowWhatBecomesOfTheNetwork(t *testing.T) {
	const pipes = `class="pipe(?: ([^"]*))?"`
	for _, c := range []struct{ scenario, headline, pipes, says string }{
		{"handshake", "A sends CR", "", "50 ms each way"},
		{"class-0", "A issues N-CONNECT request for NC 1", "nc nc-0 unsettled", ""},
		{"reuse", "A sends CR (connection 2)", "nc nc-0", ""},
		{"class-0", "B gets N-DISCONNECT indication for NC 1", "absent", ""},
		{"network-reset", "The network resets NC 1", "nc nc-0 troubled", "NC 1 is reset"},
		{"partition", "A sends DT 0", "troubled", "the network is cut"},
		{"splitting", "A sends DT 0 on NC 1", "nc nc-0, nc nc-1", ""},
		{"three-nodes", "The network resets NC 1", "nc nc-0 troubled, nc nc-1", "NC 1 is reset"},
	} {
		view := drawn(testrun.BuiltIn(t, c.scenario), c.headline)
		if got := found(view, pipes); got != c.pipes {
			t.Errorf("%s: the pipes are %q, want %q", c.scenario, got, c.pipes)
		}
		testrun.Contains(t, testrun.Text(view), c.says)
	}
}

func TestACutShowsWhatItDoomsAsLost(t *testing.T) {
	r := testrun.Of(t, `nodes: {A: {}, B: {}}
script: [{node: A, do: connect}, {at: 300ms, node: A, do: send, text: hi}]
faults: [{do: partition, at: 310ms, for: 100ms}]`)
	for headline, lost := range map[string]bool{"A sends DT 0": false, "The network is cut for 100 ms": true} {
		if got := found(drawn(r, headline), tokens); !strings.Contains(got, "DT 0") || strings.Contains(got, "lost") != lost {
			t.Errorf("at %q the pipe has %s", headline, got)
		}
	}
}

func TestTokensNeverCoverEachOtherAndTheStepsOwnHasItsName(t *testing.T) {
	for _, name := range []string{"hostile-network", "without-frozen-numbers", "ncms-collision", "concatenation"} {
		r := testrun.BuiltIn(t, name)
		p := propsAt(r, r.Trace.Steps[0])
		inFlight := flights.New(r.Trace)
		for _, step := range r.Trace.Steps {
			p.Step, p.Seq, p.InFlight = step, float64(step.Subject), inFlight.During(step)
			v := &view{p, r.Words}
			all := v.tokens(pipe{route: &p.Index.routes[0]})
			var lane []*token
			for i := range all {
				lane = append(lane, &all[i])
			}
			v.pack(lane, 0, 280)
			for i, a := range all {
				where := fmt.Sprint(name, " at event ", step.First)
				if a.current && a.text == "" || a.width > 0 && (a.middle-a.width/2 < -1e-9 || a.middle+a.width/2 > 280+1e-9) {
					t.Fatalf("%s: %+v", where, a)
				}
				for _, b := range all[:i] {
					if a.width > 0 && b.width > 0 && max(a.middle-b.middle, b.middle-a.middle) < (a.width+b.width)/2 {
						t.Fatalf("%s: %+v covers %+v", where, a, b)
					}
				}
			}
		}
	}
}

func TestACardShowsTheStepsConnectionAmongMany(t *testing.T) {
	r := testrun.Of(t, `{nodes: {A: {}, B: {}}, script: [{node: A, do: connect}, {node: A, do: connect}, {node: A, do: connect},
		{node: A, do: connect}, {at: 1s, node: A, do: send, connection: 1, text: hi}]}`)
	testrun.Contains(t, testrun.Text(drawn(r, "A sends DT 0 (connection 1)")), "A +2 more #1 Connected", "#4 Connected")
}

func TestEveryStateHasPlainWords(t *testing.T) {
	w := testrun.BuiltIn(t, "handshake").Words
	for _, state := range vocab.States() {
		if !w.Has("state." + string(state)) {
			t.Errorf("%s has none", state)
		}
	}
}
