package network

// A Fate is what becomes of one NSDU.
//
// Deprecated: Use [Outcome].
type Fate = Outcome
