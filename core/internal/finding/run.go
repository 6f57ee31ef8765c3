package finding

import "example.com/tpdu-explorer/core/vocab"

// Why a run ended before its scenario had.
var (
	RunTooLong      = define(vocab.FindingRunTooLong)
	TimeStandsStill = define(vocab.FindingTimeStandsStill)
	NoProgress      = define("no-progress")
)

// What a scenario asked for and did not get.
var (
	ExpectationCount    = define(vocab.FindingExpectationCount)
	ExpectationAbsent   = define(vocab.FindingExpectationAbsent)
	NeverSent           = define("never-sent")
	NotExpedited        = define("not-expedited")
	Class0DropsData     = define("class-0-drops-data")
	FaultMissed         = define("fault-missed")
	NoNetworkConnection = define("no-network-connection")
)

// The data that an entity of X.234 reports it has discarded.
var (
	OversizeTSDU = define("oversize-tsdu")
	UnsentTSDUs  = define("unsent-tsdus")
)
