package cotp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An ncReference names a network connection, and outlives it so that either end can reopen it (B.6.2.3).
type ncReference struct {
	*Entity
	id    uint32 // as in entity.Subject
	peer  string
	state ncState
	nc    *netConn
	// local says that this entity chose the reference, and first is the NCM that introduced it.
	local bool
	first tpdu.NCM

	heard      bool // a TPDU has come on one of its network connections
	ttrExpired bool
	running    [2]bool
}

// ncReferences are those that an entity knows.
type ncReferences struct {
	known []*ncReference
	// frozen holds the local values that were given up, with the time at which each may be used again.
	frozen map[uint16]time.Duration
	count  uint16
	last   uint16
}

// The timers of B.6.2.4. TFR-NC only forbids a value, and has nothing to do when it runs out.
const (
	ttrNC = iota
	tpdNC
	twoMinutes = 2 * time.Minute
)

var ncTimerNames = [...]string{"TTR-NC", "TPD-NC"}

func (e *Entity) newNCReference(peer string, first tpdu.NCM, local bool) *ncReference {
	e.managed.count++
	return &ncReference{Entity: e, id: uint32(e.managed.count)<<16 | uint32(first.Reference), peer: peer, local: local, first: first}
}

// openManaged is the local decision of table B.10.
func (e *Entity) openManaged(peer string, right tpdu.Right) *netConn {
	m := &e.managed
	if m.last == 0 {
		m.last = uint16(e.config.FirstReference)&0x0f00<<4 | 0x0100
	}
	taken := func(r *ncReference) bool { return r.local && r.first.Reference == m.last }
	// Should every value be taken, the search ends with one that is.
	for range 1 << 16 {
		if m.last++; m.frozen[m.last] <= e.now && !slices.ContainsFunc(m.known, taken) {
			break
		}
	}
	config := e.config.Management
	r := e.newNCReference(peer, tpdu.NCM{Reference: m.last, Preference: config.Preference, PleaseRecover: config.PleaseRecover, Right: right}, true)
	r.fire(&ncInput{event: ncDecision})
	return r.nc
}

// manage associates a received NCM with an nc-reference (B.6.2.5).
func (e *Entity) manage(nc *netConn, ncm tpdu.NCM) {
	in := &ncInput{event: ncGotOld, incoming: nc, ncm: ncm}
	if ncm.Source == tpdu.SourceNew {
		in.event = ncGotNew
	}
	known := e.managed.known
	if i := slices.IndexFunc(known, func(r *ncReference) bool {
		return r.peer == nc.peer && r.first.Reference == ncm.Reference && r.local == (ncm.Source == tpdu.SourceYours)
	}); i >= 0 {
		known[i].fire(in)
	} else if i := slices.IndexFunc(known, func(r *ncReference) bool {
		// Both connections would give the same ends the same rights, so one of them is enough.
		return in.event == ncGotNew && r.peer == nc.peer && r.state == ncOpening && r.first.Right == mirrored(ncm.Right)
	}); i >= 0 {
		in.event = ncCollision
		known[i].fire(in)
	} else {
		e.newNCReference(nc.peer, ncm, false).fire(in)
	}
}

// mirrored gives a right as the other end would say it.
func mirrored(r tpdu.Right) tpdu.Right { return r&tpdu.RightSender<<1 | r&tpdu.RightReceiver>>1 }

// rights says who may assign transport connections (table B.2).
func (r *ncReference) rights() (mine, theirs bool) {
	right := r.first.Right
	if !r.local {
		right = mirrored(right)
	}
	return right&tpdu.RightSender != 0, right&tpdu.RightReceiver != 0
}

func (r *ncReference) adopt(nc *netConn) {
	r.nc, nc.managed = nc, r
	nc.owner, nc.peerOwner = r.rights()
}

// diagnosis gives the user data of an N-DISCONNECT request.
func (nc *netConn) diagnosis(code tpdu.Diagnosis) []byte {
	if nc.managed == nil {
		return nil
	}
	return tpdu.DIAG{Code: code}.Append(nil)
}

// heardOn fires "any TPDU". Only the first changes anything.
func (e *Entity) heardOn(nc *netConn) {
	if r := nc.managed; r != nil && r.nc == nc && !r.heard {
		e.claimed = true
		r.fire(&ncInput{event: ncAnyTPDU})
	}
}

func (r *ncReference) emit(o entity.Output) {
	o.NCRef, o.Peer = r.id, r.peer
	r.out = append(r.out, o)
}

func (r *ncReference) setTimer(t int, run bool, d time.Duration) {
	if r.running[t] == run {
		return
	}
	o := entity.Output{Kind: entity.StopTimer, Name: ncTimerNames[t], Why: reason.Reason{Clause: "B.6.2.4"}}
	if r.running[t] = run; run {
		o.Kind, o.Duration = entity.StartTimer, d
	}
	r.emit(o)
}

func (e *Entity) ncTimerExpired(id uint32, name string) {
	t := slices.Index(ncTimerNames[:], name)
	if i := slices.IndexFunc(e.managed.known, func(r *ncReference) bool { return r.id == id }); i >= 0 && t >= 0 && e.managed.known[i].running[t] {
		r := e.managed.known[i]
		r.running[t] = false
		r.fire(&ncInput{event: [...]ncEvent{ttrNC: ncTTRExpired, tpdNC: ncTPDExpired}[t]})
	}
}
