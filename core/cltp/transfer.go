package cltp

import (
	"bytes"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A Request holds the parameters of a T-UNITDATA request.
type Request struct {
	Peer string
	// Source and Destination are the transport selectors of the two users.
	Source, Destination []byte
	Data                []byte
}

// maxSelectors is the room that a header of 254 octets leaves for both selectors.
const maxSelectors = 245

// Send is T-UNITDATA request. A TSDU that does not fit into one NSDU is discarded, and a Report output says so (6.2.4.1).
func (e *Entity) Send(now time.Duration, r Request) []entity.Output {
	e.begin(now, 0)
	// Both selectors must be there even if they are empty (7.2.4.1), and the encoder leaves out one that is nil.
	ud := tpdu.UD{
		Source:      append([]byte{}, r.Source...),
		Destination: append([]byte{}, r.Destination...),
		Checksum:    e.config.Checksum,
		Data:        r.Data,
	}.Append(nil)
	switch {
	case len(r.Source)+len(r.Destination) > maxSelectors:
		e.discardRequest(r.Peer, reason.UDSelectorsTooLong)
	case len(ud) > e.config.MaxNSDU:
		e.discardRequest(r.Peer, reason.UDOversize)
	default:
		e.machineFor(r.Peer).fire(unitdataReq, &input{octets: ud})
	}
	return e.out
}

// discardRequest tells the user that its TSDU cannot be sent.
func (e *Entity) discardRequest(peer string, why reason.Reason) {
	e.explain(why)
	clause := entity.Why{Clause: e.heading().Why.Clause}
	e.out = append(e.out, entity.Output{Kind: entity.Report, Name: string(finding.OversizeTSDU), Peer: peer, Why: clause})
}

// receive gives a UD that is acceptable to the table. Any other is discarded, and nothing is ever sent about it
// (6.2.4.2, 7.1.3).
func (m *machine) receive(nsdu []byte) {
	e := m.entity
	p, err := tpdu.Parse(nsdu)
	ud, isUD := p.TPDU.(tpdu.UD)
	departure, invalid := p.Invalid()
	switch {
	case err != nil || !isUD:
		e.explain(reason.UDUndecodable)
	case p.Checksum == tpdu.Wrong:
		e.explain(reason.UDWrongChecksum)
	case departure.Name == string(finding.ParameterLength):
		// The checksum is the only parameter of a UD whose length is fixed.
		e.explain(reason.UDChecksumLength)
	case invalid:
		e.explain(reason.UDInvalid)
	case e.config.Selector != nil && !bytes.Equal(ud.Destination, e.config.Selector):
		e.explain(reason.UDNoUser)
	default:
		m.fire(gotUD, &input{octets: ud.Data, selectors: &tpdu.Selectors{Source: ud.Source, Destination: ud.Destination}})
	}
}

// unitdataInd gives the user the data of the UD, and the selectors that complete its two addresses (6.2.4.2).
func unitdataInd(m *machine, in *input) {
	o := m.emit(entity.Indicate, string(vocab.TUnitdataIndication), in.why)
	o.Octets = in.octets
	o.Selectors = in.selectors
}

// sendUD hands the request's UD to the network at once.
func sendUD(m *machine, in *input) { m.transmit(in.octets, in.why) }

func (m *machine) transmit(ud []byte, why reason.Reason) {
	m.emit(entity.Transmit, "", why).Octets = ud
}

// retaining reports whether any UD still waits for this network connection (P2 of table A.1).
func retaining(m *machine) bool { return len(m.retained) > 0 }

// retain keeps the request's UD until the network connection can take it, which is a local choice (note 1 of table A.3).
func retain(m *machine, in *input) { m.retained = append(m.retained, in.octets) }

// sendRetained sends as many retained UDs as the network has room for, and starts the timer after the last of them
// ([1] of table A.2).
func sendRetained(m *machine, in *input) {
	why := reason.UDSendQueued
	if in.why == reason.UDSendOnNC {
		why = in.why
	}
	sentAny := false
	for retaining(m) && m.hasRoom() {
		m.transmit(m.retained[0], why)
		m.retained = m.retained[1:]
		m.inTransit++
		sentAny = true
	}
	if sentAny {
		startTimer(m, in)
	}
}

// discardRetained drops every retained UD ([2] of table A.2), and tells the user how many there were.
func discardRetained(m *machine, in *input) {
	m.emit(entity.Report, string(finding.UnsentTSDUs), reason.Reason{Clause: in.why.Clause}).Count = len(m.retained)
	m.retained = nil
}
