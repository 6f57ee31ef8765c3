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
	// It starts 18 from the sender, and 9 above the arrow.
	var p placer
	rightwards := p.place(segment{0, 100, 400, 100}, nil, "DT 1")
	wantNear(t, "the start", rightwards.x1, 18)
	wantNear(t, "the end", rightwards.x2, 18+textWidth("DT 1"))
	wantNear(t, "the height", rightwards.y1, 91)

	leftwards := p.place(segment{400, 200, 0, 200}, nil, "AK 2")
	wantNear(t, "the start", leftwards.x1, 400-18-textWidth("AK 2"))
	wantNear(t, "the height", leftwards.y1, 191)
}

func TestALabelMovesAlongToAvoidAnotherArrow(t *testing.T) {
	var p placer
	// It moves in steps of 10 from 18, and 58 is the first start that is 6 clear of x = 45.
	got := p.place(segment{0, 100, 400, 100}, []segment{{45, 0, 45, 200}}, "DT 1")
	wantNear(t, "the start", got.x1, 58)
}

func TestAShortLabelInTheClearGoesBeforeALongOneThatIsCrossed(t *testing.T) {
	var p placer
	fence := []segment{{70, 0, 70, 200}, {140, 0, 140, 200}}
	if got := p.place(segment{0, 100, 200, 100}, fence, "DT 1 · EOT · late", "DT 1"); got.text != "DT 1" {
		t.Errorf("the label is %q", got.text)
	}
}

func TestANoteMovesOutOfTheWayOfAnArrow(t *testing.T) {
	var l Layout
	l.wires.reserve(segment{0, 103, 400, 103})
	// Of the nudges, −5 is the first that leaves 6 to the arrow. A second note then has to keep 14.5 from the first.
	wantNear(t, "the first note", l.settle(1, segment{50, 100, 150, 100}).y1, 95)
	wantNear(t, "the second note", l.settle(1, segment{50, 100, 150, 100}).y1, 110)
}

func TestTheLongestTextThatFitsIsTaken(t *testing.T) {
	// Of an arrow of 60, a label can have 60 − 2 × 4 = 52.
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
