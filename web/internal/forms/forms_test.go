package forms

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/draft"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

func form(source string) Form { return Form{Draft: draft.Read(source)} }

func TestAnotherVerbTakesAwayTheKeysThatDoNotGoWithIt(t *testing.T) {
	f := form("script: [{at: 1s, node: A, do: send, text: hello}]")
	f.Enter("script/0/do", "no such verb")
	if f.Value("script/0/text") != "hello" {
		t.Error("an unknown verb took the text away")
	}
	f.Enter("script/0/do", scenario.StopReading)
	if f.Value("script/0/text") != "" || f.Value("script/0/at") != "1s" {
		t.Errorf("the text is %q and the time %q", f.Value("script/0/text"), f.Value("script/0/at"))
	}
}

func TestACommaPartsAListAndNotAText(t *testing.T) {
	f := form("faults: [{do: drop}]")
	f.Enter("faults/0/nth", "1, 3")
	f.Enter("title", "1, 3")
	if nth, title := f.Values("faults/0/nth"), f.Values("title"); len(nth) != 2 || len(title) != 1 {
		t.Errorf("got %q and %q", nth, title)
	}
}

func TestATickAddsAChoiceAndASecondTakesItOut(t *testing.T) {
	f := form("nodes: {A: {options: expedited}}")
	f.Tick("nodes/0/options/extended")
	f.Tick("nodes/0/options/expedited")
	if got := f.Value("nodes/0/options"); got != "extended" {
		t.Error(got)
	}
}

func TestANewRowIsValidAsItStands(t *testing.T) {
	f := form("{nodes: {A: {}, B: {}}, script: [{at: 1s, node: A, do: connect}]}")
	f.AddRow("faults")
	f.AddRow("script")
	text, err := f.Text()
	if err != nil {
		t.Fatal(err)
	}
	if s := testrun.Parse(t, text); len(s.Faults) != 1 || len(s.Script) != 2 || s.Script[1].At != time.Second {
		t.Error(text)
	}
}

func TestEveryKeyOfEveryProtocolHasALabel(t *testing.T) {
	w := words.Words{Catalogue: assets.English()}
	for _, protocol := range []string{scenario.X224, scenario.X234, scenario.ECTP} {
		f := form("{protocol: " + protocol + ", nodes: {A: {}}, script: [{}], faults: [{}], notes: [{}], challenge: {goals: [{}]}}")
		folded := testrun.Text(f.View(w))
		f.Unfolded = map[string]bool{"network": true, "nodes/0": true, "script/0": true, "faults/0": true, "notes/0": true, "challenge": true, "challenge/goals/0": true}
		unfolded := testrun.Text(f.View(w))
		testrun.Lacks(t, unfolded, "{form.")
		if len(unfolded) <= len(folded) {
			t.Errorf("%s: unfolding shows no more", protocol)
		}
	}
}
