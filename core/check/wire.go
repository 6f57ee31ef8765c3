package check

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// send judges a TPDU as it leaves. An entity must get it right; what a script injects is only remarked on.
func (c *Checker) send(n *node, e *trace.Event) {
	n.takeAKs()
	worst, h := trace.Error, n.with(c.node(e.Peer))
	if network := &c.scenario.Network; !e.Enclosed() {
		h.pending = append(h.pending, departure{e.Seq, e.T + network.Delay + network.Jitter})
	}
	if e.Why == trace.Injected {
		worst, h.foreign = trace.Warning, true
	}
	p, err := tpdu.Parse(e.Octets)
	if err != nil {
		c.find(worst, "unreadable", err.Clause, e)
		return
	}
	if e.Node == c.scenario.Play {
		c.referee(&p, e)
		return
	}
	me := n.ends[int32(e.Ref)]
	if worst != trace.Error || e.Ref == 0 {
		me = nil
	}
	if cc, ok := p.TPDU.(tpdu.CC); ok && me != nil {
		if me.terms, me.agreed = cc.Terms(), true; me.called {
			c.selection(me, cc, e)
		}
	}
	if me != nil && me.agreed {
		p.Against(me.terms)
		if me.terms.Checksummed() && p.Checksum == tpdu.Absent {
			c.find(trace.Error, "missing-checksum", "6.17.3", e)
		}
	}
	for _, d := range p.Departures {
		c.find(min(trace.Severity(d.Severity), worst), d.Name, d.Clause, e)
	}
	if me == nil {
		return
	}
	me.exhausted = me.exhausted || e.Limit > 0 && e.Count >= e.Limit && e.Name != "AK"
	c.inTurn(me, p.TPDU, e)
	if dt, ok := p.TPDU.(tpdu.DT); ok {
		c.dt(me, dt, e)
	}
}

func (c *Checker) dt(me *end, dt tpdu.DT, e *trace.Event) {
	// A node that believes any AK, or not every one, has another window than the one worked out here.
	deluded := me.node.without.Has(entity.Checksum | entity.Subsequence)
	switch {
	case me.unasked() && !c.node(me.peer).manual && !me.node.with(c.node(me.peer)).foreign && me.terms.Class == 4:
		c.findUnasked(me, e)
	case !me.agreed || credited(me.terms) && !me.window.admit(dt) && !deluded:
		prove(c.find(trace.Error, "outside-window", "6.16", e), me.window.granted)
	}
}

func (n *node) receive(e *trace.Event) {
	if !e.Joined {
		n.takeAKs()
		n.nsdu, n.taken, n.unread = n.nsdu[:0], 0, nil
	}
	n.from, n.arrival = e.Peer, e.Seq
	// A DT is judged as it is sent and as it is delivered. Its arrival matters only if it spoils the rest of its NSDU.
	if !e.Joined && tpdu.TypeOf(e.Octets) == tpdu.TypeDT {
		n.unread = e.Octets
		return
	}
	if n.unread != nil {
		p, _ := tpdu.Parse(n.unread)
		n.nsdu, n.unread = append(n.nsdu, p), nil
	}
	// Damage can turn what was sent as one TPDU into several.
	for rest := e.Octets; len(rest) > 0; {
		p, _ := tpdu.Parse(rest)
		// A connection of class 0 or 1 takes the AKs on its network connection, whatever they name (6.9.1.4.2).
		if e.NC != 0 && e.Ref != 0 && len(p.Octets) == len(e.Octets) {
			p.Dst = tpdu.Reference(e.Ref)
		}
		n.nsdu, rest = append(n.nsdu, p), rest[len(p.Octets):]
	}
}

// last gives the last TPDU to arrive, which is where a CR or CC stands in its NSDU.
func (n *node) last() tpdu.TPDU {
	if len(n.nsdu) == 0 {
		return nil
	}
	return n.nsdu[len(n.nsdu)-1].TPDU
}

// takeAKs moves the node's transmit windows by the valid AKs and RJs of the last NSDU, unless any of it is damaged (6.9.2.4.1).
func (n *node) takeAKs() {
	first := n.taken
	if first == len(n.nsdu) {
		return
	}
	n.taken = len(n.nsdu)
	for i := range n.nsdu {
		if n.nsdu[i].TPDU == nil || n.nsdu[i].Checksum == tpdu.Wrong {
			return
		}
	}
	for i := first; i < len(n.nsdu); i++ {
		p := &n.nsdu[i]
		me := n.ends[int32(p.Dst)]
		if me == nil || !me.agreed || me.peer != n.from || me.terms.Checksummed() && p.Checksum == tpdu.Absent {
			continue
		}
		p.Against(me.terms)
		if _, invalid := p.Invalid(); invalid {
			continue
		}
		before := me.window
		switch t := p.TPDU.(type) {
		case tpdu.AK:
			me.window.grant(t)
		case tpdu.RJ:
			me.window.reject(t)
		case tpdu.EA:
			me.sequence.awaitsEA = me.sequence.awaitsEA && me.terms.Class != 2 && t.Number != me.sequence.ed
		}
		if me.window != before {
			me.window.granted = n.arrival
		}
	}
}
