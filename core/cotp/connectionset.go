package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/tpdu"
)

// A connectionSet holds every connection of an entity that has a reference, in use or frozen, and finds them by it.
type connectionSet struct {
	// list has the oldest connection first.
	list    []*connection
	created uint64
	// nextReference is the position, in the entity's range of references, of the one to try next.
	nextReference int
}

func (set *connectionSet) nextSerial() uint64 {
	set.created++
	return set.created
}

func (set *connectionSet) add(c *connection) { set.list = append(set.list, c) }

func (set *connectionSet) remove(c *connection) {
	set.list = slices.DeleteFunc(set.list, func(other *connection) bool { return other == c })
}

// holder returns the connection that holds a reference, even if only to keep it frozen, or nil.
func (set *connectionSet) holder(ref tpdu.Reference) *connection {
	for _, c := range set.list {
		if c.local == ref {
			return c
		}
	}
	return nil
}

// find returns the connection that has a reference and is not CLOSED, or nil.
func (set *connectionSet) find(ref tpdu.Reference) *connection {
	c := set.holder(ref)
	if c == nil || c.state == closed {
		return nil
	}
	return c
}

// match returns the connection that a TPDU's references name, or nil. A CR is matched by its SRC-REF, a CC, DC or DR
// by both references, and any other TPDU by its DST-REF (6.9.1.4.2, 6.9.2.4.2).
func (set *connectionSet) match(from string, p *tpdu.Parsed) *connection {
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		return set.byRemote(from, t.Src)
	case tpdu.CC:
		return set.byBoth(from, t.Dst, t.Src)
	case tpdu.DC:
		return set.byBoth(from, t.Dst, t.Src)
	case tpdu.DR:
		if t.Dst != 0 {
			return set.byBoth(from, t.Dst, t.Src)
		}
		// A DR without DST-REF is from an initiator that has had no CC, so it fits only while none is acknowledged.
		c := set.byRemote(from, t.Src)
		if c != nil && (c.state == wftresp || c.state == akwait || c.state == wboc) {
			return c
		}
		return nil
	default:
		return set.byLocal(from, p.Dst)
	}
}

func (set *connectionSet) byLocal(peer string, local tpdu.Reference) *connection {
	c := set.find(local)
	if c == nil || c.peer != peer {
		return nil
	}
	return c
}

// byBoth takes any source reference while the CR is unanswered, since the right one is not known yet.
func (set *connectionSet) byBoth(peer string, local, remote tpdu.Reference) *connection {
	c := set.byLocal(peer, local)
	if c != nil && (c.remote == 0 || c.remote == remote) {
		return c
	}
	return nil
}

// byRemote passes over connections that have been released: only their own reference is frozen, not the peer's.
func (set *connectionSet) byRemote(peer string, remote tpdu.Reference) *connection {
	for _, c := range set.list {
		if c.peer == peer && c.remote == remote && remote != 0 && !c.state.ended() {
			return c
		}
	}
	return nil
}
