package outcome

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A multicast counts the data of ECTP. A TSDU has arrived at a receiver if its user got the whole of it, unchanged.
type multicast struct {
	// wanted counts the TSDUs of the script, and tsdus are those that the TO has been given, in order.
	wanted int
	tsdus  []tsdu
	// The TSDUs before begun have had a DT sent, and those before sent all of theirs, unless their connection ended first.
	begun, sent int
	// byPacket gives the TSDU that starts with a sequence number, which is how an indication names it.
	byPacket map[uint32]int
	// lastCreate is the Seq of the latest T-CREATE request.
	lastCreate int

	receivers map[string]*receiver
	parsed    packet.Parsed
}

type tsdu struct {
	data           digest
	reachedSomeone bool
}

// A receiver is due every TSDU, unless it joins late or leaves. Then it is due those that are sent from its T-JOIN
// confirm to its T-LEAVE request. If the confirm never comes, they count from its T-JOIN request.
type receiver struct {
	partTime bool
	// present is set while its user means to take part. The TSDUs from first on are then due, and arrived counts them.
	present        bool
	first, arrived int
	// joining is set from a T-JOIN request to the confirm.
	joining bool
	// leftShort is set if it has left without all that was due by then.
	leftShort bool
	// told is set if its user has heard of a loss, or that the connection has failed.
	told    bool
	crashed bool
	// got has a bit for each TSDU that has arrived.
	got []uint64
}

func newMulticast(s *scenario.Scenario) *multicast {
	m := &multicast{byPacket: map[uint32]int{}, lastCreate: trace.None, receivers: map[string]*receiver{}}
	for i := range s.Nodes {
		if member := &s.Nodes[i].Member; member.Role != scenario.TO {
			m.receivers[s.Nodes[i].Name] = &receiver{present: !member.Late}
		}
	}
	for i := range s.Script {
		if s.Script[i].Do == scenario.Send {
			m.wanted += s.Script[i].Count
		}
	}
	return m
}

func (m *multicast) add(e *trace.Event) {
	switch name := e.AsPrimitive().Name(); {
	case e.Kind == trace.Send:
		m.addSend(e)
	case e.Kind != trace.Primitive && !e.IsCrash():
	case name == vocab.TCreateRequest:
		m.lastCreate = e.Seq
	case name == vocab.TDataRequest:
		m.tsdus = append(m.tsdus, tsdu{data: digestOf(e.Octets)})
	default:
		if r := m.receivers[e.Node]; r != nil {
			m.addAtReceiver(r, e)
		}
	}
}

// addSend follows the TO through the TSDUs that it has been given.
func (m *multicast) addSend(e *trace.Event) {
	switch e.PacketType() {
	case packet.CR:
		if e.Cause == m.lastCreate {
			m.beginConnection()
		}
	case packet.DT:
		if m.parsed.Parse(e.Octets) != nil || m.sent == len(m.tsdus) {
			return
		}
		if m.begun == m.sent {
			m.byPacket[uint32(m.parsed.Number)] = m.begun
			m.begun++
		}
		if m.parsed.F {
			m.sent++
		}
	}
}

// beginConnection passes over the TSDUs that the last connection left unsent. What a user was told of that connection
// says nothing of a loss in this one.
func (m *multicast) beginConnection() {
	m.begun = len(m.tsdus)
	m.sent = len(m.tsdus)
	for _, r := range m.receivers {
		r.told = r.told && r.lacks(m.sent)
	}
}

func (m *multicast) addAtReceiver(r *receiver, e *trace.Event) {
	r.crashed = r.crashed || e.IsCrash()
	switch e.AsPrimitive().Name() {
	case vocab.TDataIndication:
		m.deliver(r, e)
	case vocab.TJoinRequest:
		if !r.present {
			r.partTime = true
			r.present = true
			r.joining = true
			r.first = m.begun
			r.arrived = 0
		}
	case vocab.TJoinConfirm:
		if r.joining && r.arrived == 0 {
			r.first = m.begun
		}
		r.joining = false
		r.told = r.told && r.lacks(m.sent)
	case vocab.TCreateIndication:
		r.joining = false
	case vocab.TLeaveRequest:
		r.partTime = r.partTime || r.present
		r.leftShort = r.lacks(m.sent)
		r.present = false
	case vocab.TReportIndication, vocab.TLeaveIndication:
		r.told = true
	case vocab.TTerminateIndication:
		r.told = r.told || e.Abnormal
	}
}

func (m *multicast) deliver(r *receiver, e *trace.Event) {
	i, startsTSDU := m.byPacket[e.Packet]
	if !startsTSDU || m.tsdus[i].data != digestOf(e.Octets) {
		return
	}
	m.tsdus[i].reachedSomeone = true
	word, bit := i/64, uint64(1)<<(i%64)
	for len(r.got) <= word {
		r.got = append(r.got, 0)
	}
	if r.got[word]&bit == 0 && i >= r.first {
		r.arrived++
	}
	r.got[word] |= bit
}

// lacks reports whether the receiver is without any of the TSDUs before end that are due to it.
func (r *receiver) lacks(end int) bool {
	return r.leftShort || r.present && r.arrived < end-r.first
}

// A headcount is some receivers, and those of them that have all that is due to them.
type headcount struct{ all, complete int }

func (m *multicast) report(r *Report, stopped bool) (missing bool) {
	if m.wanted == 0 {
		r.add(Neutral, "outcome.no-data")
		return false
	}
	var fullTime, partTime headcount
	var short shortfall
	for _, one := range m.receivers {
		group := &fullTime
		switch {
		case one.partTime:
			group = &partTime
		case !one.present:
			continue
		}
		group.all++
		if one.lacks(m.wanted) {
			short.add(one)
		} else {
			group.complete++
		}
	}
	unreached := m.unreached()
	level := levelOf(fullTime.complete, fullTime.all)
	switch {
	case fullTime.all > 0 && m.wanted == 1:
		r.add(level, "outcome.receivers-of-one", "complete", fullTime.complete, "all", fullTime.all)
	case fullTime.all > 0:
		r.add(level, "outcome.receivers", "complete", fullTime.complete, "all", fullTime.all, "count", m.wanted)
	case unreached > 0:
		r.add(Warning, "outcome.unreached", "count", unreached)
	}
	if partTime.all > 0 {
		r.add(levelOf(partTime.complete, partTime.all), "outcome.part-time", "complete", partTime.complete, "all", partTime.all)
	}
	short.report(r, stopped)
	return short.all > 0 || unreached > 0
}

// A shortfall counts the receivers that lack data.
type shortfall struct{ all, told, crashed int }

func (s *shortfall) add(r *receiver) {
	s.all++
	if r.told {
		s.told++
	}
	if r.crashed {
		s.crashed++
	}
}

func (s *shortfall) report(r *Report, stopped bool) {
	switch {
	case s.all == 0:
	case s.told == s.all:
		r.add(Warning, "outcome.told-every-receiver")
	case s.told > 0:
		r.add(Warning, "outcome.told-receivers", "told", s.told, "count", s.all)
	case s.crashed == s.all:
		r.add(Warning, "outcome.receivers-crashed")
	case !stopped:
		r.add(Warning, "outcome.told-no-receiver")
	}
}

// unreached counts the TSDUs of the script that have arrived at no receiver.
func (m *multicast) unreached() int {
	count := m.wanted
	for _, t := range m.tsdus {
		if t.reachedSomeone {
			count--
		}
	}
	return count
}
