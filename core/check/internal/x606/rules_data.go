package x606

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A connection is what the TO has announced and sent in the latest one.
type connection struct {
	// count is how many CRs there have been. The latest was sent in the event crSeq.
	count, crSeq int
	info         packet.Info
	dataPort     uint16
	// creationEnd is when CCT runs out.
	creationEnd time.Duration
	// paused and terminating are what the user has asked for, and saidPaused is the F of the last ND.
	paused, terminating, saidPaused bool
	lastDT                          time.Duration
	// lastND is the event that sent the latest ND.
	lastND int
	// ndDue is the latest time for an ND, and ndAllowed the earliest.
	ndDue, ndAllowed deadline
}

// recordRequest follows the user's pauses. A termination ends one for good.
func (c *connection) recordRequest(name vocab.Primitive) {
	c.terminating = c.terminating || name == vocab.TTerminateRequest
	c.paused = name == vocab.TPauseRequest && !c.terminating
}

// startConnection takes a CR, which the TO's first HB must follow at once (8.2.2 step 1). What the connection before it
// has not delivered will never arrive now, except at a receiver that has yet to learn of its end.
func (m *Monitor) startConnection(cr *packet.Packet, e *trace.Event) {
	m.checkAllSent()
	first := m.stream.next()
	for _, n := range m.nodes {
		if !n.connected {
			m.checkAllDelivered(n, first, true)
			n.receiver = receiver{startsAnywhere: n.userJoins, next: first}
		}
	}
	cct := cr.Info.Value.CCT.Duration()
	m.connection = connection{
		count: m.connection.count + 1, crSeq: e.Seq, info: cr.Info.Value, dataPort: cr.Dst,
		creationEnd: e.T + cct, ndDue: deadlineAfter(e, cct+m.timers.NDT),
	}
	m.begin(m.top, e)
	// A deadline of zero would be none, and the CR may be sent at that time.
	m.top.hbDue = deadlineAfter(e, time.Nanosecond)
}

// checkDT requires that a DT come after the creation (8.3) and outside a pause (8.5), be inside the window, have the next
// number, and carry what the TO's user has asked to send (8.3).
func (m *Monitor) checkDT(dt *packet.Packet, e *trace.Event) {
	c, s := &m.connection, &m.stream
	index := s.index(dt.Number)
	switch {
	case e.T < c.creationEnd:
		m.brokeOver(index, &rule.DTBeforeCreation, e, c.crSeq)
	case c.paused:
		m.brokeOver(index, &rule.DTInPause, e)
	}
	m.checkWindow(index, e)
	switch {
	case s.continuesWith(dt):
		s.consume(dt)
	case !s.broken:
		s.broken = true
		m.brokeOver(index, &rule.WrongDT, e)
	}
	m.faults.recordSend(e.Seq, s.next())
	s.packets = append(s.packets, digestOf(dt))
	m.lastStimulus = momentOf(e)
	c.lastDT = e.T
	c.ndDue = deadlineAfter(e, m.timers.NDT)
	c.ndAllowed = c.ndDue
}

// windowSize is the number of bits in the ACK bitmap (8.3), and agn a quarter of that (10.2 a).
func (m *Monitor) windowSize() int64 { return 32 * int64(m.parameters.Bitmap) }
func (m *Monitor) agn() int64        { return m.windowSize() / 4 }

// checkWindow requires that the TO have no more DTs unacknowledged than the ACK bitmap has bits (8.3). So every child
// must have the DT that lies one window before this one, unless that has been given up after MRN repairs (8.4.6).
func (m *Monitor) checkWindow(index int64, e *trace.Event) {
	oldest := index - m.windowSize()
	if m.mayGiveUp(m.top, oldest) {
		return
	}
	delete(m.top.repairs, oldest)
	if behind := m.top.firstChild(func(c *child) bool { return c.lsn <= oldest }); behind != nil {
		f := m.broke(&rule.BeyondWindow, e)
		f.Peer = behind.name
		f.Packet = m.stream.number(oldest)
	}
}

// putOffND takes an RD of the TO's, which starts NDT afresh (8.3). Receivers below an LO do not hear it, so it need not
// once they have had no DT for nearly half of the time after which they take the TO for dead (8.8.3).
func (m *Monitor) putOffND(e *trace.Event) {
	c := &m.connection
	c.ndDue = deadlineAfter(e, m.timers.NDT)
	half := time.Duration((m.timers.NFT+1)/2) * m.timers.NDT
	if m.owners == 1 || c.ndDue.t <= c.lastDT+half {
		c.ndAllowed = c.ndDue
	}
}

// checkND requires that an ND have the last DT's number, and F set during a pause (9.3.6). It waits for NDT (8.3),
// unless it is to say that a pause has begun or ended (8.5).
func (m *Monitor) checkND(nd *packet.Packet, e *trace.Event) {
	c := &m.connection
	switch {
	case m.stream.index(nd.Number) != m.stream.next()-1 || nd.F != c.paused:
		m.broke(&rule.WrongND, e)
	case e.T < c.ndAllowed.t && nd.F == c.saidPaused:
		m.broke(&rule.NDTooSoon, e, c.ndAllowed.seq)
	}
	c.saidPaused = nd.F
	c.lastND = e.Seq
	c.ndDue = deadlineAfter(e, m.timers.NDT)
}

// checkCT requires that a CT say that the end is normal only if all the data have been sent (9.3.13).
// Unless the user has asked for the end, it follows IAT without a packet (8.9).
func (m *Monitor) checkCT(ct *packet.Packet, e *trace.Event) {
	switch unsent := m.stream.unsent; {
	case !ct.F && len(unsent) > 0 && !m.stream.broken:
		m.broke(&rule.EarlyCT, e, unsent[0].seq)
	case !m.connection.terminating && !m.inactive(m.top, e):
		m.broke(&rule.NeedlessEnd, e, m.top.heard.seq)
	}
	m.end(m.top, e)
}
