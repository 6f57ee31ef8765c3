package pcap

import "slices"

type fragmentKey struct {
	from, to string
	id       uint32
}

// fragments are those of one packet of IPv4, IPv6 or CLNP.
type fragments struct {
	octets []byte
	// spans are the stretches that have come, in order, and length is zero until the last has.
	spans  []span
	length int
}

type span struct{ start, end int }

const maxFragments = 1024

// add copies a fragment's data to its place.
func (f *fragments) add(offset int, more bool, data []byte) {
	end := offset + len(data)
	f.octets = append(f.octets, make([]byte, max(end-len(f.octets), 0))...)
	copy(f.octets[offset:], data)
	if !more {
		f.length = end
	}
	at, _ := slices.BinarySearchFunc(f.spans, offset, func(s span, offset int) int { return s.start - offset })
	f.spans = slices.Insert(f.spans, at, span{offset, end})
}

// complete reports whether the last fragment has come, and no gap is left before it.
func (f *fragments) complete() bool {
	covered := 0
	for _, s := range f.spans {
		if s.start <= covered {
			covered = max(covered, s.end)
		}
	}
	return f.length > 0 && covered >= f.length
}

// reassemble takes a fragment. It gives the whole payload once that is there, and until then nil.
func (r *Reader) reassemble(key fragmentKey, offset int, more bool, data []byte) []byte {
	if offset == 0 && !more {
		return data
	}
	f := r.fragments.Get(key)
	if f == nil || len(f.spans) == maxFragments {
		f = &fragments{}
	}
	f.add(offset, more, data)
	if !f.complete() {
		r.fragments.Put(key, f, len(f.octets))
		r.otherFrames.add("IP/CLNP …", 0)
		return nil
	}
	r.fragments.Put(key, nil, 0)
	return f.octets[:f.length]
}
