package ectp

import (
	"cmp"
	"math"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The tree options (8.2.2). With the first every receiver is a child of the TO, and with the second every LO is.
const (
	oneLevel   = 1
	twoLevels  = 2
	manyLevels = 3
)

// maxLevel is the highest level that the four bits of CTL can hold.
const maxLevel = 15

// A parent keeps a local group: its list of children (7.2), and the data that they may still ask for (8.4.4).
type parent struct {
	children []*member
	// reserving is set while the tree is being created, when some places are kept for LOs.
	reserving bool
	// rtt is the local RTT as the last HB gave it.
	rtt    packet.Ticks
	buffer buffer

	// These are the values that were last output.
	reportedARN    int
	reportedWindow entity.Window
}

// A member is a child as its parent sees it.
type member struct {
	name string
	id   uint8
	// arn and lsn are what it has reported: the receivers at and below it, and the first packet that it lacks.
	arn int
	lsn int64
	rtt tpdu.Optional[time.Duration]
	// lastPacket is when its last TJ, CC or ACK arrived, and dtsBefore how many DTs the TO had sent by then.
	lastPacket time.Duration
	dtsBefore  int64
}

// find gives the child of a name, or nil.
func (p *parent) find(name string) *member {
	for _, c := range p.children {
		if c.name == name {
			return c
		}
	}
	return nil
}

// mtl is the connection's maximum tree level. An MTL of 0 sets no limit (9.2.1 e).
func (e *Entity) mtl() uint8 { return cmp.Or(e.info.MTL, maxLevel) }

// deepestLevel is the limit that MTL and the tree option put on CTL.
func (e *Entity) deepestLevel() uint8 {
	if e.info.Tree < manyLevels {
		return min(e.mtl(), e.info.Tree)
	}
	return e.mtl()
}

// canBeParent reports whether the node can have children. The TO always can. An LO can once it has been on the tree,
// if there may be a level below it.
func (e *Entity) canBeParent() bool {
	if e.config.Role == LO {
		return 0 < e.child.level && e.child.level < e.deepestLevel()
	}
	return e.config.Role == TO
}

// receiveTJ accepts or refuses a child with a TC (8.2.2 step 7). One that accepts has the child's ID and level (9.3.4),
// and the number of the first packet that this node can still repair. A child that asks again gets the same ID.
func (e *Entity) receiveTJ(from string) {
	why := reason.ECTPAcceptAgain
	c := e.parent.find(from)
	if c == nil {
		refusal, refused := e.refusal(from)
		if refused {
			e.explain(refusal)
			e.send(from, &packet.Packet{Type: packet.TC, F: true}, refusal)
			return
		}
		why = reason.ECTPAccept
		c = e.addChild(from)
	}
	e.recordChildAlive(c)
	tc := packet.Packet{Type: packet.TC, Number: e.number(e.parent.buffer.lsn), Members: e.treeMembers()}
	tc.Members.Value.ChildID = c.id
	tc.Members.Value.CTL = e.child.level + 1
	e.explain(why)
	e.send(from, &tc, why)
	e.start(watchChild(from), e.failureTime(e.config.Timers.AGT))
}

// refusal says why a node cannot become a child, if it cannot. A parent has at most MCN children (8.2.2 step 7).
func (e *Entity) refusal(name string) (why entity.Why, refused bool) {
	free := int(e.info.MCN) - len(e.parent.children)
	switch {
	case !e.canBeParent():
		return reason.ECTPNoParent, true
	case free <= 0:
		return reason.ECTPFull, true
	case free <= e.placesReservedFrom(name):
		return reason.ECTPReserved, true
	default:
		return reason.None, false
	}
}

// placesReservedFrom counts the free places that a node may not take. While the tree is being created a parent keeps
// some for LOs, so that LEs cannot stop the tree from growing (8.2.2 c).
func (e *Entity) placesReservedFrom(name string) int {
	reserving := e.parent.reserving && e.info.Tree > oneLevel
	if !reserving || e.config.IsOwner(name) {
		return 0
	}
	reserved := e.config.Reserve
	for _, c := range e.parent.children {
		if e.config.IsOwner(c.name) {
			reserved--
		}
	}
	return reserved
}

// addChild gives a new child the lowest ID that is free.
func (e *Entity) addChild(name string) *member {
	p := &e.parent
	c := &member{name: name, id: 1, lsn: p.buffer.lsn}
	for slices.ContainsFunc(p.children, func(other *member) bool { return other.id == c.id }) {
		c.id++
	}
	p.children = append(p.children, c)
	if e.config.Role == LO {
		e.reportWindow()
	}
	return c
}

// removeChild takes a child off the list (8.8.2).
func (e *Entity) removeChild(c *member) {
	e.stop(watchChild(c.name))
	e.parent.children = slices.DeleteFunc(e.parent.children, func(other *member) bool { return other == c })
	e.reportARN()
}

// receiveFromChild takes a CC or an ACK, each of which has the child's ARN (8.2.2, 9.3.8).
// A node that is no child gets an LR, since it may have missed the one that ejected it.
func (e *Entity) receiveFromChild(from string, p *packet.Packet) {
	c := e.parent.find(from)
	if c == nil {
		e.explain(reason.ECTPNotChild)
		e.sendEjection(from, reason.ECTPNotChild)
		return
	}
	e.recordChildAlive(c)
	if p.Members.Value.Owner {
		e.sender.silence.hasLO = true
	}
	arn := int(p.Members.Value.ARN)
	arnChanged := arn != c.arn
	if arnChanged {
		c.arn = arn
		e.reportARN()
	}
	if p.Type == packet.CC {
		e.explain(reason.ECTPCC)
		return
	}
	e.measureRTT(c, p.Time.Value)
	e.receiveACK(c, p.Ack.Value)
	if arnChanged && e.explanation() == reason.ECTPACKSame {
		e.explain(reason.ECTPACKCount)
	}
}

// arn is the active receiver number: the node itself unless it is the TO, and all that its children have reported (8.2.2).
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

// reportARN outputs the ARN if it has changed.
func (e *Entity) reportARN() {
	arn := e.arn()
	if arn != e.parent.reportedARN {
		e.parent.reportedARN = arn
		e.emit(entity.Output{Kind: entity.Members, Count: arn, Why: entity.Why{Clause: "8.2.2"}})
	}
}

// treeMembers makes the element that says where the node stands in the tree, and what is below it (9.2.2).
func (e *Entity) treeMembers() tpdu.Optional[packet.Members] {
	a := &e.config.Addresses
	return tpdu.Some(packet.Members{
		ChildID:    e.child.id,
		ARN:        uint16(min(e.arn(), math.MaxUint16)),
		CCN:        uint8(len(e.parent.children)),
		CTL:        e.child.level,
		Owner:      e.config.Role != LE,
		RTT:        e.parent.rtt,
		SenderPort: a.TopPort,
		DataPort:   a.DataPort,
		Sender:     a.Top,
		Group:      a.Group,
	})
}
