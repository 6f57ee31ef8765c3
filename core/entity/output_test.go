package entity

import "testing"

func TestAnOutputsNameIsReadOnlyAsItsKindHasIt(t *testing.T) {
	type reading struct{ primitive, timer, state bool }
	want := map[Kind]reading{
		Indicate: {primitive: true}, Request: {primitive: true},
		StartTimer: {timer: true}, StopTimer: {timer: true}, ExtendTimer: {timer: true},
		Enter: {state: true},
	}
	for kind := range Listen + 1 {
		o := Output{Kind: kind, Name: "name"}
		got := reading{o.Primitive() != "", o.Timer() != "", o.State() != ""}
		if got != want[kind] {
			t.Errorf("kind %d is read as %+v, want %+v", kind, got, want[kind])
		}
	}
}
