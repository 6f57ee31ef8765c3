package check

import (
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// send judges a TPDU as it leaves. An entity must get it right; what a script injects is only remarked on.
func (c *Checker) send(n *node, e *trace.Event) {
	n.takeAKs()
	worst := trace.Error
	if e.Why == trace.Injected {
		worst = trace.Warning
	}
	p, err := tpdu.Parse(e.Octets)
	if err != nil {
		c.find(worst, "unreadable", err.Clause, e)
		return
	}
	me := n.ends[tpdu.Reference(e.Ref)]
	if worst != trace.Error || e.Ref == 0 {
		me = nil
	}
	if cc, ok := p.TPDU.(tpdu.CC); ok && me != nil {
		me.terms, me.agreed = cc.Terms(), true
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
	if dt, ok := p.TPDU.(tpdu.DT); ok && me != nil && (!me.agreed || credited(me.terms) && !me.window.admit(dt)) {
		c.find(trace.Error, "outside-window", "6.16", e)
	}
}

func (n *node) receive(e *trace.Event) {
	if !e.Joined {
		n.takeAKs()
		n.nsdu, n.taken = n.nsdu[:0], 0
	}
	n.from = e.Peer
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
		me := n.ends[p.Dst]
		if me == nil || !me.agreed || me.peer != n.from || me.terms.Checksummed() && p.Checksum == tpdu.Absent {
			continue
		}
		p.Against(me.terms)
		if _, invalid := p.Invalid(); invalid {
			continue
		}
		switch t := p.TPDU.(type) {
		case tpdu.AK:
			me.window.grant(t)
		case tpdu.RJ:
			me.window.reject(t)
		}
	}
}
