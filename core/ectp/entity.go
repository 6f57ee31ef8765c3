// Package ectp is the multicast transport entity of X.606. Package entity says how an entity is driven.
//
// A node has up to three parts: the TO sends, the TO and each LO are a parent, and each LO and LE is a child.
package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The states. The standard names none, so these are ours.
const (
	closed    = "CLOSED"
	creating  = "CREATING"  // the TO, until CCT runs out
	joining   = "JOINING"   // a late joiner, until its JC
	searching = "SEARCHING" // a receiver that has no parent
	open      = "OPEN"
	paused    = "PAUSED"  // the TO
	closing   = "CLOSING" // the TO, until all is acknowledged
	frozen    = "FROZEN"
)

// The values of Output.Peer in a Transmit that is multicast: on the data address, and on the node's own control address.
const (
	ToAll      = "\x00all"
	ToChildren = "\x00children"
)

// The primitives that the entity gives to its user, besides T-DATA indication. A T-REPORT indication says that
// Count packets from Number on are lost for good. A T-DATA indication has the Number of its first packet.
const (
	CreateIndication    = "T-CREATE.indication"
	CreateConfirm       = "T-CREATE.confirm"
	JoinConfirm         = "T-JOIN.confirm"
	PauseIndication     = "T-PAUSE.indication"
	ResumeIndication    = "T-RESUME.indication"
	ReportIndication    = "T-REPORT.indication"
	LeaveIndication     = "T-LEAVE.indication"
	TerminateIndication = "T-TERMINATE.indication"
)

// An Entity is one node's end of a multicast connection.
type Entity struct {
	config Config
	state  string
	// absent keeps the node out of any connection until its user joins, and through out of the present one.
	absent, through bool

	info packet.Info
	// Inside the entity, packets are counted from zero at base, and never wrap.
	base  packet.Number
	ports map[string]uint16

	sender   sender
	parent   parent
	child    child
	receiver receiver
	timers   []Timer
	// heard is when any packet last came, and heardTop when one from the TO did.
	heard, heardTop time.Duration

	now    time.Duration
	out    []entity.Output
	parsed packet.Parsed
}

// New makes an entity that has enrolled and has no connection.
func New(config Config) *Entity {
	config.Timers = config.Timers.WithDefaults(config.Transit)
	return &Entity{config: config, state: closed, absent: config.Late, base: config.ISN, out: make([]entity.Output, 0, 12), ports: map[string]uint16{config.Top: config.Addresses.TopPort}}
}

func (e *Entity) begin(now time.Duration) {
	e.now, e.out = now, append(e.out[:0], entity.Output{Kind: entity.Handled})
}

func (e *Entity) explain(why entity.Why) { e.out[0].Why = why }

func (e *Entity) emit(o entity.Output) { e.out = append(e.out, o) }

func (e *Entity) indicate(primitive string, why entity.Why) {
	e.emit(entity.Output{Kind: entity.Indicate, Name: primitive, Why: why})
}

func (e *Entity) enter(state string, why entity.Why) {
	if state != e.state {
		e.state = state
		e.emit(entity.Output{Kind: entity.Enter, Name: state, Why: why})
	}
}

// Connected reports whether the node is part of a connection.
func (e *Entity) Connected() bool {
	return e.state != closed && e.state != frozen && e.state != joining
}

func (e *Entity) wire(n int64) packet.Number { return e.base.Add(n) }

// count gives the packet that a number stands for, taking the nearer of those that it could.
func (e *Entity) count(number packet.Number, near int64) int64 {
	return near + number.Since(e.wire(near))
}

// window is the size of the bitmap in packets (8.3), and agn a quarter of it (10.2 a).
func (e *Entity) window() int64 { return 32 * int64(e.info.Words) }
func (e *Entity) agn() int64    { return e.window() / 4 }

func (e *Entity) send(to string, p *packet.Packet, why entity.Why, count int) {
	a := &e.config.Addresses
	switch p.Src, p.Dst = a.Port, e.ports[to]; {
	case a.ConnectionID != 0:
		p.Dst, p.Src = uint16(a.ConnectionID>>16), uint16(a.ConnectionID)
	case to == ToAll:
		p.Dst = a.DataPort
	case to == ToChildren:
		p.Dst = a.ControlPort
	}
	o := entity.Output{Kind: entity.Transmit, Name: p.Type.String(), Peer: to, Why: why, Count: count}
	if o.Octets = p.Append(make([]byte, 0, 64+len(p.Data))); count > 0 {
		o.Limit = e.config.Timers.MRN
	}
	e.emit(o)
}

// members makes the element that says where this node stands in the tree.
func (e *Entity) members() tpdu.Optional[packet.Members] {
	a := &e.config.Addresses
	return tpdu.Some(packet.Members{
		ChildID: e.child.id, ARN: uint16(min(e.arn(), 1<<16-1)), CCN: uint8(len(e.parent.children)), CTL: e.child.level,
		Owner: e.config.Role != LE, RTT: e.parent.rtt, SenderPort: a.TopPort, DataPort: a.DataPort, Sender: a.Top, Group: a.Group,
	})
}

