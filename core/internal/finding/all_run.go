package finding

import "example.com/tpdu-explorer/core/vocab"

// allOfTimers lists the findings on timers that run.go declares.
func allOfTimers() []vocab.Finding { return []vocab.Finding{TTRTooLong, TWRTooShort, TWRNotDefault} }
