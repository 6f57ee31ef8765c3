package x606

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A fault excuses only what it could have caused. The loss of a packet is put down to the faults that hit that packet
// on its way to that receiver, and a node's silence to those that lately hit packets between the two nodes.
// A duplicate causes neither.

// faults are those that the network has dealt out.
type faults struct {
	// carries gives the packet in each DT or RD, by the Seq of its send.
	carries map[int]int64
	onData  map[packetTo]report.RecentFaults
	onPaths map[path]*pathFaults
}

type packetTo struct {
	index int64
	to    *node
}

// A path is two nodes, whichever way a packet goes between them.
type path [2]*node

func between(a, b *node) path {
	if a.name > b.name {
		return path{b, a}
	}
	return path{a, b}
}

type pathFaults struct {
	// recent has the faults that a proof may cite, and until is when the last of any had its effect.
	recent report.RecentFaults
	until  time.Duration
}

func (f *faults) recordSend(seq int, index int64) {
	if f.carries == nil {
		f.carries = map[int]int64{}
	}
	f.carries[seq] = index
}

func (m *Monitor) observeFault(n *node, e *trace.Event) {
	if e.AsFault().Name() == scenario.Duplicate {
		return
	}
	m.lastStimulus = moment{max(m.lastStimulus.t, e.T+e.Duration), e.Seq}
	switch {
	case e.IsCrash():
		n.crash = e.Seq
		n.part = part{}
	case e.Cause != trace.None:
		to := m.byName[e.Peer]
		to.missedHB = to.missedHB || n == to.parent && e.Cause == n.lastHB
		to.missedND = to.missedND || e.Cause == m.connection.lastND
		m.faults.recordHit(n, to, e)
	}
}

func (f *faults) recordHit(from, to *node, e *trace.Event) {
	if f.onPaths == nil {
		f.onPaths = map[path]*pathFaults{}
		f.onData = map[packetTo]report.RecentFaults{}
	}
	p := f.onPaths[between(from, to)]
	if p == nil {
		p = &pathFaults{}
		f.onPaths[between(from, to)] = p
	}
	p.until = max(p.until, e.T+e.Duration)
	// Keep-alive traffic at the end of a run is left out of the trace, so no proof may cite it.
	if e.KeepAlive {
		return
	}
	p.recent.Add(e.Seq)
	if index, isData := f.carries[e.Cause]; isData {
		hits := f.onData[packetTo{index, to}]
		hits.Add(e.Seq)
		f.onData[packetTo{index, to}] = hits
	}
}

// couldSilence gives the faults that could have kept two nodes from hearing each other since a time.
// It reports whether there are any, since a proof cannot cite all.
func (f *faults) couldSilence(a, b *node, since time.Duration) (proof []int, found bool) {
	if b.crash != trace.None {
		return []int{b.crash}, true
	}
	p := f.onPaths[between(a, b)]
	if p == nil || p.until < since {
		return nil, false
	}
	return slices.Clone(p.recent), true
}
