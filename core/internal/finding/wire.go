package finding

import "example.com/tpdu-explorer/core/vocab"

// What is found in a capture.
var (
	CaptureGap            = define("capture-gap")
	CaptureUnfinished     = define("capture-unfinished")
	CaptureTLS            = define(vocab.FindingCaptureTLS)
	CaptureNotTPKT        = define(vocab.FindingCaptureNotTPKT)
	CaptureUnreadable     = define(vocab.FindingCaptureUnreadable)
	CaptureMidstream      = define("capture-midstream")
	CaptureSecondCR       = define("capture-second-cr")
	CaptureWrongReference = define("capture-wrong-reference")
	CapturePartialTSDU    = define("capture-partial-tsdu")
)

// What the server finds in the peer of a live TCP connection.
var (
	LiveCut        = define(vocab.FindingLiveCut)
	LiveSilent     = define(vocab.FindingLiveSilent)
	LiveNotReading = define(vocab.FindingLiveNotReading)
	LiveTooLong    = define(vocab.FindingLiveTooLong)
)
