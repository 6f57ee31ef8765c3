package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestEditing(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site)
	b.click("#mode-edit")

	b.fill("#form-title", "A  night's work")
	if source := b.value("#source"); !strings.Contains(source, "title: A  night's work\n") {
		t.Fatal(source)
	}
	b.click("#add-row-faults")
	b.choose("#form-faults-0-pdu", "DT")
	b.waitText("#picture", "DT 0 again")

	b.paste("#source", "pdu: DT}", "pdu: CC} # the answer")
	b.waitText("#picture", "CC again")
	if got := b.value("#form-faults-0-pdu"); got != "CC" {
		t.Errorf("the form has %q", got)
	}
	good := eval[string](b, `explorer.trace()`)
	b.paste("#source", "do: drop", "do: dorp")
	b.waitText("#source-lines .wrong", `do: dorp, pdu: CC} # the answer`)
	b.wantText("#source-lines .wrong p", `Did you mean "drop"?`)
	b.screenshot("editor-error")
	typed := b.value("#source")
	b.reload()
	if b.value("#source") != typed || eval[string](b, `explorer.trace()`) != good {
		t.Fatal("the reload lost the draft or the last good run")
	}
	b.click("#to-problem")
	b.press(strings.Repeat(kb.Delete, 4) + "drop")
	b.waitText("#source-status", "The checker found no broken rule")

	b.click("[data-pdu=CC] .reach")
	b.click("#add-note")
	b.press("Watch this one")
	b.waitText("#lesson", "Watch this one")
	b.screenshot("editor")

	name, saved := b.download("#save-file")
	if name != "a-night-s-work.yaml" || saved != b.value("#source") || !strings.Contains(saved, "# the answer") {
		t.Errorf("%s: %s", name, saved)
	}
	b.open(site)
	b.click("#dialog-gallery")
	b.click(".drafts button")
	b.wantText("#source-lines", "Watch this one")

	b.open(site)
	b.upload(writeFile(t, "mine.yaml", saved))
	b.waitText("#heading", "night's work")
	eval[bool](b, `{
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File(["title: Dropped\r\nnodes: {X: {}, Y: {}}\r\nscript: [{node: X, do: connect}]"], "dropped.yaml"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true})) }`)
	b.waitText(why, "X sends CR")
}

func TestComparing(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#network-reset")
	b.click("#remove-fault-0")
	b.stepUntil("A sends DT 0")
	b.click("#strike-reset")
	b.click("#mode-compare")
	row := func(name string) string {
		return eval[string](b, `[...document.querySelectorAll("#comparison .%s td")].map(e => e.textContent).join("|")`, name)
	}
	// A reset ends class 0, and the others carry on.
	if delivered := strings.Split(row("delivered"), "|"); delivered[0] != "0" || delivered[1] == "0" || delivered[1] != delivered[2] {
		t.Errorf("delivered %q", delivered)
	}
	b.press(strings.Repeat(kb.ArrowRight, 7))
	b.screenshot("compare")
	b.click("#add-variant")
	b.fill("#variant-3", "class: 9")
	b.waitText("#comparison [role=status]", "9")
	b.fill("#variant-3", "class: 3, network: {delay: 20ms}")
	b.waitFor(`!document.querySelector("#comparison [role=status]")`)
	sent, position := row("sent")+row("last-data"), b.text("#position")
	b.waitFor(`location.hash.includes("20ms")`)
	b.open(b.address())
	if row("sent")+row("last-data") != sent || b.text("#position") != position {
		t.Errorf("the link opens %s at %s, want %s at %s", row("sent"), b.text("#position"), sent, position)
	}
	b.click("#open-variant-0")
	b.wantText("#protocol", "Class 0")
}

func TestALinkRestoresItsView(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#closed-window")
	b.click("[data-pdu=DT] .reach")
	b.click("#what-if-drop")
	for _, button := range []string{"#ghost", "#show-plot", "#filters", "#hide-type-CC", "#field-3"} {
		b.click(button)
	}
	if !b.visible(".ghost") || b.visible("[data-pdu=CC]") || !b.visible("#plot .current .cross") {
		t.Error("no ghost, no filter, or the plot is not at the lost DT")
	}
	b.screenshot("plot-and-ghost")
	b.click("#plot .point:has(.again)")
	b.wantText(why, "A sends DT 0 again")
	b.choose("#only-node", "A")
	b.click("#form-of-run-table")
	b.wantText("#steps [aria-current]", "A sends DT 0 again")
	b.screenshot("table")
	b.click("#share")
	b.screenshot("share")
	link, shown := b.value("#link"), b.text("#centre")+b.text("#words")
	b.open(link)
	if b.text("#centre")+b.text("#words") != shown || !b.visible("#steps") || b.visible("#picture") {
		t.Errorf("%s shows something else", link)
	}
}

func TestPresenting(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#lost-dt")
	size := func() float64 {
		return eval[float64](b, `document.querySelector(".headline strong").getClientRects()[0].height`)
	}
	before := size()
	b.click("#present")
	b.waitFor(`document.fullscreenElement`)
	if b.visible("header") || size() < 1.25*before {
		t.Errorf("the type went from %v to %v", before, size())
	}
	b.press(strings.Repeat(kb.PageDown, 9) + kb.PageUp + kb.F5)
	b.wantText("#position", "step 9 of")
	b.click("#theme-footer")
	b.screenshot("present-dark")
	b.press("b")
	b.waitFor(`"blank" in document.documentElement.dataset`)
	b.press(kb.PageDown)
	b.wantText("#position", "step 9 of")
	b.press(kb.Escape)
	b.waitFor(`!document.fullscreenElement && document.querySelector("header").checkVisibility()`)
	b.reload()
	if eval[string](b, `document.documentElement.dataset.theme`) != "dark" {
		t.Error("the theme was forgotten")
	}
}
