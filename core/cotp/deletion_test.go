package cotp

import (
	"fmt"
	"maps"
	"slices"
	"testing"
)

// These tests show that the scripts of the tables notice when an action does not run.

var tableTests = []*tableTest{&testOfA6, &testOfA10, &testOfA14, &testOfA18, &testOfB10}

// harmless holds some deletions that change nothing, and the reason for that.
type harmless struct {
	because   string
	deletions []deletion
}

func (tt *tableTest) harmlessDeletions() (all []deletion) {
	for _, h := range tt.harmless {
		all = append(all, h.deletions...)
	}
	return all
}

// notices reports whether a case fails. One that makes the entity panic does.
func (tt *tableTest) notices(t *testing.T, tc *tableCopy, c *tableCase) (failed bool) {
	defer func() {
		if recover() != nil {
			failed = true
		}
	}()
	_, err := tt.run(t, tc, c)
	return err != nil
}

// deleteEach deletes each action in turn, and replays the cases that test its branch. It returns whether one of them
// has noticed.
func (tt *tableTest) deleteEach(t *testing.T) map[deletion]bool {
	tc := copyTable(tt.table)
	casesOf := tt.runAll(t, tc)
	if t.Failed() {
		t.Fatal("the scripts must pass before an action is deleted")
	}
	noticed := map[deletion]bool{}
	for _, b := range tc.branches {
		for _, action := range b.actions {
			tc.deleted = b.deletion(action)
			noticed[tc.deleted] = slices.ContainsFunc(casesOf[b], func(c *tableCase) bool { return tt.notices(t, tc, c) })
		}
	}
	return noticed
}

// disagreements says where a list of harmless deletions differs from those that went unnoticed.
func disagreements(noticed map[deletion]bool, list []harmless) (found []string) {
	listed := map[deletion]bool{}
	for _, h := range list {
		for _, d := range h.deletions {
			isNoticed, exists := noticed[d]
			switch {
			case !exists:
				found = append(found, fmt.Sprintf("%q is listed as harmless, but names no action", d))
			case isNoticed:
				found = append(found, fmt.Sprintf("%q is listed as harmless, but a case notices its deletion", d))
			case listed[d]:
				found = append(found, fmt.Sprintf("%q is listed twice", d))
			case h.because == "":
				found = append(found, fmt.Sprintf("%q is listed without a reason", d))
			}
			listed[d] = true
		}
	}
	for _, d := range slices.Sorted(maps.Keys(noticed)) {
		if !noticed[d] && !listed[d] {
			found = append(found, fmt.Sprintf("%q can be deleted, and no case notices", d))
		}
	}
	return found
}

func TestTheScriptsNoticeEachActionDeletedFromATable(t *testing.T) {
	for _, tt := range tableTests {
		t.Run(tt.table, func(t *testing.T) {
			noticed := tt.deleteEach(t)
			for _, problem := range disagreements(noticed, tt.harmless) {
				t.Error(problem)
			}
			all := len(noticed)
			maps.DeleteFunc(noticed, func(_ deletion, isNoticed bool) bool { return !isNoticed })
			t.Logf("table %s: %d actions deleted, %d noticed, %d listed as harmless", tt.table, all, len(noticed), len(tt.harmlessDeletions()))
		})
	}
}

func TestAWrongListOfATablesHarmlessDeletionsIsRefused(t *testing.T) {
	noticed := map[deletion]bool{"noticed": true, "harmless": false, "unexplained": false, "forgotten": false}
	got := disagreements(noticed, []harmless{
		{"a reason", []deletion{"harmless", "misspelt", "noticed", "harmless"}},
		{"", []deletion{"unexplained"}},
	})
	want := []string{
		`"misspelt" is listed as harmless, but names no action`,
		`"noticed" is listed as harmless, but a case notices its deletion`,
		`"harmless" is listed twice`,
		`"unexplained" is listed without a reason`,
		`"forgotten" can be deleted, and no case notices`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
