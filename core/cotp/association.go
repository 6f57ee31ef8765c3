package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// receive separates an NSDU and gives each TPDU to its connection (6.9).
func (e *Entity) receive(from string, nsdu []byte) {
	nc := e.current
	var err *tpdu.Error
	e.parts, err = tpdu.Separate(e.parts[:0], nsdu)
	if e.overlookDamage(); !e.identify(nc, nsdu, err) {
		return
	}
	for i := range e.parts {
		if i > 0 {
			e.handle(entity.Handled, entity.Subject{})
		}
		if e.current = nc; nc != nil && nc.gone {
			e.explain(reason.Stray)
		} else if c := e.associate(from, nc, &e.parts[i]); c != nil {
			c.receive(&e.parts[i])
		}
	}
}

// identify reports whether an NSDU is whole, and deals with one that is not (6.9.1.4.1, 6.9.2.4.1).
func (e *Entity) identify(nc *netConn, nsdu []byte, err *tpdu.Error) bool {
	foreign, damaged := false, false
	for i := range e.parts {
		p := &e.parts[i]
		foreign = foreign || p.TPDU != nil && !tpdu.TypeOf(p.Octets).OfConnection()
		damaged = damaged || p.Checksum == tpdu.Wrong
	}
	if err == nil && !foreign && !damaged {
		return true
	}
	whole, d := &tpdu.Parsed{Octets: nsdu}, tpdu.Departure{Offset: 1}
	if err != nil {
		d.Offset = err.Offset
	}
	if !tpdu.TypeOf(nsdu).OfConnection() && d.Offset == 1 {
		d.Cause = tpdu.CauseType
	}
	switch sole := e.soleUser(nc); {
	case sole != nil:
		e.out[e.verdict].Ref = sole.local
		sole.protocolError(whole, d, reason.RejectUnreadable)
	case err == nil && !foreign:
		e.explain(reason.WrongChecksum)
	case nc == nil:
		e.explain(reason.Undecodable)
	case nc.users == 0 && tpdu.TypeOf(nsdu) == tpdu.TypeCR && len(nsdu) > 6 && nsdu[6]>>4 == 0:
		c := e.newConnection(nc.peer, 0)
		c.remote = tpdu.Reference(nsdu[4])<<8 | tpdu.Reference(nsdu[5])
		e.explain(reason.InvalidCR)
		c.sendER(whole, d, reason.InvalidCR)
	default:
		e.explain(reason.ResetUnreadable)
		e.claimed = true
		e.reset(nc, entity.NResetRequest, reason.ResetUnreadable)
	}
	return false
}

// soleUser returns the connection of class 0 or 1 that has a network connection to itself, or nil.
func (e *Entity) soleUser(nc *netConn) *connection {
	if nc == nil || nc.users != 1 {
		return nil
	}
	for _, c := range e.connections {
		if !c.uses(multiplexing) && slices.Contains(c.assigned, nc) {
			return c
		}
	}
	return nil
}

// associate finds the connection that a TPDU belongs to (6.9.1.4.2, 6.9.2.4.2). If there is none it gives one
// that is CLOSED, or nil if the TPDU has been dealt with.
func (e *Entity) associate(from string, nc *netConn, p *tpdu.Parsed) *connection {
	c := e.byReference(from, p)
	if nc != nil {
		kind, sole := p.TPDU.Type(), e.soleUser(nc)
		switch {
		case sole != nil && kind == tpdu.TypeCR:
			return e.secondCR(sole, c, p.TPDU.(tpdu.CR))
		case sole != nil && (sole.class.number == 0 || kind == tpdu.TypeDT || kind == tpdu.TypeAK):
			return sole
		case c != nil && !slices.Contains(c.assigned, nc) && !c.follow(nc, kind):
			c = nil
		}
	}
	switch {
	case c != nil:
		return c
	case nc != nil:
		return e.newConnection(from, nc.class)
	default:
		return e.newConnection(from, 4)
	}
}

// secondCR deals with a CR on a network connection that class 0 or 1 has to itself.
// It is in place only as class 4's retransmission, or as the start of a resynchronization.
func (e *Entity) secondCR(sole, named *connection, cr tpdu.CR) *connection {
	if named == sole && (cr.Class == 4 || passive(sole, nil)) {
		return sole
	}
	e.explain(reason.SecondCR)
	e.claimed = true
	e.disconnect(e.current, reason.SecondCR)
	return nil
}

// follow reports whether a TPDU belongs to the connection even though it came on a network connection
// that is not its own. If so, the TPDU has performed an assignment (6.9.1.4.2 b).
func (c *connection) follow(nc *netConn, kind tpdu.Type) bool {
	resumes := kind == tpdu.TypeCR || kind == tpdu.TypeDR || kind == tpdu.TypeRJ || kind == tpdu.TypeED
	switch {
	case c.state == refwait:
	case c.uses(timeOuts):
		c.join(nc, reason.Recombine)
	case !c.uses(resynchronization) || c.initiator || len(c.assigned) > 0 && !resumes:
		return false
	default:
		if len(c.assigned) > 0 {
			// Action [13] of table A.8: the peer has noticed a failure that this end has not.
			c.out[c.verdict].Ref, c.claimed = c.local, true
			c.explain(reason.MovedEarly)
			c.disconnect(c.assigned[0], reason.MovedEarly)
		}
		c.join(nc, reason.Follow)
	}
	return true
}

func (e *Entity) byReference(from string, p *tpdu.Parsed) *connection {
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
		if c := e.byRemote(from, t.Src); c != nil && (c.state == wftresp || c.state == akwait || c.state == wboc) {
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
		if c.peer == peer && c.remote == remote && remote != 0 && c.state != refwait && c.state != closed {
			return c
		}
	}
	return nil
}

func (c *connection) receive(p *tpdu.Parsed) {
	c.out[c.verdict].Ref = c.local
	if c.lacksChecksum(p) {
		c.explain(reason.NoChecksum)
		return
	}
	if c.agreed && c.state != refwait {
		p.Against(c.terms)
	}
	departure, invalid := p.Invalid()
	in := &c.given
	*in = input{event: eventOf[p.TPDU.Type()], received: p}
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		if c.state == closed {
			c.remote, c.checksum = t.Src, t.Checksum
			in.fault, in.reason = c.judgeCR(t, invalid)
			invalid = false // it is refused instead (6.6.3)
		}
	case tpdu.CC:
		in.fault, in.reason = c.judgeCC(t, invalid), tpdu.ReasonNegotiationFailed
		// Class 4 waits for a better copy. Any other CC that is awaited ends the connection (6.22.2.3).
		invalid = invalid && (c.uses(timeOuts) && t.Class == 4 || c.remote != 0)
	case tpdu.DR:
		in.reason, in.data = t.Reason, t.Data
	case tpdu.ER:
		in.reason = tpdu.ReasonProtocolError
	}
	switch {
	case invalid:
		c.protocolError(p, departure, reason.Reject)
	case c.rejecting && in.event != gotDR && in.event != gotDC && in.event != gotER:
		c.explain(reason.AfterER)
	case c.repeatsCC(in):
	default:
		c.fire(in)
	}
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
