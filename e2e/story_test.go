package e2e

import (
	"strings"
	"testing"

	cdp "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const why = "[data-panel=why]"

func (b *browser) stepUntil(headline string) {
	b.t.Helper()
	for !strings.Contains(b.text(why+" .headline"), headline) {
		before := b.cursor()
		b.press(kb.ArrowRight)
		if b.cursor() == before {
			b.t.Fatalf("no step says %q", headline)
		}
	}
}

func TestAStudentStepsLosesADTAndSharesTheLink(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		permission := cdp.SetPermissionParams{Permission: &cdp.PermissionDescriptor{Name: name}, Setting: cdp.PermissionSettingGranted}
		if _, err := chromedp.CallBrowser(b.ctx, cdp.SetPermission, permission); err != nil {
			t.Fatal(err)
		}
	}
	b.open(site + "#handshake")
	if got := b.arrows(""); got != "CR CC AK DT AK DR DC" {
		t.Fatalf("arrows: %s", got)
	}
	b.wantText(why, "A sends CR")
	b.wantText("[data-panel=octets]", "SRC-REF")
	b.wantText("[data-panel=timers]", "A T1")

	b.stepUntil("A sends AK 0")
	if got := b.arrows(":not(.future)"); got != "CR CC AK" {
		t.Errorf("past arrows: %s", got)
	}
	b.click("#back")
	b.wantText(why, "A receives CC")
	b.click("#step")
	b.wantText(why, "A sends AK 0")

	b.click("[data-pdu=DT] .reach")
	b.wantText(why, "A sends DT 0")
	before := eval[string](b, `explorer.trace()`)
	b.click("#what-if-drop")
	b.wantText(why, "The network loses DT 0")
	if past, _, _ := strings.Cut(eval[string](b, `explorer.trace()`), `"kind":"fault"`); !strings.HasPrefix(before, past[:strings.LastIndex(past, "\n")]) {
		t.Error("the past changed")
	}
	b.press(kb.ArrowRight)
	b.wantText(why, "A sends DT 0 again")
	b.wantText(why+" .causes", "T1 expires at A")
	b.wantText("[data-panel=window]", "A sends: lower edge 0, upper edge 4")
	b.stepUntil("B receives DT 0")
	b.wantText(why, "T-DATA indication")

	b.click("#share")
	b.waitFor(`document.querySelector(".share").textContent.includes("Link copied")`)
	link := eval[string](b, `navigator.clipboard.readText()`)
	if link != b.address() {
		t.Errorf("copied %s, but the address bar has %s", link, b.address())
	}
	other := newBrowser(t)
	other.open(link)
	if other.cursor() != b.cursor() || other.text(why) != b.text(why) {
		t.Errorf("the link opens at %d, %q; want %d", other.cursor(), other.text(why), b.cursor())
	}
	if !strings.Contains(explorer(t, "", "run", link), "DT 0 again") {
		t.Error("the command line does not run the link as the page does")
	}

	b.click("#close")
	b.click(why + " .causes a")
	b.wantText(why, "A sends DT 0 again")
	b.click("#undo-change")
	if got := eval[string](b, `explorer.trace()`); got != before {
		t.Error("undo did not bring the first run back")
	}
	b.click("#redo")
	b.wantText("#faults", "The 1st DT from A: lost")
}

func TestControls(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#hostile-network")
	b.press(kb.End)
	end := b.cursor()
	b.waitFor(`document.querySelector("#timeline").scrollTop > 0 && !document.querySelector("#picture .arrow.future")`)
	b.press(kb.ArrowLeft)
	if b.cursor() >= end {
		t.Errorf("left went from %d to %d", end, b.cursor())
	}
	b.press(kb.Home)
	if b.cursor() != 0 {
		t.Errorf("Home went to %d", b.cursor())
	}
	b.click("#scrubber")
	if b.cursor() == 0 || b.cursor() == end {
		t.Errorf("the middle of the scrubber is at %d of %d", b.cursor(), end)
	}

	// A held key changes the address faster than browsers allow. The last change must still get there.
	b.press(strings.Repeat(kb.ArrowLeft+kb.ArrowRight, 130) + kb.ArrowRight)
	b.waitFor(`location.hash.startsWith("#at=%d&")`, b.cursor())

	b.click("#choose")
	b.click("#open-handshake")
	b.wantText("#heading", "Three messages")
	b.press(" ")
	b.wantText("#play", "Pause")
	b.waitFor(`document.querySelector("#motion .packet")`)
	b.click("[data-pdu=DT] .reach")
	b.wantText(why, "A sends DT 0")
	b.wantText("#play", "Play")

	b.choose("#speed", "800")
	b.click("#play")
	b.waitFor(`document.querySelector("#play").textContent === "Play"`)
	b.wantText(why, "L expires at A")

	b.click("#start")
	if id := eval[string](b, `document.activeElement.id`); id != "start" {
		t.Errorf("the focus went to %q", id)
	}
	b.click("#field-3")
	b.wantText("[data-panel=octets] .meaning", "DST-REF: 0000")
	b.click("#linear")
	b.waitFor(`location.hash.includes("&field=3&axis=linear&")`)
}

