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
	if dt, ok := p.TPDU.(tpdu.DT); ok && me != nil && (!me.agreed || !me.window.admit(dt)) {
		c.find(trace.Error, "outside-window", "12.2.3.6", e)
	}
}

func (n *node) receive(e *trace.Event) {
	if !e.Joined {
		n.takeAKs()
		n.nsdu = n.nsdu[:0]
	}
	n.from, n.pending = e.Peer, true
	// Damage can turn what was sent as one TPDU into several.
	for rest := e.Octets; len(rest) > 0; {
		p, _ := tpdu.Parse(rest)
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

// takeAKs moves the node's transmit windows by the valid AKs of the last NSDU, unless any of it is damaged (6.9.2.4.1).
func (n *node) takeAKs() {
	if !n.pending {
		return
	}
	n.pending = false
	for i := range n.nsdu {
		if n.nsdu[i].TPDU == nil || n.nsdu[i].Checksum == tpdu.Wrong {
			return
		}
	}
	for i := range n.nsdu {
		p := &n.nsdu[i]
		ak, isAK := p.TPDU.(tpdu.AK)
		me := n.ends[p.Dst]
		if !isAK || me == nil || !me.agreed || me.peer != n.from || me.terms.Checksummed() && !ak.Checksum {
			continue
		}
		p.Against(me.terms)
		if _, invalid := p.Invalid(); !invalid {
			me.window.grant(ak)
		}
	}
}
