package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// uncounted is the count of a TPDU that is not retained, or whose transmission does not count towards N.
const uncounted = 0

// transmit hands a TPDU to the network as the user data of an N-DATA or N-UNITDATA request (6.2.3). The count says
// which transmission of the TPDU this is.
//
// It returns the output, or nil if no network connection is open. In class 4 the TPDU is then as good as lost, and
// its timer will bring it round again (12.2.1.2).
func (c *connection) transmit(octets []byte, why reason.Reason, count int) *entity.Output {
	var nc *netConn
	if c.config.Network.ConnectionMode {
		nc = c.assignment.next()
		if nc == nil {
			return nil
		}
	}

	o := c.emit(entity.Transmit, "", why)
	o.Peer = c.peer
	o.Octets = octets
	if c.uses(retention) {
		o.Count = count
	}
	if count != uncounted && c.isClass4() {
		o.Limit = c.timers.N
	}
	if nc != nil {
		o.NC = nc.id
		// In the network expedited variant of class 1, EDs and EAs go as N-EXPEDITED-DATA.
		kind := tpdu.TypeOf(octets)
		o.Expedited = c.agreedOn(tpdu.NetworkExpedited) && (kind == tpdu.TypeED || kind == tpdu.TypeEA)
	}

	concatenated := c.entity.concatenator.add(c)
	if nc != nil && !concatenated && !o.Expedited {
		nc.countNSDU()
	}
	return o
}

// transmitCounted transmits a CR, CC or DR, and adds one to sent if it could go.
func (c *connection) transmitCounted(octets []byte, sent *int, why reason.Reason) *entity.Output {
	count := *sent + 1
	// Class 4 also sends the TPDU on each new network connection, which does not count towards N. Such a copy is
	// still reported as a repeat, and so as the second at least.
	if c.isClass4() {
		count = min(count, max(c.count, 2))
	}
	o := c.transmit(octets, why, count)
	if o != nil {
		*sent++
	}
	return o
}
