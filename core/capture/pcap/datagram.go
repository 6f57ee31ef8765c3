package pcap

import (
	"cmp"

	"example.com/tpdu-explorer/core/capture"
)

// A pair is the two addresses of a conversation without connections, the lesser first. All of ECTP is one pair without any.
type pair struct {
	carrier capture.Carrier
	a, b    string
}

func (r *Reader) conversationOf(p pair) int32 {
	number := r.pairs.Get(p)
	if number == 0 {
		number = r.nextConversation()
	}
	r.pairs.Put(p, number, 0)
	return number
}

// unknownAddress names a node whose address the frame lacks, or gives with a length of 0.
const unknownAddress = "?"

// emitDatagram emits the NSDU of a datagram, or a gap if so many of its octets are missing from the capture.
func (r *Reader) emitDatagram(carrier capture.Carrier, from, to string, nsdu []byte, missing int) {
	if len(nsdu) == 0 && missing == 0 {
		r.otherFrames.add(damaged, 0)
		return
	}
	from, to = cmp.Or(from, unknownAddress), cmp.Or(to, unknownAddress)
	conversation := r.conversationOf(pair{carrier, min(from, to), max(from, to)})
	o := capture.Observation{Conversation: conversation, From: from, To: distinctPeer(from, to), Carrier: carrier}
	if missing > 0 {
		o.What = capture.Gap
		o.Count = int32(missing)
	} else {
		o.Octets = nsdu
	}
	r.emit(o)
}

// distinctPeer tells a receiver from its sender where both have one address, as on loopback.
func distinctPeer(from, to string) string {
	if from == to {
		return to + "′"
	}
	return to
}

func (r *Reader) emitECTP(carrier capture.Carrier, from, to string, octets []byte) {
	conversation := r.conversationOf(pair{carrier: carrier})
	r.emit(capture.Observation{Conversation: conversation, From: from, To: distinctPeer(from, to), Carrier: carrier, Group: true, Octets: octets})
}
