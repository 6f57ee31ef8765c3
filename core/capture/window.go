package capture

import (
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// hasWindow reports whether the capture has shown any credit for the flow.
func (f *flow) hasWindow() bool { return f.window.Modulus != 0 }

// liesBehind reports whether a number comes before the lower edge of a window. Numbers wrap round, so half of them do.
func liesBehind(window *trace.Edges, number uint32) bool {
	return window.Distance(number) >= window.Modulus/2
}

// advanceNext moves the sender's next number past a DT that it has not sent before.
func (a *analyzer) advanceNext(c *connection, number uint32, cause int) {
	f := &c.ends[a.side()].flow
	if !f.hasWindow() || liesBehind(&f.window, number) {
		return
	}
	if f.window.Distance(number) >= f.window.Distance(f.window.Next) {
		f.window.Next = (number + 1) % f.window.Modulus
		a.recordWindow(c, a.side(), cause)
	}
}

// acknowledge applies an AK or RJ to the flow that runs the other way.
func (a *analyzer) acknowledge(c *connection, w tpdu.Window, arrival int) {
	c.acknowledged = true
	f := &c.ends[1-a.side()].flow
	// If the receiver has DTs that the capture lacks, there is no use in waiting for them.
	if f.started && f.ahead(w.Next, w.Format) > 0 {
		f.skipTo(w.Next)
	}
	// Class 1 has no credit, and an AK that has been overtaken says nothing new.
	withoutCredit := c.terms.Present && c.terms.Value.Class < 2
	overtaken := f.hasWindow() && liesBehind(&f.window, w.Next)
	if !withoutCredit && !overtaken {
		a.grant(c, a.side(), w, arrival)
	}
}

// grant notes the window that one side gives the other.
func (a *analyzer) grant(c *connection, side int, w tpdu.Window, cause int) {
	f := &c.ends[1-side].flow
	modulus := w.Format.Modulus()
	window := trace.Edges{Lower: w.Next, Upper: (w.Next + uint32(w.Credit)) % modulus, Next: f.window.Next, Modulus: modulus}
	if !f.hasWindow() || liesBehind(&window, window.Next) {
		window.Next = w.Next
	}
	f.start(w.Next)
	if window != f.window {
		f.window = window
		a.recordWindow(c, 1-side, cause)
	}
}

// recordWindow records the window of a sender. One point of capture cannot tell its view from the receiver's, so both get the same.
func (a *analyzer) recordWindow(c *connection, sender, cause int) {
	edges := c.ends[sender].flow.window
	e := &trace.Event{
		Kind: trace.Window, Side: trace.Sending, Node: a.observation.From, Peer: a.observation.To,
		Edges: &edges, Connection: c.number, Cause: cause,
	}
	if sender != a.side() {
		e.Node, e.Peer = e.Peer, e.Node
	}
	a.infer(e)
	e.Side = trace.Receiving
	e.Node, e.Peer = e.Peer, e.Node
	a.infer(e)
}
