package timeline

import (
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
)

// fanOf gives the arrows of a packet of ECTP. A multicast has one for each receiver that has a lifeline.
func (l *Layout) fanOf(send *trace.Event) *flight {
	f := &flight{send: send}
	from := l.byName[send.Node]
	y := l.ys[send.Seq]
	addPath := func(toX, toY float64, how ending, last int) *path {
		inset := thinStrip / 2.0
		if toX < from.x {
			inset = -inset
		}
		f.paths = append(f.paths, path{segment: segment{from.x + inset, y, toX - inset, toY}, ending: how, last: last})
		return &f.paths[len(f.paths)-1]
	}
	damaged := map[string]bool{}
	for _, seq := range l.trace.Outcomes(send.Seq) {
		outcome := &l.trace.Events[seq]
		if l.lacksLifeline(outcome) || l.filtered(outcome) {
			continue
		}
		receiver := classify.Receiver(outcome)
		switch {
		case outcome.Kind == trace.Receive:
			p := addPath(l.byName[receiver].x, l.ys[seq], arrived, seq)
			p.damaged = damaged[receiver]
		case classify.Damage(outcome):
			damaged[receiver] = true
		case classify.Loss(outcome):
			// Its cross is on the lifeline of the node that misses it, where it would have arrived.
			p := addPath(l.byName[receiver].x, l.dueAt(send, receiver), lost, seq)
			p.x2 = l.byName[receiver].x
		}
	}
	if len(f.paths) == 0 {
		addPath(from.x+l.direction(send, from)*minFanGap/2, y+leastDescent/2, unfinished, send.Seq)
	}
	return f
}

// dueAt gives the height at which a packet would have reached a node.
func (l *Layout) dueAt(send *trace.Event, node string) float64 {
	x := l.options.ECTP
	events := l.trace.Events
	_, delay := x.Path(nil, x.Place(send.Node), x.Place(node))
	usual := l.ys[send.Seq] + max(min(delay.Seconds()*l.scale(), foldAbove), leastDescent)
	due := send.T + delay
	if seq := l.firstAt(due); seq < len(events) && events[seq].T == due {
		return max(usual, l.ys[seq])
	}
	return min(usual, l.Height-bottomMargin/2)
}
