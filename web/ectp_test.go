package web

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/details"
	"example.com/tpdu-explorer/web/internal/playback"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/words"
)

func (p *Page) doAt(name action.Name, node string) *Page { return p.do(name, p.at.ECTP.Place(node)) }

const (
	parents   = `data-node="([^"]*)" data-parent="([^"]*)"`
	lifelines = `class="name"[^>]*>([^<]*)`
)

func TestTheTreeShowsJoinsTriedRefusedAndAccepted(t *testing.T) {
	p := open("#full-parent")
	places := p.finds("tree-picture", `class="box" x="([^"]*)" y="([^"]*)"`)
	p.goTo(t, "R3 sends TJ to L2").wantFinds(t, "tree-picture", parents, "S: L1:S L2:S R1:L1 R2:L1 R3:")
	p.wantFinds(t, "tree-picture", `<path class="(asking|refused)"`, "asking refused refused").wantFinds(t, "tree-motion", `>(\w+)</text>`, "TJ")
	p.doAt(action.Node, "R3").wantSays(t, "node", "SEARCHING", "S refused L1 refused L2 asked", "RXT")
	p.do(action.End, nil).wantFinds(t, "tree-picture", parents, "S: L1:S L2:S R1:L1 R2:L1 R3:L2").wantFinds(t, "tree-picture", `ARN (\d+)</text>`, "5 3 2")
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
		p.goTo(t, at[0])
		if row() != at[1] {
			t.Errorf("when %s: %s", at[0], row())
		}
	}
	p.wantFinds(t, "grid", `<title>(\w+ repaired [^<]*)`, "L1 repaired 15 for R1 L1 repaired 18 for R1")
	open("#giving-up").do(action.End, nil).wantSays(t, "grid", "R2 has given 2 up")
	p = open("#full-window").do(action.End, nil)
	p.wantSays(t, "grid", "DTs 31–36 of 36")
	p.do(action.Turn, -2).wantFinds(t, "grid", `class="number"[^>]*>([^<]*)`, "…290 …291 …292 …293 …294 …295 1 2 3 4")
}

// The panel works the bitmap out from arrivals, and the entity from its own buffer.
func TestANodesBitmapIsThatOfItsACKs(t *testing.T) {
	t.Parallel()
	p := open("#" + scenarioOf(t, `{protocol: ectp, network: {delay: 10ms, jitter: 20ms, loss: 20%, corrupt: 5%, duplicate: 5%},
		nodes: {S: {role: TO, isn: 4294967290, timers: {MRN: 2, NFT: 20}}, L: {role: LO, count: 2, leaves: 3}, J: {late: true}},
		script: [{node: S, do: create}, {node: S, do: send, bytes: 9, count: 60}, {at: 1300ms, node: J, do: join}]}`).Pack())
	gaps := 0
	for _, seq := range p.sends(packet.ACK) {
		e := &p.at.Trace.Events[seq]
		ack := words.Packet(e).Ack.Value
		lsn, bits, _ := p.at.ECTP.Bitmap(p.at.ECTP.Place(e.Node), seq)
		if lsn != ack.LSN || strings.TrimRight(bits[:min(len(bits), 32)], "0") != strings.TrimRight(ack.String(), "0") {
			t.Fatalf("event %d: %d %s, but the ACK has %d %s", seq, lsn, bits, ack.LSN, ack)
		}
		gaps += min(len(bits), 1)
	}
	if gaps < 20 {
		t.Errorf("only %d ACKs had gaps", gaps)
	}
	p = open("#ack-bitmap").goTo(t, "R6 sends ACK").do(action.Tab, "node")
	p.wantSays(t, "node", "LSN 15, bitmap 01101111", "child 6 of S, level 1")
	p.goTo(t, "S sends RD 15").wantSays(t, "node", "Lower edge 15, upper edge 47, next 23", "R6 6 ACK 15 · 01101111 0 ms", "RBT back-off 15")
}