func TestABadLinkGetsAMessageOnAWorkingPage(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	link := strings.TrimSpace(explorer(t, "", "link", "lost-dt", "--base", site))
	cut := link[:len(link)-20]
	b.open(cut)
	b.wantText("[role=alert]", "cut short or damaged")
	if state := eval[string](b, `document.documentElement.dataset.state`); state != "error" || b.address() != cut {
		t.Errorf("state %q at %s", state, b.address())
	}
	b.press(kb.ArrowRight)
	b.wantText(why, "B receives CR")
	b.waitFor(`document.documentElement.dataset.state === "ready"`)

	b.switchTo(fragmentOf(link))
	b.wantText("#heading", "A lost DT is sent again")
	b.waitFor(`document.querySelector("[role=alert]").textContent === ""`)
}

func TestAScenariosTextStaysText(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(linkTo(t, `
title: "<script>window.hit = 1</script>"
about: "<img src=x onerror='window.hit = 1'>"
nodes: {"<i>\"A": {}, "</svg><b>": {}}
script: [{node: "<i>\"A", do: connect}, {node: "<i>\"A", do: send, text: "<u>x</u>"}]`))
	b.wantText("#heading", "<script>window.hit = 1</script>")
	b.wantText("#cards", "</svg><b>")
	b.stepUntil("receives DT 0")
	b.wantText("[data-panel=octets]", "<u>x</u>")
	b.wantNoMarkup("the panels")
}

func TestTheBrowserGetsTheSameTraceAsTheHost(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site)
	sources := []string{linkTo(t, `
seed: 8073
network: {delay: 7ms, jitter: 33.333ms, rate: 1234567bit/s, loss: 20%, duplicate: 15%, corrupt: 10%}
nodes: {A: {options: [selective-ack], timers: {N: 40, AL: 9ms}}, B: {timers: {N: 40}}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: 200, count: 80}, {node: B, do: send, bytes: 3000}]`)}
	for _, name := range builtIns(t) {
		sources = append(sources, site+"#"+name)
	}
	for _, link := range sources {
		b.switchTo(fragmentOf(link))
		if got, want := eval[string](b, `explorer.trace()`), explorer(t, "", "run", link, "--format", "json"); got != want || want == "" {
			t.Errorf("%s: the browser's trace has %d bytes and differs from the host's %d", link, len(got), len(want))
		}
	}
}

func builtIns(t testing.TB) []string {
	t.Helper()
	var names []string
	for line := range strings.Lines(explorer(t, "", "list")) {
		names = append(names, strings.Fields(line)[0])
	}
	if len(names) < 8 {
		t.Fatalf("only %d built-in scenarios", len(names))
	}
	return names
}

func fragmentOf(link string) string {
	_, fragment, _ := strings.Cut(link, "#")
	return "#" + fragment
}

func TestATrainerResetsFiltersAndShowsTheTable(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#concatenation")
	b.click("#remove-fault-0")
	b.stepUntil("A sends DT 0")
	b.click("#strike-break")
	b.wantText(why, "The network disconnects NC 1")
	b.wantText(why, "The break destroys DT 0")
	b.stepUntil("A sends RJ 0 on NC 2")
	b.wantText("#connections", "carries #1, #2")

	b.click("#only-connection-2")
	if got := b.arrows(""); got != "CR CC AK DT RJ RJ DT AK" {
		t.Errorf("arrows of connection 2: %s", got)
	}
	b.stepUntil("B receives RJ 0")
	b.click("#tab-table")
	if cell := eval[string](b, `document.querySelector("[data-panel=table] .fired[data-cell]").dataset.cell`); cell != "A.10 OPEN-WR RJ" {
		t.Errorf("fired %q", cell)
	}
	b.waitFor(`location.hash.includes("&connection=2&tab=table&")`)
	b.open(b.address())
	b.wantText("[data-panel=table]", "B is in OPEN.")
	b.click("#tab-negotiation")
	b.wantText("[data-panel=negotiation]", "Table 3 allows 3, 2 in answer.")

	b.click("#crash-1")
	b.wantText(".node-card.crashed", "BCrashed")
	b.click("#strike-partition")
	b.wantText("#faults", "The network is cut")
}
