package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// A view is reached from a fragment by some clicks.
type view struct{ name, fragment, clicks string }

var views = []view{
	{"run", "without-checksum", "#step #step"},
	{"negotiation", "multiplexing", "#end #tab-negotiation #filters #show-plot"},
	{"state-table", "lost-dt", "#tab-table #form-of-run-table #ghost"},
	{"group", "local-repair", "#end"},
	{"node", "late-join", "#end #tab-node"},
	{"load", "tree-building", "#tab-load"},
	{"question", "lesson-connection", "#end #answer-0"},
	{"challenge", "lesson-tree", "#challenge #hint"},
	{"player", "lesson-responder", "#wait #send-move"},
	{"editor", "lesson-loss", "#mode-edit [id$='nodes/0'].unfold"},
	{"comparison", "lost-dt", "#mode-compare #step"},
	{"lessons", "two-way", "#dialog-lessons"},
	{"gallery", "handshake", "#dialog-gallery"},
	{"capture-dialog", "lost-cc", "#dialog-gallery #dialog-capture"},
	{"help", "two-way", "#dialog-help"},
	{"share", "handshake", "#share"},
	{"present", "lesson-loss", "#present"},
}

func (b *browser) goTo(v view) {
	b.t.Helper()
	b.switchTo(v.fragment)
	for selector := range strings.FieldsSeq(v.clicks) {
		b.click(selector)
	}
}

func TestAxeFindsNothingSeriousInAnyView(t *testing.T) {
	t.Parallel()
	axe := readFile(t, fromNPM(t, axePackage), "axe.min.js")
	b := newBrowser(t)
	violations := func(theme string) []string {
		return eval[[]string](b, `document.documentElement.dataset.theme = %q, axe.run({resultTypes: ["violations"], preload: false}).then(({violations}) => violations
			.filter(v => ["serious", "critical"].includes(v.impact)).flatMap(v => v.nodes.slice(0, 3).map(n => v.id + " at " + n.target + ": " + n.failureSummary)))`, theme)
	}
	check := func(name string) {
		for _, theme := range []string{"dark", "light"} {
			if found := violations(theme); len(found) > 0 {
				t.Errorf("%s, %s:\n%s", name, theme, strings.Join(found, "\n"))
			}
			b.screenshot("view-" + name + "-" + theme)
		}
	}
	b.open(site + "?embed#lesson-loss")
	b.include(axe)
	check("embed")
	b.open(site)
	b.include(axe)
	for _, v := range views {
		b.goTo(v)
		check(v.name)
	}
	b.press(kb.Escape)
	b.upload(writeFile(t, "run.pcapng", explorer(t, "", "run", "reassignment", "--format", "pcapng")))
	b.waitText("#about", "2 conversations")
	check("capture")
	eval[string](b, `document.querySelector(".reason").style.color = "#ccc"`)
	if len(violations("light")) == 0 {
		t.Error("axe does not notice text that is too faint")
	}
}

func TestEveryViewFitsAPhoneAndALaptopInTheLongestWords(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	for name, size := range map[string][2]int64{"phone": {390, 844}, "laptop": {1280, 720}} {
		b.do(chromedp.EmulateViewport(size[0], size[1]))
		b.open(site + "?lang=ru")
		for _, v := range views {
			b.goTo(v)
			// A comparison and a group scroll within their own frames.
			const overflowing = `[...document.querySelectorAll("html, header, footer, dialog, .card, #lesson, #toolbar, #forms, #steps, main:not(:has(.tree)) #timeline")]
				.filter(e => e.scrollWidth > e.clientWidth).map(e => e.id || e.tagName)`
			if wide := eval[[]string](b, overflowing); len(wide) > 0 {
				t.Errorf("%s, %s: %q scroll sideways", name, v.name, wide)
			}
			b.screenshot(name + "-" + v.name)
		}
	}
}

func TestWithReducedMotionNothingMovesBetweenSteps(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	reduced := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "reduce"}}}
	if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, reduced); err != nil {
		t.Fatal(err)
	}
	b.open(site)
	first := eval[string](b, `document.querySelector("#motion").innerHTML`)
	moved := eval[bool](b, `new Promise(done => {
		const watch = () => document.documentElement.dataset.cursor !== "0" ? done(false) : document.querySelector("#motion").innerHTML !== %q ? done(true) : requestAnimationFrame(watch);
		document.querySelector("#play").click(); watch() })`, first)
	if moved {
		t.Error("the line of the present moved within a step")
	}
}