func TestAWhatIfOnAMulticastIsForEveryoneOrForOne(t *testing.T) {
	p := open("#local-repair").do(action.RemoveFault, 0).goTo(t, "S sends DT 17")
	send := p.at.Subject().Seq
	p.do(action.WhatIf, scenario.Drop).wantSays(t, "why", "loses DT 17, on the way to L1, L2, R1 and 2 more")
	p.do(action.Undo, nil).doAt(action.Target, "R3").do(action.WhatIf, scenario.Drop).wantSays(t, "why", "loses DT 17, on the way to R3")
	p.wantSays(t, "faults", "The 3rd DT from S to R3: lost")
	p.do(action.Undo, nil).do(action.Branch, p.at.Trace.Outcomes(send)[1]).do(action.WhatIf, scenario.Delay).wantSays(t, "faults", "The 3rd DT from S to L2: late")

	// A late joiner has been sent fewer than the others.
	p = open("#late-join").goTo(t, "S sends DT 3").doAt(action.Target, "R2").do(action.WhatIf, scenario.Corrupt)
	p.wantSays(t, "faults", "The 2nd DT from S to R2: damaged")
	p.wantSays(t, "why", "in DT 3, on the way to R2")
}

func TestCrashingLeavingAndJoiningKeepThePastAndTheService(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"local-repair", "late-join"} {
		p := open("#" + name)
		before := p.Trace()
		for _, step := range p.sample(len(p.at.Trace.Steps)) {
			for i, act := range []action.Name{action.MemberCrash, action.MemberLeave, action.MemberAdd, action.MemberJoin} {
				end := p.do(action.Scrub, step).at.Current().End
				p.do(act, 1+(step+i)%3)
				if past := strings.Join(strings.SplitAfter(p.Trace(), "\n")[:end], ""); !strings.HasPrefix(before, past) || p.notice.Text() != "" {
					t.Fatalf("%s, %s at step %d: the past changed. %s", name, act, step, p.notice.Text())
				}
				if other := open(p.Fragment()); other.Trace() != p.Trace() || other.says("tree-picture") != p.says("tree-picture") || other.at.BuiltIn != name {
					t.Fatalf("%s, %s at step %d: its link opens something else", name, act, step)
				}
				if text := p.says(""); unfilled(text) != "" || !strings.Contains(text, "The checker found no broken rule") {
					t.Fatalf("%s, %s at step %d: %s", name, act, step, text)
				}
				p.do(action.Undo, nil)
			}
		}
	}
	p := open("#local-repair").goTo(t, "S sends DT 17").doAt(action.MemberAdd, "R3")
	p.wantSays(t, "why", "J1 sends JR to S")
	// L1's children are not told, and the CT comes before they have missed NFT heartbeats.
	p.doAt(action.MemberLeave, "L1").goTo(t, "S sends CT").wantFinds(t, "tree-picture", parents, "S: L1: L2:S R1:L1 R2:L1 R3:L2 J1:L2")
}

func TestTheTreeSparesTheTOMostACKs(t *testing.T) {
	p := open("#ack-implosion").do(action.Tab, "load")
	p.wantSays(t, "load", "From 48 children", "From 6 children", "From 2 children")
	acks := strings.Fields(p.finds("load", `data-acks="(\d+)"`))
	if len(acks) != 3 {
		t.Fatalf("the panel counts ACKs for %d options", len(acks))
	}
	flat, two, deep := atoi(acks[0]), atoi(acks[1]), atoi(acks[2])
	if flat < 7*two || two < 2*deep {
		t.Errorf("%d, %d and %d ACKs", flat, two, deep)
	}
	own := 0
	for _, e := range p.at.Trace.Events {
		if e.Kind == trace.Receive && e.PacketType() == packet.ACK && e.Node == "S" {
			own++
		}
	}
	if own != deep {
		t.Errorf("the run has %d ACKs at the TO, and the panel says %d", own, deep)
	}
	open("#full-parent").do(action.Tab, "load").wantSays(t, "load", "From 5 children. MCN is raised", "Option 3 gains nothing")
}

