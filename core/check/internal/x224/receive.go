package x224

import (
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// An nsdu holds the TPDUs that reached a node together. The trace has an event for each, so the NSDU is known to be
// complete only when the node does something else.
type nsdu struct {
	from string
	// seq is the event in which the last of the TPDUs arrived.
	seq   int
	tpdus []tpdu.Parsed
	// applied counts the TPDUs that applyAcknowledgements has dealt with.
	applied int
	// leadingDT is a DT that came first. It is not decoded unless another TPDU follows it.
	leadingDT []byte
}

// recordReceive adds the octets of a receive event to the node's last NSDU, or starts the next with them.
func (n *node) recordReceive(e *trace.Event) {
	received := &n.lastNSDU
	if !e.Joined {
		n.applyAcknowledgements()
		received.tpdus = received.tpdus[:0]
		received.applied = 0
		received.leadingDT = nil
	}
	received.from = e.Peer
	received.seq = e.Seq

	// A DT is checked as it is sent and as it is delivered. Its arrival matters only if it is damaged, and so
	// invalidates the rest of its NSDU.
	if !e.Joined && tpdu.TypeOf(e.Octets) == tpdu.TypeDT {
		received.leadingDT = e.Octets
		return
	}
	if received.leadingDT != nil {
		p, _ := tpdu.Parse(received.leadingDT)
		received.tpdus = append(received.tpdus, p)
		received.leadingDT = nil
	}

	// A connection of class 0 or 1 takes the TPDUs on its network connection, whatever their DST-REF (6.9.1.4.2).
	associated := e.NC != 0 && e.Ref != 0
	// Damage can turn what was sent as one TPDU into several.
	for rest := e.Octets; len(rest) > 0; {
		p, _ := tpdu.Parse(rest)
		if associated && len(p.Octets) == len(e.Octets) {
			p.Dst = tpdu.Reference(e.Ref)
		}
		received.tpdus = append(received.tpdus, p)
		rest = rest[len(p.Octets):]
	}
}

// lastTPDU gives the TPDU at the end of the NSDU, which is where a CR or CC stands. It is nil if there is none.
func (u *nsdu) lastTPDU() tpdu.TPDU {
	if len(u.tpdus) == 0 {
		return nil
	}
	return u.tpdus[len(u.tpdus)-1].TPDU
}

// damaged reports whether any TPDU cannot be decoded or has a wrong checksum.
func (u *nsdu) damaged() bool {
	for i := range u.tpdus {
		if u.tpdus[i].TPDU == nil || u.tpdus[i].Checksum == tpdu.Wrong {
			return true
		}
	}
	return false
}

// applyAcknowledgements gives the AKs, RJs and EAs of the last NSDU to their endpoints, each once. An entity discards
// the whole of an NSDU that is damaged (6.9.2.4.1), so none of those take effect.
func (n *node) applyAcknowledgements() {
	received := &n.lastNSDU
	fresh := received.tpdus[received.applied:]
	received.applied = len(received.tpdus)
	if len(fresh) == 0 || received.damaged() {
		return
	}
	for i := range fresh {
		p := &fresh[i]
		end := n.endpoints[int32(p.Dst)]
		if end != nil && end.agreed && end.peer.name == received.from {
			end.applyAcknowledgement(p, received.seq)
		}
	}
}

// applyAcknowledgement takes a TPDU that arrived in the event seq, unless the connection's terms make it invalid.
func (end *endpoint) applyAcknowledgement(p *tpdu.Parsed, seq int) {
	if end.lacksChecksum(p) {
		return
	}
	p.Against(end.terms)
	if _, invalid := p.Invalid(); invalid {
		return
	}
	before := end.window
	switch t := p.TPDU.(type) {
	case tpdu.AK:
		end.window.applyAK(t)
	case tpdu.RJ:
		end.window.applyRJ(t)
	case tpdu.EA:
		end.sequence.applyEA(t, end.terms.Class)
	}
	if end.window != before {
		end.window.grantSeq = seq
	}
}
