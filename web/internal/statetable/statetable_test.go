package statetable

import (
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func shown(r *testrun.Run, step trace.Step) g.Node {
	x := NewIndex(r.Trace)
	return View(r.Words, Props{Index: x, Last: x.Last(step), End: step.End, State: r.Trace.At(step.End)})
}

// The cells are those of X.224 table A.18.
func TestTheTableFollowsTheStepsOwnNode(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	testrun.Contains(t, testrun.Text(shown(r, r.Step("A receives CC"))), "A is in OPEN. Last: WFCC × CC → OPEN.", "A has visited 2 of")
	testrun.Contains(t, testrun.Text(shown(r, r.Step("B receives CR"))), "B is in WFTRESP. Last: CLOSED × CR → WFTRESP.", "B has visited 1 of")
}

func TestOneCellIsMarkedAsFiredInEveryScenarioThatHasATable(t *testing.T) {
	testrun.Each(t, func(t *testing.T, r *testrun.Run) {
		step := r.Trace.Steps[len(r.Trace.Steps)/2]
		if NewIndex(r.Trace).Last(step) == nil {
			if r.Scenario.Protocol == scenario.X224 {
				t.Error("no cell has fired")
			}
			return
		}
		drawn := markup.String(shown(r, step))
		testrun.Complete(t, drawn)
		// The legend has the other.
		if got := strings.Count(drawn, `class="fired"`); got != 2 {
			t.Errorf("%d cells are marked", got-1)
		}
	})
}
