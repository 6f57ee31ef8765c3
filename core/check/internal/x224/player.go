package x224

import "example.com/tpdu-explorer/core/tpdu"

// A player is the end of a connection that a student plays, as far as the wire shows it.
type player struct {
	phase               phase
	localRef, remoteRef tpdu.Reference
	// cr is the CR that the player has sent or received.
	cr    tpdu.Connect
	terms tpdu.Terms

	// window is for the player's own DTs.
	window window
	// The peer's DTs below expected have all arrived. received holds every one that has, those beyond a gap too.
	expected int64
	received map[int64]bool
	// acknowledged is the lower window edge in the player's last AK or RJ.
	acknowledged int64

	// receivedED is the number of the peer's last ED, and sentED that of the player's own while it has no EA.
	receivedED, sentED tpdu.Optional[uint32]
}

// A phase is how far the player's connection has got.
type phase uint8

const (
	idle phase = iota
	crSent
	crReceived
	// ccSent is class 4's wait for the third TPDU of the handshake.
	ccSent
	established
	drSent
	drReceived
)

// connected reports whether a CC has been sent or received, and no DR since.
func (p *player) connected() bool { return p.phase == ccSent || p.phase == established }

// releasing reports whether a DR has been sent or received.
func (p *player) releasing() bool { return p.phase == drSent || p.phase == drReceived }

// receive follows a TPDU that reaches the player, unless it is damaged.
func (p *player) receive(octets []byte) {
	parsed, err := tpdu.Parse(octets)
	if err != nil || parsed.Checksum == tpdu.Wrong {
		return
	}
	switch t := parsed.TPDU.(type) {
	case tpdu.CR:
		if p.phase == idle || p.releasing() {
			*p = player{phase: crReceived, remoteRef: t.Src, cr: t.Connect}
		}
		return
	case tpdu.CC:
		if p.phase == crSent && t.Dst == p.localRef {
			p.phase = established
			p.remoteRef = t.Src
			p.terms = t.Terms()
			p.window.credit = int64(t.Credit)
		}
		return
	case tpdu.DR:
		p.phase = drReceived
		p.remoteRef = t.Src
	case tpdu.DC:
		*p = player{}
	case tpdu.DT:
		p.receiveDT(t.Number)
	case tpdu.AK:
		p.window.applyAK(t)
	case tpdu.RJ:
		p.window.applyRJ(t)
	case tpdu.ED:
		p.receivedED = tpdu.Some(t.Number)
	case tpdu.EA:
		p.sentED.Present = false
	}
	// Any TPDU but a CR or CC completes the three-way handshake.
	if p.phase == ccSent {
		p.phase = established
	}
}

func (p *player) receiveDT(number uint32) {
	if p.received == nil {
		p.received = map[int64]bool{}
	}
	p.received[p.unwrap(number, p.expected)] = true
	for p.received[p.expected] {
		p.expected++
	}
}

// unwrap turns a number on the wire into a count of DTs, taking the one that is nearest to another count.
func (p *player) unwrap(number uint32, near int64) int64 {
	modulus := int64(p.terms.Format.Modulus())
	ahead := distance(near, number, p.terms.Format)
	if ahead >= modulus/2 {
		ahead -= modulus
	}
	return near + ahead
}

// wrap turns a count of DTs into a number on the wire.
func (p *player) wrap(count int64) int64 { return count % int64(p.terms.Format.Modulus()) }
