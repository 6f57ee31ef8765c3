package web

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

func (p *Page) doAt(action, node string) *Page { return p.do(action, p.run.group.Place(node)) }

// finds joins the groups of each match of a pattern in a panel's markup.
func (p *Page) finds(id, pattern string) string {
	var found []string
	motion := p.Motion(false)
	for _, panel := range append(p.Panels(), motion[:]...) {
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(panel.HTML, -1) {
			if panel.ID == id {
				found = append(found, strings.Join(match[1:], ":"))
			}
		}
	}
	return strings.Join(found, " ")
}

func (p *Page) wantFinds(t *testing.T, id, pattern, want string) *Page {
	t.Helper()
	if got := p.finds(id, pattern); got != want {
		t.Errorf("%s has %q, want %q", id, got, want)
	}
	return p
}

const (
	parents   = `data-node="([^"]*)" data-parent="([^"]*)"`
	lifelines = `class="name"[^>]*>([^<]*)`
)

func TestTheTreeShowsJoinsTriedRefusedAndAccepted(t *testing.T) {
	p := open("#full-parent")
	places := p.finds("tree-picture", `class="box" x="([^"]*)" y="([^"]*)"`)
	p.goTo(t, "R3 sends TJ to L2").wantFinds(t, "tree-picture", parents, "S: L1:S L2:S R1:L1 R2:L1 R3:")
	p.wantFinds(t, "tree-picture", `<path class="(asking|refused)"`, "asking refused refused").wantFinds(t, "tree-motion", `>(\w+)</text>`, "TJ")
	p.doAt("node", "R3").wantSays(t, "node", "SEARCHING", "S refused L1 refused L2 asked", "RXT")
	p.do("end", nil).wantFinds(t, "tree-picture", parents, "S: L1:S L2:S R1:L1 R2:L1 R3:L2").wantFinds(t, "tree-picture", `>ARN (\d+)<`, "5 3 2")
	p.wantFinds(t, "tree-picture", `class="child-id"[^>]*>(\d+)`, "1 2 1 2 1").wantFinds(t, "tree-picture", `class="box" x="([^"]*)" y="([^"]*)"`, places)
}

func TestTheGridFollowsALossToItsRepair(t *testing.T) {
	p := open("#local-repair")
	row := func() string {
		cells := p.finds("grid", `data-row="R1">(.*)<g data-row="R2"`)
		return strings.NewReplacer(`class="reception `, "", `"`, "").Replace(strings.Join(regexp.MustCompile(`class="reception [^"]*"`).FindAllString(cells, 5), ","))
	}
	for _, at := range [][2]string{
		{"S sends DT 17", "missing,coming,coming"},
		{"L1 sends RD 15", "missing,received,received,missing,received"},
		{"L1 sends RD 18", "repaired stable,received stable,received stable,missing,received"},
		{"S sends CT", "repaired stable,received stable,received stable,repaired stable,received stable"},
	} {
		if p.goTo(t, at[0]); row() != at[1] {
			t.Errorf("when %s: %s", at[0], row())
		}
	}
	p.wantFinds(t, "grid", `<title>(\w+ repaired [^<]*)`, "L1 repaired 15 for R1 L1 repaired 18 for R1")
	open("#giving-up").do("end", nil).wantSays(t, "grid", "R2 has given 2 up")
	p = open("#full-window").do("end", nil)
	p.wantSays(t, "grid", "DTs 31–36 of 36")
	p.do("turn", -2).wantFinds(t, "grid", `class="number"[^>]*>([^<]*)`, "…290 …291 …292 …293 …294 …295 1 2 3 4")
}

// The panel works the bitmap out from arrivals, and the entity from its own buffer.
func TestANodesBitmapIsThatOfItsACKs(t *testing.T) {
	t.Parallel()
	p := open("#" + parse(t, `{protocol: ectp, network: {delay: 10ms, jitter: 20ms, loss: 20%, corrupt: 5%, duplicate: 5%},
		nodes: {S: {role: TO, isn: 4294967290, timers: {MRN: 2, NFT: 20}}, L: {role: LO, count: 2, leaves: 3}, J: {late: true}},
		script: [{node: S, do: create}, {node: S, do: send, bytes: 9, count: 60}, {at: 1300ms, node: J, do: join}]}`).Pack())
	gaps := 0
	for _, seq := range p.sends("ACK") {
		e := &p.run.trace.Events[seq]
		ack := words.Packet(e).Ack.Value
		lsn, bits, _ := p.run.group.Bitmap(p.run.group.Place(e.Node), seq)
		if lsn != ack.LSN || strings.TrimRight(bits[:min(len(bits), 32)], "0") != strings.TrimRight(ack.String(), "0") {
			t.Fatalf("event %d: %d %s, but the ACK has %d %s", seq, lsn, bits, ack.LSN, ack)
		}
		gaps += min(len(bits), 1)
	}
	if gaps < 20 {
		t.Errorf("only %d ACKs had gaps", gaps)
	}
	p = open("#ack-bitmap").goTo(t, "R6 sends ACK").do("tab", "node")
	p.wantSays(t, "node", "LSN 15, bitmap 01101111", "child 6 of S, level 1")
	p.goTo(t, "S sends RD 15").wantSays(t, "node", "Lower edge 15, upper edge 47, next 23", "R6 6 ACK 15 · 01101111 0 ms", "RBT back-off 15")
}

