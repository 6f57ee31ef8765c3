package timeline

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSegmentsKnowTheirDistance(t *testing.T) {
	level := segment{0, 0, 100, 0}
	for _, c := range []struct {
		other    segment
		distance float64
	}{
		{segment{50, -10, 50, 10}, 0},
		{segment{0, 7, 100, 7}, 7},
		// The nearest ends are 3 across and 4 down from each other.
		{segment{103, 4, 200, 4}, 5},
	} {
		if !level.within(c.distance+0.1, c.other) || (c.distance > 0 && level.within(c.distance-0.1, c.other)) {
			t.Errorf("%v is not %g away", c.other, c.distance)
		}
	}
}

func TestALabelGoesAboveItsArrowAndNearTheSender(t *testing.T) {
	// Four letters are 4 × 6.9 + 4 = 31.6 wide. They start 18 from the sender, and 9 above the arrow.
	var p placer
	rightwards := p.place(segment{0, 100, 400, 100}, nil, "DT 1")
	wantNear(t, "the start", rightwards.x1, 18)
	wantNear(t, "the end", rightwards.x2, 49.6)
	wantNear(t, "the height", rightwards.y1, 91)

	leftwards := p.place(segment{400, 200, 0, 200}, nil, "AK 2")
	wantNear(t, "the start", leftwards.x1, 400-49.6)
	wantNear(t, "the height", leftwards.y1, 191)
}

func TestALabelMovesAlongToAvoidAnotherArrow(t *testing.T) {
	var p placer
	// It moves in steps of 14 from 18, and 60 is the first start that is 6 clear of x = 45.
	got := p.place(segment{0, 100, 400, 100}, []segment{{45, 0, 45, 200}}, "DT 1")
	wantNear(t, "the start", got.x1, 60)
}

func TestTheLongestTextThatFitsIsTaken(t *testing.T) {
	// Of an arrow of 60, a label can have 60 − 18 − 6 = 36.
	short := segment{0, 100, 60, 100}
	var p placer
	var got []string
	for range 3 {
		got = append(got, p.place(short, nil, "DT 1 · EOT", "DT 1").text)
	}
	// There is one place above the arrow, and one below.
	if want := []string{"DT 1", "DT 1", ""}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNoTwoLabelsTouch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var p placer
	var placed []label
	for range 300 {
		y := 20 + 600*random.Float64()
		if l := p.place(segment{0, y, 500, y + 100*random.Float64()}, nil, "DT 12 · EOT", "DT 12"); l.text != "" {
			placed = append(placed, l)
		}
	}
	if len(placed) < 50 {
		t.Fatalf("only %d labels found a place", len(placed))
	}
	for i, a := range placed {
		for _, b := range placed[:i] {
			if a.within(labelHeight, b.segment) {
				t.Fatalf("%v touches %v", a, b)
			}
		}
	}
}
