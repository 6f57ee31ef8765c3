package x224

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// checkDTIsAskedFor requires that class 4 send data only on a connection that a user has asked for, which is what its
// three-way handshake is there for. A CR that a script or a student has sent is not known to be old, though no user
// stands behind it.
func (m *Monitor) checkDTIsAskedFor(end *endpoint, e *trace.Event) {
	if end.terms.Class == 4 && end.unasked() && !end.peer.config.Manual && end.link().lastInjected == 0 {
		m.reportUnasked(end, e)
	}
}

// reportUnasked reports, once for each endpoint, that it carries data though no user asked for the connection.
func (m *Monitor) reportUnasked(end *endpoint, e *trace.Event) {
	if end.reportedUnasked {
		return
	}
	end.reportedUnasked = true
	m.report(&rule.NoUnaskedConnection, end, e, end.crSeq, end.openSeq, e.Cause)
}
