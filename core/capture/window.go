package capture

import (
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// acknowledge applies an AK or RJ to the flow that runs the other way.
func (a *analyzer) acknowledge(c *connection, w tpdu.Window) {
	c.acknowledged = true
	f := &c.ends[1-a.side()].flow
	// If the receiver has DTs that the capture lacks, there is no use in waiting for them.
	if f.started && f.ahead(w.Next, w.Format) > 0 {
		f.skipTo(w.Next)
	}
	f.start(w.Next)
}

// showWindow records the window of a sender if it has changed. It is the one by which the sender's DTs are judged.
// One point of capture cannot tell the sender's view from the receiver's, so both get the same.
func (a *analyzer) showWindow(c *connection, sender, cause int) {
	w, known := c.ends[sender].wire.Window()
	edges := trace.Edges{Lower: w.Lower, Upper: w.Upper, Next: w.Next, Modulus: w.Modulus}
	f := &c.ends[sender].flow
	if !known || edges == f.window {
		return
	}
	if edges.Lower != f.window.Lower || edges.Upper != f.window.Upper {
		f.sentSinceClosed = false
	}
	f.window = edges

	// The copy keeps edges off the heap in the many calls that find no change.
	shown := edges
	e := &trace.Event{
		Kind: trace.Window, Side: trace.Sending, Node: a.observation.From, Peer: a.observation.To,
		Edges: &shown, Connection: c.number, Cause: cause,
	}
	if sender != a.side() {
		e.Node, e.Peer = e.Peer, e.Node
	}
	a.infer(e)
	e.Side = trace.Receiving
	e.Node, e.Peer = e.Peer, e.Node
	a.infer(e)
}
