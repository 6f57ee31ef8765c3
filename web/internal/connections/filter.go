package connections

import (
	"example.com/tpdu-explorer/core/trace"
)

// A Filter narrows a run to one transport connection or one network connection. Zero is all of them.
type Filter struct{ Connection, NC int32 }

// Hides reports whether an event belongs to another connection. What befalls a network connection concerns all that it carries.
func (f Filter) Hides(e *trace.Event) bool {
	if isOther(e.NC, f.NC) {
		return true
	}
	return isOther(e.Connection, f.Connection) && !e.OfNetwork()
}

func isOther(number, wanted int32) bool { return wanted != 0 && number != 0 && number != wanted }
