package vocab

// A Finding names something that the checker, the simulator or a decoder has found. Its sentence is "finding." and its
// value in the message catalogues. There are over a hundred; these are the ones that code outside the core acts on.
type Finding string

// Findings about a run as a whole.
const (
	// FindingRunTooLong ends a run that has reached its limit.
	FindingRunTooLong Finding = "run-too-long"
	// FindingTimeStandsStill ends a run in which one answer follows another for ever at the same instant.
	FindingTimeStandsStill Finding = "time-stands-still"
	// FindingExpectationCount and FindingExpectationAbsent are for an expectation of the scenario that is not met.
	FindingExpectationCount  Finding = "expectation-count"
	FindingExpectationAbsent Finding = "expectation-absent"
)

// Findings about octets from a real wire.
const (
	// FindingCaptureUnreadable is for octets that cannot be decoded as a PDU.
	FindingCaptureUnreadable Finding = "capture-unreadable"
	// FindingCaptureTLS and FindingCaptureNotTPKT are for a TCP stream that turns into something other than TPKTs.
	FindingCaptureTLS     Finding = "capture-tls"
	FindingCaptureNotTPKT Finding = "capture-not-tpkt"
)

// Findings about the peer of a live TCP connection.
const (
	// FindingLiveCut is for a stream that ends inside a TPKT.
	FindingLiveCut Finding = "live-cut"
	// FindingLiveSilent is for a peer that does not open the transport connection in time.
	FindingLiveSilent Finding = "live-silent"
	// FindingLiveNotReading is for a peer that takes nothing of what is written to it.
	FindingLiveNotReading Finding = "live-not-reading"
	// FindingLiveTooLong is for a peer that sends too much without ending a TSDU.
	FindingLiveTooLong Finding = "live-too-long"
)

// CutsRunShort reports whether the finding ends a run before the run has come to its own end.
func (f Finding) CutsRunShort() bool { return f == FindingRunTooLong || f == FindingTimeStandsStill }

// OfExpectation reports whether the finding is of an unmet expectation, which is no fault of the protocol.
func (f Finding) OfExpectation() bool {
	return f == FindingExpectationCount || f == FindingExpectationAbsent
}
