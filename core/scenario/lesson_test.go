package scenario

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const lesson = plain + `about: Why a DT comes twice.
notes:
  - {kind: send, pdu: DT, nth: 2, ask: What comes next?, say: The DT again.}
challenge:
  task: Lose the CR.
  goals: [{kind: receive, pdu: CR, never: true, say: No CR arrives.}]
  solution: {faults: [{do: drop, pdu: CR, nth: all}]}
`

func TestALessonHasItsNotesAndItsChallenge(t *testing.T) {
	s := mustParse(t, lesson)
	wantNotes := []Note{{Match: Match{Kind: "send", PDU: "DT", Bytes: -1, Number: -1}, Nth: 2, Ask: "What comes next?", Say: "The DT again."}}
	if diff := cmp.Diff(wantNotes, s.Notes); diff != "" {
		t.Error(diff)
	}
	wantChallenge := Challenge{
		Task:   "Lose the CR.",
		Goals:  []Goal{{Match: Match{Kind: "receive", PDU: "CR", Bytes: -1, Number: -1}, Nth: 1, Never: true, Say: "No CR arrives."}},
		Faults: []Fault{{Do: Drop, PDU: "CR"}},
	}
	if diff := cmp.Diff(wantChallenge, s.Challenge); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(s, mustParse(t, string(s.Encode()))); diff != "" {
		t.Errorf("after encoding: %s", diff)
	}
	if diff := cmp.Diff(mustParse(t, plain), s.WithoutLesson()); diff != "" {
		t.Errorf("without the lesson: %s", diff)
	}
}

func TestAnInvalidLessonSaysWhy(t *testing.T) {
	for _, tc := range []struct{ old, new, want string }{
		{"kind: send", "kind: receive", "scenario.key-for-kind"},
		{"kind: receive", "kind: timer", "scenario.key-for-kind"},
		{", say: No CR arrives.", "", "scenario.missing.say"},
		{"task: Lose the CR.", "hint: Lose the CR.", "scenario.challenge"},
		{"about:", "play: A\nabout:", "scenario.play"},
		{"notes:", "notes:" + strings.Repeat("\n  - {kind: send}", maxNotes), "scenario.note-count"},
	} {
		_, err := Parse("x.yaml", []byte(strings.Replace(lesson, tc.old, tc.new, 1)))
		problem, ok := errors.AsType[*Error](err)
		if !ok || problem.Problem.Key != tc.want {
			t.Errorf("%.30q: got %v, want %s", tc.new, err, tc.want)
		}
	}
}
