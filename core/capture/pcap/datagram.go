package pcap

import (
	"slices"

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

func (r *Reader) datagram(carrier capture.Carrier, from, to string, nsdu []byte, missing int) {
	if len(nsdu) == 0 && missing == 0 {
		r.others.add("?", 0)
		return
	}
	s := capture.Observation{Conversation: r.conversationOf(pair{carrier, min(from, to), max(from, to)}), From: from, To: other(from, to), Carrier: carrier, Octets: nsdu}
	if missing > 0 {
		s.What, s.Count, s.Octets = capture.Gap, int32(missing), nil
	}
	r.emit(s)
}

// other tells a receiver from its sender where both have one address, as on loopback.
func other(from, to string) string {
	if from == to {
		return to + "′"
	}
	return to
}

func (r *Reader) packet(carrier capture.Carrier, from, to string, octets []byte) {
	r.emit(capture.Observation{Conversation: r.conversationOf(pair{carrier: carrier}), From: from, To: other(from, to), Carrier: carrier, Group: true, Octets: octets})
}

type fragmentKey struct {
	from, to string
	id       uint32
}

// fragments are those of one packet of IPv4, IPv6 or CLNP.
type fragments struct {
	octets []byte
	// spans are the stretches that have come, and length is zero until the last has.
	spans  [][2]int
	length int
}

const maxFragments = 1024

// defragment gives the whole payload once it is there, and until then nil.
func (r *Reader) defragment(key fragmentKey, offset int, more bool, data []byte) []byte {
	if offset == 0 && !more {
		return data
	}
	f, end := r.fragments.Get(key), offset+len(data)
	if f == nil || len(f.spans) == maxFragments {
		f = &fragments{}
	}
	f.octets = append(f.octets, make([]byte, max(end-len(f.octets), 0))...)
	if copy(f.octets[offset:], data); !more {
		f.length = end
	}
	at, _ := slices.BinarySearchFunc(f.spans, offset, func(span [2]int, offset int) int { return span[0] - offset })
	f.spans = slices.Insert(f.spans, at, [2]int{offset, end})
	covered := 0
	for _, span := range f.spans {
		if span[0] <= covered {
			covered = max(covered, span[1])
		}
	}
	if f.length == 0 || covered < f.length {
		r.fragments.Put(key, f, len(f.octets))
		r.others.add("IP/CLNP …", 0)
		return nil
	}
	r.fragments.Put(key, nil, 0)
	return f.octets[:f.length]
}
