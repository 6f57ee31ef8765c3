package finding

import "example.com/tpdu-explorer/core/vocab"

// What is found in a capture.
const (
	CaptureGap            vocab.Finding = "capture-gap"
	CaptureUnfinished     vocab.Finding = "capture-unfinished"
	CaptureTLS                          = vocab.FindingCaptureTLS
	CaptureNotTPKT                      = vocab.FindingCaptureNotTPKT
	CaptureUnreadable                   = vocab.FindingCaptureUnreadable
	CaptureMidstream      vocab.Finding = "capture-midstream"
	CaptureSecondCR       vocab.Finding = "capture-second-cr"
	CaptureWrongReference vocab.Finding = "capture-wrong-reference"
	CapturePartialTSDU    vocab.Finding = "capture-partial-tsdu"
	CaptureNoCredit       vocab.Finding = "capture-no-credit"
	CaptureNoDT           vocab.Finding = "capture-no-dt"
	CaptureStalled        vocab.Finding = "capture-stalled"
)

// What the server finds in the peer of a live TCP connection.
const (
	LiveCut        = vocab.FindingLiveCut
	LiveSilent     = vocab.FindingLiveSilent
	LiveNotReading = vocab.FindingLiveNotReading
	LiveTooLong    = vocab.FindingLiveTooLong
)