func TestAWhatIfOnAMulticastIsForEveryoneOrForOne(t *testing.T) {
	p := open("#local-repair").do("remove-fault", 0).goTo(t, "S sends DT 17")
	send := p.subject().Seq
	p.do("what-if", scenario.Drop).wantSays(t, "why", "loses DT 17, on the way to L1, L2, R1 and 2 more")
	p.do("undo", nil).doAt("target", "R3").do("what-if", scenario.Drop).wantSays(t, "why", "loses DT 17, on the way to R3")
	p.wantSays(t, "faults", "The 3rd DT from S to R3: lost")
	p.do("undo", nil).do("branch", p.run.trace.Outcomes(send)[1]).do("what-if", scenario.Delay).wantSays(t, "faults", "The 3rd DT from S to L2: late")

	// A late joiner has been sent fewer than the others.
	p = open("#late-join").goTo(t, "S sends DT 3").doAt("target", "R2").do("what-if", scenario.Corrupt)
	p.wantSays(t, "faults", "The 2nd DT from S to R2: damaged")
	p.wantSays(t, "why", "in DT 3, on the way to R2")
}

func TestCrashingLeavingAndJoiningKeepThePastAndTheService(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"local-repair", "late-join"} {
		p := open("#" + name)
		before := p.Trace()
		for _, step := range p.sample(len(p.run.trace.Steps)) {
			for i, action := range []string{"member-crash", "member-leave", "member-add", "member-join"} {
				end := p.do("scrub", step).current().End
				p.do(action, 1+(step+i)%3)
				if past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:end], ""); !strings.HasPrefix(before, past) || p.notice != "" {
					t.Fatalf("%s, %s at step %d: the past changed. %s", name, action, step, p.notice)
				}
				if other := open(p.Fragment()); other.Trace() != p.Trace() || other.says("tree-picture") != p.says("tree-picture") || other.run.builtIn != name {
					t.Fatalf("%s, %s at step %d: its link opens something else", name, action, step)
				}
				if text := p.says(""); unfilled(text) != "" || !strings.Contains(text, "The service held.") {
					t.Fatalf("%s, %s at step %d: %s", name, action, step, text)
				}
				p.do("undo", nil)
			}
		}
	}
	p := open("#local-repair").goTo(t, "S sends DT 17").doAt("member-add", "R3")
	p.wantSays(t, "why", "J1 sends JR to S")
	p.doAt("member-leave", "L1").goTo(t, "S sends CT").wantFinds(t, "tree-picture", parents, "S: L1: L2:S R1:S R2:S R3:L2 J1:L2")
}

func TestTheTreeSparesTheTOMostACKs(t *testing.T) {
	p := open("#ack-implosion").do("tab", "load")
	p.wantSays(t, "load", "From 48 children", "From 6 children", "From 2 children")
	var flat, two, deep, own int
	if _, err := fmt.Sscan(p.finds("load", `data-acks="(\d+)"`), &flat, &two, &deep); err != nil || flat < 7*two || two < 2*deep {
		t.Errorf("%d, %d and %d ACKs: %v", flat, two, deep, err)
	}
	for _, e := range p.run.trace.Events {
		if e.Kind == trace.Receive && e.Name == "ACK" && e.Node == "S" {
			own++
		}
	}
	if own != deep {
		t.Errorf("the run has %d ACKs at the TO, and the panel says %d", own, deep)
	}
	open("#full-parent").do("tab", "load").wantSays(t, "load", "From 5 children. MCN is raised", "Option 3 gains nothing")
}

