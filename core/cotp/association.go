package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// receive separates an NSDU into TPDUs, and gives each in turn to the connection that it belongs to (6.9).
// If any of them cannot be decoded or has a wrong checksum, none is taken (6.9.1.4.1, 6.9.2.4.1).
func (e *Entity) receive(from string, nsdu []byte) {
	nc := e.currentNC
	var err *tpdu.Error
	e.separated, err = tpdu.Separate(e.separated[:0], nsdu)
	e.ignoreChecksums()

	decoded := err == nil
	corrupted := false
	for i := range e.separated {
		p := &e.separated[i]
		if p.TPDU != nil && !tpdu.TypeOf(p.Octets).OfConnection() {
			decoded = false
		}
		if p.Checksum == tpdu.Wrong {
			corrupted = true
		}
	}
	if !decoded || corrupted {
		e.rejectNSDU(nsdu, err, decoded)
		return
	}

	for i := range e.separated {
		if i > 0 {
			e.out.startSection(entity.Handled)
		}
		e.currentNC = nc
		// An earlier TPDU of this NSDU may have made the entity disconnect.
		if nc != nil && nc.isGone() {
			e.explain(reason.AfterDisconnect)
			continue
		}
		c := e.associate(from, &e.separated[i])
		if c != nil {
			c.receive(&e.separated[i])
		}
	}
}

// rejectNSDU deals with an NSDU that cannot be decoded, or that can and has a wrong checksum. Over CLNS it is
// discarded (6.9.2.4.1). Over CONS it is a protocol error if class 0 or 1 has the network connection. Otherwise a
// corrupted NSDU is discarded, and one that cannot be decoded causes a reset (6.9.1.4.1).
func (e *Entity) rejectNSDU(nsdu []byte, err *tpdu.Error, decoded bool) {
	whole := &tpdu.Parsed{Octets: nsdu}
	departure := tpdu.Departure{Offset: 1}
	if err != nil {
		departure.Offset = err.Offset
	}
	if !tpdu.TypeOf(nsdu).OfConnection() && departure.Offset == 1 {
		departure.Cause = tpdu.CauseType
	}

	nc := e.currentNC
	switch {
	case nc != nil && nc.soleUser() != nil:
		sole := nc.soleUser()
		e.out.heading().Ref = sole.local
		sole.protocolError(whole, departure, reason.RejectUnreadable)
	case decoded && len(e.separated) > 1:
		e.explain(reason.WrongChecksumAmongSeveral)
	case decoded:
		e.explain(reason.WrongChecksum)
	case nc == nil:
		e.explain(reason.Undecodable)
	case nc.userCount() == 0 && startsLikeClass0CR(nsdu):
		// An invalid CR that can be seen to prefer class 0 should get an ER (6.6.3). Octets 5 and 6 are its SRC-REF.
		c := e.newConnection(nc.peer, 0)
		c.remote = tpdu.Reference(nsdu[4])<<8 | tpdu.Reference(nsdu[5])
		e.explain(reason.InvalidCR)
		c.sendER(whole, departure, reason.InvalidCR)
	default:
		e.explain(reason.ResetUnreadable)
		e.out.seal()
		nc.requestReset(reason.ResetUnreadable, reason.ResetUnreadableDone)
	}
}

// startsLikeClass0CR reports whether an NSDU has the code of a CR, and class 0 in the upper half of octet 7 (13.3.3).
func startsLikeClass0CR(nsdu []byte) bool {
	return tpdu.TypeOf(nsdu) == tpdu.TypeCR && len(nsdu) > 6 && nsdu[6]>>4 == 0
}

// associate finds the connection that a TPDU belongs to (6.9.1.4.2, 6.9.2.4.2). If there is none it makes one in
// state CLOSED, whose table says what to answer. It returns nil if it has dealt with the TPDU itself.
func (e *Entity) associate(from string, p *tpdu.Parsed) *connection {
	c := e.connections.match(from, p)
	nc := e.currentNC
	if nc == nil {
		if c == nil {
			return e.newConnection(from, 4)
		}
		return c
	}

	kind := p.TPDU.Type()
	sole := nc.soleUser()
	switch {
	case sole != nil && kind == tpdu.TypeCR:
		return e.secondCR(sole, c, p)
	// Every TPDU in class 0, and a DT or AK in class 1, is known by its network connection alone (6.9.1.3).
	case sole != nil && (sole.class.number == 0 || kind == tpdu.TypeDT || kind == tpdu.TypeAK):
		return sole
	// A connection in REFWAIT has no network connection, and answers on any.
	case c != nil && (c.assignment.has(nc) || c.state == refwait):
		return c
	case c != nil && c.assignment.mayFollow(kind):
		c.assignment.follow(nc)
		return c
	default:
		return e.newConnection(from, nc.lastClass())
	}
}

