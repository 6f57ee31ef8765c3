package x224

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// checkSend checks a TPDU as it leaves. An entity must get it right. What a script injects belongs to no endpoint,
// so only its format is checked, and a fault in that is at most a warning.
func (m *Monitor) checkSend(n *node, e *trace.Event) {
	injected := e.AsSend().Injected()
	maxSeverity := trace.Error
	if injected {
		maxSeverity = trace.Warning
	}
	p, err := tpdu.Parse(e.Octets)
	if err != nil {
		m.findings.Add(maxSeverity, finding.Unreadable, err.Clause, e)
		return
	}
	end := n.endpoints[int32(e.Ref)]
	switch {
	case e.Node == m.scenario.Play:
		m.checkMove(&p, e)
	case injected || e.Ref == 0 || end == nil:
		m.reportDepartures(&p, maxSeverity, e)
	default:
		m.checkSendOnConnection(end, &p, e)
	}
}

// checkSendOnConnection applies every rule on a TPDU that an entity sends from one of its endpoints.
func (m *Monitor) checkSendOnConnection(end *endpoint, p *tpdu.Parsed, e *trace.Event) {
	if cc, ok := p.TPDU.(tpdu.CC); ok {
		end.agree(cc)
		m.checkSelection(end, cc, e)
	}
	if end.agreed {
		m.checkTerms(end, p, e)
	}
	m.reportDepartures(p, trace.Error, e)
	if isLastTransmission(e) {
		end.exhausted = true
	}
	m.checkSequence(end, p.TPDU, e)
	if dt, ok := p.TPDU.(tpdu.DT); ok {
		m.checkDT(end, &dt, e)
	}
}

// isLastTransmission reports whether a send is the N-th of its TPDU, after which the entity may give up.
// An AK is left out, since no entity gives up a connection over one.
func isLastTransmission(e *trace.Event) bool {
	send := e.AsSend()
	limit := send.MaxTransmissions()
	return limit > 0 && send.Transmission() >= limit && e.TPDUType() != tpdu.TypeAK
}

// reportDepartures makes a finding of each thing that the decoder has found wrong with a TPDU.
func (m *Monitor) reportDepartures(p *tpdu.Parsed, maxSeverity trace.Severity, e *trace.Event) {
	for _, d := range p.Departures {
		m.findings.Add(min(trace.Severity(d.Severity), maxSeverity), vocab.Finding(d.Name), d.Clause, e)
	}
}

// checkSelection requires that a responder's CC select only what the CR has offered (6.5.4).
func (m *Monitor) checkSelection(end *endpoint, cc tpdu.CC, e *trace.Event) {
	if end.responder && !selectsFromOffer(cc, end.cr) {
		m.findings.Add(trace.Error, finding.NotOffered, "6.5.4", e, end.crSeq)
	}
}

// selectsFromOffer reports whether a CC has a class that may answer the CR (6.5.4, table 3), and no larger size,
// further option or longer format than the CR proposes for that class.
func selectsFromOffer(cc tpdu.CC, cr tpdu.Connect) bool {
	selected := cc.Terms()
	offer := cr.Offers(selected.Class)
	formatOffered := selected.Format != tpdu.Extended || offer.Format == tpdu.Extended
	return cr.Responses().Has(selected.Class) &&
		selected.Size <= offer.Size &&
		offer.Options.Has(selected.Options) &&
		formatOffered
}

// checkTerms requires the checksum if the connection uses one (6.17.3). Whatever else goes against the terms is
// added to the TPDU's departures.
func (m *Monitor) checkTerms(end *endpoint, p *tpdu.Parsed, e *trace.Event) {
	p.Against(end.terms)
	if end.lacksChecksum(p) {
		m.findings.Add(trace.Error, finding.MissingChecksum, "6.17.3", e)
	}
}

// checkDT requires that a DT be sent on a connection that a user has asked for (12.2.2.3), after the CC, and inside
// the window if there is one (6.16).
func (m *Monitor) checkDT(end *endpoint, dt *tpdu.DT, e *trace.Event) {
	switch {
	case end.acceptedOldCR():
		m.reportUnasked(end, e)
	case !end.agreed:
		m.findings.Add(trace.Error, finding.OutsideWindow, "6.16", e, end.window.grantSeq)
	case !usesCredit(end.terms):
		// There is no window to keep to.
	case end.window.contains(dt):
		end.window.recordDT(dt)
	case !end.node.trustsBadAKs():
		m.findings.Add(trace.Error, finding.OutsideWindow, "6.16", e, end.window.grantSeq)
	}
}

// acceptedOldCR reports whether the endpoint is one that class 4's three-way handshake should never have opened.
// A CR that a script or a student has sent is not known to be old, though no user stands behind it.
func (end *endpoint) acceptedOldCR() bool {
	if end.terms.Class != 4 || !end.unasked() {
		return false
	}
	return !end.peer.config.Manual && !end.link().injected
}

// trustsBadAKs reports whether the node runs without the means to tell a damaged or an old AK.
// Its window may then differ from the one that is worked out here.
func (n *node) trustsBadAKs() bool { return n.without.Has(entity.Checksum | entity.Subsequence) }

// reportUnasked reports, once for each endpoint, that it carries data though no user asked for the connection.
func (m *Monitor) reportUnasked(end *endpoint, e *trace.Event) {
	if end.reportedUnasked {
		return
	}
	end.reportedUnasked = true
	m.findings.Add(trace.Error, finding.UnaskedConnection, "12.2.2.3", e, end.crSeq, end.openSeq, e.Cause)
}
