package ectp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A receiver lists the owners whose HBs reach it, and asks the best of them to be its parent (8.2.2, 8.8.1).
// X.606 leaves the choice to the implementation. Ours is the nearest.

// A candidate is an entry in the parent list (7.2).
type candidate struct {
	// level is the CTL in its last HB, and timestamp the time in it. That HB arrived at the time lastHB.
	level     uint8
	timestamp packet.Timestamp
	lastHB    time.Duration
	// status is entity.Heard while it may be asked. entity.Refused and entity.Silent rule it out for now.
	status string
	// silences counts the times in this search that it has left a TJ and all its retransmissions unanswered.
	silences int
}

// maxSilences bounds them. A node that asked for ever would keep its place at an owner whose TCs do not reach it,
// and so hold up that owner's window.
const maxSilences = 3

// nearestOwners is how many control addresses a node listens to at first, besides the TO's.
// It listens to all if none of these will have it.
const nearestOwners = 3

// eligibleOwners lists those that the node may join, the nearest first. That is only the TO in a tree of one level,
// and for an LO in a tree of two (8.2.2).
func (e *Entity) eligibleOwners() []string {
	flat := e.info.Tree == oneLevel || e.info.MTL == 1
	ownerUnderTop := e.info.Tree == twoLevels && e.config.Role == LO
	if flat || ownerUnderTop {
		return []string{e.config.Top}
	}
	return e.config.Owners
}

// startSearch listens for the HBs of the nearest owners and of the TO, and asks one if any is known already.
func (e *Entity) startSearch(why entity.Why) {
	c := &e.child
	c.rounds = 0
	for _, known := range c.candidates {
		known.silences = 0
	}
	e.enter(vocab.StateSearching, why)

	eligible := e.eligibleOwners()
	owners := slices.Clone(eligible[:min(len(eligible), nearestOwners)])
	if !slices.Contains(owners, e.config.Top) {
		owners = append(owners, e.config.Top)
	}
	e.listenTo(owners)

	// The nearest owner sends HBs only once it is on the tree itself, which takes a TJ and a TC for each level above it.
	t := &e.config.Timers
	wait := 2*t.HGT + time.Duration(e.config.Hops)*t.RXT
	if !c.late && c.level == 0 {
		// The node has to be on the tree in time for its CC to count.
		wait = min(wait, e.info.CCT.Duration()/2)
	}
	e.start(timerSearch, wait)
	e.chooseParent()
}

// expireSearch settles for less. At first the node stops waiting for the nearest owner. Then it listens to every owner
// and asks again those that refused. After MRN such rounds it leaves the connection.
func (e *Entity) expireSearch() {
	c := &e.child
	switch {
	case c.target != "":
		c.waitsForNearest = false
		e.start(timerSearch, 2*e.config.Timers.HGT)
		e.explain(reason.ECTPSearchAwaits)
	case c.waitsForNearest:
		c.waitsForNearest = false
		e.start(timerSearch, 2*e.config.Timers.HGT)
		e.askNext(reason.ECTPSearchOn, reason.ECTPSearchListens)
	case c.rounds < e.config.Timers.MRN:
		c.rounds++
		e.listenTo(e.eligibleOwners())
		c.forgetRefusals()
		e.start(timerSearch, 2*e.config.Timers.HGT)
		e.askNext(reason.ECTPSearchAgain, reason.ECTPSearchListens)
	default:
		why := c.whyNoParent()
		e.explain(why)
		e.close(vocab.TLeaveIndication, why)
	}
}

// whyNoParent says why a search has failed.
func (c *child) whyNoParent() entity.Why {
	if len(c.candidates) == 0 {
		return reason.ECTPNoneHeard
	}
	for _, known := range c.candidates {
		if known.status != entity.Refused {
			return reason.ECTPNoneAccepted
		}
	}
	return reason.ECTPNoPlace
}

// askNext sends a TJ to the next candidate, and explains the input by whether there is one.
func (e *Entity) askNext(ifAny, ifNone entity.Why) {
	e.chooseParent()
	if e.child.target == "" {
		e.explain(ifNone)
		return
	}
	e.explain(ifAny)
}

// chooseParent sends a TJ to the nearest candidate that the node may ask (8.2.2 step 6), unless a TJ is outstanding.
func (e *Entity) chooseParent() {
	c := &e.child
	if c.target != "" {
		return
	}
	for _, name := range e.eligibleOwners() {
		known := c.candidates[name]
		if known == nil {
			if c.waitsForNearest {
				return
			}
			continue
		}
		if known.status == entity.Heard && !e.mayBeDescendant(known) {
			e.startRequest(name, reason.ECTPAsk)
			return
		}
		c.waitsForNearest = false
	}
}

// mayBeDescendant reports whether joining a candidate could make a loop. An LO that has been on the tree may still have
// children, and only an owner from above its own level is sure not to be below it.
func (e *Entity) mayBeDescendant(owner *candidate) bool {
	mayHaveChildren := e.config.Role != LE && e.child.level > 0
	return mayHaveChildren && owner.level >= e.child.level
}

// recordCandidate enters the sender of an HB in the parent list (8.2.2 step 5), or back into it after a silence.
// It gives nil for an owner that the node may not join.
func (e *Entity) recordCandidate(name string, hb *packet.Packet) *candidate {
	c := &e.child
	known := c.candidates[name]
	isNew := known == nil
	if isNew {
		if !slices.Contains(e.eligibleOwners(), name) {
			return nil
		}
		if c.candidates == nil {
			c.candidates = map[string]*candidate{}
		}
		known = &candidate{}
		c.candidates[name] = known
	}
	e.explain(reason.ECTPHBKnown)
	if isNew || known.status == entity.Silent && known.silences < maxSilences {
		e.explain(reason.ECTPHBCandidate)
		e.setStatus(name, entity.Heard)
	}
	known.level = hb.Members.Value.CTL
	known.timestamp = hb.Time.Value
	known.lastHB = e.now
	return known
}

// ruleOut stops asking an owner that has refused or is silent.
func (e *Entity) ruleOut(name, status string) {
	e.child.target = ""
	e.child.waitsForNearest = false
	e.setStatus(name, status)
}

func (e *Entity) setStatus(name, status string) {
	if known := e.child.candidates[name]; known != nil {
		known.status = status
		if status == entity.Silent {
			known.silences++
		}
		e.emit(entity.Output{Kind: entity.Candidate, Name: status, Peer: name, Why: entity.Why{Clause: "7.2"}})
	}
}

// forgetRefusals lets the owners that had no room be asked again.
func (c *child) forgetRefusals() {
	for _, known := range c.candidates {
		if known.status == entity.Refused {
			known.status = entity.Heard
		}
	}
}
