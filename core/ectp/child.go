package ectp

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// A child finds a parent and keeps one (8.2.2, 8.6, 8.8).
type child struct {
	parent string
	id     uint8
	// level is CTL. It stays while the node has lost its parent, and is zero until it has had one.
	level uint8
	heard time.Duration
	// late is set for a node that came in by JR, and asked if its user wanted that.
	late, asked bool

	// candidates are the parent list, by name.
	candidates map[string]*candidate
	listening  []string
	// patient holds out for the nearest owner. rounds counts the times that the list has been used up.
	patient bool
	rounds  int
	// target has been sent a TJ or JR, tries times.
	target string
	tries  int
}

type candidate struct {
	level uint8
	// stamp is the timestamp of its last HB, which came at the time heard.
	stamp packet.Timestamp
	heard time.Duration
	// barred is the Name of the Candidate output that ruled it out for now, if one has.
	barred string
}

// nearest is how many control addresses a node listens to at first. It listens to all if none of them will have it.
const nearest = 3

// outside deals with a packet while the node has no connection.
func (e *Entity) outside(from string, p *packet.Packet) {
	switch fromTop := from == e.config.Top; {
	case !fromTop || e.absent:
	case p.Type == packet.CR:
		e.explain(reason.ECTPCalled)
		e.stop(timerRXT)
		e.child, e.through = child{}, false
		e.enterConnection(p, reason.ECTPCalled)
		e.indicate(CreateIndication, reason.ECTPCalled)
		// The TO sends nothing to all until it has created the connection.
		e.heardTop += e.info.CCT.Duration()
		e.receiver.started = true
		e.search(reason.ECTPCalled)
	case p.Type == packet.JC && e.state == joining && p.Info.Present:
		e.explain(reason.ECTPAdmitted)
		e.stop(timerRXT)
		e.enterConnection(p, reason.ECTPAdmitted)
		e.indicate(JoinConfirm, reason.ECTPAdmitted)
		e.search(reason.ECTPAdmitted)
	case p.Type == packet.JC && e.state == joining:
		e.explain(reason.ECTPTurnedAway)
		e.end(LeaveIndication, reason.ECTPTurnedAway)
	case (p.Type == packet.DT || p.Type == packet.ND || p.Type == packet.HB) && e.state == closed && !e.through:
		e.explain(reason.ECTPMissedCR)
		e.requestJoin(reason.ECTPMissedCR)
	}
}

func (e *Entity) enterConnection(p *packet.Packet, why entity.Why) {
	t := &e.config.Timers
	e.info, e.base, e.heard, e.heardTop = p.Info.Value, cmp.Or(p.Number, 1), e.now, e.now
	e.child.target, e.child.patient = "", true
	e.enter(searching, why)
	e.start(timerIAT, t.IAT)
	e.start(Timer{Name: WatchTop, Peer: e.config.Top}, e.times(t.NDT))
}

// Join is T-JOIN request.
func (e *Entity) Join(now time.Duration) []entity.Output {
	switch e.begin(now); {
	case e.config.Role == TO || e.state != closed && e.state != frozen:
		e.explain(reason.ECTPRequestIgnored)
	case e.state == frozen:
		e.explain(reason.ECTPStillFrozen)
		e.indicate(LeaveIndication, reason.ECTPStillFrozen)
	default:
		e.explain(reason.ECTPJoin)
		e.absent, e.child.asked = false, true
		e.requestJoin(reason.ECTPJoin)
	}
	return e.out
}

func (e *Entity) requestJoin(why entity.Why) {
	e.enter(joining, why)
	e.child.late, e.child.target, e.child.tries = true, e.config.Top, 0
	e.ask(why)
}

// ask sends the JR or TJ.
func (e *Entity) ask(why entity.Why) {
	p := packet.Packet{Type: packet.TJ}
	if e.state == joining {
		p.Type = packet.JR
	}
	e.child.tries++
	e.send(e.child.target, &p, why, e.child.tries)
	e.start(timerRXT, e.config.Timers.RXT)
}

