package lesson

import (
	"fmt"
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/testrun"
)

const lostDT = `nodes: {A: {}, B: {}}
script: [{node: A, do: connect}, {at: 200ms, node: A, do: send, bytes: 300}]
faults: [{do: drop, pdu: DT, nth: 2}]
`

func never() bool { return false }

func TestStopsAreInTheRunsOrderAndLeaveOutWhatNeverHappens(t *testing.T) {
	r := testrun.Of(t, lostDT+"notes: [{kind: send, pdu: DT, nth: 4, say: a}, {kind: send, pdu: DR, say: b}, {kind: send, pdu: CC, say: c}]")
	stops := Stops(r.Scenario, r.Trace, never)
	if len(stops) != 2 || stops[0].Seq != r.Event("B sends CC").Seq || stops[1].Seq != r.Event("A sends DT 1 again").Seq || stops[1].Index != 0 {
		t.Errorf("got %+v", stops)
	}
}

func TestCancelledWorkStopsAtOnce(t *testing.T) {
	r := testrun.Of(t, lostDT+`notes: [{kind: send, say: a}, {kind: receive, say: b}]
challenge: {task: a, goals: [{kind: send, say: b}, {kind: receive, say: c}]}`)
	asked := 0
	cancel := func() bool {
		asked++
		return true
	}
	stops := Stops(r.Scenario, r.Trace, cancel)
	results, solved := Evaluate(&r.Scenario.Challenge, r.Trace.Events, cancel)
	if stops != nil || results != nil || solved || asked != 2 {
		t.Errorf("asked %d times, and got %v, %v and %t", asked, stops, results, solved)
	}
}

func TestANoteFindsTheEventThatItWasPutOn(t *testing.T) {
	for _, name := range []string{"network-reset", "late-join"} {
		r := testrun.BuiltIn(t, name)
		for _, step := range r.Trace.Steps {
			n := NoteOn(r.Trace, step.Subject)
			if got := find(r.Trace.Events, &n.Match, n.Nth); got != step.Subject {
				t.Errorf("%s: the note on event %d finds event %d", name, step.Subject, got)
			}
		}
	}
}

func TestGoalsAreMetInOrder(t *testing.T) {
	r := testrun.Of(t, lostDT+`challenge: {task: a, goals: [{kind: send, pdu: CC, say: b}, {kind: send, pdu: CR, say: c},
		{kind: send, pdu: DR, say: d}, {kind: fault, never: true, say: e}, {kind: send, pdu: ER, never: true, say: f}]}`)
	results, solved := Evaluate(&r.Scenario.Challenge, r.Trace.Events, never)
	var got []Standing
	for _, result := range results {
		got = append(got, result.Standing)
	}
	if want := []Standing{Met, Early, Missing, Happened, Met}; !slices.Equal(got, want) || solved {
		t.Errorf("got %v, want %v; solved is %t", got, want, solved)
	}
}

func TestTheAnswersForARetransmission(t *testing.T) {
	r := testrun.Of(t, lostDT)
	got := fmt.Sprint(Answers(r.Words, r.Trace, r.Event("A sends DT 1 again")))
	testrun.Contains(t, got, "{AK An AK tells", "{DT 0 A has already sent DT 0", "{DT 1 }", "{DT 2 A has already sent DT 2")
	got = fmt.Sprint(Answers(r.Words, r.Trace, r.Event("A sends DT 1")))
	testrun.Contains(t, got, "{DT 2 DTs go out in the order")
}

func TestEveryQuestionHasFourAnswersOfWhichOneIsRight(t *testing.T) {
	testrun.Each(t, func(t *testing.T, r *testrun.Run) {
		for i := range min(r.End(), 500) {
			send := &r.Trace.Events[i]
			if send.Kind != trace.Send {
				continue
			}
			answers := Answers(r.Words, r.Trace, send)
			var right []string
			for _, a := range answers {
				testrun.Complete(t, a.Reason)
				if a.Reason == "" {
					right = append(right, a.Text)
				}
			}
			if len(answers) != 4 || len(right) != 1 || right[0] != r.Words.Name(send) {
				t.Fatalf("event %d has the answers %q", i, answers)
			}
		}
	})
}
