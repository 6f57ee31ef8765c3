package e2e

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

var screenshots = flag.String("screenshots", "", "a folder in which to save a picture of each built-in scenario and each view")

// A screen is a size of window, and the query that gives the page its form there.
type screen struct {
	name          string
	width, height int64
	query         string
}

var (
	laptop    = screen{"laptop", 1366, 650, ""}
	phone     = screen{"phone", 390, 660, ""}
	projector = screen{"projector", 1024, 768, "present"}
	embed     = screen{"embed", 830, 560, "embed"}
)

// openOn loads the page on a screen, with the functions of testdata/misfits.js in it. Nothing slides there, so that
// each thing is measured where it comes to rest.
func (b *browser) openOn(s screen, language, fragment string) {
	b.t.Helper()
	b.reduceMotion()
	b.do(chromedp.EmulateViewport(s.width, s.height))
	b.open(site + "?" + strings.TrimPrefix(s.query+"&lang="+language, "&") + fragment)
	b.include(readFile(b.t, "testdata", "misfits.js"))
}

func (b *browser) reduceMotion() {
	b.t.Helper()
	reduced := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "reduce"}}}
	if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, reduced); err != nil {
		b.t.Fatal(err)
	}
}

// wantNone fails the test if a function of misfits.js lists anything.
func (b *browser) wantNone(where, script string) {
	b.t.Helper()
	if found := eval[[]string](b, "%s", script); len(found) > 0 {
		b.t.Errorf("%s:\n%s", where, strings.Join(found, "\n"))
	}
}

// inRussian are the scenarios with the most on their stages, which are looked at in the longest words too.
var inRussian = []string{
	"handshake", "two-way", "lost-dt", "closed-window", "hostile-network", "frozen-reference", "reassignment-fails", "multiplexing", "splitting",
	"three-nodes", "ncms-recovery", "unitdata-cons", "subnet-loss", "deep-tree", "ack-implosion", "owner-fails", "without-checksum",
}

// Each browser is new to the site, so the lines that introduce a link take their room too.
func TestEveryScenarioIsLegibleOnEveryScreen(t *testing.T) {
	t.Parallel()
	for _, s := range []screen{laptop, phone, projector, embed} {
		for language, names := range map[string][]string{"en": builtIns(t), "ru": inRussian} {
			t.Run(s.name+"/"+language, func(t *testing.T) {
				t.Parallel()
				b := newBrowser(t)
				b.openOn(s, language, "#"+names[1])
				for _, name := range names {
					b.switchTo(name)
					b.wantNone(name, `tour(4)`)
					if *screenshots != "" {
						b.press("pp")
						b.screenshot(s.name + "-" + language + "-" + name)
					}
				}
			})
		}
	}
}

func TestTheTourNoticesEachKindOfMisfit(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.openOn(laptop, "en", "#lost-dt")
	b.press("nn")
	for want, spoil := range map[string]string{
		"the stage is clipped":         `#stage { translate: 0 -70px }`,
		"the step's arrow is clipped":  `#picture { translate: 0 -400px }`,
		"the step's reason is clipped": `#words { max-height: 70px }`,
		"“Damage” is clipped":          `#offer { translate: 0 200px }`,
		"overlaps":                     `#picture text { font-size: 40px }`,
		"is cut off":                   `.node-card .state { font-size: 60px }`,
	} {
		eval[bool](b, `{ const sheet = new CSSStyleSheet(); sheet.replaceSync(%q); document.adoptedStyleSheets = [sheet]; true }`, spoil)
		if found := strings.Join(eval[[]string](b, `misfits()`), "\n"); !strings.Contains(found, want) {
			t.Errorf("with %s, it finds only %q", spoil, found)
		}
	}
}

func TestLabelsNeverOverlapInAWholeRun(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	// A window this tall has each run drawn whole.
	b.openOn(screen{width: 1366, height: 5000}, "en", "")
	for _, name := range builtIns(t) {
		b.switchTo(name)
		b.wantNone(name+" has arrows without a label", `all(".arrow:not(:has(text)) > title").map(e => e.textContent)`)
		for _, toggle := range []string{"linear", "everything", "linear", "everything"} {
			b.wantNone(name+", before "+toggle, `timelineMisfits()`)
			eval[bool](b, `one("#%s").click(), settled().then(() => true)`, toggle)
		}
	}
}

func TestEveryTabFitsItsColumn(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	for _, s := range []screen{laptop, phone, projector} {
		b.openOn(s, "ru", "")
		for _, name := range []string{"quality", "ncms-recovery", "without-back-off", "unitdata", "late-join"} {
			b.switchTo(name)
			b.press("nn")
			for _, tab := range eval[[]string](b, `all("#tabs button").map(e => e.id)`) {
				b.click("#" + tab)
				b.wantNone(s.name+", "+name+", "+tab, `all("html, #words, #tabs").filter(e => e.scrollWidth > e.clientWidth).map(e => e.id + " scrolls sideways")`)
				b.screenshot(s.name + "-" + name + "-" + tab)
			}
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
	keep(b.t, name+".png", png)
}

// keep saves a file beside the screenshots.
func keep(t testing.TB, name string, content []byte) {
	t.Helper()
	if *screenshots == "" {
		return
	}
	if err := errors.Join(os.MkdirAll(*screenshots, 0o755), os.WriteFile(filepath.Join(*screenshots, name), content, 0o644)); err != nil {
		t.Fatal(err)
	}
}