func TestAThousandReceiversFold(t *testing.T) {
	t.Parallel()
	p := open("#thousand")
	p.do("go", p.sends("RD")[0]).wantFinds(t, "lifelines", lifelines, "S L1 L1.1 L1.2 L2 L7 L7.1 L7.2")
	if nodes, red := strings.Fields(p.finds("tree-picture", parents)), strings.Fields(p.finds("tree-picture", `(lacks)"`)); len(nodes) != 1001 || len(red) != 40 || p.run.tree.Width > 780 {
		t.Errorf("%d nodes, of which %d lack a packet, in a width of %v", len(nodes), len(red), p.run.tree.Width)
	}
	p.wantFinds(t, "grid", `<title>(\S+ \S+) lacks 2`, "L7 (40)")
	p.doAt("group", "L9").doAt("node", "L9.30").wantFinds(t, "lifelines", lifelines, "S L9 L9.1 L9.2 L9.3 L9.4 L9.5 L9.30")
	for range 10 {
		if p.do("step", nil); !strings.Contains(p.says("why"), "L9") && p.subject().Node != "S" && p.subject().Kind != trace.Receive {
			t.Fatalf("stepped onto %s", p.says("why"))
		}
	}
	p.do("go", p.sends("DT")[4]).doAt("target", "L9.30").do("what-if", scenario.Drop).do("tab", "load")
	if other := open(p.Fragment()); other.finds("lifelines", lifelines) != p.finds("lifelines", lifelines) || !strings.Contains(p.says("faults"), "5th DT from S to L9.30") {
		t.Error(p.says("faults"), other.says("lifelines"))
	}
	p.wantSays(t, "load", "Option 1: one level The group cannot form", "From 25 children")
}

func TestALargeFlatGroupKeepsItsTroubledRowsAndTellsNamesApart(t *testing.T) {
	p := open("#" + parse(t, `{protocol: ectp, nodes: {S: {role: TO}, Receiver: {count: 99}},
		script: [{node: S, do: create}, {node: S, do: send, bytes: 1}], faults: [{do: drop, to: Receiver98, pdu: DT}]}`).Pack())
	p.do("end", nil).wantSays(t, "grid", "S repaired 1 for Re…ver98", "35 more")
	p.wantFinds(t, "lifelines", lifelines, "S R…ver1 R…ver2 R…ver3 R…ver4 R…ver5 R…ver6 R…er98")
}

func TestHeartbeatsAreFoldedUnlessAskedFor(t *testing.T) {
	p := open("").do("scenario", "late-join")
	p.SetViewport(Viewport{Width: 780, Height: 50_000})
	folded := strings.Count(p.Timeline().HTML, `data-pdu="HB"`)
	p = open(p.do("hide-keep-alive", nil).Fragment())
	p.SetViewport(Viewport{Width: 780, Height: 50_000})
	if all := strings.Count(p.Timeline().HTML, `data-pdu="HB"`); folded != 2 || all != len(p.sends("HB")) {
		t.Errorf("%d heartbeats drawn when folded, and %d when not", folded, all)
	}
	if p.do("scenario", "handshake").view.HideKeepAlive || strings.TrimSpace(p.says("tree-head")) != "" {
		t.Error("the view of a group outlasts it")
	}
}

func TestOddGroupsLeaveAWorkingPage(t *testing.T) {
	const nodes = `{protocol: ectp, network: {delay: 0}, nodes: {"<b>&": {role: LO, late: true}, "</svg>": {role: TO}, "#=&": {near: "<b>&"}}, `
	for _, rest := range []string{`script: []}`, `script: [{node: "</svg>", do: send, bytes: 1}], faults: [{do: partition}, {do: drop}]}`,
		`script: [{node: "</svg>", do: create}, {node: "</svg>", do: send, bytes: 1}, {at: 2s, node: "</svg>", do: abort}, {at: 9s, node: "</svg>", do: create}]}`} {
		s := parse(t, nodes+rest)
		p := open("#node=nobody&group=%23%3D%26&tab=table&at=9&" + s.Pack())
		for _, value := range []int{2, 0, 1, 9999} {
			for name := range strings.FieldsSeq("node narrow step target what-if branch turn member-join member-add go member-leave end group member-crash linear tab play undo") {
				p.do(name, value).Tick(stepTime / 2)
				for _, panel := range p.do("tab", groupTabs[len(name)%3]).Panels() {
					if strings.Contains(panel.HTML, "<b>") || unfilled(panel.HTML) != "" {
						t.Fatalf("%s %d: %s", name, value, panel.HTML)
					}
				}
			}
		}
		if other := open(p.Fragment()); other.focus.node != p.focus.node || other.badLink != "" {
			t.Errorf("%s: %s", p.Fragment(), other.notice)
		}
		var out bytes.Buffer
		if err := WriteSVG(&out, assets.English(), s, sim.Run(s, sim.Options{})); err != nil || strings.Count(out.String(), "</svg>") != strings.Count(out.String(), "<svg ") {
			t.Error(err, out.String())
		}
	}
}

func BenchmarkStepOfAThousand(b *testing.B) {
	p := open("#thousand")
	for step := 0; b.Loop(); step += 97 {
		p.do("scrub", step%len(p.run.trace.Steps)).Panels()
		p.Motion(false)
	}
}
