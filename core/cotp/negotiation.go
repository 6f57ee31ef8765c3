package cotp

import (
	"bytes"
	"math/bits"
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// In negotiation the CR proposes a class, a TPDU size and options, and the CC selects among them (6.5.4, 6.5.5).

// The size parameter gives a power of two. The largest is 2^13, and 2^11 in class 0 (13.3.4 b).
const (
	largestSizeCode   = 13
	largestClass0Size = 2048
)

// propose builds the CR, which becomes the connection's offer.
func (c *connection) propose(r *Request) {
	class := c.class.number
	c.offer = tpdu.Connect{Class: uint8(class), Calling: c.config.Selector, Called: r.Called}
	cr := &c.offer

	size := c.limitSize(max(c.config.Size, tpdu.MinSize))
	cr.SizeCode = tpdu.Optional[uint8]{Value: sizeCode(size), Present: !c.config.Network.TPKT || c.config.Size > 0}
	// A size that is no power of two goes in both parameters, for a responder that knows only the first (6.5.4 k).
	if size != 1<<cr.SizeCode.Value {
		cr.PreferredSize = tpdu.Some(uint32(size / tpdu.MinSize))
	}
	// A CR of class 0 has only selectors and sizes, and no data (8.2.2).
	if class == 0 {
		return
	}

	cr.Version = tpdu.Some[uint8](1)
	cr.Quality = c.config.Quality
	cr.Data = r.Data
	cr.Alternatives = c.alternatives()
	// Left out, the options parameter would ask for expedited data (13.3.4 g).
	cr.Options.Present = true
	wanted := c.config.Propose
	for _, response := range cr.Responses().List() {
		cr.Options.Value |= wanted.Additional & tpdu.OptionsOf(response)
	}
	cr.Extended = wanted.Extended && class >= 2
	// Class 2 must keep flow control if it asks for extended formats or expedited data (6.5.4).
	cr.NoFlowControl = wanted.NoFlowControl && class == 2 && !cr.Extended && !cr.Options.Value.Has(tpdu.Expedited)
	if class == 1 || cr.Responses().Has(3) {
		cr.Reassignment = tpdu.Some(c.timers.announcedTTR())
	}
	// A CR of class 4 has a checksum, even if it proposes to do without (6.17.3).
	if class == 4 {
		cr.Checksum = true
		c.timers.announceIn(cr)
	}
}

// alternatives lists the alternative classes for the CR: those wanted that the entity agrees to, and that table 3
// allows beside the preferred one. Over CLNS none is allowed (6.5.5 i).
func (c *connection) alternatives() []uint8 {
	if !c.config.Network.ConnectionMode {
		return nil
	}
	wanted := c.config.Alternatives
	// ITU-T has a CR offer class 0, unless its network connection carries a transport connection already (14.4 a).
	if c.config.OfferClass0 && c.uses(multiplexing) {
		nc := c.assignment.candidate()
		if nc == nil || nc.userCount() == 0 {
			wanted |= tpdu.ClassesOf(0)
		}
	}
	var classes []uint8
	for _, class := range (wanted &^ c.config.Unsupported).List() {
		if tpdu.ValidAlternative(c.class.number, class) {
			classes = append(classes, uint8(class))
		}
	}
	return classes
}

// selectTerms builds the CC, which becomes the connection's offer. A responder may lower the size and say no to any
// option, but may add nothing (table 4).
func (c *connection) selectTerms(cr *tpdu.Connect) {
	offered := cr.Offers(c.class.number)
	decline := c.config.Decline
	c.offer = tpdu.Connect{
		Dst: cr.Src, Src: c.local, Class: uint8(c.class.number),
		Extended:      offered.Format == tpdu.Extended && !decline.Extended,
		NoFlowControl: offered.NoFlowControl && cr.Class == 2 && !decline.NoFlowControl,
	}
	cc := &c.offer

	// The CC has the preferred size only if the CR had it, and then not the other size parameter (6.5.4 k).
	size := c.limitSize(c.config.sizeIn(cr))
	switch {
	case cr.PreferredSize.Present:
		cc.PreferredSize = tpdu.Some(uint32(size / tpdu.MinSize))
	case cr.SizeCode.Present || !c.config.Network.TPKT || c.config.Size > 0:
		cc.SizeCode = tpdu.Some(sizeCode(size))
	}
	if cc.Class != 0 {
		cc.Options = tpdu.Some(offered.Options &^ decline.Additional)
		// Terms leaves out an option that depends on one which was declined.
		cc.Options.Value = cc.Terms().Options
		// With confirmation of receipt there are no AKs to request (table 6, note 4).
		if cc.Options.Value.Has(tpdu.ReceiptConfirmation) {
			cc.Options.Value &^= tpdu.RequestAck
		}
		cc.Quality, _ = selectQuality(cr.Quality, c.config.Quality)
	}
	cc.Checksum = cc.Terms().Checksummed()
	if cc.Class == 4 {
		c.timers.announceIn(cc)
		// The CC gives an inactivity time only if the CR gave one (6.5.4 h).
		cc.Inactivity.Present = cr.Inactivity.Present
	}
	// Echoing the selectors is optional (13.3.4 a), but some clients depend on it. Each costs two octets besides its own.
	longest := len(tpdu.CC{Connect: *cc}.Append(nil)) + len(cr.Calling) + len(cr.Called) + 4 + tpdu.MaxConnectData
	if longest <= tpdu.MinSize {
		cc.Calling, cc.Called = cr.Calling, cr.Called
	}

	c.terms = cc.Terms()
	c.terms.Size = c.config.sizeIn(cc)
}

// sizeIn gives the TPDU size that a CR proposes or a CC selects. One that states none means 128, except over TCP.
func (c *Config) sizeIn(t *tpdu.Connect) int {
	if c.Network.TPKT {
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

// sizeCode gives the exponent of the largest power of two that the size parameter allows within size.
func sizeCode(size int) uint8 { return uint8(min(bits.Len(uint(size))-1, largestSizeCode)) }

// admitRequest gives the connection a reference for a T-CONNECT request. If the request is not acceptable, it says why
// not, and gives the reason for the T-DISCONNECT indication.
func (c *connection) admitRequest(r *Request) (reason.Reason, tpdu.Reason) {
	// A CR has at most 32 octets of data, and at most 128 octets in all (6.5.4 d, 13.3).
	tooLong := len(r.Data) > tpdu.MaxConnectData || len(r.Called) > tpdu.MinSize ||
		len(tpdu.CR{Connect: c.offer}.Append(nil)) > tpdu.MinSize
	if tooLong {
		return reason.RequestTooLong, tpdu.ReasonUnspecified
	}
	if c.config.Network.ConnectionMode && !c.assignment.possible() {
		return reason.TooManyNetworks, tpdu.ReasonUnspecified
	}
	return c.allocateReference()
}

// admitCR gives the connection a class and a reference for a CR. If the CR is not acceptable, it says why not, and
// gives the reason for the DR.
func (c *connection) admitCR(cr *tpdu.Connect, invalid bool) (reason.Reason, tpdu.Reason) {
	c.setClass(int(cr.Class))
	responses := cr.Responses()
	if !c.config.Network.ConnectionMode {
		responses = tpdu.ClassesOf(cr.Class) & tpdu.ClassesOf(4)
	}
	possible := responses &^ c.config.Unsupported
	// Class 0 could not pass on the data of a CR (6.5.4 d).
	dataExcludeClass0 := len(cr.Data) > 0 && cr.Class != 0 && possible.Has(0)
	if dataExcludeClass0 {
		possible &^= tpdu.ClassesOf(0)
	}
	proposed := cr.Terms()
	needsFlowControl := proposed.Format == tpdu.Extended || proposed.Options.Has(tpdu.Expedited)
	clash := proposed.NoFlowControl && needsFlowControl
	switch {
	// Over CLNS the format has no place for an option of class 2 at all (13.3.3).
	case invalid || clash && !c.config.Network.ConnectionMode:
		return reason.InvalidCR, tpdu.ReasonProtocolError
	case clash:
		return reason.OptionsClash, tpdu.ReasonProtocolError
	case responses == 0 && c.config.Network.ConnectionMode:
		return reason.InvalidAlternative, tpdu.ReasonProtocolError
	case possible == 0 && dataExcludeClass0:
		return reason.DataExcludeClass0, tpdu.ReasonNegotiationFailed
	case possible == 0:
		return reason.NoCommonClass, tpdu.ReasonNegotiationFailed
	}

	class, found := c.entity.highestClass(possible)
	switch {
	case !found && c.entity.currentNC.userCount() == 0:
		return reason.TwoOwners, tpdu.ReasonRefusedHere
	case !found:
		return reason.NetworkShared, tpdu.ReasonRefusedHere
	}
	c.setClass(class)

	_, attainable := selectQuality(cr.Quality, c.config.Quality)
	switch {
	case c.config.Selector != nil && !bytes.Equal(cr.Called, c.config.Selector):
		return reason.UnknownSelector, tpdu.ReasonUnknownAddress
	case !attainable:
		return reason.QualityTooHigh, tpdu.ReasonNegotiationFailed
	default:
		return c.allocateReference()
	}
}

// highestClass picks the highest of some classes that the CR's network connection can carry. A class that does not
// multiplex needs that network connection to itself (6.1.1.3).
func (e *Entity) highestClass(possible tpdu.Classes) (class int, found bool) {
	nc := e.currentNC
	for _, class := range possible.List() {
		if nc == nil || e.classesOverCONS[class].elements&multiplexing != 0 || nc.allowsSoleUser() {
			return class, true
		}
	}
	return 0, false
}

// checkCC says why a CC is not a valid answer to this connection's CR, if it is not. It must select a class that
// table 3 allows, and no option, size or quality beyond what was proposed.
func (c *connection) checkCC(cc *tpdu.Connect, invalid bool) reason.Reason {
	selected := cc.Terms()
	offered := c.offer.Offers(selected.Class)
	unsupported := cc.Class != c.offer.Class && c.config.Unsupported.Has(selected.Class)
	addsOption := !offered.Options.Has(selected.Options) ||
		selected.Format == tpdu.Extended && offered.Format != tpdu.Extended ||
		selected.NoFlowControl && !offered.NoFlowControl
	addsSize := cc.SizeOr(0) > c.config.sizeIn(&c.offer) || cc.PreferredSize.Present && !c.offer.PreferredSize.Present
	switch {
	case !c.config.Network.ConnectionMode && selected.Class != 4:
		return reason.WrongClass
	case !c.offer.Responses().Has(selected.Class):
		return reason.ClassNotOffered
	case unsupported:
		return reason.ClassUnsupported
	case addsOption || addsSize:
		return reason.NotProposed
	case invalid || selected.NoFlowControl && selected.Options.Has(tpdu.Expedited):
		return reason.InvalidCC
	case !withinProposal(cc.Quality, c.offer.Quality):
		return reason.QualityTooLow
	default:
		return reason.None
	}
}

// recordPeer takes the peer's reference, credit and times from its CR or CC.
func (c *connection) recordPeer(peer *tpdu.Connect) {
	c.remote = peer.Src
	c.sender.open(peer.Credit)
	times := announced{
		ackTime:      time.Duration(peer.AckTime.Value) * time.Millisecond,
		inactivity:   time.Duration(peer.Inactivity.Value) * time.Millisecond,
		reassignment: peer.Reassignment,
	}
	// Only a CR carries the reassignment time (6.5.4 v).
	if c.initiator {
		times.reassignment = c.offer.Reassignment
	}
	c.timers.derive(times)
}

// agree puts terms in force.
func (c *connection) agree(terms tpdu.Terms) {
	c.setClass(terms.Class)
	c.terms = terms
	c.agreed = true
	c.checksum = terms.Checksummed()
}
