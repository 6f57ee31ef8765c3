package e2e

import (
	"cmp"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheConformancePageNamesOnlyTestsAndScenariosThatExist(t *testing.T) {
	var tests strings.Builder
	err := filepath.WalkDir("../core", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, "_test.go") {
			var source []byte
			source, err = os.ReadFile(path)
			tests.Write(source)
		}
		return err
	})
	page, readErr := os.ReadFile("../docs/conformance.md")
	if err != nil || readErr != nil {
		t.Fatal(err, readErr)
	}
	for _, name := range regexp.MustCompile(`Test[A-Z]\w+`).FindAllString(string(page), -1) {
		if !strings.Contains(tests.String(), "func "+name+"(") {
			t.Errorf("there is no %s", name)
		}
	}
	scenarios, known := regexp.MustCompile("(?m)` \\| `([a-z0-9-]+)` \\|$").FindAllStringSubmatch(string(page), -1), builtIns(t)
	for _, match := range scenarios {
		if !slices.Contains(known, match[1]) {
			t.Errorf("there is no scenario %s", match[1])
		}
	}
	if len(scenarios) < 30 {
		t.Errorf("found only %d scenarios", len(scenarios))
	}
	for line := range strings.Lines(string(page)) {
		if strings.Contains(line, "| Yes") && !strings.Contains(line, "`Test") {
			t.Errorf("a yes without its test: %s", line)
		}
	}
}

// manual gives the README and the pages of docs, by name.
func manual(t *testing.T) map[string]string {
	t.Helper()
	names, _ := filepath.Glob("../docs/*.md")
	pages := map[string]string{}
	for _, name := range append(names, "../README.md") {
		pages[name] = readFile(t, name)
	}
	return pages
}

var (
	fenced = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")
	inline = regexp.MustCompile("`((?:explorer|go (?:test|run|install)|\\.ci/\\w+)(?: [^`]*)?)`")
)

func TestEveryScenarioAndCommandInTheManualRuns(t *testing.T) {
	slow(t)
	t.Parallel()
	examples := goExamples(t)
	count := 0
	for name, page := range manual(t) {
		for _, block := range fenced.FindAllStringSubmatch(page, -1) {
			count++
			switch {
			case block[1] == "yaml":
				explorer(t, block[2], "run", "-", "--format", "summary")
			case block[1] == "sh" && strings.HasPrefix(block[2], "explorer"):
				runScript(t, block[2])
			case block[1] == "sh":
				for line := range strings.Lines(block[2]) {
					command, _, _ := strings.Cut(line, "#")
					checkCommand(t, command)
				}
			case block[1] == "go":
				if !strings.Contains(examples, unindented(block[2])) {
					t.Errorf("%s has Go code that is in no example_test.go:\n%s", name, block[2])
				}
			case block[1] != "json":
				t.Errorf("%s has a block of %s, which nothing runs", name, block[1])
			}
		}
		for _, command := range inline.FindAllStringSubmatch(fenced.ReplaceAllString(page, ""), -1) {
			checkCommand(t, command[1])
		}
	}
	if count < 10 {
		t.Errorf("found only %d blocks", count)
	}
}

// goExamples gives the source of the library's examples, which "go test" runs.
func goExamples(t *testing.T) string {
	t.Helper()
	names, _ := filepath.Glob("../core/*/example*_test.go")
	var source strings.Builder
	for _, name := range names {
		source.WriteString(readFile(t, name))
	}
	return unindented(source.String())
}

func unindented(code string) string {
	var lines strings.Builder
	for line := range strings.Lines(code) {
		lines.WriteString(strings.TrimLeft(line, " \t"))
	}
	return lines.String()
}

// runScript runs a block as it stands, but for its port, which may be in use. A search that finds a failure exits with 1.
func runScript(t *testing.T, script string) {
	t.Helper()
	if strings.Contains(script, "10102") {
		address, _ := listen(t, "--echo")
		script = strings.NewReplacer("explorer listen --echo &", "", "10102", address).Replace(script)
	}
	cmd := exec.Command("bash", "-e", "-o", "pipefail", "-c", `explorer() { "$0" "$@" || [ "$?$1" = 1search ]; }`+"\n"+script, program)
	cmd.Dir = t.TempDir()
	if said, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%s: %v\n%s", script, err, said)
	}
}

