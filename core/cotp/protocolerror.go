package cotp

import "example.com/tpdu-explorer/core/tpdu"

// maxRejected keeps an ER within the smallest TPDU size: 5 octets of fixed part, 2 for the parameter, 4 for a checksum.
const maxRejected = tpdu.MinSize - 11

// protocolError deals with an invalid TPDU, which may be discarded or answered with an ER (6.22.2.3).
// An ER makes the peer release the connection, so it is sent only when a checksum shows that the peer
// is at fault and not the network, and never in answer to another ER.
func (c *connection) protocolError(p *tpdu.Parsed, d tpdu.Departure) {
	established := c.state == Open || c.state == AKWait
	if !established || p.Checksum != tpdu.Correct || p.TPDU.Type() == tpdu.TypeER {
		c.explain(whyInvalid)
		return
	}
	c.explain(whyReject)
	rejected := p.Octets[:min(d.Offset+1, int(p.Octets[0])+1, maxRejected)]
	c.transmit(tpdu.ER{Dst: c.remote, Cause: d.Cause, Rejected: rejected, Checksum: c.checksum}.Append(nil), whyReject)
}
