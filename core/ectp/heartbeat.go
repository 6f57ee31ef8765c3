package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// sendHB multicasts a heartbeat on the parent's control address, as it does every HGT (9.3.9). An HB has the parent's
// LSN (8.4.2), its place in the tree, the local RTT, and the time by which to measure that anew (8.4.5).
func (e *Entity) sendHB(why entity.Why) {
	e.parent.rtt = packet.TicksOf(e.parent.localRTT())
	hb := packet.Packet{
		Type:    packet.HB,
		Number:  e.number(e.parent.buffer.lsn),
		Members: e.treeMembers(),
		Time:    tpdu.Some(packet.NTPTime(e.now)),
	}
	e.send(ToChildren, &hb, why)
	e.start(timerHGT, e.config.Timers.HGT)
}

// receiveHB adds an owner to the parent list, and asks it if the node is searching (8.2.2).
func (e *Entity) receiveHB(from string, hb *packet.Packet) {
	owner := e.recordCandidate(from, hb)
	switch {
	case owner == nil:
		// The node may not join this owner.
	case from == e.child.parent:
		e.receiveParentHB(hb)
	case e.state == vocab.StateSearching:
		e.chooseParent()
	}
}

// receiveParentHB follows a parent that has moved up the tree, and gives up the packets below its LSN, which it can no
// longer repair (8.4.2).
func (e *Entity) receiveParentHB(hb *packet.Packet) {
	e.explain(reason.ECTPHBParent)
	level := hb.Members.Value.CTL + 1
	if level < e.child.level {
		e.child.level = level
		e.reportPlace(reason.ECTPHBParent)
	}
	e.giveUpBefore(e.index(hb.Number, e.receiver.next), reason.ECTPUnrecoverable)
}

// echoTimestamp gives the timestamp for an ACK: that of the parent's last HB, plus the time for which the child has
// held it (8.4.5).
func (e *Entity) echoTimestamp() packet.Timestamp {
	parent := e.child.candidates[e.child.parent]
	echo := parent.timestamp
	echo.Value += packet.NTPTime(e.now - parent.lastHB).Value
	return echo
}

// measureRTT takes a child's RTT to be the time since the timestamp in its ACK (8.4.5).
func (e *Entity) measureRTT(c *member, echo packet.Timestamp) {
	if echo.NTP && echo.Duration() <= e.now {
		c.rtt = tpdu.Some(e.now - echo.Duration())
	}
}

// localRTT is the least of the children's RTTs (8.4.5), or zero if none has been measured.
func (p *parent) localRTT() time.Duration {
	var least tpdu.Optional[time.Duration]
	for _, c := range p.children {
		if !c.rtt.Present {
			continue
		}
		if !least.Present || c.rtt.Value < least.Value {
			least = c.rtt
		}
	}
	return least.Value
}