func TestAThousandReceiversFold(t *testing.T) {
	slow(t)
	t.Parallel()
	p := open("#thousand")
	p.do(action.Go, p.sends(packet.RD)[0]).wantFinds(t, "lifelines", lifelines, "S L7 L7.1 L7.2")
	p.all().wantFinds(t, "lifelines", lifelines, "S L1 L1.1 L1.2 L2 L7 L7.1 L7.2")
	nodes := strings.Fields(p.finds("tree-picture", parents))
	red := strings.Fields(p.finds("tree-picture", `(lacks)"`))
	width := tree.New(p.at.ECTP, tree.Size{Width: p.room.TreeWidth, Height: p.room.TreeHeight}).Width
	if len(nodes) != 1001 || len(red) != 40 || width > p.room.TreeWidth {
		t.Errorf("%d nodes, of which %d lack a packet, in a width of %v", len(nodes), len(red), width)
	}
	p.wantFinds(t, "grid", `<title>(\S+ \S+) lacks 2`, "L7 (40)")
	p.doAt(action.Group, "L9").doAt(action.Node, "L9.30").wantFinds(t, "lifelines", lifelines, "S L9 L9.1 L9.2 L9.3 L9.4 L9.5 L9.30")
	for range 10 {
		p.do(action.Step, nil)
		if !strings.Contains(p.says("why"), "L9") && p.at.Subject().Node != "S" && p.at.Subject().Kind != trace.Receive {
			t.Fatalf("stepped onto %s", p.says("why"))
		}
	}
	p.do(action.Go, p.sends(packet.DT)[4]).doAt(action.Target, "L9.30").do(action.WhatIf, scenario.Drop).do(action.Tab, "load")
	if other := open(p.Fragment()); other.finds("lifelines", lifelines) != p.finds("lifelines", lifelines) || !strings.Contains(p.says("faults"), "5th DT from S to L9.30") {
		t.Error(p.says("faults"), other.says("lifelines"))
	}
	p.wantSays(t, "load", "Option 1: one level The group cannot form", "From 25 children")
}

func TestALargeFlatGroupKeepsItsTroubledRowsAndTellsNamesApart(t *testing.T) {
	p := open("#" + scenarioOf(t, `{protocol: ectp, nodes: {S: {role: TO}, Receiver: {count: 99}},
		script: [{node: S, do: create}, {node: S, do: send, bytes: 1}], faults: [{do: drop, to: Receiver98, pdu: DT}]}`).Pack())
	p.do(action.End, nil).wantSays(t, "grid", "S repaired 1 for Re…ver98", "35 more")
	p.all().wantFinds(t, "lifelines", lifelines, "S R…ver1 R…ver2 R…ver3 R…ver4 R…ver5 R…ver6 R…er98")
}

func TestHeartbeatsAreFoldedUnlessAskedFor(t *testing.T) {
	p := open("").do(action.Scenario, "late-join").all()
	p.SetViewport(Viewport{Width: 780, Height: 50_000})
	folded := strings.Count(p.Timeline().HTML, `data-pdu="HB"`)
	p = open(p.do(action.HideKeepAlive, nil).Fragment())
	p.SetViewport(Viewport{Width: 780, Height: 50_000})
	if all := strings.Count(p.Timeline().HTML, `data-pdu="HB"`); folded != 2 || all != len(p.sends(packet.HB)) {
		t.Errorf("%d heartbeats drawn when folded, and %d when not", folded, all)
	}
	if p.do(action.Scenario, "handshake").at.Options.HideKeepAlive || strings.TrimSpace(p.says("story")) != "" {
		t.Error("the view of a group outlasts it")
	}
}