// checkCommand is for one that has placeholders, or that other tests run or that runs the tests: all that it names must exist.
func checkCommand(t *testing.T, command string) {
	t.Helper()
	words, known := strings.Fields(strings.NewReplacer("[", "", "]", "", "'", "").Replace(command)), ""
	switch {
	case words[0] == "explorer" && len(words) > 1 && words[1][0] != '-':
		known = explorer(t, "", words[1], "--help")
	case words[0] == "explorer":
		known = explorer(t, "", "--help")
	case words[0] == "go":
		// The flags of "go test" itself, and then the sources that declare the others.
		known = `"run" "bench" "benchtime" "p" "short" "timeout" "v" `
		for _, word := range words {
			folder := strings.Replace(word, "/...", "/*", 1)
			files, _ := filepath.Glob(filepath.Join("..", folder, "*.go"))
			if strings.HasPrefix(word, "./") && len(files) == 0 {
				t.Errorf("%s: there is no %s", command, word)
			}
			for _, file := range files {
				known += readFile(t, file)
			}
		}
	default:
		readFile(t, "..", words[0])
	}
	for i, word := range words {
		switch flag := strings.TrimLeft(word, "-"); {
		case words[0] == "explorer" && strings.HasPrefix(word, "--") && !strings.Contains(known, word+" "),
			words[0] == "go" && flag != word && !strings.Contains(known, `"`+flag+`"`):
			t.Errorf("%s: there is no %s", command, word)
		case (word == "-run" || word == "-bench") && words[i+1] != "^$" && !regexp.MustCompile(`func (Test|Benchmark)?\w*(`+words[i+1]+`)`).MatchString(known):
			t.Errorf("%s: nothing is called %s", command, words[i+1])
		}
	}
}

func TestEveryLinkInTheManualLeadsSomewhere(t *testing.T) {
	for name, page := range manual(t) {
		for _, link := range regexp.MustCompile(`\]\(([^)#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(page, -1) {
			target := filepath.Join(filepath.Dir(name), cmp.Or(link[1], filepath.Base(name)))
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", name, err)
			} else if heading := regexp.MustCompile("(?im)^#+ `?" + strings.ReplaceAll(link[2], "-", "[- ]") + "`?$"); link[2] != "" && !heading.MatchString(readFile(t, target)) {
				t.Errorf("%s: no heading for %s", name, link[0])
			}
		}
	}
}

// A step of the walk links to its files, and names functions and types in them.
func TestTheArchitecturePageNamesOnlyCodeThatIsWhereItSays(t *testing.T) {
	page := readFile(t, "../docs/architecture.md")
	_, walk, _ := strings.Cut(page, "## One DT")
	walk, _, _ = strings.Cut(walk, "\n## ")
	found := 0
	for _, step := range regexp.MustCompile(`\n\d+\. |\n###`).Split(walk, -1) {
		var source strings.Builder
		for _, link := range regexp.MustCompile(`\]\((\S+\.go)\)`).FindAllStringSubmatch(step, -1) {
			source.WriteString(readFile(t, "../docs", link[1]))
		}
		for _, name := range regexp.MustCompile("`(\\w+)`").FindAllStringSubmatch(step, -1) {
			found++
			if !regexp.MustCompile(`(?m)^func .*\b` + name[1] + `\b`).MatchString(source.String()) {
				t.Errorf("%s is not in the files of this step: %s", name[1], step)
			}
		}
	}
	if found < 30 {
		t.Errorf("found only %d names", found)
	}
	for _, path := range regexp.MustCompile("`((?:assets|cmd|core|e2e|server|wasm|web)/[\\w/.]+)`").FindAllStringSubmatch(page, -1) {
		if _, err := os.Stat(filepath.Join("..", path[1])); err != nil {
			t.Error(err)
		}
	}
}

func TestTheReadmesPicture(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.openOn(screen{width: 1366, height: 790}, "en", "")
	b.switchTo(fragmentOf(linkTo(t, `
title: Meet at noon
about: A sends three words. Pick any arrow to see what happens if it is lost, late, doubled or damaged.
nodes: {A: {credit: 4, timers: {T1: 150ms}}, B: {credit: 4}}
script:
  - {node: A, do: connect}
  - {at: 200ms, node: A, do: send, text: Meet}
  - {at: 200ms, node: A, do: send, text: at}
  - {at: 200ms, node: A, do: send, text: noon}
  - {at: 1s, node: A, do: disconnect}`)))
	b.stepUntil("A sends DT 1")
	b.click("[data-fault=drop]")
	b.stepUntil("A sends DT 1 again")
	b.wantText(why, "The network loses DT 1")
	eval[bool](b, `one("#timeline").scrollTop -= 100, document.activeElement.blur(), settled().then(() => true)`)
	b.wantNone("the picture", `misfits()`)
	b.screenshot("screenshot")
}
