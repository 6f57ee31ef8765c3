package vocab

// A State is a state of one of the protocol machines. Machines that call a state by the same name share its constant.
type State string

// The states of a transport connection (X.224 table A.2). In those that end in R the initiator is reassigning the
// connection after a failure, and in those that end in WR the responder waits for it to do so.
const (
	StateClosed       State = "CLOSED"
	StateWFNC         State = "WFNC"
	StateWFNCR        State = "WFNC-R"
	StateWFCC         State = "WFCC"
	StateWFCCR        State = "WFCC-R"
	StateWBCL         State = "WBCL"
	StateWBCLR        State = "WBCL-R"
	StateWFTRESP      State = "WFTRESP"
	StateWFTRESPWR    State = "WFTRESP-WR"
	StateWBCLWR       State = "WBCL-WR"
	StateWBOC         State = "WBOC"
	StateWBOCWR       State = "WBOC-WR"
	StateClosingBOC   State = "CLOSING BOC"
	StateClosingBOCWR State = "CLOSING BOC-WR"
	StateAKWait       State = "AKWAIT"
	StateOpen         State = "OPEN"
	StateOpenR        State = "OPEN-R"
	StateOpenWR       State = "OPEN-WR"
	StateClosing      State = "CLOSING"
	StateClosingR     State = "CLOSING-R"
	StateClosingWR    State = "CLOSING-WR"
	StateRefWait      State = "REFWAIT"
)

// The states of an nc-reference, besides CLOSED and OPEN (X.224 table B.9).
const (
	StateOpening  State = "OPENING"
	StateRecovery State = "RECOVERY"
	StatePending  State = "PENDING"
)

// The states of X.234 over a connection-mode network (table A.4).
const (
	StateReady     State = "READY"
	StateNCPending State = "NC-PENDING"
)

// The states of an ECTP node, besides CLOSED, OPEN and CLOSING. X.606 names no states, so these names are ours.
const (
	// StateCreating is the top owner's until CCT runs out.
	StateCreating State = "CREATING"
	// StateJoining is a late joiner's until its JC comes.
	StateJoining State = "JOINING"
	// StateSearching is that of a receiver which has no parent.
	StateSearching State = "SEARCHING"
	// StatePaused is the top owner's while its user has paused the data.
	StatePaused State = "PAUSED"
	// StateFrozen keeps the connection's ID out of use after the connection has ended.
	StateFrozen State = "FROZEN"
)

// States lists every state.
func States() []State {
	return []State{
		StateClosed, StateWFNC, StateWFNCR, StateWFCC, StateWFCCR, StateWBCL, StateWBCLR, StateWFTRESP, StateWFTRESPWR,
		StateWBCLWR, StateWBOC, StateWBOCWR, StateClosingBOC, StateClosingBOCWR, StateAKWait, StateOpen, StateOpenR,
		StateOpenWR, StateClosing, StateClosingR, StateClosingWR, StateRefWait,
		StateOpening, StateRecovery, StatePending,
		StateReady, StateNCPending,
		StateCreating, StateJoining, StateSearching, StatePaused, StateFrozen,
	}
}

// Open reports whether the state is OPEN, or one of the two that OPEN becomes while the connection recovers.
func (s State) Open() bool { return s == StateOpen || s == StateOpenR || s == StateOpenWR }

// Recovering reports whether a transport connection in this state is being reassigned after a failure (X.224 6.12).
func (s State) Recovering() bool {
	switch s {
	case StateWFNCR, StateWFCCR, StateWBCLR, StateOpenR, StateClosingR:
		return true
	case StateWFTRESPWR, StateWBCLWR, StateWBOCWR, StateClosingBOCWR, StateOpenWR, StateClosingWR:
		return true
	default:
		return false
	}
}
