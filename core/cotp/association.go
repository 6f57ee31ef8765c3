package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// Receive is N-UNITDATA indication. It separates the NSDU and gives each TPDU to its connection (6.9.2).
// An NSDU that is discarded whole has one Handled output; any other has one for each TPDU.
func (e *Entity) Receive(now time.Duration, from string, nsdu []byte) []Output {
	var err *tpdu.Error
	e.parts, err = tpdu.Separate(e.parts[:0], nsdu)
	e.begin(now, 0)
	if err != nil {
		e.explain(whyUndecodable)
		return e.out
	}
	for i := range e.parts {
		if e.parts[i].Checksum == tpdu.Wrong {
			e.explain(whyWrongChecksum)
			return e.out
		}
	}
	for i := range e.parts {
		if i > 0 {
			e.handle(0)
		}
		c := e.associate(from, &e.parts[i])
		if c == nil {
			c = e.newConnection(from)
		}
		c.receive(&e.parts[i])
	}
	return e.out
}

// associate finds the connection that a TPDU belongs to, or nil (6.9.2.4.2).
func (e *Entity) associate(from string, p *tpdu.Parsed) *connection {
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		return e.byRemote(from, t.Src)
	case tpdu.CC:
		return e.byBoth(from, t.Dst, t.Src)
	case tpdu.DC:
		return e.byBoth(from, t.Dst, t.Src)
	case tpdu.DR:
		if t.Dst != 0 {
			return e.byBoth(from, t.Dst, t.Src)
		}
		if c := e.byRemote(from, t.Src); c != nil && (c.state == WFTResp || c.state == AKWait) {
			return c
		}
		return nil
	default:
		return e.byLocal(from, p.Dst)
	}
}

func (e *Entity) byLocal(peer string, local tpdu.Reference) *connection {
	if c := e.find(local); c != nil && c.peer == peer {
		return c
	}
	return nil
}

// byBoth takes any source reference while the CR is unanswered, since the right one is not known yet.
func (e *Entity) byBoth(peer string, local, remote tpdu.Reference) *connection {
	if c := e.byLocal(peer, local); c != nil && (c.remote == 0 || c.remote == remote) {
		return c
	}
	return nil
}

// byRemote passes over connections that have been released: only their own reference is frozen, not the peer's.
func (e *Entity) byRemote(peer string, remote tpdu.Reference) *connection {
	for _, c := range e.connections {
		if c.peer == peer && c.remote == remote && remote != 0 && c.state != RefWait {
			return c
		}
	}
	return nil
}

func (c *connection) receive(p *tpdu.Parsed) {
	c.out[c.handled].Ref = c.local
	if c.lacksChecksum(p) {
		c.explain(whyNoChecksum)
		return
	}
	if c.agreed && c.state != RefWait {
		p.Against(c.terms)
	}
	departure, invalid := p.Invalid()
	in := input{event: eventOf[p.TPDU.Type()], received: p}
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		if c.state == Closed {
			c.remote, c.checksum = t.Src, t.Checksum
			in.fault, in.reason = c.judgeCR(t, invalid)
			invalid = false // it is refused instead (6.6.3)
		}
	case tpdu.CC:
		in.fault, in.reason = c.judgeCC(t), tpdu.ReasonNegotiationFailed
		invalid = invalid && t.Class == 4 // another class ends the connection (6.22.2.3)
	case tpdu.DR:
		in.reason, in.data = t.Reason, t.Data
	case tpdu.ER:
		in.reason = tpdu.ReasonProtocolError
	}
	if invalid {
		c.protocolError(p, departure)
		return
	}
	c.fire(&in)
}

// lacksChecksum reports whether a TPDU should have had a checksum and has none, as when damage hides it (6.17.3).
func (c *connection) lacksChecksum(p *tpdu.Parsed) bool {
	if p.Checksum != tpdu.Absent {
		return false
	}
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		return t.Class == 4
	case tpdu.CC:
		return t.Terms().Checksummed()
	default:
		return c.agreed && c.checksum
	}
}
