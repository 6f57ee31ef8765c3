package scenario

// GroupTimers is another name for ECTPTimers.
//
// Deprecated: Use [ECTPTimers].
type GroupTimers = ECTPTimers
