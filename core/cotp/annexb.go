package cotp

import (
	"hash/crc32"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// ncms is the network connection management subprotocol of Annex B. An NCM in the N-CONNECT request gives the network
// connection an nc-reference, and says which ends may assign transport connections to it. With that reference either
// end can reopen the network connection after a failure, and the two can tell when their calls have crossed.
type ncms struct {
	entity *Entity
	// table is tableB10. Its actions fire it in turn, so naming the variable there would be an initialization cycle.
	table []ncRow
	// known holds the nc-references that are not CLOSED.
	known []*ncReference
	// frozen holds the local values that were given up, with the time at which each may be used again.
	frozen map[uint16]time.Duration
	// created counts the nc-references so far, and lastValue is the local value that was last tried.
	created   uint16
	lastValue uint16
}

func (m *ncms) newReference(peer string, first tpdu.NCM, local bool) *ncReference {
	m.created++
	id := uint32(m.created)<<16 | uint32(first.Reference)
	return &ncReference{entity: m.entity, id: id, peer: peer, local: local, first: first}
}

func (m *ncms) add(r *ncReference) { m.known = append(m.known, r) }

func (m *ncms) remove(r *ncReference) {
	m.known = slices.DeleteFunc(m.known, func(other *ncReference) bool { return other == r })
}

// find returns the oldest nc-reference that meets a condition, or nil.
func (m *ncms) find(meets func(*ncReference) bool) *ncReference {
	for _, r := range m.known {
		if meets(r) {
			return r
		}
	}
	return nil
}

// byID returns the nc-reference that an entity.Subject names, or nil.
func (m *ncms) byID(id uint32) *ncReference {
	return m.find(func(r *ncReference) bool { return r.id == id })
}

// open asks for a network connection with a new nc-reference, which table B.10 calls the local decision.
func (m *ncms) open(peer string, right tpdu.Right) *netConn {
	config := m.entity.config.Management
	ncm := tpdu.NCM{Reference: m.freeValue(), Preference: config.Preference, PleaseRecover: config.PleaseRecover, Right: right}
	r := m.newReference(peer, ncm, true)
	return r.open()
}

// freeValue picks the value for a new nc-reference, which may be neither in use nor frozen (B.7.3). The standard draws
// it at random. We count up from a start that differs between entities, so that a run can be repeated.
func (m *ncms) freeValue() uint16 {
	if m.lastValue == 0 {
		m.lastValue = uint16(m.entity.config.FirstReference)&0x0f00<<4 | 0x0100
	}
	// Should every value be taken, the search ends with one that is.
	for range 1 << 16 {
		m.lastValue++
		frozen := m.frozen[m.lastValue] > m.entity.clock.now
		if !frozen && m.find(func(r *ncReference) bool { return r.hasLocalValue(m.lastValue) }) == nil {
			break
		}
	}
	return m.lastValue
}

// skipValues moves on by an amount that depends on the peer's name, so that two ends which chose the same value differ
// next time.
func (m *ncms) skipValues(peer string) {
	m.lastValue += uint16(crc32.ChecksumIEEE([]byte(peer)) % 4093)
}

// freeze keeps a local value out of use for TFR-NC, which is two minutes (B.6.2.4 c). Nothing happens when that time
// is over, so no timer runs for it.
func (m *ncms) freeze(value uint16) {
	if m.frozen == nil {
		m.frozen = map[uint16]time.Duration{}
	}
	m.frozen[value] = m.entity.clock.now + twoMinutes
}

// receiveNCM associates the NCM of an incoming network connection with an nc-reference (B.6.2.5): the one that it
// names (a), or else one whose own call it has crossed (b). Failing both, it goes to a new one in state CLOSED.
func (m *ncms) receiveNCM(nc *netConn, ncm tpdu.NCM) {
	in := &ncInput{event: ncGotNotNew, incoming: nc, ncm: ncm}
	if ncm.Source == tpdu.SourceNew {
		in.event = ncGotNew
	}
	named := m.find(func(r *ncReference) bool { return r.namedBy(in) })
	if named != nil {
		named.fire(in)
		return
	}
	crossed := m.find(func(r *ncReference) bool { return r.collidesWith(in) })
	if crossed != nil {
		in.event = ncCollision
		crossed.fire(in)
		return
	}
	m.newReference(nc.peer, ncm, false).fire(in)
}

// An ncReference names a network connection, and outlives it so that either end can reopen it (B.6.2.3).
// It runs table B.10.
type ncReference struct {
	entity *Entity
	// id is the NCRef of an entity.Subject. It never changes.
	id    uint32
	peer  string
	state ncState
	// nc is the network connection that has the reference now, or nil.
	nc *netConn
	// local says that this entity chose the reference, and first is the NCM that introduced it.
	local bool
	first tpdu.NCM

	// carriedTPDU is set once a TPDU has come on one of its network connections.
	carriedTPDU bool
	// ttr bounds the attempts to reopen the network connection, and tpd the time in PENDING (B.6.2.4).
	ttr, tpd   countdown
	ttrExpired bool
}

func (r *ncReference) hasLocalValue(value uint16) bool { return r.local && r.first.Reference == value }

// namedBy reports whether a received NCM has this reference's peer and value, and agrees on which end chose it (table B.3).
func (r *ncReference) namedBy(in *ncInput) bool {
	chosenHere := in.ncm.Source == tpdu.SourceYours
	return r.peer == in.incoming.peer && r.first.Reference == in.ncm.Reference && r.local == chosenHere
}

// collidesWith reports whether a new NCM has crossed this reference's own call. Both network connections would give
// the same ends the same rights, so one of them is enough.
func (r *ncReference) collidesWith(in *ncInput) bool {
	return in.event == ncGotNew && r.peer == in.incoming.peer && r.state == ncOpening && r.first.Right == mirrored(in.ncm.Right)
}

// mirrored gives a right as the other end would say it: the sender's becomes the receiver's, and the reverse.
func mirrored(r tpdu.Right) tpdu.Right { return r&tpdu.RightSender<<1 | r&tpdu.RightReceiver>>1 }

// owners says which ends may assign transport connections. The first NCM decides that for good, whichever end reopens
// the network connection later (table B.2, B.6.2.3 d).
func (r *ncReference) owners() (local, remote bool) {
	right := r.first.Right
	if !r.local {
		right = mirrored(right)
	}
	return right&tpdu.RightSender != 0, right&tpdu.RightReceiver != 0
}

// adopt makes a network connection the one that has this reference.
func (r *ncReference) adopt(nc *netConn) {
	r.nc = nc
	nc.setReference(r)
	nc.setOwners(r.owners())
}

func (nc *netConn) setReference(r *ncReference) { nc.reference = r }

// open makes the first call for a new reference, and returns its network connection.
func (r *ncReference) open() *netConn {
	r.fire(&ncInput{event: ncLocalDecision})
	return r.nc
}

// confirm takes an N-CONNECT confirm, and reports whether the network connection may be used.
func (r *ncReference) confirm(data []byte) (usable bool) {
	r.fire(&ncInput{event: ncConfirmed, data: data})
	return r.state == ncOpen
}

// tpduReceived fires the event "any TPDU". Only the first changes anything.
func (r *ncReference) tpduReceived(on *netConn) {
	if on == r.nc && !r.carriedTPDU {
		r.entity.out.seal()
		r.fire(&ncInput{event: ncAnyTPDU})
	}
}

// networkEnded takes the end of a network connection, unless another has taken its place already.
func (r *ncReference) networkEnded(nc *netConn, in *ncInput) {
	if nc == r.nc {
		r.nc = nil
		r.fire(in)
	}
}

func (r *ncReference) emit(kind entity.Kind, name string, why reason.Reason) *entity.Output {
	o := r.entity.out.add(kind, why, rule.Management)
	o.NCRef = r.id
	o.Peer = r.peer
	o.Name = name
	return o
}

// countdownOf gives the state of TTR-NC or TPD-NC.
func (r *ncReference) countdownOf(t timer) *countdown {
	if t == timerTTRNC {
		return &r.ttr
	}
	return &r.tpd
}

// startTimer starts a timer unless it is running.
func (r *ncReference) startTimer(t timer, period time.Duration) {
	countdown := r.countdownOf(t)
	if !countdown.running {
		countdown.start(&r.entity.clock, period)
		r.emit(entity.StartTimer, t.String(), t.clause()).Duration = period
	}
}

// stopTimer stops a timer if it is running.
func (r *ncReference) stopTimer(t timer) {
	countdown := r.countdownOf(t)
	if countdown.running {
		countdown.running = false
		r.emit(entity.StopTimer, t.String(), t.clause())
	}
}

// expire gives the table a timer that has run out.
func (r *ncReference) expire(t timer) {
	switch {
	case t == timerTTRNC && r.ttr.running:
		r.ttr.running = false
		r.fire(&ncInput{event: ncTTRExpired})
	case t == timerTPDNC && r.tpd.running:
		r.tpd.running = false
		r.fire(&ncInput{event: ncTPDExpired})
	}
}
