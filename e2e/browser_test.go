package e2e

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// A browser is one Chromium, with its own profile and one tab. A test fails if its console shows an error.
type browser struct {
	t   testing.TB
	ctx context.Context
}

// timeout is how long a test waits for something to happen.
const timeout = 30 * time.Second

func findChromium(t testing.TB) string {
	t.Helper()
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Fatal("no Chromium on the PATH: run .ci/test, which installs it, or set CHROMIUM to its path")
	return ""
}

// newBrowser gives one without service workers, which spares each test the making of a copy for use offline.
func newBrowser(t testing.TB) *browser {
	t.Helper()
	b := newWholeBrowser(t)
	b.beforeEachPage("delete Navigator.prototype.serviceWorker")
	return b
}

func (b *browser) beforeEachPage(script string) {
	b.t.Helper()
	if _, err := chromedp.Call(b.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script}); err != nil {
		b.t.Fatal(err)
	}
}

func newWholeBrowser(t testing.TB) *browser {
	t.Helper()
	slow(t)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findChromium(t)), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-ipc-flooding-protection", false), chromedp.Flag("hide-scrollbars", false),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.StartTimeout(time.Minute))
	limited, cancelLimit := context.WithTimeout(context.Background(), 4*time.Minute)
	allocator, cancelAllocator := chromedp.NewExecAllocator(limited, options...)
	ctx, cancel := chromedp.NewContext(allocator)
	messages := chromedp.Console(ctx)
	var watching sync.WaitGroup
	watching.Go(func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if strings.HasPrefix(m.Text, "panic") || strings.Contains(m.Text, ".go:") {
				t.Log(m.Text)
			}
			if m.Type == chromedp.ConsoleError || m.Type == chromedp.ConsoleException || m.Type == chromedp.ConsoleWarning {
				t.Errorf("console: %s", m.Text)
			}
		}
	})
	t.Cleanup(func() {
		cancel()
		cancelAllocator()
		cancelLimit()
		watching.Wait()
	})
	b := &browser{t, ctx}
	b.do(chromedp.EmulateViewport(1440, 900))
	return b
}

func (b *browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

func eval[T any](b *browser, format string, args ...any) T {
	b.t.Helper()
	expression := fmt.Sprintf(format, args...)
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		b.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (b *browser) waitFor(format string, args ...any) {
	b.t.Helper()
	condition := fmt.Sprintf("Boolean("+format+")", args...)
	for deadline := time.Now().Add(timeout); ; time.Sleep(20 * time.Millisecond) {
		// An error may only mean that the page is between two documents.
		holds, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](condition))
		if holds {
			return
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("never true: %s: %v", condition, err)
		}
	}
}

// settle waits for work that has taken long enough to let the browser have its turn.
func (b *browser) settle() {
	b.t.Helper()
	b.waitFor(`!document.documentElement.ariaBusy`)
}

// open loads a page afresh, and waits for its program.
func (b *browser) open(address string) {
	b.t.Helper()
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	b.waitFor(`document.documentElement.dataset.state !== "loading"`)
	b.settle()
}

// switchTo changes only the fragment, as pasting a link into the address bar does.
func (b *browser) switchTo(fragment string) {
	b.t.Helper()
	eval[bool](b, `new Promise(done => { addEventListener("hashchange", () => setTimeout(done, 0, true), {once: true}); location.hash = %q })`, fragment)
	b.settle()
}

// click clicks an element with the pointer. If it does not show, click first opens the menu or the tab that has it, as a reader would.
func (b *browser) click(selector string) {
	b.t.Helper()
	// A phone has the header's buttons in its menu.
	if !b.visible(selector) && eval[bool](b, `document.getElementById(%q) !== null`, strings.TrimPrefix(selector, "#")+"-phone") {
		selector += "-phone"
	}
	for _, way := range eval[[]string](b, `{
		const e = document.querySelector(%q);
		!e || e.checkVisibility() ? [] : e.closest("#menu") ? ["#open-menu"] : e.closest("#words") ? [...document.querySelectorAll("#tabs button")].map(tab => "#" + tab.id) : [] }`, selector) {
		if !b.visible(selector) && b.visible(way) {
			b.click(way)
		}
	}
	if !b.visible(selector) {
		b.t.Fatalf("%s does not show, so it cannot be clicked", selector)
	}
	point := eval[[2]float64](b, `{
		const e = document.querySelector(%q); e.scrollIntoView({block: "nearest"});
		const r = e.getBoundingClientRect(); [r.x + r.width / 2, r.y + r.height / 2] }`, selector)
	b.do(chromedp.MouseClickXY(point[0], point[1]))
	b.settle()
}

func (b *browser) press(keys string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys))
	b.settle()
}

func (b *browser) text(selector string) string {
	b.t.Helper()
	return eval[string](b, `document.querySelector(%q).textContent`, selector)
}

func (b *browser) wantText(selector, want string) {
	b.t.Helper()
	if got := b.text(selector); !strings.Contains(got, want) {
		b.t.Fatalf("%s says %q, want %q in it", selector, got, want)
	}
}

func (b *browser) cursor() int {
	b.t.Helper()
	seq, err := strconv.Atoi(eval[string](b, `document.documentElement.dataset.cursor`))
	if err != nil {
		b.t.Fatal(err)
	}
	return seq
}

func (b *browser) address() string { return eval[string](b, `location.href`) }

// arrows lists the PDUs of the arrows that a selector matches, in order.
func (b *browser) arrows(selector string) string {
	b.t.Helper()
	return eval[string](b, `[...document.querySelectorAll(%q)].map(a => a.dataset.pdu).join(" ")`, "[data-panel=timeline] [data-seq]"+selector)
}
