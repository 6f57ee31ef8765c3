package cotp

import (
	"bytes"
	"math"
	"math/bits"
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

const (
	largestSizeCode   = 13
	largestClass0Size = 2048 // 13.3.4 b
)

// proposal builds the CR (6.5.4, 6.5.5).
func (c *connection) proposal(r Request) tpdu.Connect {
	class, propose := c.class.number, c.config.Propose
	cr := tpdu.Connect{Class: uint8(class), Calling: c.config.Selector, Called: r.Called}
	size := c.limitSize(max(c.config.Size, tpdu.MinSize))
	cr.SizeCode = tpdu.Optional[uint8]{Value: sizeCode(size), Present: !c.config.Network.TPKT || c.config.Size > 0}
	if size != 1<<cr.SizeCode.Value {
		cr.PreferredSize = tpdu.Some(uint32(size / tpdu.MinSize))
	}
	if class == 0 {
		return cr // it has no other parameter, and no data (8.2.2)
	}
	cr.Version, cr.Quality, cr.Data = tpdu.Some[uint8](1), c.config.Quality, r.Data
	c.offer = cr // so far, for finding a network connection
	cr.Alternatives = c.alternatives()
	// Left out, this parameter would ask for expedited data (13.3.4 g).
	cr.Options.Present = true
	for _, response := range cr.Responses().List() {
		cr.Options.Value |= propose.Additional & tpdu.OptionsOf(response)
	}
	cr.Extended = propose.Extended && class >= 2
	cr.NoFlowControl = propose.NoFlowControl && class == 2 && !cr.Extended && !cr.Options.Value.Has(tpdu.Expedited)
	if class == 1 || cr.Responses().Has(3) {
		cr.Reassignment = tpdu.Some(uint16(min((c.timers.TTR+time.Second-1)/time.Second, math.MaxUint16)))
	}
	if class == 4 {
		cr.Checksum = true
		cr.AckTime, cr.Inactivity = c.timers.announce()
	}
	return cr
}

func (c *connection) alternatives() []uint8 {
	if !c.config.Network.ConnectionMode {
		return nil
	}
	wanted := c.config.Alternatives
	if nc := c.candidate(); c.config.OfferClass0 && c.uses(multiplexing) && (nc == nil || nc.users == 0) {
		wanted |= tpdu.ClassesOf(0)
	}
	var classes []uint8
	for _, class := range wanted.List() {
		if tpdu.ValidAlternative(c.class.number, class) {
			classes = append(classes, uint8(class))
		}
	}
	return classes
}

// selection builds the CC: a responder may lower the size and say no to any option, but add nothing (table 4).
func (c *connection) selection(cr tpdu.Connect) tpdu.Connect {
	offered, decline := cr.Offers(c.class.number), c.config.Decline
	cc := tpdu.Connect{
		Dst: cr.Src, Src: c.local, Class: uint8(c.class.number),
		Extended:      offered.Format == tpdu.Extended && !decline.Extended,
		NoFlowControl: offered.NoFlowControl && cr.Class == 2 && !decline.NoFlowControl,
	}
	switch size := c.limitSize(c.sizeIn(cr)); {
	case cr.PreferredSize.Present:
		cc.PreferredSize = tpdu.Some(uint32(size / tpdu.MinSize))
	case cr.SizeCode.Present || !c.config.Network.TPKT || c.config.Size > 0:
		cc.SizeCode = tpdu.Some(sizeCode(size))
	}
	if cc.Class != 0 {
		cc.Options = tpdu.Some(offered.Options &^ decline.Additional)
		if cc.Options.Value = cc.Terms().Options; cc.Options.Value.Has(tpdu.ReceiptConfirmation) {
			cc.Options.Value &^= tpdu.RequestAck // there are no AKs to request (table 6, note 4)
		}
		cc.Quality, _ = selectQuality(cr.Quality, c.config.Quality)
	}
	if cc.Checksum = cc.Terms().Checksummed(); cc.Class == 4 {
		cc.AckTime, cc.Inactivity = c.timers.announce()
		cc.Inactivity.Present = cr.Inactivity.Present
	}
	// Echoing the selectors is optional (13.3.4 a), but some clients depend on it.
	if len(tpdu.CC{Connect: cc}.Append(nil))+len(cr.Calling)+len(cr.Called)+4+tpdu.MaxConnectData <= tpdu.MinSize {
		cc.Calling, cc.Called = cr.Calling, cr.Called
	}
	return cc
}

// sizeIn gives the TPDU size that a CR proposes or a CC selects.
func (c *connection) sizeIn(t tpdu.Connect) int {
	if c.config.Network.TPKT {
		return t.SizeOr(tpdu.TPKTSize)
	}
	return t.SizeOr(tpdu.MinSize)
}

// limitSize lowers a size to what the class, the entity and the network allow.
func (c *connection) limitSize(size int) int {
	if c.class.number == 0 {
		size = min(size, largestClass0Size)
	}
	for _, limit := range [...]int{c.config.Size, c.config.Network.MaxNSDU} {
		if limit > 0 {
			size = min(size, limit)
		}
	}
	return max(size/tpdu.MinSize, 1) * tpdu.MinSize
}

// sizeCode gives the largest size of 13.3.4 b that is within size.
func sizeCode(size int) uint8 { return uint8(min(bits.Len(uint(size))-1, largestSizeCode)) }

// judgeCR says why a CR is not acceptable. If it is, the connection takes a class and a reference.
func (c *connection) judgeCR(cr tpdu.CR, invalid bool) (reason.Reason, tpdu.Reason) {
	c.take(int(cr.Class))
	responses := cr.Responses()
	if !c.config.Network.ConnectionMode {
		responses = tpdu.ClassesOf(cr.Class) & tpdu.ClassesOf(4)
	}
	possible := responses &^ c.config.Unsupported
	if len(cr.Data) > 0 && cr.Class != 0 {
		possible &^= tpdu.ClassesOf(0) // it could not pass the data on (6.5.4 d)
	}
	proposed := cr.Terms()
	_, attainable := selectQuality(cr.Quality, c.config.Quality)
	switch {
	case invalid || proposed.NoFlowControl && (proposed.Format == tpdu.Extended || proposed.Options.Has(tpdu.Expedited)):
		return reason.InvalidCR, tpdu.ReasonProtocolError
	case responses == 0 && c.config.Network.ConnectionMode:
		return reason.InvalidAlternative, tpdu.ReasonProtocolError
	case possible == 0:
		return c.cite(reason.NoCommonClass, ""), tpdu.ReasonNegotiationFailed
	case !c.selectClass(possible):
		c.take(int(cr.Class))
		return reason.NotHere, tpdu.ReasonRefusedHere
	case c.config.Selector != nil && !bytes.Equal(cr.Called, c.config.Selector):
		return reason.UnknownSelector, tpdu.ReasonUnknownAddress
	case !attainable:
		return c.cite(reason.QualityTooHigh, ""), tpdu.ReasonNegotiationFailed
	case !c.takeReference():
		return reason.NoReference, tpdu.ReasonReferenceOverflow
	default:
		return reason.None, 0
	}
}

// selectClass takes the highest of the classes that the CR's network connection can carry, and reports whether there is one.
func (c *connection) selectClass(possible tpdu.Classes) bool {
	for _, class := range possible.List() {
		c.take(class)
		if nc := c.current; nc == nil || c.uses(multiplexing) || nc.mayHaveAlone() {
			return true
		}
	}
	return false
}

// judgeCC says why a CC is not a valid answer to this connection's CR.
func (c *connection) judgeCC(cc tpdu.CC, invalid bool) reason.Reason {
	selected := cc.Terms()
	offered := c.offer.Offers(selected.Class)
	added := !offered.Options.Has(selected.Options) || selected.Format == tpdu.Extended && offered.Format != tpdu.Extended ||
		selected.NoFlowControl && !offered.NoFlowControl
	switch {
	case !c.config.Network.ConnectionMode && selected.Class != 4:
		return reason.WrongClass
	case !c.offer.Responses().Has(selected.Class) || cc.Class != c.offer.Class && c.config.Unsupported.Has(selected.Class):
		return reason.ClassNotOffered
	case added || cc.SizeOr(0) > c.sizeIn(c.offer) || cc.PreferredSize.Present && !c.offer.PreferredSize.Present:
		return c.cite(reason.NotProposed, "")
	case invalid || selected.NoFlowControl && selected.Options.Has(tpdu.Expedited):
		return reason.InvalidCC
	case !withinProposal(cc.Quality, c.offer.Quality):
		return c.cite(reason.QualityTooLow, "")
	default:
		return reason.None
	}
}

// learn takes the peer's reference, credit and times from its CR or CC.
func (c *connection) learn(peer tpdu.Connect) {
	c.remote = peer.Src
	c.sender.open(peer.Credit)
	times := announced{
		ackTime:      time.Duration(peer.AckTime.Value) * time.Millisecond,
		inactivity:   time.Duration(peer.Inactivity.Value) * time.Millisecond,
		reassignment: peer.Reassignment,
	}
	if c.initiator {
		times.reassignment = c.offer.Reassignment
	}
	c.timers.Timers = c.config.Timers.withDefaults(c.config.Network, times)
}

func (c *connection) agree(terms tpdu.Terms) {
	c.take(terms.Class)
	c.terms, c.agreed, c.checksum = terms, true, terms.Checksummed()
}

// announce gives AL and I in milliseconds, each rounded to the side that is safe for the peer.
func (t *timers) announce() (tpdu.Optional[uint16], tpdu.Optional[uint32]) {
	return tpdu.Some(uint16(min((t.AL + time.Millisecond - 1).Milliseconds(), math.MaxUint16))),
		tpdu.Some(uint32(min(t.I.Milliseconds(), math.MaxUint32)))
}
