package finding

import "example.com/tpdu-explorer/core/vocab"

// Why a run ended before its scenario had.
const (
	RunTooLong                    = vocab.FindingRunTooLong
	TimeStandsStill               = vocab.FindingTimeStandsStill
	NoProgress      vocab.Finding = "no-progress"
)

// What a scenario asked for and did not get.
const (
	ExpectationCount                  = vocab.FindingExpectationCount
	ExpectationAbsent                 = vocab.FindingExpectationAbsent
	NeverSent           vocab.Finding = "never-sent"
	NotExpedited        vocab.Finding = "not-expedited"
	Class0DropsData     vocab.Finding = "class-0-drops-data"
	FaultMissed         vocab.Finding = "fault-missed"
	NoNetworkConnection vocab.Finding = "no-network-connection"
)

// The data that an entity of X.234 reports it has discarded.
const (
	OversizeTSDU vocab.Finding = "oversize-tsdu"
	UnsentTSDUs  vocab.Finding = "unsent-tsdus"
)

// The timers that an entity of X.224 reports are set outside the bounds of 6.12.4.
const (
	TTRTooLong    vocab.Finding = "ttr-too-long"
	TWRTooShort   vocab.Finding = "twr-too-short"
	TWRNotDefault vocab.Finding = "twr-not-default"
)
