package timeline

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/testrun"
)

const wide, phone = 1000, 390

func layOut(r *testrun.Run, o Options) *Layout {
	o.Selected = multicast.Nobody
	if r.Scenario.Protocol == scenario.ECTP {
		o.ECTP = multicast.New(r.Scenario, r.Trace)
		o.Lifelines = o.ECTP.Lifelines(multicast.Nobody, multicast.Nobody)
	}
	return New(r.Words, r.Scenario, r.Trace, o)
}

// whole draws all of a layout, with the cursor at the end.
func whole(l *Layout) g.Node { return l.Sheet(0, l.Height) }

func wantNear(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 1e-6 {
		t.Errorf("%s is %g, want %g", what, got, want)
	}
}

func TestLifelinesShareTheRoomBetweenTheMargins(t *testing.T) {
	for _, c := range []struct {
		name, scenario      string
		room, width         float64
		first, last, gapped float64
	}{
		// Two nodes stand three tenths from either side, below the inner ends of their cards.
		{"wide", "lost-dt", wide, wide, 300, 700, 400},
		// The axis takes 64 and each margin 204, which leaves 1000 − 472 = 528 for two gaps.
		{"three nodes", "three-nodes", wide, wide, 64 + 204, 1000 - 204, 264},
		// The margins shrink to 14 and 20.
		{"phone", "lost-dt", phone, phone, 64 + 14, 390 - 20, 292},
		// Two gaps of at least 120 do not fit, so the picture grows to 64 + 34 + 240.
		{"three nodes in too little room", "three-nodes", 300, 338, 64 + 14, 338 - 20, 120},
	} {
		t.Run(c.name, func(t *testing.T) {
			l := layOut(testrun.BuiltIn(t, c.scenario), Options{Width: c.room})
			wantNear(t, "the width", l.Width, c.width)
			wantNear(t, "the first lifeline", l.lifelines[0].x, c.first)
			wantNear(t, "the last lifeline", l.lifelines[len(l.lifelines)-1].x, c.last)
			wantNear(t, "the gap", l.lifelines[1].x-l.lifelines[0].x, c.gapped)
		})
	}
}

func TestALinearAxisGivesTheUsualDelayOneHeight(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide, Linear: true})
	for i := range r.Trace.Events {
		// The network's delay is 50 ms.
		delays := float64(r.Trace.Events[i].T) / float64(50*time.Millisecond)
		wantNear(t, fmt.Sprint("event ", i), l.Y(i), topPadding+delays*delayHeight)
	}
}

func TestAnIdleStretchIsFolded(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide})
	// Nothing happens from 550 ms to 1500 ms. That is 19 delays, which would be 874 pixels.
	wantNear(t, "the stretch", l.Y(r.Event("A's user issues T-DISCONNECT request").Seq)-l.Y(r.Event("A receives AK 3").Seq), foldHeight)
	testrun.Contains(t, testrun.Text(whole(l)), "950 ms pass")
}

func TestSimultaneousSendsGetARowEach(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide})
	first := l.Y(r.Event("A sends DT 0").Seq)
	wantNear(t, "DT 1", l.Y(r.Event("A sends DT 1").Seq), first+rowHeight)
	wantNear(t, "DT 2", l.Y(r.Event("A sends DT 2").Seq), first+2*rowHeight)
	wantNear(t, "the answer to DT 0", l.Y(r.Event("B sends AK 1").Seq), l.Y(r.Event("B receives DT 0").Seq))
}

func TestBothEndsLearnOfAResetOnItsLine(t *testing.T) {
	r := testrun.BuiltIn(t, "network-reset")
	l := layOut(r, Options{Width: wide})
	line := l.Y(r.Event("The network resets NC 1").Seq)
	wantNear(t, "A's indication", l.Y(r.Event("A gets N-RESET indication for NC 1").Seq), line)
	wantNear(t, "B's indication", l.Y(r.Event("B gets N-RESET indication for NC 1").Seq), line)
	wantNear(t, "A's RJ", l.Y(r.Event("A sends RJ 0").Seq), line+failureHeight)
}

func TestEveryLayoutHasTimeGoingDownAndStaysInItsPicture(t *testing.T) {
	testrun.Each(t, func(t *testing.T, r *testrun.Run) {
		for _, width := range []float64{wide, phone} {
			l := layOut(r, Options{Width: width, HideKeepAlive: true})
			checkTimeGoesDown(t, l)
			for _, s := range l.shapes {
				for _, a := range s.arrows {
					inside := min(a.x1, a.x2) >= 0 && max(a.x1, a.x2) <= l.Width && a.y2 <= l.Height
					if !inside || a.y2 <= a.y1 {
						t.Fatalf("an arrow runs along %v in a picture of %g by %g", a, l.Width, l.Height)
					}
				}
			}
			testrun.Complete(t, markup.String(whole(l)))
		}
	})
}

