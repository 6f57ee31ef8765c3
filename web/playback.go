package web

import (
	"time"

	"example.com/tpdu-explorer/web/internal/markup"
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
	p.playback.playing, p.playback.progress = !p.playback.playing, 0
	if _, more := p.shown(p.step+1, 1); !more && p.playback.playing {
		p.seek(0, 1)
	}
}

// Tick lets time pass while playing. It reports whether more than the Motion layer has changed.
func (p *Page) Tick(elapsed time.Duration) bool {
	if !p.playback.playing {
		return false
	}
	if p.playback.progress += elapsed * time.Duration(p.playback.speed) / 100; p.playback.progress < stepTime {
		return false
	}
	p.seek(p.step+1, 1)
	_, p.playback.playing = p.shown(p.step+1, 1)
	return true
}

// Motion gives the layer that moves between steps. With still set it jumps from step to step.
func (p *Page) Motion(still bool) Panel {
	layout := p.run.layout
	y := layout.CursorAt(p.current()).Y()
	if next, more := p.shown(p.step+1, 1); more && p.playback.playing && !still {
		y += (layout.CursorAt(p.run.trace.Steps[next]).Y() - y) * float64(p.playback.progress) / float64(stepTime)
	}
	return Panel{"motion", markup.String(layout.Motion(y))}
}