// retry is the expiry of RXT. MRN counts the retransmissions, and not the first request.
func (e *Entity) retry() {
	switch c := &e.child; {
	case c.tries <= e.config.Timers.MRN:
		e.explain(reason.ECTPRetry)
		e.ask(reason.ECTPRetry)
	case e.state == joining:
		e.explain(reason.ECTPNoAnswer)
		e.end(LeaveIndication, reason.ECTPNoAnswer)
	default:
		e.explain(reason.ECTPCandidateSilent)
		e.bar(c.target, entity.Silent)
		e.choose()
	}
}

// listenTo joins the control addresses of some owners, and leaves those of the rest (7.3.3).
func (e *Entity) listenTo(owners []string) {
	if slices.Equal(owners, e.child.listening) {
		return
	}
	for _, name := range e.child.listening {
		if !slices.Contains(owners, name) {
			e.emit(entity.Output{Kind: entity.Listen, Name: entity.Stop, Peer: name})
		}
	}
	for _, name := range owners {
		if !slices.Contains(e.child.listening, name) {
			e.emit(entity.Output{Kind: entity.Listen, Name: entity.Go, Peer: name})
		}
	}
	e.child.listening = owners
}

// eligible lists the owners that the tree option lets this node join.
func (e *Entity) eligible() []string {
	if e.info.Tree == 1 || e.info.MTL == 1 || e.info.Tree == 2 && e.config.Role == LO {
		return []string{e.config.Top}
	}
	return e.config.Owners
}

func (e *Entity) search(why entity.Why) {
	c, t, owners := &e.child, &e.config.Timers, e.eligible()
	c.rounds = 0
	e.enter(searching, why)
	if owners = slices.Clone(owners[:min(len(owners), nearest)]); !slices.Contains(owners, e.config.Top) {
		owners = append(owners, e.config.Top)
	}
	e.listenTo(owners)
	wait := 2*t.HGT + time.Duration(e.config.Hops)*t.RXT
	if !c.late && c.level == 0 {
		wait = min(wait, e.info.CCT.Duration()/2)
	}
	e.start(timerSearch, wait)
	e.choose()
}

// searchOn settles for less: first for any owner that has been heard, then for any at all, and in the end for none.
func (e *Entity) searchOn() {
	c := &e.child
	switch {
	case c.patient || c.target != "":
		c.patient = false
	case c.rounds >= e.config.Timers.MRN:
		e.explain(reason.ECTPNoPlace)
		e.sayGoodbye(reason.ECTPNoPlace)
		e.end(LeaveIndication, reason.ECTPNoPlace)
		return
	default:
		c.rounds++
		e.listenTo(e.eligible())
		for _, known := range c.candidates {
			if known.barred == entity.Refused {
				known.barred = ""
			}
		}
	}
	e.explain(reason.ECTPSearchOn)
	e.start(timerSearch, 2*e.config.Timers.HGT)
	e.choose()
}

// choose asks the nearest candidate. An LO that has been on the tree takes only one from above its own level,
// which therefore cannot be below it: that keeps the tree free of loops.
func (e *Entity) choose() {
	c := &e.child
	if c.target != "" {
		return
	}
	for _, name := range e.eligible() {
		known := c.candidates[name]
		if known == nil && c.patient {
			return
		}
		if known != nil && known.barred == "" && (e.config.Role == LE || c.level == 0 || known.level < c.level) {
			c.target, c.tries = name, 0
			e.ask(reason.ECTPAsk)
			return
		}
		c.patient = c.patient && known == nil
	}
}

func (e *Entity) bar(name, how string) {
	e.child.target, e.child.patient = "", false
	if known := e.child.candidates[name]; known != nil {
		known.barred = how
		e.emit(entity.Output{Kind: entity.Candidate, Name: how, Peer: name, Why: entity.Why{Clause: "7.2"}})
	}
}

