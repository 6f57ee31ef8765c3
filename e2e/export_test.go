package e2e

import (
	"bytes"
	"fmt"
	"image/png"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

const hostile = `
title: "<script>window.hit = 1</script> \"'\nend"
about: "<img src=x onerror='window.hit = 1'>"
nodes: {"<i>\"A;": {}, "</svg>\n#1": {}}
script: [{node: "<i>\"A;", do: connect}, {at: 200ms, node: "<i>\"A;", do: send, text: "<u>x</u>"}]
notes: [{kind: send, say: "</textarea><script>window.hit = 1</script>\n'\""}]
challenge: {task: "<b>", goals: [{kind: send, say: "<b>"}]}`

func (b *browser) wantNoMarkup(place string) {
	b.t.Helper()
	if eval[bool](b, `"hit" in window || document.body.querySelector("script, img, i, b, u") !== null`) {
		b.t.Errorf("text became markup in %s", place)
	}
}

func TestEachExportKeepsTextAsText(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(linkTo(t, hostile))
	b.wantText("#lesson", "</textarea><script>")
	for _, button := range []string{"#challenge", "#form-of-run-table", "#filters", "#show-plot", "#mode-compare", "#mode-edit", "#mode-run", "#dialog-gallery", "#close", "#share"} {
		b.click(button)
		b.wantNoMarkup(button)
	}

	_, svg := b.download("#export-svg")
	// The page allows no style element, even in a document that is only parsed.
	texts := eval[string](b, `{
		const svg = new DOMParser().parseFromString(%q, "image/svg+xml");
		svg.querySelector("parsererror, script, i") ? "markup" : [...svg.querySelectorAll("text")].map(e => e.textContent).join("|") }`, strings.NewReplacer("<style>", "<desc>", "</style>", "</desc>").Replace(svg))
	for _, want := range []string{`<script>window.hit = 1</script> "'\nend`, `|<i>"A;|`, `|</svg>\n#1|`, "DT 0"} {
		if !strings.Contains(texts, want) {
			t.Errorf("no %q in the SVG's %q", want, texts)
		}
	}

	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF())
	if err != nil || !bytes.HasPrefix(pdf, []byte("%PDF")) {
		t.Fatal(err)
	}
	eval[bool](b, `dispatchEvent(new Event("beforeprint"))`)
	b.wantText("#print .steps", "</textarea><script>")
	b.wantNoMarkup("print")

	_, diagram := b.download("#export-mermaid")
	b.do(chromedp.Navigate("about:blank"))
	b.include(readFile(t, fromNPM(t, mermaidPackage), "dist", "mermaid.min.js"))
	for source, wanted := range map[string][]string{
		diagram: {`<i>"A;`, `</svg>\n#1`, "<script>window.hit = 1</script>", "DT 0"},
		explorer(t, "", "run", "local-repair", "--format", "mermaid"): {"L1", "RD"},
		explorer(t, "", "run", "reassignment", "--format", "mermaid"): {"RJ", "N-CONNECT"},
	} {
		drawn := eval[string](b, `mermaid.render("diagram", %q).then(({svg}) => { document.body.innerHTML = svg; return [...document.querySelectorAll("text")].map(e => e.textContent).join("|") })`, source)
		for _, want := range wanted {
			b.wantNoMarkup("Mermaid")
			if !strings.Contains(drawn, want) {
				t.Errorf("Mermaid draws no %q: %s", want, drawn)
			}
		}
	}
}

func TestARangeIsExportedAndTheCodeReads(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#lesson-loss")
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF(chromedp.PDFPrintBackground()))
	keep(b.t, "print.pdf", pdf)
	if err != nil {
		t.Fatal(err)
	}
	b.click("#share")
	height := func() int {
		name, content := b.download("#export-png")
		picture, err := png.Decode(strings.NewReader(content))
		if err != nil || name != "when-a-packet-is-lost.png" || picture.Bounds().Dx() != 1800 {
			t.Fatalf("%s: %v", name, err)
		}
		// The DTs are drawn in #1060c0.
		for y := range picture.Bounds().Dy() {
			if red, green, blue, _ := picture.At(700, y).RGBA(); red>>8 == 0x10 && green>>8 == 0x60 && blue>>8 == 0xc0 {
				return picture.Bounds().Dy()
			}
		}
		t.Fatal("no DT in the picture")
		return 0
	}
	whole := height()
	b.fill("#from-step", "9")
	b.fill("#to-step", "7")
	b.click("#export-svg")
	b.wantText(".share .bad", "Give two steps from 1 to")
	b.fill("#from-step", "7")
	b.fill("#to-step", "12")
	if part := height(); part > whole/2 {
		t.Errorf("6 steps take %d of %d pixels", part, whole)
	}
	if _, diagram := b.download("#export-mermaid"); strings.Contains(diagram, "CR") || !strings.Contains(diagram, "n1-xn2") {
		t.Error(diagram)
	}

	b.include(readFile(t, fromNPM(t, qrPackage), "dist", "jsQR.js"))
	read := eval[string](b, `{
		const code = document.querySelector(".qr"), size = 5 * code.viewBox.baseVal.width, c = new OffscreenCanvas(size, size).getContext("2d");
		c.fillStyle = "white"; c.fillRect(0, 0, size, size); c.scale(5, 5);
		c.fillStyle = "black"; c.fill(new Path2D(code.querySelector(".dark").getAttribute("d")));
		jsQR(c.getImageData(0, 0, size, size).data, size, size).data }`)
	if read != b.value("#link") {
		t.Errorf("the code reads %s", read)
	}
}

func TestACoursePageCanEmbedARun(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#lost-dt")
	b.stepUntil("A sends DT 1 again")
	b.click("#share")
	snippet := b.value("#embedding")
	course := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprint(w, "<!doctype html><h1>Week 4</h1>", snippet)
	}))
	defer course.Close()
	b.do(chromedp.EmulateViewport(760, 680), chromedp.Navigate(course.URL))
	// The frame is of another origin, but of the same site, so the protocol of the browser's tools can look inside.
	frames, err := chromedp.Run(b.ctx, chromedp.Nodes(chromedp.CSS("iframe")))
	if err != nil {
		t.Fatal(err)
	}
	headline, err := chromedp.Run(b.ctx, chromedp.TextContent(chromedp.CSS("[data-running] .headline"), chromedp.FromNode(frames[0])))
	if err != nil || !strings.Contains(headline, "A sends DT 1 again") {
		t.Errorf("the frame says %q: %v", headline, err)
	}
	b.screenshot("embed")
}
