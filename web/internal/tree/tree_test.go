package tree

import (
	"math"
	"testing"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func layOut(r *testrun.Run, width float64) *Layout {
	return New(multicast.New(r.Scenario, r.Trace), width)
}

func TestAnOwnerStandsAboveTheMiddleOfItsSubnet(t *testing.T) {
	// Three leaves share 328 − 2 × 14 = 300, and the rows are 70 apart from 20 down.
	l := layOut(testrun.BuiltIn(t, "local-repair"), 328)
	for name, want := range map[string]point{
		"R1": {64, 160}, "R2": {164, 160}, "R3": {264, 160},
		"L1": {114, 90}, "L2": {264, 90},
		"S": {189, 20},
	} {
		if got := l.places[l.index.Place(name)]; got != want {
			t.Errorf("%s is at %v, want %v", name, got, want)
		}
	}
}

func TestLeavesWithoutRoomForTheirNamesBecomeDotsInABlock(t *testing.T) {
	r := testrun.BuiltIn(t, "ack-implosion")
	// 42 leaves need 52 each, besides the margins.
	const needed = 42*52 + 2*14
	if layOut(r, needed).blocks != nil {
		t.Error("the leaves are folded although they fit")
	}
	l := layOut(r, needed-1)
	if len(l.blocks) != 6 {
		t.Fatalf("six owners have %d blocks", len(l.blocks))
	}
	taken := map[point]bool{}
	for _, b := range l.blocks {
		for _, leaf := range b.leaves {
			at := l.places[leaf]
			if taken[at] || math.Abs(at.x-b.x) > b.width/2 || at.y < b.y || at.y > b.y+b.height {
				t.Errorf("%s is at %v, in the block %+v", l.index.Name(leaf), at, b)
			}
			taken[at] = true
		}
	}
	testrun.Contains(t, testrun.Text(l.View(r.Words, Props{End: r.Step("CCT expires at S").End, Selected: multicast.Nobody})), "7 of 7")
}

func TestOnlyARouteAlongARowBows(t *testing.T) {
	l := layOut(testrun.BuiltIn(t, "local-repair"), 328)
	middle := func(a, b string) point { return l.route(l.index.Place(a), l.index.Place(b)).at(0.5) }
	if got, want := middle("R3", "L2"), (point{264, 125}); got != want {
		t.Errorf("a link's middle is at %v, want %v", got, want)
	}
	// The curve rises half as far as its control point, which is 0.8 × 70 above the row.
	if got, want := middle("L1", "L2"), (point{189, 90 - 28}); got != want {
		t.Errorf("a bow's middle is at %v, want %v", got, want)
	}
}

func TestAMulticastHasATokenForEachReceiver(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	step := r.Step("S sends DT 15 to everyone")
	moving, lost := 0, 0
	for _, token := range layOut(r, 328).tokens(Motion{Step: step, At: float64(step.Subject), HideKeepAlive: true}) {
		switch {
		case token.current && token.lost:
			lost++
		case token.current && token.share == 0:
			moving++
		}
	}
	if moving != 4 || lost != 1 {
		t.Errorf("%d tokens set out and %d are lost, want 4 and 1", moving, lost)
	}
}

func TestKeptMarkupIsThatOfAFreshLayout(t *testing.T) {
	r := testrun.BuiltIn(t, "owner-fails")
	stepped := layOut(r, 600)
	for end := 0; end < r.End(); end += 37 {
		p := Props{End: end, Selected: end % 3, Narrowed: multicast.Nobody}
		if markup.String(stepped.View(r.Words, p)) != markup.String(New(stepped.index, 600).View(r.Words, p)) {
			t.Fatalf("at event %d the tree is drawn differently after other steps", end)
		}
	}
}
