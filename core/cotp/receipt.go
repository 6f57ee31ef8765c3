package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// Class 1 may agree to do without AKs. It then asks the network to confirm the receipt of each CC and DT, and retains
// the TPDU until the N-DATA-ACKNOWLEDGE indication comes (6.13.4.2).

// A receipt is an N-DATA request whose confirmation is awaited.
type receipt struct {
	conn *connection
	// The confirmation covers every DT below this number.
	below uint64
}

// requestReceipt asks the network to confirm a CC or DT that has just been transmitted, if that variant was agreed.
func (c *connection) requestReceipt(sent *entity.Output, below uint64) {
	if sent == nil || !c.agreedOn(tpdu.ReceiptConfirmation) {
		return
	}
	sent.Confirm = true
	c.entity.networks.byID(sent.NC).awaitReceipt(c, below)
}

func (nc *netConn) awaitReceipt(c *connection, below uint64) {
	nc.receipts = append(nc.receipts, receipt{c, below})
}

// acknowledgeIndication hands an N-DATA-ACKNOWLEDGE indication to the oldest request that asked for one.
func (nc *netConn) acknowledgeIndication() {
	// This reason stands unless a connection still has a cell for the event.
	nc.entity.explain(reason.LateReceipt)
	if len(nc.receipts) == 0 {
		return
	}
	oldest := nc.receipts[0]
	nc.receipts = nc.receipts[1:]
	oldest.conn.fire(&input{event: nackInd, confirmed: oldest.below})
}

// recordReceipt takes a confirmation as the acknowledgement of its DT, and of all before it (table 5).
func recordReceipt(c *connection, in *input) { c.sender.receiveReceipt(in.confirmed) }
