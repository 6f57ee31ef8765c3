package check

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// How connections begin and end: none that nobody asked for, none left half open, and none lost to what its class survives.

// A history is what the network has done between two nodes. The rules excuse by it, and never blame.
type history struct {
	// spoilt counts the TPDUs that were lost, damaged or late, pending holds those on their way, and faults lists the last few faults.
	spoilt  int
	pending []departure
	faults  []int
	// unsignalled is set by a loss, damage or copy of which nobody is told, and foreign by octets that a script has injected.
	unsignalled, foreign bool
	// failures counts the resets and disconnections, of which the first was at failedAt.
	failures int
	failedAt time.Duration
}

// A departure is a send, and the time by which the network's delay and jitter have it arrive.
type departure struct {
	seq int
	due time.Duration
}

const keptFaults = 4

func (n *node) with(peer *node) *history {
	h := n.histories[peer]
	if h == nil {
		h = &history{}
		n.histories[peer], peer.histories[n] = h, h
	}
	return h
}

func (c *Checker) fault(e *trace.Event) {
	if e.Cause == trace.None {
		c.cut, c.lastFailure = c.cut || e.Name == scenario.Partition, e.Seq
		return
	}
	h := c.node(e.Node).with(c.node(e.Peer))
	if e.Name != scenario.Duplicate && e.Name != scenario.Delay {
		h.settle(e.Cause, 1<<63-1)
	}
	if e.Why != trace.Signalled {
		h.unsignalled = h.unsignalled || e.Name != scenario.Delay || c.scenario.Network.Type == scenario.TypeC
		h.note(e.Seq)
	}
}

func (h *history) note(fault int) {
	if !slices.Contains(h.faults, fault) {
		h.faults = append(h.faults[max(0, len(h.faults)-keptFaults+1):], fault)
	}
}

// settle notes the time at which a send has arrived, if it had not yet.
func (h *history) settle(send int, at time.Duration) {
	if len(h.pending) == 0 {
		return
	}
	i, found := 0, h.pending[0].seq == send
	if !found {
		i, found = slices.BinarySearchFunc(h.pending, send, func(d departure, seq int) int { return d.seq - seq })
	}
	if !found {
		return
	}
	if at > h.pending[i].due {
		h.spoilt++
	}
	// Closing the gap from the front costs nothing while they arrive in order.
	copy(h.pending[1:], h.pending[:i])
	h.pending = h.pending[1:]
}

// harms counts the TPDUs that are spoilt or overdue, as one is behind another that is late.
func (h *history) harms(now time.Duration) int {
	count := h.spoilt
	for _, d := range h.pending {
		if d.due < now {
			count++
		}
	}
	return count
}

func (c *Checker) networkPrimitive(n *node, e *trace.Event) {
	if e.Name != entity.NResetIndication && e.Name != entity.NDisconnectIndication && e.Name != entity.NResetRequest {
		return
	}
	h := n.with(c.node(e.Peer))
	if h.failures++; h.failures == 1 {
		h.failedAt = e.T
	}
	if e.Cause == c.lastFailure {
		h.note(e.Cause)
	}
}

// unasked reports whether an end was made by a CR that no user stands behind: an old copy, or one whose caller has another partner.
func (e *end) unasked() bool {
	return e.called && e.other == nil && (e.caller == nil || e.caller.other != nil)
}

func (c *Checker) findUnasked(me *end, e *trace.Event) {
	if !me.reported {
		me.reported = true
		prove(c.find(trace.Error, "unasked-connection", "12.2.2.3", e), me.call, me.began, e.Cause)
	}
}

// disconnected judges the first news that an established connection is over, if no user asked for that.
func (c *Checker) disconnected(me *end, e *trace.Event) {
	other := me.other
	if other == nil || other.knowsItIsOver() || c.cut {
		return
	}
	h, clause := me.node.with(other.node), "12.1"
	reorders, harms := c.scenario.Network.Type == scenario.TypeC && c.scenario.Network.Jitter > 0, h.harms(e.T)
	switch class := me.terms.Class; {
	case h.foreign || class != 4 && (h.unsignalled || reorders):
		return
	case class == 4:
		if me.gaveUp(harms, h.failures) || other.gaveUp(harms, h.failures) ||
			harms >= min(me.node.silence(other.node), other.node.silence(me.node)) || h.failures > 0 && c.scarce(me) {
			return
		}
	case class == 0 || class == 2:
		if clause = "6.7"; h.failures > 0 {
			return
		}
	default:
		if clause = "6.12"; h.failures > 0 && (c.scarce(me) || e.T-h.failedAt >= min(me.node.patience(), other.node.patience())) {
			return
		}
	}
	prove(c.find(trace.Error, "needless-disconnection", clause, e), h.faults...)
}

// gaveUp reports whether an end has sent something N times, and the network has spoilt that many tries.
// A failure of the network connection spoils those that wait for a new one too.
func (e *end) gaveUp(harms, failures int) bool {
	n := cmp.Or(e.node.config.Timers.N, 8)
	return e.exhausted && harms >= n || failures > 0 && harms+2*failures >= n
}

// silence is how many of a peer's AKs in a row have to be harmed for the node's I to run out. By default W is an eighth of it.
func (n *node) silence(peer *node) int {
	if i, w := n.config.Timers.I, peer.config.Timers.W; i > 0 && w > 0 {
		return max(int(i/w)-1, 1)
	}
	return 7
}

// patience is the least time for which a node of class 1 or 3 can be counted on to mend a failure.
func (n *node) patience() time.Duration {
	t := &n.config.Timers
	return min(cmp.Or(t.TTR, 30*time.Second), cmp.Or(t.TWR, 30*time.Second))
}

// scarce reports whether an end may be unable to get another network connection.
func (c *Checker) scarce(me *end) bool {
	return me.node.config.MaxNC >= 0 || c.node(me.peer).config.MaxNC >= 0
}

// leftOpen judges an end whose user, when all has come to rest, still waits or still believes in a connection.
func (c *Checker) leftOpen(me *end) {
	peer := c.node(me.peer)
	if me.knowsItIsOver() || me.reported || peer.manual || me.node.with(peer).foreign || c.networkStopped(me) {
		return
	}
	about := &trace.Event{Node: me.node.name, Peer: me.peer, Seq: me.began}
	switch other := me.other; {
	case other == nil && !me.called:
		prove(c.find(trace.Error, "stalled-call", "6.5", about), me.node.with(peer).faults...)
	case other == nil:
		prove(c.find(trace.Error, "half-open", "6.21", about), me.call)
	case other.knowsItIsOver():
		about.Seq = cmp.Or(other.ended, peer.crash)
		prove(c.find(trace.Error, "half-open", "6.21", about), me.node.with(peer).faults...)
	}
}

// selection holds a CC against the CR that it answers (6.5.4, table 3).
func (c *Checker) selection(me *end, cc tpdu.CC, e *trace.Event) {
	if !offered(me.cr, cc) {
		prove(c.find(trace.Error, "not-offered", "6.5.4", e), me.call)
	}
}

// offered reports whether a CC selects nothing but what its CR has proposed (6.5.4).
func offered(cr tpdu.Connect, cc tpdu.CC) bool {
	selected := cc.Terms()
	offer := cr.Offers(selected.Class)
	return cr.Responses().Has(selected.Class) && selected.Size <= offer.Size && offer.Options.Has(selected.Options) &&
		(selected.Format != tpdu.Extended || offer.Format == tpdu.Extended)
}
