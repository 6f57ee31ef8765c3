package compare

import (
	"errors"
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestSettingsGoToEveryNodeOrToTheScenario(t *testing.T) {
	s, err := apply(assets.Scenario("lost-dt"), "credit: 1, network: {delay: 7ms}")
	if err != nil {
		t.Fatal(err)
	}
	r := testrun.New(t, s)
	if cc := r.Event("B sends CC"); cc.T != 7*time.Millisecond || r.Words.Label(cc) != "CC class 4 · credit 1" {
		t.Errorf("%s is sent at %s", r.Words.Label(cc), cc.T)
	}
}

func TestOneColumnThatNeedsCONSGivesItToTheOthers(t *testing.T) {
	c := New(assets.Scenario("handshake"), []string{"class: 0", "class: 4", "class: 4, network: {service: clns}"}, sim.Options{})
	for i, want := range []string{scenario.CONS, scenario.CONS, scenario.CLNS} {
		if v := c.Variants[i]; v.Problem != nil || v.Scenario.Network.Service != want || v.moved != (want == scenario.CONS) {
			t.Errorf("column %d is not over %s: %v", i, want, v.Problem)
		}
	}
}

func TestEverySuggestionCanBeRun(t *testing.T) {
	for _, name := range []string{"handshake", "unitdata", "late-join"} {
		s := assets.Scenario(name)
		for _, settings := range Suggestions(s) {
			if _, err := apply(s, settings); err != nil {
				t.Errorf("%s with %s: %v", name, settings, err)
			}
		}
	}
}

func TestAnInstantHasTheLinesOfTheBusiestRun(t *testing.T) {
	const ms = time.Millisecond
	c := &Comparison{}
	c.place(map[time.Duration]int{0: 3, 50 * ms: 1, 51 * ms: 1, time.Minute: 2}, 50*ms)
	// A line is 16 high. One delay adds 14, and any gap from 6 to 44.
	want := []float64{26, 26 + 3*16 + 14, 88 + 16 + 6, 110 + 16 + 44}
	if !slices.Equal(c.tops, want) {
		t.Errorf("got %v, want %v", c.tops, want)
	}
}

func TestAColumnThatCannotBeReadSaysSoBesideOneThatRuns(t *testing.T) {
	settings := []string{"", "{"}
	c := New(assets.Scenario("lost-dt"), settings, sim.Options{})
	text := testrun.Text(c.View(assets.English(), Props{Settings: settings, Explain: func(err error) string {
		problem, _ := errors.AsType[message.Message](err)
		return assets.English().Say(problem)
	}}))
	testrun.Contains(t, text, "These settings cannot be read", "Last data at 500 ms PDUs sent 11 Of them again 1", "DT 1 again", "gets data", "is disconnected")
}
