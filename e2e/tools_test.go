package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	cdp "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// The judges that we did not write come from npm. None of them needs another package.
const (
	axePackage     = "axe-core@4.14.1"
	mermaidPackage = "mermaid@13.0.0"
	qrPackage      = "jsqr@1.4.0"
)

// fromNPM unpacks a package, and gives its folder.
func fromNPM(t *testing.T, name string) string {
	t.Helper()
	slow(t)
	dir := t.TempDir()
	pack := exec.Command("npm", "pack", "--silent", "--prefer-offline", name)
	pack.Dir = dir
	archive, err := pack.Output()
	if err == nil {
		err = exec.Command("tar", "-xzf", filepath.Join(dir, strings.TrimSpace(string(archive))), "-C", dir).Run()
	}
	if err != nil {
		t.Fatalf("%s could not be fetched; run .ci/test, which installs npm: %v", name, err)
	}
	return filepath.Join(dir, "package")
}

func readFile(t testing.TB, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func writeFile(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// include runs a script in the page.
func (b *browser) include(script string) {
	b.t.Helper()
	// Mermaid's bundle needs its variables to be global.
	if _, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](script+"\n;true")); err != nil {
		b.t.Fatal(err)
	}
}

// choose picks an entry of a list.
func (b *browser) choose(selector, value string) {
	b.t.Helper()
	eval[bool](b, `{ const s = document.querySelector(%q); s.value = %q; s.dispatchEvent(new Event("input", {bubbles: true})) }`, selector, value)
	b.settle()
}

// fill types over what a field holds, a key at a time.
func (b *browser) fill(selector, keys string) {
	b.t.Helper()
	b.selectIn(selector, b.value(selector))
	b.press(keys)
}

// paste replaces a part of what a field holds.
func (b *browser) paste(selector, old, text string) {
	b.t.Helper()
	b.selectIn(selector, old)
	if _, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		b.t.Fatal(err)
	}
}

func (b *browser) selectIn(selector, part string) {
	b.t.Helper()
	if !eval[bool](b, `{ const e = document.querySelector(%q), part = %q, at = e.value.indexOf(part); e.focus(); e.setSelectionRange(at, at + part.length); at >= 0 }`, selector, part) {
		b.t.Fatalf("no %q in %q", part, b.value(selector))
	}
}

func (b *browser) value(selector string) string {
	b.t.Helper()
	return eval[string](b, `document.querySelector(%q).value`, selector)
}

func (b *browser) waitText(selector, want string) {
	b.t.Helper()
	b.waitFor(`document.querySelector(%q)?.textContent.includes(%q)`, selector, want)
	b.settle()
}

func (b *browser) visible(selector string) bool {
	b.t.Helper()
	return eval[bool](b, `[...document.querySelectorAll(%q)].some(e => e.checkVisibility({visibilityProperty: true}) && e.getClientRects().length > 0)`, selector)
}

func (b *browser) reload() {
	b.t.Helper()
	b.do(chromedp.Reload())
	b.waitFor(`document.documentElement.dataset.state === "ready"`)
	b.settle()
}

// download clicks a button, and gives the name and the content of the file that comes of it.
func (b *browser) download(selector string) (name, content string) {
	b.t.Helper()
	dir := b.t.TempDir()
	if _, err := chromedp.CallBrowser(b.ctx, cdp.SetDownloadBehavior, cdp.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: dir}); err != nil {
		b.t.Fatal(err)
	}
	b.click(selector)
	for deadline := time.Now().Add(timeout); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if files, _ := os.ReadDir(dir); len(files) == 1 && !strings.HasSuffix(files[0].Name(), ".crdownload") && !strings.HasPrefix(files[0].Name(), ".") {
			content = readFile(b.t, dir, files[0].Name())
			keep(b.t, files[0].Name(), []byte(content))
			return files[0].Name(), content
		}
	}
	b.t.Fatalf("%s saved no file", selector)
	return "", ""
}
