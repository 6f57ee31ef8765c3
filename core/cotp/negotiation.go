package cotp

import (
	"bytes"
	"math"
	"math/bits"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// maxSelectors is the room for both selectors in a CR or CC that has every other parameter and 32 octets of data.
const maxSelectors = 56

const largestSizeCode = 13

// proposal builds the CR (6.5.5).
func (c *connection) proposal(r Request) tpdu.Connect {
	cr := tpdu.Connect{
		Class: 4, Extended: c.config.Propose.Extended,
		Calling: c.config.Selector, Called: r.Called,
		Version: tpdu.Some[uint8](1),
		// Left out, this parameter would ask for expedited data (13.3.4 g).
		Options:  tpdu.Some(c.config.Propose.Additional & tpdu.OptionsOf(4)),
		Checksum: true, Data: r.Data,
	}
	cr.AckTime, cr.Inactivity = c.timers.announce()
	size := c.limitSize(max(c.config.Size, tpdu.MinSize))
	cr.SizeCode = tpdu.Some(sizeCode(size))
	if size != 1<<cr.SizeCode.Value {
		cr.PreferredSize = tpdu.Some(uint32(size / tpdu.MinSize))
	}
	return cr
}

// selection builds the CC: a responder may lower the size and say no to any option, but add nothing (table 4).
func (c *connection) selection(cr tpdu.Connect) tpdu.Connect {
	proposed, decline := cr.Terms(), c.config.Decline
	cc := tpdu.Connect{
		Dst: cr.Src, Src: c.local, Class: 4, Extended: cr.Extended && !decline.Extended,
		Options: tpdu.Some(proposed.Options &^ decline.Additional),
	}
	cc.Options.Value = cc.Terms().Options
	cc.Checksum = cc.Terms().Checksummed()
	// Echoing the selectors is optional (13.3.4 a), but some clients depend on it.
	if len(cr.Calling)+len(cr.Called) <= maxSelectors {
		cc.Calling, cc.Called = cr.Calling, cr.Called
	}
	cc.AckTime, cc.Inactivity = c.timers.announce()
	cc.Inactivity.Present = cr.Inactivity.Present
	if size := c.limitSize(proposed.Size); cr.PreferredSize.Present {
		cc.PreferredSize = tpdu.Some(uint32(size / tpdu.MinSize))
	} else {
		cc.SizeCode = tpdu.Some(sizeCode(size))
	}
	return cc
}

// limitSize lowers a size to what the entity and the network allow.
func (c *connection) limitSize(size int) int {
	for _, limit := range [...]int{c.config.Size, c.config.Network.MaxNSDU} {
		if limit > 0 {
			size = min(size, limit)
		}
	}
	return max(size/tpdu.MinSize, 1) * tpdu.MinSize
}

// sizeCode gives the largest size of 13.3.4 b that is within size.
func sizeCode(size int) uint8 { return uint8(min(bits.Len(uint(size))-1, largestSizeCode)) }

// judgeCR says why a CR is not acceptable (P8). If it is, the connection takes a reference.
func (c *connection) judgeCR(cr tpdu.CR, invalid bool) (Why, tpdu.Reason) {
	switch {
	case invalid:
		return whyInvalidCR, tpdu.ReasonProtocolError
	case cr.Class != 4 || c.config.Unsupported[4]:
		return whyNoCommonClass, tpdu.ReasonNegotiationFailed
	case c.config.Selector != nil && !bytes.Equal(cr.Called, c.config.Selector):
		return whyUnknownSelector, tpdu.ReasonUnknownAddress
	case !c.takeReference():
		return whyNoReference, tpdu.ReasonReferenceOverflow
	default:
		return Why{}, 0
	}
}

// judgeCC says why a CC is not a valid answer to this connection's CR (P9).
func (c *connection) judgeCC(cc tpdu.CC) Why {
	proposed, selected := c.offer.Terms(), cc.Terms()
	if selected.Class != 4 {
		return whyWrongClass
	}
	added := !proposed.Options.Has(selected.Options) || selected.Format == tpdu.Extended && proposed.Format != tpdu.Extended
	if added || selected.Size > proposed.Size || cc.PreferredSize.Present && !c.offer.PreferredSize.Present {
		return whyNotProposed
	}
	return Why{}
}

// learn takes the peer's reference, credit and times from its CR or CC.
func (c *connection) learn(peer tpdu.Connect) {
	c.remote = peer.Src
	c.sender.open(peer.Credit)
	c.timers.Timers = c.config.Timers.withDefaults(c.config.Network, announced{
		ackTime:    time.Duration(peer.AckTime.Value) * time.Millisecond,
		inactivity: time.Duration(peer.Inactivity.Value) * time.Millisecond,
	})
}

func (c *connection) agree(terms tpdu.Terms) {
	c.terms, c.agreed, c.checksum = terms, true, terms.Checksummed()
}

// announce gives AL and I in milliseconds, each rounded to the side that is safe for the peer.
func (t *timers) announce() (tpdu.Optional[uint16], tpdu.Optional[uint32]) {
	return tpdu.Some(uint16(min((t.AL + time.Millisecond - 1).Milliseconds(), math.MaxUint16))),
		tpdu.Some(uint32(min(t.I.Milliseconds(), math.MaxUint32)))
}