func (e *Entity) receiveHB(from string, p *packet.Packet) {
	c := &e.child
	known := c.candidates[from]
	if known == nil && !slices.Contains(e.eligible(), from) {
		return
	}
	e.explain(reason.ECTPHBKnown)
	if known == nil {
		known = &candidate{barred: entity.Silent}
		if c.candidates == nil {
			c.candidates = map[string]*candidate{}
		}
		c.candidates[from] = known
	}
	if known.barred == entity.Silent {
		known.barred = ""
		e.explain(reason.ECTPHBCandidate)
		e.emit(entity.Output{Kind: entity.Candidate, Name: entity.Heard, Peer: from, Why: entity.Why{Clause: "7.2"}})
	}
	known.level, known.stamp, known.heard = p.Members.Value.CTL, p.Time.Value, e.now
	if from != c.parent {
		if e.state == searching {
			e.choose()
		}
		return
	}
	e.explain(reason.ECTPHBParent)
	if known.level+1 < c.level {
		c.level = known.level + 1
		e.showPlace(reason.ECTPHBParent)
	}
	e.giveUpBefore(e.count(p.Number, e.receiver.next), reason.ECTPUnrecoverable)
}

func (e *Entity) showPlace(why entity.Why) {
	e.emit(entity.Output{Kind: entity.Tree, Peer: e.child.parent, Count: int(e.child.id), Limit: int(e.child.level), Why: why})
}

// receiveTC goes by the element's presence, since the standard gives F both meanings.
func (e *Entity) receiveTC(from string, p *packet.Packet) {
	c, t := &e.child, &e.config.Timers
	switch {
	case from != c.target:
		if p.Members.Present && from != c.parent {
			e.explain(reason.ECTPStaleTC)
			e.send(from, &packet.Packet{Type: packet.LR, F: true}, reason.ECTPStaleTC, 0)
		}
		return
	case !p.Members.Present:
		e.explain(reason.ECTPRefused)
		e.stop(timerRXT)
		e.bar(from, entity.Refused)
		e.choose()
		return
	}
	first := c.level == 0
	c.parent, c.target, c.patient, c.id, c.level, c.heard = from, "", false, p.Members.Value.ChildID, max(p.Members.Value.CTL, 1), e.now
	e.explain(reason.ECTPAccepted)
	e.stop(timerRXT)
	e.stop(timerSearch)
	e.listenTo([]string{from})
	e.enter(open, reason.ECTPAccepted)
	e.showPlace(reason.ECTPAccepted)
	e.start(Timer{Name: WatchParent, Peer: from}, e.times(t.HGT))
	e.start(timerAGT, t.AGT)
	e.startStream(e.count(p.Number, e.receiver.high))
	if first {
		e.settleIn()
	}
}

// settleIn is steps 5 and 8 of 8.2.2: an LO invites children and reports them when TCT runs out, and any other reports itself.
func (e *Entity) settleIn() {
	switch {
	case e.parenting():
		if e.heartbeat(reason.ECTPInvite); !e.child.late {
			e.parent.reserving = true
			e.start(timerTCT, cmp.Or(e.config.Timers.TCT, e.tct()))
		}
	case !e.child.late:
		e.confirm(reason.ECTPConfirm)
	}
}

func (e *Entity) tct() time.Duration {
	if e.info.Tree == 2 {
		return e.info.CCT.Duration() / 2
	}
	mtl := time.Duration(cmp.Or(e.info.MTL, 15))
	return (e.info.CCT.Duration() * (mtl - time.Duration(e.child.level)) / mtl).Truncate(time.Microsecond)
}

func (e *Entity) confirm(why entity.Why) {
	if e.parent.reserving = false; e.child.parent != "" {
		e.send(e.child.parent, &packet.Packet{Type: packet.CC, Members: e.members()}, why, 0)
	}
}

// orphan looks for another parent. An LO keeps its own children meanwhile.
func (e *Entity) orphan(why entity.Why) {
	c, former := &e.child, e.child.parent
	e.stop(Timer{Name: WatchParent, Peer: former})
	e.stop(timerAGT)
	c.parent = ""
	e.emit(entity.Output{Kind: entity.Tree, Why: why})
	for _, known := range c.candidates {
		if known.barred == entity.Refused {
			known.barred = ""
		}
	}
	e.bar(former, entity.Silent)
	e.search(why)
}
