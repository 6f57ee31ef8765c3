package web

import (
	"time"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/tree"
)

// speeds are in per cent.
var speeds = []int{25, 50, 100, 200, 400, 800}

// stepTime is how long a step shows at normal speed.
const stepTime = 1100 * time.Millisecond

type playback struct {
	playing bool
	speed   int
	// progress is how much of stepTime the current step has had.
	progress time.Duration
}

// Playing reports whether Tick should be called.
func (p *Page) Playing() bool { return p.playback.playing }

func (p *Page) togglePlay() {
	if !p.playback.playing && !p.canGoOn() && !p.asking() {
		p.move("start", 0)
	}
	p.playback.playing, p.playback.progress = !p.playback.playing && p.canGoOn(), 0
}

// canGoOn reports whether there is a step after this one, and no question in the way.
func (p *Page) canGoOn() bool {
	if step, steps := p.Position(); p.mode == comparing {
		return step+1 < steps
	}
	_, more := p.shown(p.step+1, 1)
	return more && !p.asking()
}

// Tick lets time pass while playing. It reports whether more than the Motion layers has changed.
func (p *Page) Tick(elapsed time.Duration) bool {
	if !p.playback.playing {
		return false
	}
	if p.playback.progress += elapsed * time.Duration(p.playback.speed) / 100; p.playback.progress < stepTime {
		return false
	}
	p.move("step", 0)
	p.playback.playing = p.canGoOn()
	p.recordProgress()
	return true
}

// Motion gives the layers that move between steps: the timeline's and the tree's. With still set they jump from step to step.
func (p *Page) Motion(still bool) [2]Panel {
	layout, step := p.run.layout, p.current()
	y, at := layout.CursorAt(step).Y(), float64(step.Subject)
	if next, more := p.shown(p.step+1, 1); more && p.playback.playing && !still {
		share := float64(p.playback.progress) / float64(stepTime)
		y += (layout.CursorAt(p.run.trace.Steps[next]).Y() - y) * share
		at += (float64(p.run.trace.Steps[next].Subject) - at) * share
	}
	layers := [2]Panel{{"motion", markup.String(layout.Motion(y))}, {ID: "tree-motion"}}
	if p.inGroup() && step.End > 0 {
		layers[1].HTML = markup.String(p.run.tree.Packets(p.words, tree.Motion{Step: step, At: at, HideKeepAlive: p.view.HideKeepAlive}))
	}
	return layers
}
