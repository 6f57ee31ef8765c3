package check

import (
	"hash/crc32"

	"example.com/tpdu-explorer/core/trace"
)

type datagram struct {
	from, to string
	length   int
	sum      uint32
}

// datagram holds each TSDU that X.234 delivers against those that were sent. The service may lose, repeat and reorder them,
// and does not promise that they are whole, so damage that gets through is only a warning.
func (c *Checker) datagram(e *trace.Event) {
	d := datagram{e.Node, e.Peer, len(e.Octets), crc32.ChecksumIEEE(e.Octets)}
	if e.Name == trace.UnitdataRequest {
		c.datagrams[d] = true
		return
	}
	if d.from, d.to = d.to, d.from; !c.datagrams[d] && !c.node(e.Peer).manual {
		c.find(trace.Warning, "damaged-datagram", "6.4", e)
	}
}