// secondCR deals with a CR on a network connection that class 0 or 1 has to itself. It is in place only as class 4's
// retransmission of that connection's CR, or as the start of a resynchronization. Any other makes the entity
// disconnect the network connection (6.9.1.4.2).
func (e *Entity) secondCR(sole, named *connection, p *tpdu.Parsed) *connection {
	if named == sole && (p.TPDU.(tpdu.CR).Class == 4 || sole.awaitsResynchronization()) {
		return sole
	}
	e.explain(reason.SecondCR)
	e.out.seal()
	e.currentNC.disconnect(reason.SecondCR)
	return nil
}

// mayFollow reports whether a TPDU that comes on a network connection outside the set performs an assignment
// (6.9.1.4.2 b). In class 4 any TPDU does. In classes 1 and 3 only the initiator reassigns. Its responder takes any TPDU
// while it has no network connection, and otherwise only one that starts a resynchronization.
func (a *assignment) mayFollow(kind tpdu.Type) bool {
	c := a.conn
	if c.isClass4() {
		return true
	}
	resynchronizes := kind == tpdu.TypeCR || kind == tpdu.TypeDR || kind == tpdu.TypeRJ || kind == tpdu.TypeED
	return c.uses(resynchronization) && !c.initiator && (a.empty() || resynchronizes)
}

// follow takes up an assignment that the peer has made.
func (a *assignment) follow(nc *netConn) {
	c := a.conn
	if c.isClass4() {
		a.add(nc, reason.Recombine)
		return
	}
	// If the peer has noticed a failure that this end has not, the old network connection is disconnected first, as a
	// failure for every transport connection on it ([13] of table A.8).
	if !a.empty() {
		c.out.heading().Ref = c.local
		c.explain(reason.MovedEarly)
		c.out.seal()
		a.first().disconnect(reason.MovedEarly)
	}
	a.add(nc, reason.Follow)
}

// receive checks a TPDU that is associated with the connection, and gives it to the state table if it is valid.
func (c *connection) receive(p *tpdu.Parsed) {
	c.out.heading().Ref = c.local
	if c.lacksChecksum(p) {
		c.explain(reason.NoChecksum)
		return
	}
	if c.agreed && c.state != refwait {
		p.Against(c.terms)
	}
	c.config.weighFixedPart(p)
	departure, invalid := p.Invalid()

	in := &c.entity.input
	*in = input{event: eventOf[p.TPDU.Type()], received: p}
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		if c.state == closed {
			c.remote = t.Src
			c.checksum = t.Checksum
			in.problem, in.reason = c.admitCR(&t.Connect, invalid)
			// The table refuses a new CR that is invalid (6.6.3).
			invalid = false
		}
	case tpdu.CC:
		in.problem = c.checkCC(&t.Connect, invalid)
		in.reason = tpdu.ReasonNegotiationFailed
		// Class 4 ignores an invalid CC of class 4, and waits for a better copy. Any other invalid CC that answers the
		// CR goes to the table, which ends the connection (6.22.2.3).
		waitsForCopy := c.isClass4() && t.Class == 4
		if c.remote == 0 && !waitsForCopy {
			invalid = false
		}
	case tpdu.DR:
		in.reason = t.Reason
		in.data = t.Data
	case tpdu.ER:
		in.reason = tpdu.ReasonProtocolError
	}

	switch {
	case invalid:
		c.protocolError(p, departure, reason.Reject)
	case c.rejecting && in.event != gotDR && in.event != gotDC && in.event != gotER:
		c.explain(reason.AfterER)
	case c.mustRepeatCC(in):
		in.why = reason.RepeatCC
		c.explain(in.why)
		repeatCC(c, in)
	default:
		c.fire(in)
	}
}

// lacksChecksum reports whether a TPDU should have a checksum and has none, as when damage hides the parameter.
// In class 4 the CR always has one, and so has every other TPDU unless the two ends agreed to do without (6.17.3).
func (c *connection) lacksChecksum(p *tpdu.Parsed) bool {
	if p.Checksum != tpdu.Absent {
		return false
	}
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		return t.Class == 4
	case tpdu.CC:
		return t.Terms().Checksummed()
	case tpdu.RJ:
		// An RJ has no place for one. What is wrong is that class 4 has no RJ.
		return false
	default:
		return c.agreed && c.checksum
	}
}
