package assets

import (
	"embed"
	"strings"
	"sync"

	"example.com/tpdu-explorer/core/scenario"
)

//go:embed scenarios/*.yaml lessons/*.yaml
var scenarios embed.FS

// Scenario gives the built-in scenario or lesson of that name, or nil. Callers share it, and must not change it.
func Scenario(name string) *scenario.Scenario {
	if f, known := scenarioFiles()[name]; known {
		return f.parse()
	}
	return nil
}

// Title gives the title of a built-in scenario or lesson, without the cost of parsing it.
func Title(name string) string { return scenarioFiles()[name].title }

// A scenarioFile is parsed when it is first asked for.
type scenarioFile struct {
	title string
	parse func() *scenario.Scenario
}

var scenarioFiles = sync.OnceValue(func() map[string]scenarioFile {
	all := map[string]scenarioFile{}
	for _, b := range append(BuiltIns(), Lessons()...) {
		all[b.Name] = readScenarioFile(b.Name)
	}
	return all
})

func readScenarioFile(name string) scenarioFile {
	path := "scenarios/" + name
	if lesson, ok := strings.CutPrefix(name, LessonPrefix); ok {
		path = "lessons/" + lesson
	}
	// A file that is missing is empty, which Parse refuses.
	source, _ := scenarios.ReadFile(path + ".yaml")
	parse := func() *scenario.Scenario {
		s, err := scenario.Parse(name, source)
		if err != nil {
			// The tests parse every built-in file, so no input can bring this about.
			panic(err)
		}
		return s
	}
	return scenarioFile{title: titleLine(source), parse: sync.OnceValue(parse)}
}

// titleLine gives the title of a built-in file, which has it on one line that is not the first.
func titleLine(source []byte) string {
	_, title, _ := strings.Cut(string(source), "\ntitle: ")
	title, _, _ = strings.Cut(title, "\n")
	return strings.Trim(title, `"`)
}
