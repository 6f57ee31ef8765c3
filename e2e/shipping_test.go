package e2e

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/chromedp/chromedp"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v4"
)

// writeSite runs "explorer site" once. That keeps one core busy for a minute, and leaves the compressed program in the cache.
var writeSite = sync.OnceValues(func() ([]byte, error) {
	return exec.Command(program, "site", filepath.Join(filepath.Dir(program), "site")).CombinedOutput()
})

// writtenSite gives a copy of what "explorer site" writes.
func writtenSite(t testing.TB, dir string) {
	t.Helper()
	slow(t)
	if said, err := writeSite(); err != nil {
		t.Fatalf("explorer site: %v\n%s", err, said)
	}
	if err := os.CopyFS(dir, os.DirFS(filepath.Join(filepath.Dir(program), "site"))); err != nil {
		t.Fatal(err)
	}
}

func TestTheSizesOfAFirstVisit(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	writtenSite(t, dir)
	size := func(name string) int {
		packed := readFile(t, dir, name+".br")
		if unpacked, err := io.ReadAll(brotli.NewReader(strings.NewReader(packed))); err != nil || string(unpacked) != readFile(t, dir, name) {
			t.Fatalf("%s.br is not %s: %v", name, name, err)
		}
		return len(packed)
	}
	page := readFile(t, dir, "index.html")
	first := size("index.html")
	for _, name := range regexp.MustCompile(`<(?:link|script)[^>]* (?:href|src)="([^"]+)"`).FindAllStringSubmatch(page, -1) {
		first += size(name[1])
	}
	main := size(regexp.MustCompile(`data-program="([^"]+)"`).FindStringSubmatch(page)[1])
	t.Logf("%d bytes before the first picture, and %d of program", first, main)
	if first > 60_000 || main > 1_700_000 {
		t.Error("the limits are 60,000 and 1,700,000")
	}
	// A function's name is in the program if its code is.
	program := readFile(t, dir, regexp.MustCompile(`data-program="([^"]+)"`).FindStringSubmatch(page)[1])
	for name, wanted := range map[string]bool{"core/sim.Run": true, "gopacket/layers": false, "core/search.Run": false, "encoding/json.": false, "net/http.": false, "The checker found no broken rule": false} {
		if strings.Contains(program, name) != wanted {
			t.Errorf("the page's program has %s: %v", name, !wanted)
		}
	}
}

func TestTheStaticSiteUnderASubPathOfAPlainFileServer(t *testing.T) {
	t.Parallel()
	dir, programMayCome := t.TempDir(), make(chan bool)
	writtenSite(t, filepath.Join(dir, "course", "transport"))
	var asked sync.Map
	files := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		asked.Store(filepath.Ext(r.URL.Path), true)
		if strings.Contains(r.URL.Path, ".wasm") {
			<-programMayCome
		}
		http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
	}))
	defer files.Close()
	letCome := sync.OnceFunc(func() { close(programMayCome) })
	defer letCome()
	b := newBrowser(t)
	b.do(chromedp.Navigate(files.URL + "/course/transport/"))
	if !b.visible("#boot progress") || !b.visible("[data-pdu=DC]") || !strings.Contains(b.text(why), "A sends CR") {
		t.Error("the first picture does not show while the program loads")
	}
	b.screenshot("loading")
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(files.URL+"/course/transport/#lost-cc"))
	if b.visible("[data-pdu=DC]") {
		t.Error("a link shows another scenario while it loads")
	}
	letCome()
	b.waitFor(`document.documentElement.dataset.state === "ready"`)
	b.stepUntil("B sends CC again")
	if _, zipped := asked.Load(".gz"); !zipped || !eval[bool](b, `document.querySelector("#boot progress").position === 1`) {
		t.Error("the program did not come compressed, or its bar did not fill")
	}
}

func TestTheArchiveNeedsNoGoAndItsPageNoServer(t *testing.T) {
	slow(t)
	t.Parallel()
	dir, target := t.TempDir(), runtime.GOOS+"/"+runtime.GOARCH
	writtenSite(t, t.TempDir())
	release := exec.Command("go", "run", "./cmd/release", "-version", "v9.8.7", "-targets", target, dir)
	release.Dir, release.Stderr = "..", os.Stderr
	archive, err := release.Output()
	if err == nil {
		err = exec.Command("tar", "-xzf", strings.TrimSpace(string(archive)), "-C", dir, "--strip-components=1").Run()
	}
	if err != nil {
		t.Fatal(err)
	}
	command := func(args ...string) *exec.Cmd {
		cmd := exec.Command(filepath.Join(dir, "tpdu-explorer"), args...)
		cmd.Dir, cmd.Env = dir, []string{"PATH=", "HOME=" + t.TempDir()}
		return cmd
	}
	for args, want := range map[string]string{
		"--version": "tpdu-explorer version v9.8.7", "run --help": "  tpdu-explorer run lost-dt", "completion bash": "__start_tpdu-explorer",
		"__complete run lost-d": "lost-dt\tA lost DT is sent again", "__complete run x --format p": "pcapng", "run lost-dt": "DT 1 again",
	} {
		if said, err := command(strings.Fields(args)...).Output(); err != nil || !strings.Contains(string(said), want) {
			t.Errorf("%s: %v, %.300s", args, err, said)
		}
	}
	if !strings.Contains(readFile(t, dir, "licences", "github.com", "gopacket", "gopacket", "LICENSE"), "Copyright") || readFile(t, dir, "docs", "page.md") == "" {
		t.Error("the archive lacks a licence or the manual")
	}
	server := command("--addr", "127.0.0.1:0", "--no-open")
	address, err := serve(server)
	if err != nil {
		t.Fatal(err)
	}
	defer stop(server)
	b := newWholeBrowser(t)
	b.open(address)
	b.waitFor(`navigator.serviceWorker.controller`)
	stop(server)
	b.open(address + "#without-checksum")
	b.click("#search")
	b.waitText("#search-status", "breaks the service")
}

func TestEveryCommandsHelpHasAnExample(t *testing.T) {
	names := regexp.MustCompile(`(?m)^  ([a-z]+) +[A-Z]`).FindAllStringSubmatch(explorer(t, "", "--help"), -1)
	for _, name := range names {
		if !slices.Contains([]string{"help", "completion"}, name[1]) && !strings.Contains(explorer(t, "", name[1], "--help"), "explorer "+name[1]+" ") {
			t.Errorf("%s has none", name[1])
		}
	}
	if len(names) < 10 {
		t.Errorf("only %d commands", len(names))
	}
}

func TestTheSchemaTakesEveryBuiltInAndNoMistake(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(explorer(t, "", "schema")))
	compiler := jsonschema.NewCompiler()
	if err != nil || compiler.AddResource("scenario.json", document) != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("scenario.json")
	validate := func(text string) error {
		var value any
		if err := yaml.Unmarshal(bytes.TrimSpace([]byte(text)), &value); err != nil {
			t.Fatal(err)
		}
		return schema.Validate(value)
	}
	files, _ := filepath.Glob("../assets/*/*.yaml")
	for _, file := range files {
		if err := validate(readFile(t, file)); err != nil {
			t.Errorf("%s: %.400v", file, err)
		}
	}
	for _, wrong := range []string{two, two + "script: [{do: jump}]", two + "script: []\nnetwork: {dealy: 1s}", "nodes: {A: {role: TO}}\nscript: []", "protocol: ectp\nnodes: {A: {credit: 1}}\nscript: []"} {
		if validate(wrong) == nil || len(files) < 80 {
			t.Errorf("the schema takes %q, or has seen only %d files", wrong, len(files))
		}
	}
}