// Receive gives the entity a packet.
func (e *Entity) Receive(now time.Duration, from string, octets []byte) []entity.Output {
	e.begin(now)
	p, a := &e.parsed, &e.config.Addresses
	err := p.Parse(octets)
	_, invalid := p.Layout.Invalid()
	switch {
	case p.Layout.Checksum == tpdu.Wrong:
		e.explain(reason.ECTPWrongChecksum)
	case err != nil || invalid:
		e.explain(reason.ECTPInvalid)
	case a.ConnectionID != 0 && uint32(p.Dst)<<16|uint32(p.Src) != a.ConnectionID,
		a.ConnectionID == 0 && p.Dst != a.Port && p.Dst != a.DataPort && p.Dst != a.ControlPort:
		e.explain(reason.ECTPOtherConnection)
	case e.state == frozen:
		e.explain(reason.ECTPFrozen)
	default:
		if p.Type != packet.DT {
			e.ports[from] = p.Src
		}
		e.explain(reason.ECTPIgnored)
		e.dispatch(from, &p.Packet)
	}
	return e.out
}

func (e *Entity) dispatch(from string, p *packet.Packet) {
	if !e.Connected() {
		e.outside(from, p)
		return
	}
	fromTop := from == e.config.Top
	if e.heard = e.now; fromTop {
		e.heardTop = max(e.heardTop, e.now)
	}
	if from == e.child.parent && p.Type != packet.DT && p.Type != packet.ND {
		e.child.heard = e.now
	}
	switch receives := e.config.Role != TO; {
	case p.Type == packet.DT && fromTop, p.Type == packet.RD && receives:
		e.receiveData(p)
	case p.Type == packet.ND && fromTop:
		e.receiveND(p)
	case p.Type == packet.CT && fromTop:
		e.receiveCT(p)
	case p.Type == packet.HB && receives:
		e.receiveHB(from, p)
	case p.Type == packet.TC && receives:
		e.receiveTC(from, p)
	case p.Type == packet.TJ:
		e.receiveTJ(from)
	case p.Type == packet.ACK || p.Type == packet.CC:
		e.hearChild(from, p)
	case p.Type == packet.LR:
		e.receiveLR(from, p)
	case p.Type == packet.JR && !receives:
		e.receiveJR(from)
	}
}

// end leaves the connection, tells the user unless it asked, and freezes the port (7.3.1).
func (e *Entity) end(primitive string, why entity.Why) {
	e.flush()
	e.listenTo(nil)
	if e.child.parent != "" {
		e.emit(entity.Output{Kind: entity.Tree, Why: why})
	}
	e.stopAll()
	if e.config.Role == TO {
		e.base = e.wire(e.sender.next)
	}
	e.sender, e.parent, e.child, e.receiver, e.through = sender{}, parent{}, child{}, receiver{}, true
	if e.enter(frozen, why); primitive != "" {
		e.emit(entity.Output{Kind: entity.Indicate, Name: primitive, Why: why, Abnormal: primitive == TerminateIndication && why != reason.ECTPTerminated})
	}
	e.start(timerFrozen, e.config.Timers.Longest())
}

// Leave is T-LEAVE request (8.7.1). An LO tells its children too, so that they need not wait to find out.
func (e *Entity) Leave(now time.Duration) []entity.Output {
	e.begin(now)
	if e.absent = true; e.state == closed || e.state == frozen || e.config.Role == TO {
		e.explain(reason.ECTPRequestIgnored)
		return e.out
	}
	e.explain(reason.ECTPLeave)
	e.sayGoodbye(reason.ECTPLeave)
	e.end("", reason.ECTPLeave)
	return e.out
}

func (e *Entity) sayGoodbye(why entity.Why) {
	if e.child.parent != "" {
		e.send(e.child.parent, &packet.Packet{Type: packet.LR, F: true}, why, 0)
	}
	for _, c := range e.parent.children {
		e.send(c.name, &packet.Packet{Type: packet.LR, F: true}, reason.ECTPTellChildren, 0)
	}
}

func (e *Entity) receiveLR(from string, p *packet.Packet) {
	switch c := e.parent.find(from); {
	case c != nil:
		e.explain(reason.ECTPChildLeft)
		e.remove(c)
	case from == e.child.parent && p.F:
		e.explain(reason.ECTPParentLeft)
		e.orphan(reason.ECTPParentLeft)
	case from == e.child.parent:
		e.explain(reason.ECTPEjected)
		e.child.parent = ""
		e.emit(entity.Output{Kind: entity.Tree, Why: reason.ECTPEjected})
		e.sayGoodbye(reason.ECTPEjected)
		e.end(LeaveIndication, reason.ECTPEjected)
	}
}