// checkTimeGoesDown checks that each event that shows is below all those of earlier times.
func checkTimeGoesDown(t *testing.T, l *Layout) {
	t.Helper()
	var now time.Duration
	var lowestEarlier, lowest float64
	for i := range l.trace.Events {
		if l.Hides(i) {
			continue
		}
		if e := &l.trace.Events[i]; e.T > now {
			now = e.T
			lowestEarlier = lowest
		}
		if l.Y(i) <= lowestEarlier {
			t.Fatalf("event %d is at %g, and an earlier one at %g", i, l.Y(i), lowestEarlier)
		}
		lowest = max(lowest, l.Y(i))
	}
}

func TestTheBandsFindTheSameShapesAsASearchOfAll(t *testing.T) {
	l := layOut(testrun.BuiltIn(t, "lost-dt"), Options{Width: wide, Linear: true})
	// 4.33 s are 87 delays of 52 pixels, and so ten bands.
	if len(l.bands) != 10 {
		t.Fatalf("there are %d bands", len(l.bands))
	}
	for top := -100.0; top < l.Height; top += 137 {
		bottom := top + 400
		var want []int
		for i, s := range l.shapes {
			if s.top <= bottom && s.bottom >= top {
				want = append(want, i)
			}
		}
		if got := l.between(top, bottom); !slices.Equal(got, want) {
			t.Errorf("from %g to %g: got %v, want %v", top, bottom, got, want)
		}
	}
}

func TestOfTooManyShapesTheNearestAreKept(t *testing.T) {
	l := &Layout{Height: 4000}
	for y := range 4000 {
		l.add(arrowLayer, float64(y), 4000, nil)
	}
	l.index()
	// The 3000 that start nearest to 1999.5 are those from 500 to 3499.
	got := l.onScreen(0, 4000, 1999.5)
	if len(got) != maxShown || got[0] != 500 || got[maxShown-1] != 3499 {
		t.Errorf("got %d shapes, from %d to %d", len(got), got[0], got[len(got)-1])
	}
}

func TestKeptMarkupIsThatOfAFreshLayout(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	stepped := layOut(r, Options{Width: wide})
	for _, i := range []int{0, 1, 2, 12, 11, len(r.Trace.Steps) - 1, 3} {
		draw := func(l *Layout) string { return markup.String(l.Body(l.CursorAt(r.Trace.Steps[i]), 0, l.Height)) }
		if draw(stepped) != draw(layOut(r, Options{Width: wide})) {
			t.Errorf("step %d is drawn differently after other steps", i)
		}
	}
}

func TestACaptureStartsAtItsFirstFrame(t *testing.T) {
	r := testrun.Of(t, "{nodes: {A: {}, B: {}}, script: [{at: 10s, node: A, do: connect}]}").Captured()
	l := layOut(r, Options{Width: wide})
	wantNear(t, "the CR", l.Y(0), topPadding)
	testrun.Contains(t, testrun.Text(whole(l)), "WFCC (inferred)", "frame 1")
}

func TestALayoutCanBeCancelledAtAnyPoint(t *testing.T) {
	for name, source := range map[string]string{
		"X.224": "nodes: {A: {}, B: {}}\nscript: [{node: A, do: connect}, {node: A, do: send, bytes: 10, count: 100}]",
		"ECTP":  "protocol: ectp\nnodes: {S: {role: TO, leaves: 2}}\nscript: [{node: S, do: create}, {node: S, do: send, bytes: 10, count: 100}]",
	} {
		r := testrun.Of(t, source)
		asked := 0
		cancelAt := func(n int) *Layout {
			asked = 0
			return layOut(r, Options{Width: wide, Cancel: func() bool {
				asked++
				return asked == n
			}})
		}
		if cancelAt(0) == nil || asked < 2 {
			t.Fatalf("%s: a whole layout asks only %d times", name, asked)
		}
		all := asked
		for n := 1; n <= all; n++ {
			if cancelAt(n) != nil {
				t.Errorf("%s: there is a layout although call %d of %d cancelled it", name, n, all)
			}
		}
		cancelAt(1)
		if asked != 1 {
			t.Errorf("%s: the layout asks %d more times after it has been cancelled", name, asked-1)
		}
	}
}
