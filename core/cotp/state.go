package cotp

import "example.com/tpdu-explorer/core/vocab"

// A state is one of table A.2, as an index into a state table. In a state that ends in R the initiator is reassigning
// the connection after a failure, and in one that ends in WR the responder waits for it to do so.
type state uint8

const (
	closed state = iota
	// The initiator waits for a network connection.
	wfnc
	wfncR
	// The initiator waits for the CC.
	wfcc
	wfccR
	// The initiator's user has asked for a release, which waits for the CC.
	wbcl
	wbclR
	// The responder waits for its user's T-CONNECT response.
	wftresp
	wftrespWR
	// The responder's user has refused, and the refusal waits for the initiator's reassignment.
	wbclWR
	// The responder of class 1 or 3 waits for its CC to be acknowledged.
	wboc
	wbocWR
	// The responder is releasing before its CC has been acknowledged.
	closingBOC
	closingBOCWR
	// The responder of class 4 waits for its CC to be acknowledged.
	akwait
	// The connection carries data.
	open
	openR
	openWR
	// A release is in progress.
	closing
	closingR
	closingWR
	// The connection has ended, and class 4 keeps its reference frozen.
	refwait
	stateCount
)

var stateNames = [stateCount]vocab.State{
	closed:       vocab.StateClosed,
	wfnc:         vocab.StateWFNC,
	wfncR:        vocab.StateWFNCR,
	wfcc:         vocab.StateWFCC,
	wfccR:        vocab.StateWFCCR,
	wbcl:         vocab.StateWBCL,
	wbclR:        vocab.StateWBCLR,
	wftresp:      vocab.StateWFTRESP,
	wftrespWR:    vocab.StateWFTRESPWR,
	wbclWR:       vocab.StateWBCLWR,
	wboc:         vocab.StateWBOC,
	wbocWR:       vocab.StateWBOCWR,
	closingBOC:   vocab.StateClosingBOC,
	closingBOCWR: vocab.StateClosingBOCWR,
	akwait:       vocab.StateAKWait,
	open:         vocab.StateOpen,
	openR:        vocab.StateOpenR,
	openWR:       vocab.StateOpenWR,
	closing:      vocab.StateClosing,
	closingR:     vocab.StateClosingR,
	closingWR:    vocab.StateClosingWR,
	refwait:      vocab.StateRefWait,
}

func (s state) String() string { return string(stateNames[s]) }

// holdsData reports whether the user may have handed over data in this state.
func (s state) holdsData() bool {
	return s == open || s == openR || s == openWR || s == wboc || s == wbocWR || s == akwait
}

// hasUser reports whether the user still takes the connection to exist.
func (s state) hasUser() bool {
	return s.holdsData() || s == wfnc || s == wfncR || s == wfcc || s == wfccR || s == wftresp || s == wftrespWR
}

// ended reports whether nothing is left of the connection, except perhaps its frozen reference.
func (s state) ended() bool { return s == closed || s == refwait }