func TestOddECTPScenariosLeaveAWorkingPage(t *testing.T) {
	const nodes = `{protocol: ectp, network: {delay: 0}, nodes: {"<b>&": {role: LO, late: true}, "</svg>": {role: TO}, "#=&": {near: "<b>&"}}, `
	for _, rest := range []string{`script: []}`, `script: [{node: "</svg>", do: send, bytes: 1}], faults: [{do: partition}, {do: drop}]}`,
		`script: [{node: "</svg>", do: create}, {node: "</svg>", do: send, bytes: 1}, {at: 2s, node: "</svg>", do: abort}, {at: 9s, node: "</svg>", do: create}]}`} {
		s := scenarioOf(t, nodes+rest)
		p := open("#node=nobody&group=%23%3D%26&tab=table&at=9&" + s.Pack())
		for _, value := range []int{2, 0, 1, 9999} {
			for name := range strings.FieldsSeq("node narrow step target what-if branch turn member-join member-add go member-leave end group member-crash linear tab play undo") {
				p.do(name, value).Tick(playback.StepTime / 2)
				for _, panel := range p.do(action.Tab, string(details.TabsOf(p.at.Run)[len(name)%3])).Panels() {
					if strings.Contains(panel.HTML, "<b>") || unfilled(panel.HTML) != "" {
						t.Fatalf("%s %d: %s", name, value, panel.HTML)
					}
				}
			}
		}
		if other := open(p.Fragment()); other.at.Options.Selected != p.at.Options.Selected || other.badLink != "" {
			t.Errorf("%s: %s", p.Fragment(), other.notice.Text())
		}
		var out bytes.Buffer
		if err := WriteSVG(&out, assets.English(), s, sim.Run(s, sim.Options{})); err != nil || strings.Count(out.String(), "</svg>") != strings.Count(out.String(), "<svg ") {
			t.Error(err, out.String())
		}
	}
}

func TestTheFaultOfAMulticastScenarioIsAFewPressesAway(t *testing.T) {
	for _, name := range []string{"local-repair", "ack-bitmap", "subnet-loss", "back-off", "giving-up", "owner-fails", "ejection", "sender-fails"} {
		p := open("#" + name)
		fault := slices.IndexFunc(p.at.Trace.Events, func(e trace.Event) bool { return e.Kind == trace.Fault })
		for range 3 {
			if p.at.Step != p.at.Trace.StepOf(fault) {
				p.do(action.NextChapter, nil)
			}
		}
		if p.at.Step != p.at.Trace.StepOf(fault) || p.at.Options.Story == nil {
			t.Errorf("%s: three chapters on, %s", name, p.says("why"))
		}
	}
}

// A link from before there were stories may name any step.
func TestALinkOrAWhatIfOutsideTheStoryShowsEverything(t *testing.T) {
	p := open("#subnet-loss").goTo(t, "R3 sends TJ")
	linked := open(strings.Replace(p.Fragment(), "&show=all", "", 1))
	if linked.Cursor() != p.Cursor() || linked.at.Hides(linked.Cursor()) {
		t.Errorf("the link opens at %d, or hides its step", linked.Cursor())
	}
	if linked.do(action.AllTraffic, nil).at.Options.Story == nil || linked.at.Hides(linked.Cursor()) {
		t.Error("the way back to the story is shut, or ends on a hidden step")
	}
	p = open("#subnet-loss").do(action.NextChapter, nil).doAt(action.Crash, "L2")
	if !p.at.Subject().IsCrash() || p.at.Hides(p.Cursor()) {
		t.Errorf("after a crash outside the story: %s", p.says("why"))
	}
}

func TestTheScrubberOfAStoryHasAPlaceForEachOfItsSteps(t *testing.T) {
	p := open("#subnet-loss")
	_, steps := p.Position()
	for want := range steps {
		stepped := p.at.Step
		if got, _ := p.do(action.Scrub, want).Position(); got != want || p.at.Step != stepped {
			t.Fatalf("place %d is at %d, and at step %d where stepping reaches %d", want, got, p.at.Step, stepped)
		}
		p.do(action.Step, nil)
	}
	if _, all := p.all().Position(); all != len(p.at.Trace.Steps) || steps*3 > all {
		t.Errorf("the story has %d places, and the whole run %d", steps, all)
	}
}
