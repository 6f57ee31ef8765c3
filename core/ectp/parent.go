package ectp

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A parent keeps a local group: its list of children (8.2.2, 8.8), and the data that they may still ask for (8.4).
type parent struct {
	children  []*member
	reserving bool
	// rtt is the local RTT as the last HB gave it.
	rtt      packet.Ticks
	shownARN int

	// low is LSN as a parent: every packet before it is stable or given up. kept has those from it on.
	low  int64
	kept []kept
}

// A member is a child as its parent sees it.
type member struct {
	name  string
	id    uint8
	arn   int
	next  int64 // its LSN
	heard time.Duration
	// mark is how many DTs the TO had sent when the child was last heard.
	mark int64
	rtt  tpdu.Optional[time.Duration]
}

func (p *parent) find(name string) *member {
	for _, c := range p.children {
		if c.name == name {
			return c
		}
	}
	return nil
}

// arn counts the receivers at and below this node.
func (e *Entity) arn() int {
	total := 0
	if e.config.Role != TO {
		total = 1
	}
	for _, c := range e.parent.children {
		total += c.arn
	}
	return total
}

func (e *Entity) showARN() {
	if arn := e.arn(); arn != e.parent.shownARN {
		e.parent.shownARN = arn
		e.emit(entity.Output{Kind: entity.Members, Count: arn, Why: entity.Why{Clause: "8.2.2"}})
	}
}

// deepest is the lowest level that the tree may have.
func (e *Entity) deepest() uint8 {
	limit := cmp.Or(e.info.MTL, 15)
	if e.info.Tree < 3 {
		return min(limit, e.info.Tree)
	}
	return limit
}

// parenting reports whether this node can have children. An LO can once it has been on the tree, if there is a level below it.
func (e *Entity) parenting() bool {
	return e.config.Role == TO || e.config.Role == LO && e.child.level > 0 && e.child.level < e.deepest()
}

func (e *Entity) heartbeat(why entity.Why) {
	var least tpdu.Optional[time.Duration]
	for _, c := range e.parent.children {
		if c.rtt.Present && (!least.Present || c.rtt.Value < least.Value) {
			least = c.rtt
		}
	}
	e.parent.rtt = packet.TicksOf(least.Value)
	hb := packet.Packet{Type: packet.HB, Number: e.wire(e.parent.low), Members: e.members(), Time: tpdu.Some(packet.NTPTime(e.now))}
	e.send(ToChildren, &hb, why, 0)
	e.start(timerHGT, e.config.Timers.HGT)
}

// room says why a node cannot become a child, if it cannot (8.2.2 steps 7 and c).
func (e *Entity) room(name string) entity.Why {
	p, free := &e.parent, int(e.info.MCN)-len(e.parent.children)
	reserved := 0
	if p.reserving && e.info.Tree > 1 && !e.config.IsOwner(name) {
		reserved = e.config.Reserve
		for _, c := range p.children {
			if e.config.IsOwner(c.name) {
				reserved--
			}
		}
	}
	switch {
	case !e.parenting():
		return reason.ECTPNoParent
	case free <= 0:
		return reason.ECTPFull
	case free <= reserved:
		return reason.ECTPReserved
	default:
		return entity.Why{}
	}
}

// receiveTJ answers with the child's ID and level, and with the first packet that this node can still repair.
func (e *Entity) receiveTJ(from string) {
	p := &e.parent
	c, why := p.find(from), reason.ECTPAcceptAgain
	if c == nil {
		if why = e.room(from); why != (entity.Why{}) {
			e.explain(why)
			e.send(from, &packet.Packet{Type: packet.TC, F: true}, why, 0)
			return
		}
		c, why = &member{name: from, id: 1, next: p.low}, reason.ECTPAccept
		for slices.ContainsFunc(p.children, func(other *member) bool { return other.id == c.id }) {
			c.id++
		}
		if p.children = append(p.children, c); e.config.Role == LO {
			e.showWindow()
		}
	}
	c.heard, c.mark = e.now, e.sender.next
	tc := packet.Packet{Type: packet.TC, Number: e.wire(p.low), Members: e.members()}
	tc.Members.Value.ChildID, tc.Members.Value.CTL = c.id, e.child.level+1
	e.explain(why)
	e.send(from, &tc, why, 0)
	e.start(Timer{Name: WatchChild, Peer: from}, e.times(e.config.Timers.AGT))
}

// hearChild takes a CC or an ACK. A node that is no child has missed its LR, and gets another.
func (e *Entity) hearChild(from string, p *packet.Packet) {
	c := e.parent.find(from)
	if c == nil {
		e.explain(reason.ECTPNotChild)
		e.send(from, &packet.Packet{Type: packet.LR}, reason.ECTPNotChild, 0)
		return
	}
	c.heard, c.mark = e.now, e.sender.next
	recounted := int(p.Members.Value.ARN) != c.arn
	c.arn = int(p.Members.Value.ARN)
	if recounted {
		e.showARN()
	}
	if p.Type == packet.CC {
		e.explain(reason.ECTPCC)
		return
	}
	// The child has added the time that it held the HB's timestamp (8.4.5).
	if stamp := p.Time.Value; stamp.NTP && stamp.Duration() <= e.now {
		c.rtt = tpdu.Some(e.now - stamp.Duration())
	}
	if e.receiveACK(c, p.Ack.Value); recounted && e.out[0].Why == reason.ECTPACKSame {
		e.explain(reason.ECTPACKCount)
	}
}

func (e *Entity) eject(c *member, why entity.Why) {
	e.send(c.name, &packet.Packet{Type: packet.LR}, why, 0)
	e.remove(c)
}

func (e *Entity) remove(c *member) {
	e.dismiss(c)
	e.stabilize()
	e.sendNext()
}

func (e *Entity) dismiss(c *member) {
	e.stop(Timer{Name: WatchChild, Peer: c.name})
	e.parent.children = slices.DeleteFunc(e.parent.children, func(other *member) bool { return other == c })
	e.showARN()
}

// ejectLaggards is the second test of 8.8.3: no ACK for NFT × AGN DTs. It waits until the answer to the last of them is overdue.
func (e *Entity) ejectLaggards() {
	p := &e.parent
	for _, c := range slices.Clone(p.children) {
		last := c.mark + int64(e.config.Timers.NFT)*e.agn() - 1
		if p.low <= last && last < e.sender.next && p.at(last).sent+e.config.Timers.RXT <= e.now {
			e.send(c.name, &packet.Packet{Type: packet.LR}, reason.ECTPChildLags, 0)
			e.dismiss(c)
		}
	}
}
