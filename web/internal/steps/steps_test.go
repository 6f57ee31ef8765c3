package steps

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestARowHasItsStepsLabelFaultsReasonAndNotes(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	row := func(headline string) string {
		step := r.Trace.StepOf(r.Event(headline).Seq)
		return testrun.Text(View(r.Words, Props{Trace: r.Trace, Rows: []int{step}, Current: -1, Notes: func(int) []string { return []string{"<a note>"} }}))
	}
	// The label of DT 1 would only repeat its name.
	testrun.Contains(t, row("A sends DT 1"), "200 ms A sends DT 1 The network loses DT 1", "<a note>")
	testrun.Contains(t, row("A sends DT 1 again"), "450 ms A sends DT 1 again DT 1 again No answer came within T1")
}
