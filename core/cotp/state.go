package cotp

// A state is one of table A.2. In those that end in R the initiator is reassigning, and in WR the responder waits for it.
type state uint8

const (
	closed state = iota
	wfnc
	wfncR
	wfcc
	wfccR
	wbcl
	wbclR
	wftresp
	wftrespWR
	wbclWR
	wboc
	wbocWR
	closingBOC
	closingBOCWR
	akwait
	open
	openR
	openWR
	closing
	closingR
	closingWR
	refwait
	stateCount
)

var stateNames = [stateCount]string{
	"CLOSED", "WFNC", "WFNC-R", "WFCC", "WFCC-R", "WBCL", "WBCL-R", "WFTRESP", "WFTRESP-WR", "WBCL-WR", "WBOC", "WBOC-WR",
	"CLOSING BOC", "CLOSING BOC-WR", "AKWAIT", "OPEN", "OPEN-R", "OPEN-WR", "CLOSING", "CLOSING-R", "CLOSING-WR", "REFWAIT",
}

func (s state) String() string { return stateNames[s] }

// holdsData reports whether the user may have handed over data in this state.
func (s state) holdsData() bool {
	return s == open || s == openR || s == openWR || s == wboc || s == wbocWR || s == akwait
}

// hasUser reports whether the user still takes the connection to exist.
func (s state) hasUser() bool {
	return s.holdsData() || s == wfnc || s == wfncR || s == wfcc || s == wfccR || s == wftresp || s == wftrespWR
}
