package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// transmit sends a TPDU that needs no acknowledgement.
func (c *connection) transmit(octets []byte, why reason.Reason) { c.send(c.retained(octets, why, 0)) }

// retained makes the output for the count-th transmission of a TPDU, if the class keeps it until it is acknowledged (6.13).
func (c *connection) retained(octets []byte, why reason.Reason, count int) entity.Output {
	o := entity.Output{Kind: entity.Transmit, Peer: c.peer, Octets: octets, Why: why}
	if c.uses(retention) {
		o.Count = count
	}
	if count > 0 && c.uses(timeOuts) {
		o.Limit = c.timers.N
	}
	return o
}

// send is TPDU transfer (6.2). It returns the network connection used, if any. Class 4 may have none that is open:
// the TPDU is then as good as lost, and its timer will bring it round again.
func (c *connection) send(o entity.Output) *netConn {
	var nc *netConn
	if c.config.Network.ConnectionMode {
		if nc = c.nextNetwork(); nc == nil {
			return nil
		}
		o.NC = nc.id
		kind := tpdu.TypeOf(o.Octets)
		o.Expedited = c.agreedOn(tpdu.NetworkExpedited) && (kind == tpdu.TypeED || kind == tpdu.TypeEA)
	}
	if !c.concatenate(&o) && !o.Expedited && nc != nil {
		nc.sent++
	}
	o.Ref = c.local
	c.out = append(c.out, o)
	return nc
}

// nextNetwork takes the connection's open network connections in turn, passing over those that are full (6.23.2).
// A TPDU for no connection is answered where it came in.
func (c *connection) nextNetwork() *netConn {
	if len(c.assigned) == 0 && (c.state == closed || c.state == refwait) && c.current != nil && c.current.open {
		return c.current
	}
	var full *netConn
	for range c.assigned {
		nc := c.assigned[c.turn%len(c.assigned)]
		if c.turn++; c.hasRoom(nc) {
			return nc
		} else if nc.open {
			full = nc
		}
	}
	return full
}

// joining is the NSDU that is being put together.
type joining struct {
	// last is where in out its latest TPDU is, if more may follow it.
	last, size int
	// members are the connections that have an AK, EA, RJ, ER or DC in it.
	members []tpdu.Reference
}

// concatenate puts a TPDU into the NSDU of the one before it, and reports whether it could (6.4.2).
func (c *connection) concatenate(o *entity.Output) bool {
	if !c.config.Concatenate {
		return false
	}
	j := &c.joining
	kind := tpdu.TypeOf(o.Octets)
	leads := kind == tpdu.TypeAK || kind == tpdu.TypeEA || kind == tpdu.TypeRJ || kind == tpdu.TypeER || kind == tpdu.TypeDC
	// Until the class is agreed, the peer may be one that cannot separate.
	able := c.agreed && c.class.number != 0 && !o.Expedited
	limit := c.config.Network.MaxNSDU
	joins := able && j.last > 0 && c.out[j.last].NC == o.NC && c.out[j.last].Peer == o.Peer &&
		(limit == 0 || j.size+len(o.Octets) <= limit) && (!leads || !slices.Contains(j.members, c.local))
	if joins {
		c.out[j.last].More = true
	} else {
		*j = joining{}
	}
	if j.last = 0; able && leads {
		j.last, j.size, j.members = len(c.out), j.size+len(o.Octets), append(j.members, c.local)
	}
	return joins
}
