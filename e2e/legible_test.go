package e2e

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var screenshots = flag.String("screenshots", "", "a folder in which to save a picture of each built-in scenario and each view")

// collisions lists the timeline's texts that overlap another or leave the picture, as the browser has really set them.
// Two convex boxes are apart if the normal of some edge separates them.
const collisions = `{
	const picture = document.querySelector("#picture svg").getBoundingClientRect();
	const boxes = [...document.querySelectorAll("#picture text")].map(text => {
		const b = text.getBBox(), m = text.getScreenCTM(), top = b.y + b.height * 0.1, bottom = b.y + b.height * 0.9;
		const corners = [[b.x, top], [b.x + b.width, top], [b.x + b.width, bottom], [b.x, bottom]];
		return {text: text.textContent, corners: corners.map(([x, y]) => new DOMPoint(x, y).matrixTransform(m))};
	});
	const separates = (a, b) => a.corners.some((p, i) => {
		const q = a.corners[(i + 1) %% 4];
		return b.corners.every(r => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x) <= 0);
	});
	boxes.flatMap((a, i) => [
		...a.corners.some(p => p.x < picture.left || p.x > picture.right) ? [a.text + " is cut off"] : [],
		...boxes.slice(0, i).filter(b => !separates(a, b) && !separates(b, a)).map(b => a.text + " overlaps " + b.text),
	]);
}`

func TestLabelsNeverOverlap(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	// A window this tall has each run drawn whole.
	b.do(chromedp.EmulateViewport(1440, 5000))
	b.open(site)
	for _, name := range builtIns(t) {
		b.switchTo(name)
		if bare := eval[[]string](b, `[...document.querySelectorAll(".arrow:not(:has(text)) > title")].map(e => e.textContent)`); len(bare) > 0 {
			t.Errorf("%s: no label on %s", name, bare)
		}
		for _, axis := range []string{"folded", "linear"} {
			if found := eval[[]string](b, collisions); len(found) > 0 {
				t.Errorf("%s, %s: %q", name, axis, found)
			}
			b.click("#linear")
		}
	}
}

// TestEveryScenarioFitsTheWindow looks at each at its first retransmission, or else halfway.
func TestEveryScenarioFitsTheWindow(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site)
	for _, name := range builtIns(t) {
		b.switchTo(name)
		if b.arrows(".again") != "" {
			eval[bool](b, `document.querySelector(".arrow.again").dispatchEvent(new MouseEvent("click", {bubbles: true}))`)
			b.press(kb.ArrowLeft + kb.ArrowRight)
		} else {
			b.click("#scrubber")
		}
		const overflowing = `[...document.querySelectorAll("html, .column, .card, #timeline, #tree .layers")].filter(e => e.scrollWidth > e.clientWidth).map(e => e.id || e.tagName)`
		if wide := eval[[]string](b, overflowing); len(wide) > 0 {
			t.Errorf("%s: %q scroll sideways", name, wide)
		}
		b.screenshot(name)
		for _, tab := range eval[[]string](b, `[...document.querySelectorAll("#tabs button")].slice(1).map(e => e.dataset.value)`) {
			b.click("#tab-" + tab)
			if wide := eval[[]string](b, overflowing); len(wide) > 0 {
				t.Errorf("%s, %s: %q scroll sideways", name, tab, wide)
			}
			b.screenshot(name + "." + tab)
		}
	}
}

func (b *browser) screenshot(name string) {
	b.t.Helper()
	if *screenshots == "" {
		return
	}
	png, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	if err != nil {
		b.t.Fatal(err)
	}
	b.keep(name+".png", png)
}

// keep saves a file beside the screenshots.
func (b *browser) keep(name string, content []byte) {
	b.t.Helper()
	if *screenshots == "" {
		return
	}
	if err := errors.Join(os.MkdirAll(*screenshots, 0o755), os.WriteFile(filepath.Join(*screenshots, name), content, 0o644)); err != nil {
		b.t.Fatal(err)
	}
}
