package x606

import "sort"

// A receiver is the packets that have reached a node in a connection, and how far its user has got with them.
type receiver struct {
	// entered is set once the user has been told that it is in the connection.
	entered bool
	// A late joiner has started once its first TC, or its first delivery, has shown where its stream begins.
	// startsAnywhere is set until then if its user asked to join, and so is owed nothing from before.
	started, startsAnywhere bool
	// first is the first packet of the stream, and next the one that is due to the user.
	first, next int64
	// lacks is the first packet that has neither arrived nor been given up, and early has the arrival of each beyond it.
	// lastInOrder is the latest arrival of one before it.
	lacks       int64
	early       map[int64]int
	lastInOrder int
	// high is one past the last packet that the node knows to have been sent.
	high int64
	// lost has the packets that it has given up, and repairable is the first that a parent has said that it can repair.
	lost       []span
	repairable int64

	// warned is set once the user has been told that it is out of the connection and may not have had everything.
	// endClause is the clause under which that happened, and endFaults are those that could have led to it.
	warned    bool
	endClause string
	endFaults []int
	// broken is set after the first wrong delivery, since every later one would be wrong for the same reason.
	broken bool
}

// A span is the packets from first up to end.
type span struct{ first, end int64 }

// add records the arrival of a packet. One from before the stream, or one that has been given up, does not count.
func (r *receiver) add(index int64, seq int) {
	switch {
	case index < r.lacks:
	case index == r.lacks && r.started:
		r.lastInOrder = seq
		r.advance(index + 1)
	case !r.has(index):
		if r.early == nil {
			r.early = map[int64]int{}
		}
		r.early[index] = seq
	}
}

// advance moves on to a packet, and past those from there on that have arrived.
func (r *receiver) advance(to int64) {
	r.lacks = max(r.lacks, to)
	for {
		seq, arrived := r.early[r.lacks]
		if !arrived {
			return
		}
		delete(r.early, r.lacks)
		r.lastInOrder = seq
		r.lacks++
	}
}

// start begins a late joiner's stream at a packet, or at an earlier one that has arrived.
func (r *receiver) start(first int64) {
	r.started = true
	if r.startsAnywhere {
		for index := range r.early {
			first = min(first, index)
		}
		r.startsAnywhere = false
		r.first, r.next, r.lacks = first, first, first
		r.high = max(r.high, first)
	}
	r.advance(r.lacks)
}

// has reports whether a packet of the stream has arrived in time.
func (r *receiver) has(index int64) bool {
	if index >= r.lacks {
		_, arrived := r.early[index]
		return arrived
	}
	return index >= r.first && !r.gaveUp(index)
}

func (r *receiver) gaveUp(index int64) bool {
	i := sort.Search(len(r.lost), func(i int) bool { return index < r.lost[i].end })
	return i < len(r.lost) && r.lost[i].first <= index
}

// heldBefore gives the first packet before end that has arrived and that the user has not had, with an arrival that
// shows it.
func (r *receiver) heldBefore(end int64) (index int64, seq int, found bool) {
	switch {
	case end <= r.next:
		return 0, 0, false
	case r.next < r.lacks:
		return r.next, r.lastInOrder, true
	}
	for held, arrival := range r.early {
		if held < end {
			end, seq, found = held, arrival, true
		}
	}
	return end, seq, found
}
